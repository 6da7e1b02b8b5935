"""Each student's grade in each exam of a course, and their weighted total."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal

from pauta.exchange.gradebooks.grades import figure
from pauta.exchange.notes import some_of
from pauta.exchange.rosters.finding import described
from pauta.exchange.rosters.sections import known_section, sections_of
from pauta.generator.variants import Student
from pauta.grader.totals import grade_on
from pauta.notation.typed.answers import is_blank
from pauta.stages.course.exams import ExamState, state_of
from pauta.stages.course.file import Course
from pauta.stages.course.students import Enrolment, enrolment_of
from pauta.stages.online.exam_progress import ExamProgress, SheetProgress
from pauta.stages.results import Json
from pauta.templates.exam import Scale
from pauta.translation import tr, trn

# `waiting`: a person has yet to finish marking it. `missing`: it is neither entered nor noted as
# absent. `excused`: the exam is not for them. `ahead`: nobody has sat it yet.
GradeState = Literal["graded", "waiting", "absent", "missing", "excused", "ahead"]
_SAT, _UNSETTLED = ("graded", "waiting"), ("missing", "ahead")
_PERCENT = Scale(0, 100, 2)


@dataclass(frozen=True, slots=True)
class ExamGrade:
    state: GradeState
    # On the course's scale.
    grade: float | None = None
    # The folder and the sheet that it comes from, which may be a make-up's.
    exam: str = ""
    sheet: str = ""


@dataclass(frozen=True)
class StudentGrades:
    student: Student
    # By the folder of each exam that is not a make-up.
    exams: Mapping[str, ExamGrade]
    # Over the exams that have been sat. None while one of theirs is waiting.
    total: float | None
    is_final: bool


@dataclass(frozen=True)
class WeightedExam:
    folder: str
    title: str
    # Of the whole course, from 0 to 1.
    share: float


@dataclass(frozen=True)
class CourseGrades:
    title: str
    scale: Scale
    exams: Sequence[WeightedExam]
    students: Sequence[StudentGrades]
    notes: tuple[str, ...]
    # Those of the notes that keep every total from being final.
    doubts: tuple[str, ...] = ()

    def to_json(self) -> Json:
        return {
            "title": self.title,
            "scale": {"from": self.scale.lowest, "to": self.scale.highest},
            "exams": [
                {"folder": exam.folder, "title": exam.title, "weight": exam.share}
                for exam in self.exams
            ],
            "students": [
                {
                    "id": own.student.id,
                    "name": own.student.name,
                    "sections": list(sections_of(own.student)),
                    "exams": {
                        name: {"state": one.state, "grade": one.grade, "from": one.exam or None}
                        for name, one in own.exams.items()
                    },
                    "total": own.total,
                    "final": own.is_final,
                }
                for own in self.students
            ],
            "notes": list(self.notes),
        }


def course_grades(
    course: Course,
    section: str = "",
    state: Callable[[Course, str], ExamState] = state_of,
    only: Collection[str] | None = None,
    enrolment: Enrolment | None = None,
) -> CourseGrades:
    """With `only` some exams, the others count as not yet sat."""
    enrolment, scale = enrolment or enrolment_of(course), course.scale or _PERCENT
    states = {
        name: state(course, name) if only is None or name in only else ExamState(name, "", "draft")
        for name in course.exams
    }
    for one in states.values():
        if one.error:  # A total without it would be wrong.
            raise one.error
    copies = _copies(states)
    doubts = (*_copy_notes(copies), *_clash_notes(enrolment))
    states = {name: one for name, one in states.items() if name not in copies}
    notes: list[str] = []
    graded = {
        name: _grades_in(course, enrolment, scale, one, notes) for name, one in states.items()
    }
    shares = _shares(course, states, notes)
    students = list(enrolment.students)
    if section:
        section = known_section(section, students)
        students = [student for student in students if section in sections_of(student)]
    # Each exam, and then its make-ups.
    sittings = {
        name: [name, *(other for other in states if course.exams[other].stands_in_for == name)]
        for name in shares
    }
    rows = []
    for student in students:
        own = {name: [graded[one][student.id] for one in sittings[name]] for name in shares}
        exams = {name: _standing_grade(grades) for name, grades in own.items()}
        if student.id not in enrolment.off_roster or any(
            one.state in _SAT for one in exams.values()
        ):
            is_final = not doubts and all(_is_final(own[name]) for name in shares if shares[name])
            rows.append(
                StudentGrades(student, exams, _total(course, scale, exams, shares), is_final)
            )
    weighted = [WeightedExam(name, states[name].title, share) for name, share in shares.items()]
    if withdrawn := some_of(map(described, enrolment.withdrawn)):
        notes.append(tr("Withdrawn, and so left out: {who}.", who=withdrawn))
    every_note = (*doubts, *notes, *_strays(states))
    return CourseGrades(course.fields.title, scale, weighted, rows, every_note, doubts)


def _copies(states: Mapping[str, ExamState]) -> dict[str, str]:
    """The folders that hold a copy of an earlier exam's record, each with that exam's folder."""
    first: dict[str, str] = {}
    originals = {name: first.setdefault(one.tag or name, name) for name, one in states.items()}
    return {name: original for name, original in originals.items() if original != name}


def _copy_notes(copies: Mapping[str, str]) -> Iterator[str]:
    for copy, original in copies.items():
        yield tr(
            "The folder '{copy}' is a copy of '{original}', so it is left out. Merge it into that "
            "exam, and move it out of the course's folder.",
            copy=copy,
            original=original,
        )


def _clash_notes(enrolment: Enrolment) -> Iterator[str]:
    for student, taken in enrolment.clashes:
        yield tr(
            "An exam gives {who} the id {id}, which is a classmate's. Undo that change, or "
            "correct the roster.",
            who=described(student),
            id=taken,
        )


def _shares(course: Course, states: Mapping[str, ExamState], notes: list[str]) -> dict[str, float]:
    entries = {name: course.exams[name] for name in states}
    weights = {name: one.weight for name, one in entries.items() if not one.stands_in_for}
    if all(weight is None for weight in weights.values()):
        return dict.fromkeys(weights, 1 / max(len(weights), 1))
    whole = sum(weight or 0 for weight in weights.values()) or 1
    notes += [
        tr("{exam} has no weight, so it does not count.", exam=states[name].title)
        for name, weight in weights.items()
        if weight is None
    ]
    return {name: (weight or 0) / whole for name, weight in weights.items()}


def _strays(states: Mapping[str, ExamState]) -> list[str]:
    return [
        trn(
            "{count} answered sheet of {exam} belongs to no student yet.",
            "{count} answered sheets of {exam} belong to no student yet.",
            count,
            exam=state.title,
        )
        for state in states.values()
        if state.progress and (count := state.progress.unclaimed)
    ]


def _grades_in(
    course: Course, enrolment: Enrolment, scale: Scale, state: ExamState, notes: list[str]
) -> dict[str, ExamGrade]:
    """By student id."""
    progress, meant = state.progress, enrolment.sitting(course, state.name)
    sheets = progress.sheets if progress else ()
    is_make_up = bool(course.entry(state.name).stands_in_for)
    # A make-up is for so few that it may well close with no answers.
    has_closed = is_make_up and any(own.standing.ends_at for own in sheets)
    is_held = has_closed or state.stage not in ("draft", "printed")
    grades = {student.id: ExamGrade("excused") for student in enrolment.students}
    grades |= {student.id: ExamGrade("missing" if is_held else "ahead") for student in meant}
    if progress is None:
        return grades
    owned: dict[Student, list[SheetProgress]] = defaultdict(list)
    for own in sheets:
        if student := enrolment.owner(own.sheet):
            owned[student].append(own)
    for student, theirs in owned.items():
        own = max(theirs, key=lambda own: (_is_written_on(own), not own.mark.absent))
        if own.mark.absent and grades[student.id].state == "excused":
            continue
        if not is_held and own.status != "absent":
            continue
        found, grade = _grade_of(own, progress, scale)
        # Most of those who may take a make-up never do, and need not each be noted as absent.
        if found == "missing" and is_make_up and state.stage == "returned":
            found = "absent"
        if sum(map(_is_written_on, theirs)) > 1:
            found, grade = "waiting", None
            text = tr(
                "{who} has answers on two sheets of {exam}. Undo those that are not theirs.",
                who=described(student),
                exam=state.title,
            )
            notes.append(text)
        grades[student.id] = ExamGrade(found, grade, state.name, own.sheet.code)
    return grades


def _is_written_on(own: SheetProgress) -> bool:
    steps = (step for problem in own.mark.problems for step in problem.steps.values())
    return not own.mark.absent and any(not is_blank(step.answer) for step in steps)


def _grade_of(
    own: SheetProgress, progress: ExamProgress, scale: Scale
) -> tuple[GradeState, float | None]:
    mark, own_scale, phase = own.mark, progress.marked.exam.scale, own.standing.phase
    if own.status == "absent":
        return "absent", None
    if own.status == "not-entered":
        # With openings by section, theirs may be still to come.
        if phase == "open" or (phase == "waiting" and len(progress.openings) > 1):
            return "ahead", None
        return "missing" if progress.unseen else "absent", None
    if not own.is_complete or mark.grade is None:
        return "waiting", None
    # An exam on the course's scale may have a pass mark of its own.
    is_alike = own_scale and (own_scale.lowest, own_scale.highest) == (scale.lowest, scale.highest)
    return "graded", mark.grade if is_alike else grade_on(scale, mark.score, mark.max)


def _standing_grade(sittings: Sequence[ExamGrade]) -> ExamGrade:
    """Of an exam and its make-ups: the last that they sat, or else the last that they may sit."""
    for states in (_SAT, _UNSETTLED):
        if found := [one for one in sittings if one.state in states]:
            return found[-1]
    return next((one for one in sittings if one.state == "absent"), sittings[0])


def _is_final(sittings: Sequence[ExamGrade]) -> bool:
    """Not while a make-up that would stand in is still to be sat, entered or marked."""
    telling = [one.state for one in sittings if one.state in (*_SAT, *_UNSETTLED)]
    return telling[-1:] in ([], ["graded"])


def _total(
    course: Course, scale: Scale, exams: Mapping[str, ExamGrade], shares: Mapping[str, float]
) -> float | None:
    counts_absence = course.fields.absent == "lowest"
    counted = [
        (shares[name], scale.lowest if one.grade is None else one.grade)
        for name, one in exams.items()
        if one.state == "graded" or (counts_absence and one.state in ("absent", "missing"))
    ]
    weight = sum(share for share, _ in counted)
    if not weight or any(one.state == "waiting" and shares[name] for name, one in exams.items()):
        return None
    mean = sum(share * grade for share, grade in counted) / weight
    return float(figure(mean, scale.decimals))
