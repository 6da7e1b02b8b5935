"""Finding the sheet that a row of answers belongs to."""

import re
from collections import defaultdict
from collections.abc import Sequence

from pauta.errors import nearest
from pauta.exchange.headers import id_key
from pauta.generator.variants import Sheet, Student


class SheetFinder:
    def __init__(self, sheets: Sequence[Sheet]) -> None:
        self._by_id = {id_key(sheet.student.id): sheet for sheet in sheets}
        self._by_code = {id_key(sheet.code): sheet for sheet in sheets}
        self._by_number: dict[str, list[Sheet]] = defaultdict(list)
        for key, sheet in self._by_id.items():
            self._by_number[_as_excel_saves(key)].append(sheet)

    def by_id(self, text: str) -> Sheet | None:
        """Despite case, spaces and the zeros that Excel drops, when only one student fits."""
        key = id_key(text)
        fitting = self._by_number.get(_as_excel_saves(key), [])
        return self._by_id.get(key) or (fitting[0] if len(fitting) == 1 else None)

    def pair_up(self, students: Sequence[Student]) -> list[tuple[Student, Sheet | None]]:
        """Each student of a roster with the sheet that they already have, if any."""
        on_roster = {id_key(student.id) for student in students}
        pairs = []
        for student in students:
            sheet = self.by_id(student.id)
            # 7 is the 007 that Excel shortened only if the name agrees and 007 is not there too.
            if sheet and (kept := id_key(sheet.student.id)) != id_key(student.id):
                sheet = None if kept in on_roster or sheet.student.name != student.name else sheet
            pairs.append((student, sheet))
        return pairs

    def by_code(self, text: str) -> Sheet | None:
        return self._by_code.get(id_key(text))

    def nearest(self, text: str) -> Sheet | None:
        return self._by_id.get(nearest(id_key(text), self._by_id) or "")


def _as_excel_saves(key: str) -> str:
    number = re.fullmatch(r"0*(\d+)(?:[.,]0{1,2})?", key)
    return number[1] if number else key
