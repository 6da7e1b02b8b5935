"""Finding the student that an id, an email address or a name belongs to."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from functools import cached_property

from pauta.errors import nearest
from pauta.exchange import headers
from pauta.exchange.rosters import cells
from pauta.exchange.rosters.titles import meaning_of
from pauta.generator.codes import is_code, tidy_code
from pauta.generator.variants import Sheet, Student, id_key
from pauta.translation import tr

# Comparing an unknown id with every known one is slow, and a list of hundreds helps nobody.
_MOST_HINTS = 50
_IN_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d{3}")
_PUNCTUATED = re.compile(r"0*([1-9]\d{0,2}(?:[.,]?\d{3}){2,})-?([\da-z]?)")


class StudentFinder:
    def __init__(self, students: Iterable[Student]) -> None:
        self._by_id = {id_key(student.id): student for student in students}
        self._hints_given = 0

    def by_id(self, text: str) -> Student | None:
        """By their id or any other identifier that the roster had, when only one student fits.

        Case, spaces and the zeros that Excel drops do not matter.
        """
        key = id_key(text)
        if key in self._by_id:
            return self._by_id[key]
        loose = _loosely(key)
        fitting = (
            self._by_former_id.get(key)
            or self._by_loose_id.get(loose)
            or self._by_identifier.get(loose, [])
        )
        return fitting[0] if len(fitting) == 1 else None

    def is_ambiguous(self, text: str) -> bool:
        loose = _loosely(id_key(text))
        return not self.by_id(text) and (loose in self._by_loose_id or loose in self._by_identifier)

    def by_name(self, name: str) -> list[Student]:
        return self._by_name.get(headers.name_key(name), []) if name else []

    def hint(self, text: str, name: str = "") -> str:
        """A question naming the nearest match, with a space before it; or nothing."""
        self._hints_given += 1
        match = next(iter(self.by_name(name)), None)
        if not match and self._hints_given <= _MOST_HINTS:
            match = self._nearest(text, name)
        return " " + tr("Did you mean {match}?", match=described(match)) if match else ""

    def _nearest(self, text: str, name: str) -> Student | None:
        key = id_key(text)
        if "@" not in key and (close := nearest(key, self._by_id)):
            return self._by_id[close]
        if key and (close := nearest(key, self._by_identifier)):
            return self._by_identifier[close][0]
        close = nearest(headers.name_key(name or text), self._by_name)
        return self._by_name[close][0] if close else None

    def pair_up(self, students: Sequence[Student]) -> list[tuple[Student, Student | None]]:
        """Each student of a roster, with the one already known that they are, if any."""
        taken = {id_key(student.id) for student in students}
        pairs = []
        for student in students:
            known = self._by_id.get(id_key(student.id))
            if not known and (same := self._misread(student)) and id_key(same.id) not in taken:
                taken.add(id_key(same.id))
                known = same
            # 7 is the 007 that Excel shortened only if the name agrees and 007 is not there too.
            for other in () if known else filter(None, map(self.by_id, identifiers(student))):
                if _is_named_alike(other, student) and id_key(other.id) not in taken:
                    taken.add(id_key(other.id))
                    known = other
                    break
            pairs.append((student, known))
        return pairs

    def _misread(self, student: Student) -> Student | None:
        """An earlier version read 1001.0 or #1001 for their id, or another cell of this row."""
        alike = self._by_loose_id.get(_loosely(id_key(student.id)), [])
        same = [known for known in alike if id_key(cells.bare_id(known.id)) == id_key(student.id)]
        same = same or self._by_row.get(_row_key(student), [])
        return same[0] if len(same) == 1 else None

    @cached_property
    def _by_row(self) -> dict[str, list[Student]]:
        return _grouped((_row_key(student), student) for student in self._by_id.values())

    @cached_property
    def _by_former_id(self) -> dict[str, list[Student]]:
        return _grouped(
            (id_key(text), student)
            for student in self._by_id.values()
            for text in student.former_ids
        )

    @cached_property
    def _by_loose_id(self) -> dict[str, list[Student]]:
        return _grouped((_loosely(key), student) for key, student in self._by_id.items())

    @cached_property
    def _by_identifier(self) -> dict[str, list[Student]]:
        return _grouped(
            (key, student)
            for student in self._by_id.values()
            for key in dict.fromkeys(_loosely(id_key(text)) for text in identifiers(student))
        )

    @cached_property
    def _by_name(self) -> dict[str, list[Student]]:
        students = self._by_id.values()
        former = _grouped(
            (headers.name_key(name), student)
            for student in students
            for name in student.former_names
        )
        return former | _grouped((headers.name_key(student.name), student) for student in students)


