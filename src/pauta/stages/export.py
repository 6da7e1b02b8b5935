"""Exporting: grades to a gradebook, variants to a quiz, and the key to a table."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pauta.errors import InputError, Place
from pauta.exchange.gradebooks.grades import class_grades
from pauta.exchange.gradebooks.worksheet import DOWNLOAD, read_worksheet
from pauta.exchange.notes import some_of
from pauta.exchange.packing import Packed
from pauta.exchange.quizzes.content import by_problem
from pauta.exchange.quizzes.gaps import questions_of
from pauta.files.atomic import unwritable, write_whole
from pauta.files.held import retrying
from pauta.record.store import open_record
from pauta.stages.export_formats import FORMATS, Format, format_named, further_parts, part_of
from pauta.stages.feedback import feedback_pdfs
from pauta.stages.marking.marked import Marked, marked_class, note_export, section_of
from pauta.stages.marking.unread import how_to_take, unread_in
from pauta.stages.online.exam_progress import half_done
from pauta.stages.printing.joining import OF_KEYS, OF_SHEETS
from pauta.stages.progress import Reporter, pass_on
from pauta.translation import in_browser, tr, trn

_OWN_FILES = ("exam.sqlite", "exam.yaml", "answers.xlsx", "marks.xlsx", *OF_SHEETS, *OF_KEYS)
# In bytes. Many sites take no larger upload.
_LARGE = 20_000_000
_LARGEST_MAXIMUM = 100_000


@dataclass(frozen=True)
class Exported:
    path: Path
    # How many grades, feedback files, sheets or questions it holds.
    count: int
    # What was left out or assumed, and what the format cannot carry.
    notes: tuple[str, ...]
    # The files after `path`, if one would be too large to upload. `count` is of them all.
    further: tuple[Path, ...] = ()


@dataclass(frozen=True)
class ExportOptions:
    column: str | None
    out_of: float | None
    worksheet: str | Path | None
    variants: int | None
    force: bool
    upload_limit: float | None = None


def export(
    folder: str | Path,
    format: str,
    out: str | Path,
    *,
    column: str | None = None,
    out_of: float | None = None,
    worksheet: str | Path | None = None,
    variants: int | None = None,
    force: bool = False,
    section: str = "",
    upload_limit: float | None = None,
    reporter: Reporter | None = None,
) -> Exported:
    """Writes the exam's grades, key or questions as a file that another program imports.

    A gradebook takes the item's name as `column`, and its maximum as `out_of`. With `force` it is
    written despite pending reviews or answers not yet graded.
    A quiz holds at most `variants` of each problem. A `section` leaves out the other students.
    Moodle's questions are split into files of at most `upload_limit` megabytes, by default 2.
    """
    reporter, folder, chosen = reporter or Reporter(), Path(folder), format_named(format)
    path = Path(out) / chosen.file if Path(out).is_dir() else Path(out)
    options = ExportOptions(column, out_of, worksheet, variants, force, upload_limit)
    check_options(chosen, options)
    check_destination(path, [folder], worksheet)
    is_key = chosen.holds in ("sheet", "question")
    only = section_of(folder, section, with_unnamed=not is_key)
    marked = marked_class(folder, only, reporter)
    if is_key:
        packed = _key(chosen, folder, path, options, only, reporter)
    else:
        packed = _grades(chosen, folder, marked, options, reporter)
    further = _write_further(path, packed) if "upload_limit" in chosen.options else []
    write_whole(path, packed.content)
    note_export(folder, path, marked, of_key=is_key)
    notes = (*packed.notes, *_file_notes(chosen, path, len(packed.content), further))
    pass_on(notes, reporter)
    return Exported(path, packed.count, notes, tuple(further))


def _write_further(path: Path, packed: Packed) -> list[Path]:
    paths = [part_of(path, number) for number in range(2, len(packed.further) + 2)]
    for part, content in zip(paths, packed.further, strict=True):
        write_whole(part, content)
    # What an earlier, longer export left would be imported with these.
    for stale in further_parts(path)[len(paths) :]:
        try:
            retrying(stale.unlink)
        except OSError as error:
            raise unwritable(stale, error) from None
    return paths


def _grades(
    chosen: Format, folder: Path, marked: Marked, options: ExportOptions, reporter: Reporter
) -> Packed:
    worksheet = read_worksheet(Path(options.worksheet)) if options.worksheet else None
    if not options.force and (sheets := half_done(folder, marked)):
        whose = some_of(sheet.student.id for sheet in sheets)
        cause = trn(
            "{count} sheet is still being written or transcribed: {names}.",
            "{count} sheets are still being written or transcribed: {names}.",
            len(sheets),
            names=whose,
        )
        fix = tr("Finish them, or close the exam. --force exports them as they are.")
        if in_browser():
            fix = tr("Finish them, close the exam, or tick 'Export even so'.")
        raise InputError(cause, fix)
    unread = unread_in(folder)
    if unread.change and not options.force:
        anyway = tr("--force exports the marks as they were.")
        if in_browser():
            anyway = tr("'Export even so' exports the marks as they were.")
        raise InputError(unread.change, f"{how_to_take()} {anyway}")
    grades = class_grades(marked.exam, marked.sheets, marked.marks, options.force)
    if worksheet is None:
        packed = chosen.write(grades, options.column, options.out_of)
    elif chosen.holds == "grade":
        packed = chosen.write(worksheet, grades)
    else:
        packed = chosen.write(
            worksheet, grades, lambda: feedback_pdfs(folder, marked, reporter=reporter)
        )
    return replace(packed, notes=(*unread.warnings, *grades.notes, *packed.notes))


def _key(
    chosen: Format,
    folder: Path,
    path: Path,
    options: ExportOptions,
    only: set[str] | None,
    reporter: Reporter,
) -> Packed:
    with open_record(folder) as record:
        exam, keys = record.exam(), record.keys()
        sheets = record.current_sheets() if chosen.holds == "sheet" else record.printed_sheets()
        drawn = record.generated_sheets()
    sheets = [sheet for sheet in sheets if only is None or sheet.code in only]
    if chosen.holds == "sheet":
        packed = chosen.write(exam, sheets, path.suffix.casefold() == ".csv")
    else:
        groups = by_problem(questions_of(exam, sheets, drawn).values())
        questions = [question for group in groups for question in group[: options.variants]]
        done = itertools.count(1)
        packed = chosen.write(
            exam,
            questions,
            lambda: reporter.progress(tr("Writing"), next(done), len(questions)),
            *filter(None, [options.upload_limit]),
        )
    if voids := [f"{at}.{name}" for (at, _), (key, *_) in keys.items() for name in key.voids]:
        note = tr(
            "These steps were voided, but the file still has them: {names}.", names=some_of(voids)
        )
        return replace(packed, notes=(*packed.notes, note))
    return packed


def check_options(chosen: Format, options: ExportOptions) -> None:
    for name in ("column", "out_of", "worksheet", "variants", "upload_limit"):
        if getattr(options, name) is not None and name not in chosen.options:
            users = ", ".join(other.name for other in FORMATS if name in other.options)
            cause = tr(
                "{option} does not apply to {format}.",
                option=f"--{name.replace('_', '-')}",
                format=chosen.name,
            )
            raise InputError(cause, tr("Leave it out. It is for {users}.", users=users))
    if "worksheet" in chosen.options and not options.worksheet:
        cause = tr(
            "{format} needs the assignment's own worksheet, for its participant numbers.",
            format=chosen.name,
        )
        then = tr("Then add --worksheet FILE.")
        if in_browser():
            cause = tr(
                "this export needs the assignment's own worksheet, for its participant numbers."
            )
            then = tr("Then choose that file here.")
        raise InputError(cause, f"{DOWNLOAD.tr()} {then}")
    if options.out_of is not None and not 0 < options.out_of < _LARGEST_MAXIMUM:
        fix = tr("Give the maximum of the gradebook's item, such as 10.")
        raise InputError(tr("grades cannot be out of {out_of}.", out_of=f"{options.out_of:g}"), fix)
    if options.upload_limit is not None and not 0.1 <= options.upload_limit < _LARGEST_MAXIMUM:
        cause = tr("the upload limit cannot be {limit} MB.", limit=f"{options.upload_limit:g}")
        raise InputError(cause, tr("Give the size that Moodle's import page shows, such as 20."))
    if options.variants is not None and options.variants < 1:
        raise InputError(
            tr("a quiz needs at least one variant."),
            (tr("Ask for 1 or more.") if in_browser() else tr("Give --variants 1 or more.")),
        )


def check_destination(path: Path, exams: Sequence[Path], *others: str | Path | None) -> None:
    """It must be none of the files of these exams' folders, nor one of the `others`."""
    needed = [folder / name for folder in exams for name in _OWN_FILES]
    needed += [Path(other) for other in others if other]
    if any(str(path.resolve()).casefold() == str(file.resolve()).casefold() for file in needed):
        cause = tr("the export would overwrite a file that is still needed.")
        raise InputError(cause, tr("Give --out another name."), Place(str(path)))


def _file_notes(chosen: Format, path: Path, size: int, further: Sequence[Path]) -> list[str]:
    notes, ending = [], Path(chosen.file).suffix
    if path.suffix.casefold() not in (ending, ".csv" if chosen.holds == "sheet" else ending):
        notes.append(
            tr(
                "{path} is a {ending} file, and may not open until its name ends in {ending}.",
                path=path.name,
                ending=ending,
            )
        )
    if further:
        notes.append(
            tr(
                "To fit Moodle's upload limit, the questions are in {count} files, from {first} to "
                "{last}. Import them all before you make the quiz. If Moodle says that your "
                "uploads are temporarily limited, wait five minutes and go on.",
                count=len(further) + 1,
                first=path.name,
                last=further[-1].name,
            )
        )
    if size > _LARGE and "variants" in chosen.options:
        megabytes = round(size / 1e6)
        notes.append(
            tr(
                "The file has {megabytes} MB. If the upload is refused or times out, export fewer "
                "variants of each problem, such as 50.",
                megabytes=megabytes,
            )
            if in_browser()
            else tr(
                "The file has {megabytes} MB. If the upload is refused or times out, export fewer "
                "of each problem, as with --variants 50.",
                megabytes=megabytes,
            )
        )
    return notes
