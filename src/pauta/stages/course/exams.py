"""A course's exams: adding, copying and printing one, and how far each has got."""

import contextlib
import os
from dataclasses import dataclass
from itertools import zip_longest
from pathlib import Path
from typing import Literal

from pauta.banks.loader import fetch_for_exam
from pauta.errors import InputError, PautaError, Place
from pauta.exchange.rosters.finding import described
from pauta.exchange.rosters.reading import Roster
from pauta.files.atomic import unwritable, write_whole
from pauta.files.held import retrying
from pauta.files.new_folder import NewFolder
from pauta.files.text import decode, read_bytes
from pauta.record.changed_files import changed_files
from pauta.record.keys.rekeys import read_rekeys
from pauta.record.replacing import answered_sheets
from pauta.record.storage.database import has_record
from pauta.record.store import open_record
from pauta.stages.authoring.new import copy_exam_into
from pauta.stages.course.drafts import exam_title, read_draft
from pauta.stages.course.file import (
    COURSE_FILE,
    EXAM_FILE,
    Course,
    changing_course,
    free_name,
    listed_exam,
    open_course,
)
from pauta.stages.course.settings import INHERITED
from pauta.stages.course.students import Enrolment, access_codes, enrolment_of
from pauta.stages.course.yaml_files import as_list, changing, fields_in, put
from pauta.stages.generate import generate
from pauta.stages.online.appealing import appeals_in_class
from pauta.stages.online.exam_progress import ExamProgress, progress_of
from pauta.stages.online.invigilating import now, standings
from pauta.stages.progress import Reporter
from pauta.templates.description import in_language
from pauta.templates.problem import Source
from pauta.translation import tr

ExamStage = Literal["draft", "printed", "open", "marking", "marked", "returned", "unreadable"]


@dataclass(frozen=True)
class ExamState:
    name: str
    title: str
    stage: ExamStage
    progress: ExamProgress | None = None
    # Its files say something else than what was printed.
    is_edited: bool = False
    appeals: int = 0
    error: PautaError | None = None
    # The same in every copy of its record.
    tag: str = ""


def state_of(course: Course, name: str) -> ExamState:
    folder = course.folder / name
    try:
        if not has_record(folder):
            read_bytes(folder / EXAM_FILE)
            return ExamState(name, draft_title(course, name), "draft")
        progress = progress_of(folder, marks_writers=False)
        with open_record(folder) as record:
            is_sat, tag = bool(answered_sheets(record)), record.tag
            appeals = sum(not appeal.answer for appeal in appeals_in_class(record))
    except PautaError as error:
        return ExamState(name, name, "unreadable", error=error)
    stage: ExamStage
    if any(own.standing.phase == "open" for own in progress.sheets) or progress.is_open:
        stage = "open"
    elif not is_sat:
        stage = "printed"
    elif progress.opening.stage == "released":
        stage = "returned"
    else:
        is_done = not (progress.pending or progress.counts["partly-entered"] or progress.unseen)
        stage = "marked" if is_done else "marking"
    is_changed = stage == "printed" and is_edited(folder)
    title = progress.marked.exam.title
    return ExamState(name, title, stage, progress, is_changed, appeals, tag=tag)


def draft_title(course: Course, name: str) -> str:
    fields = fields_in(course.folder / name / EXAM_FILE)
    title = fields.get("title") or name
    return (
        in_language(title, fields.get("language") or "en")
        if isinstance(title, dict)
        else str(title)
    )


def is_edited(folder: Path) -> bool:
    if not (has_record(folder) and (folder / EXAM_FILE).is_file()):
        return False
    try:
        with open_record(folder) as record:
            return bool(changed_files(record, folder / EXAM_FILE))
    except PautaError:
        return True


def why_fixed(folder: Path) -> str:
    """Why the exam can no longer be changed or replaced. Empty if it can."""
    if not has_record(folder):
        return ""
    with open_record(folder) as record:
        if answered_sheets(record):
            return tr("This exam has answers, so only a correction of its key can change it.")
        if any(own.phase == "open" for own in standings(record, now()).values()):
            return tr("This exam is open. Close it before you change it.")
    return ""


def new_exam(course: Course, title: str, model: Source | None = None) -> str:
    """A draft, empty or made from a `model` exam file. Gives its folder's name."""
    title = exam_title(title)
    name, settings = free_name(course.folder, title), fields_in(course.folder / COURSE_FILE)
    path = course.folder / name / EXAM_FILE
    if model:
        write_whole(path, model.text.encode())
    with changing(path) as root:
        root |= {"format": "1", "title": title, "course": course.fields.title}
        for field in INHERITED:
            put(root, field, settings.get(field))
        root.setdefault("problems", [])
    with changing_course(course.folder) as root:
        listed_exam(root, name)
    return name


def copy_exam(
    course: Course, original: str, title: str, is_make_up: bool, reporter: Reporter
) -> str:
    """A draft with the same problems, and other data. A make-up is for those who were absent."""
    title = exam_title(title)
    name = free_name(course.folder, title)
    absent = _absent_from(course, original) if is_make_up else []
    _copied_files(course.folder / original, reporter).write(course.folder / name)
    with changing(course.folder / name / EXAM_FILE) as root:
        root["title"] = title
        root.pop("date", None)
    with changing_course(course.folder) as root:
        entry = listed_exam(root, name)
        if is_make_up:
            entry["stands_in_for"] = course.entry(original).stands_in_for or original
            entry["students"] = absent
    return name