class SheetFinder:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._students = StudentFinder(sheet.student for sheet in sheets)
        self._by_student = {sheet.student.id: sheet for sheet in sheets}
        self._by_code = {sheet.code: sheet for sheet in sheets}

    def by_id(self, text: str) -> Sheet | None:
        student = self._students.by_id(text)
        return self._by_student[student.id] if student else None

    def by_code(self, text: str) -> Sheet | None:
        return self._by_code.get(tidy_code(text))

    def nearest(self, text: str) -> Sheet | None:
        return self._by_student.get(nearest(text, self._by_student) or "")


def identifiers(student: Student) -> list[str]:
    """Their id, then whatever else in their row of the roster tells students apart."""
    others = (text for title, text in student.details if "@" in text or _identifies(title, text))
    return [text for text in (student.id, *student.former_ids, *others) if text.strip("-")]


def _identifies(title: str, text: str) -> bool:
    if headers.id_rank(title) is not None or headers.plain_header(title) in headers.CODE:
        return True
    meaning = meaning_of(title)
    is_number = meaning in ("number", "login") and cells.is_number(text)
    return is_number or (meaning == "login" and cells.is_login(text))


def email_of(student: Student) -> str:
    """Their own. A roster may also have their teacher's, their adviser's or a parent's."""
    own = (text for title, text in student.details if meaning_of(title) != "other")
    return next((text for text in own if "@" in text), "")


def described(student: Student) -> str:
    return f"{student.id} ({student.name})" if student.name else student.id


def why_no_sheet(text: str, codes: Iterable[str]) -> tuple[str, str]:
    """What is wrong with a code that no sheet has, and the likely fix."""
    if is_code(text):
        return tr("this exam has no sheet '{text}'", text=text), tr(
            "Check that it belongs to this folder's exam."
        )
    match = nearest(tidy_code(text), codes)
    fix = tr("Did you mean {match}?", match=match) if match else tr("Copy it again from the sheet.")
    return tr(
        "the sheet code '{text}' is mistyped, as its check character does not fit", text=text
    ), fix


def why_replaced(text: str, sheets: Iterable[Sheet]) -> tuple[str, str] | None:
    """As `why_no_sheet`, if it is the code of a sheet from before the exam was replaced."""
    code = tidy_code(text)
    for sheet in sheets:
        if code in sheet.former_codes:
            cause = tr(
                "sheet {old} is from an earlier version of this exam, and was replaced by {new}",
                old=code,
                new=sheet.code,
            )
            return cause, tr("Its data are not the new sheet's, so it has to be marked by hand.")
    return None


def has_had(student: Student, text: str) -> bool:
    """Whether it is their id, or was before a correction."""
    return id_key(text) in map(id_key, (student.id, *student.former_ids))


def _row_key(student: Student) -> str:
    return "\n".join(cells.bare_id(text) for _, text in student.details)


def _is_named_alike(known: Student, listed: Student) -> bool:
    names = (known.name, *known.former_names)
    # A roster that still has their wrong id may have mended a part of their name.
    words = {word for name in names for word in headers.name_key(name).split()}
    if has_had(known, listed.id) and words & set(headers.name_key(listed.name).split()):
        return True
    return any(_names_agree(name, listed.name) for name in names)


def _names_agree(known: str, listed: str) -> bool:
    """A name copied from a sheet is often only part of the roster's."""
    words, listed_words = (set(headers.name_key(name).split()) for name in (known, listed))
    return words <= listed_words or (bool(listed_words) and listed_words <= words)


def _grouped(pairs: Iterable[tuple[str, Student]]) -> dict[str, list[Student]]:
    groups = defaultdict(list)
    for key, student in pairs:
        if key:
            groups[key].append(student)
    return dict(groups)


def _loosely(key: str) -> str:
    """007, #7 and 7.0 as 7; and a national number such as 12.345.678-K without its punctuation."""
    if _IN_THOUSANDS.fullmatch(key):
        return re.sub("[.,]", "", key)
    if (key := cells.bare_id(key)).isdecimal():
        return key.lstrip("0") or "0"
    national = _PUNCTUATED.fullmatch(key)
    return re.sub("[.,]", "", national[1]) + national[2] if national else key
