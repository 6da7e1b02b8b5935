"""The students of a course: its roster, with the changes made to them in its exams."""

import contextlib
import functools
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from pauta.errors import PautaError
from pauta.exchange.headers import name_key
from pauta.exchange.rosters.finding import StudentFinder, has_had
from pauta.exchange.rosters.reading import Roster, RosterChoice, RosterFile
from pauta.exchange.rosters.sections import sections_in
from pauta.generator.variants import Sheet, Student, id_key
from pauta.record.storage.database import has_record
from pauta.record.store import new_access_code, open_record
from pauta.record.students import with_id
from pauta.stages.course.access import changing_access
from pauta.stages.course.file import Course

# An id and a name, by `id_key` and `name_key`. An id alone may have been two people's.
_Identity = tuple[str, str]


@dataclass(frozen=True)
class Enrolment:
    # Those on the roster, and then anyone else who has a sheet in an exam.
    students: Sequence[Student]
    # The student that an id stands for, also one that they used to have. By `id_key`.
    by_id: Mapping[str, Student]
    # By the id and the name that a sheet has.
    by_holder: Mapping[tuple[str, str], Student]
    # By an access code, the student that it was printed for.
    by_access: Mapping[str, Student]
    # Their ids. They get no sheet in a new exam.
    off_roster: frozenset[str]
    # From any exam. They are not among the `students`.
    withdrawn: Sequence[Student]
    # Those whom an exam gives the id of a classmate, with that id. They keep the one that they had.
    clashes: Sequence[tuple[Student, str]]

    def student(self, student_id: str) -> Student | None:
        return _enrolled(self.by_id.get(id_key(student_id)))

    def owner(self, sheet: Sheet) -> Student | None:
        if not sheet.named:
            return None
        holder = sheet.student
        return _enrolled(self.by_holder.get((holder.id, holder.name)) or self.student(holder.id))

    @property
    def sections(self) -> list[str]:
        return sections_in(self.students)

    def sitting(self, course: Course, exam: str) -> list[Student]:
        """Those whom an exam is meant for."""
        if (listed := course.entry(exam).students) is None:
            return [student for student in self.students if student.id not in self.off_roster]
        chosen = {self.student(student_id) for student_id in listed}
        return [student for student in self.students if student in chosen]


def _enrolled(student: Student | None) -> Student | None:
    return None if student is None or student.withdrawn else student


def roster_of(course: Course) -> Roster:
    path = roster_path(course)
    return RosterFile(path, choice_of(course)).roster() if path else Roster((), ())


def roster_path(course: Course) -> Path | None:
    name = course.fields.roster
    return course.folder / name.replace("\\", "/") if name else None


def choice_of(course: Course) -> RosterChoice:
    fields = course.fields
    return RosterChoice(
        fields.id_column, fields.name_column, fields.section_column, fields.left_out
    )


def enrolment_of(course: Course) -> Enrolment:
    roster, seatings = roster_of(course).students, []
    for name in course.exams:
        # An exam that cannot be read says so itself, and must not stop the others.
        with contextlib.suppress(PautaError):
            if has_record(course.folder / name):
                with open_record(course.folder / name) as record:
                    seatings.append(record.seating())
    people = _People(roster)
    holders = people.take(
        [[one for code, one in seating.holders.items() if one.id != code] for seating in seatings]
    )
    clashes, everyone = people.settle_ids(), people.students
    places = people.by_id | {id_key(student.id): at for at, student in enumerate(everyone)}
    sheets = (sheet for seating in seatings for sheet in seating.sheets if sheet.named)
    return Enrolment(
        [student for student in everyone if not student.withdrawn],
        {key: everyone[at] for key, at in places.items()},
        {(holder.id, holder.name): everyone[at] for holder, at in holders.items()},
        {
            sheet.access: everyone[people.by_identity[_identities(sheet.student)[-1]]]
            for sheet in sheets
        },
        frozenset(student.id for student in everyone[len(roster) :] if roster),
        [student for student in everyone if student.withdrawn],
        clashes,
    )


@functools.lru_cache(maxsize=4096)
def _identities(student: Student) -> list[_Identity]:
    """From the present one back to the first."""
    return [
        (id_key(student_id), name_key(name))
        for student_id in (student.id, *reversed(student.former_ids))
        for name in (student.name, *reversed(student.former_names))
    ]