def _copied_files(folder: Path, reporter: Reporter) -> NewFolder:
    """A problem from outside the exam's folder stays shared, unless its key was corrected."""
    path, corrected = folder / EXAM_FILE, {}
    if has_record(folder):
        with open_record(folder) as record:
            sat, printed, rekeys = record.exam(), record.sources().problems, read_rekeys(record.db)
        exam, problems = sat.source, dict(sat.problem_sources)
        corrected = {name: own for name, own in problems.items() if own.text != printed[name].text}
        if corrected:
            reporter.note(tr("The corrections to its key are copied too."))
        if not all(rekey.is_edit for rekey in rekeys):
            reporter.note(
                tr("Voided steps and data corrected in the room are not copied. Check them.")
            )
    if path.is_file() or not has_record(folder):
        text, logos = decode(read_bytes(path), path.name), as_list(fields_in(path).get("logo"))
        exam = Source(path.name, text, {name: fetch_for_exam(path)(name) for name in logos})
        problems = {}
        for entry in read_draft(path).entries:
            for name, problem in zip_longest(entry.names, entry.problems):
                if name in corrected:
                    problems[name] = corrected[name]
                # The copy is a sibling, so such a path leads to the same file. It has no `banks`.
                elif problem and (not name.startswith("../") or "banks" in fields_in(path)):
                    problems[name] = problem.source
    files = NewFolder()
    files.add({EXAM_FILE: b""})
    files.contents[EXAM_FILE] = copy_exam_into(files, exam, problems).encode()
    return files


def _absent_from(course: Course, exam: str) -> list[str]:
    """With those who joined the course too late for it."""
    if not has_record(course.folder / exam):
        return []
    enrolment, sheets = enrolment_of(course), progress_of(course.folder / exam).sheets
    present = {enrolment.owner(own.sheet) for own in sheets if not own.mark.absent}
    return [student.id for student in enrolment.sitting(course, exam) if student not in present]


def discard_draft(course: Course, name: str) -> None:
    folder = course.folder / name
    if has_record(folder):
        raise InputError(tr("only a draft can be deleted."))
    if any(entry.stands_in_for == name for entry in course.exams.values()):
        raise InputError(tr("a make-up stands in for this exam."), tr("Delete that one first."))
    try:
        retrying((folder / EXAM_FILE).unlink, missing_ok=True)
    except OSError as error:
        raise unwritable(folder / EXAM_FILE, error) from None
    with contextlib.suppress(OSError):  # It stays if the instructor keeps anything else in it.
        folder.rmdir()
    with changing_course(course.folder) as root:
        entry = listed_exam(root, name)
        root["exams"].remove(entry)


def print_exam(
    course: Course,
    name: str,
    engine: str,
    reporter: Reporter,
    *,
    copies: int = 0,
    replace: bool = False,
    by: str | None = None,
) -> int:
    """Gives each of its students a sheet, and prints what is missing. Gives how many are new."""
    folder, enrolment = course.folder / name, enrolment_of(course)
    students = enrolment.sitting(course, name)
    if has_record(folder):
        _check_ids(folder, enrolment)
    if not (students or copies or has_record(folder)):
        fix = tr("Add the roster under Students, choose who sits it, or ask for unnamed copies.")
        raise InputError(tr("there is nobody to make sheets for."), fix)
    made = generate(
        folder / EXAM_FILE,
        Roster(tuple(students), ()),
        folder,
        copies=copies,
        engine=engine,
        as_recorded=has_record(folder) and not replace,
        replace=replace,
        access_codes=access_codes(course, enrolment),
        by=by,
        reporter=reporter,
    )
    return made.added


def _check_ids(folder: Path, enrolment: Enrolment) -> None:
    """An id that was corrected in another exam may now be a classmate's."""
    with open_record(folder) as record:
        sheets = record.generated_sheets()
    for sheet in sheets:
        owner, other = enrolment.owner(sheet), enrolment.student(sheet.student.id)
        if owner and other and owner is not other:
            cause = tr(
                "this exam still has {who} under the id {id}, which is now a classmate's.",
                who=described(owner),
                id=sheet.student.id,
            )
            raise InputError(cause, tr("Correct it on their page first."), Place(folder.name))


def bring_roster_in(folder: Path, reporter: Reporter) -> None:
    """Newcomers get a sheet in each exam that is open, or is printed and not yet sat."""
    course = open_course(folder)
    for name in course.exams:
        state = state_of(course, name)
        if state.stage in ("printed", "open"):
            engine = "auto" if (folder / name / "sheets.pdf").exists() else "none"
            print_exam(course, name, engine, reporter)


def name_from(exam_folder: Path, problem: str | Path) -> str:
    """How an exam's file names a problem: by a bank's id, or by the path of one's own file."""
    if isinstance(problem, Path):
        return Path(os.path.relpath(problem, exam_folder)).as_posix()
    return problem