class _People:
    """Follows each student through the corrections of their id and name, in whichever exam."""

    def __init__(self, roster: Sequence[Student]) -> None:
        self.students, self._first_ids = list(roster), [student.id for student in roster]
        # Places in that list.
        self.by_id = {id_key(student.id): at for at, student in enumerate(roster)}
        self.by_identity = {_identities(student)[0]: at for at, student in enumerate(roster)}

    def take(self, exams: Sequence[Sequence[Student]]) -> dict[Student, int]:
        """Gives the place of each holder of a sheet."""
        places: dict[Student, int] = {}
        waiting = list(dict.fromkeys(holder for holders in exams for holder in holders))
        # One exam's correction may be what tells who the holder in another exam is.
        while known := {one: at for one in waiting if (at := self._place_of(one)) is not None}:
            for holder, at in known.items():
                self._follow(holder, at)
            places |= known
            waiting = [holder for holder in waiting if holder not in known]
        for holders in exams:
            self._recognise([one for one in holders if not (one.former_ids or one in places)])
        for holder in sorted(waiting, key=lambda holder: not holder.former_ids):
            if (place := self._place_of(holder)) is None:
                place = self.by_id.get(id_key(holder.id), len(self.students))
            if place == len(self.students):
                self.students.append(holder)
                self._first_ids.append(holder.id)
            self._follow(holder, place)
            places[holder] = place
        return places

    def _place_of(self, holder: Student) -> int | None:
        known = (key for key in _identities(holder) if key in self.by_identity)
        return next((self.by_identity[key] for key in known), None)

    def _recognise(self, holders: Sequence[Student]) -> None:
        """An exam may know them by another column of the roster, or by 1001.0 for 1001."""
        if strangers := [holder for holder in holders if id_key(holder.id) not in self.by_id]:
            for at, (_, holder) in enumerate(StudentFinder(strangers).pair_up(self.students)):
                if holder:
                    self.by_id.setdefault(id_key(holder.id), at)

    def _follow(self, holder: Student, at: int) -> None:
        student = self.students[at]
        self.students[at] = Student(
            holder.id if has_had(holder, student.id) and holder.former_ids else student.id,
            holder.name if student.name in holder.former_names else student.name,
            student.details,
            withdrawn=student.withdrawn or holder.withdrawn,
        )
        for identity in _identities(holder):
            self.by_identity.setdefault(identity, at)
            self.by_id.setdefault(identity[0], at)

    def settle_ids(self) -> list[tuple[Student, str]]:
        """Puts corrected ids in the roster's columns. Gives those that a classmate has already."""
        students, first_ids = self.students, self._first_ids
        refused: dict[int, str] = {}
        while True:
            counts = Counter(id_key(student.id) for student in students)
            clashing = {
                at: student.id
                for at, student in enumerate(students)
                if student.id != first_ids[at] and counts[id_key(student.id)] > 1
            }
            if not clashing:
                break
            refused |= clashing
            for at in clashing:
                students[at] = replace(students[at], id=first_ids[at])
        for at, student in enumerate(students):
            if student.id != first_ids[at]:
                details = with_id(student.details, [first_ids[at]], student.id)
                students[at] = replace(student, details=tuple(details), former_ids=(first_ids[at],))
        return [(students[at], taken) for at, taken in refused.items()]


def access_codes(course: Course, enrolment: Enrolment) -> dict[str, str]:
    """By id. Each is made on first use, and stays with a student whose id is corrected."""
    with changing_access(course.folder) as access:
        held, of_others = {}, {}
        for student_id, code in access.codes.items():
            if student := enrolment.by_access.get(code) or enrolment.student(student_id):
                held[student.id] = code
            else:
                of_others[student_id] = code
        codes = {one.id: held.get(one.id) or new_access_code() for one in enrolment.students}
        if (every := of_others | held | codes) != access.codes:
            access.codes = every
    return codes


def renew_access_code(course: Course, student: Student) -> None:
    """The old one stops working, also where it is printed on a sheet."""
    old, new = access_codes(course, enrolment_of(course))[student.id], new_access_code()
    for name in course.exams:
        if has_record(course.folder / name):
            with open_record(course.folder / name, write=True) as record:
                record.change_access_code(old, new)
    with changing_access(course.folder) as access:
        access.codes = {who: new if code == old else code for who, code in access.codes.items()}
