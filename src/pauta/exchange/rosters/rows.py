"""The rows of a roster that are not students, and those that may not be."""

import re
from collections.abc import Sequence

from pauta.exchange import headers
from pauta.exchange.rosters import cells
from pauta.exchange.rosters.tables import RosterTable
from pauta.files.grid import Row

# Not translated: Canvas's own names for its test student.
_TEST_STUDENT = ("Test Student", "Estudiante de prueba", "Alumno de prueba", "Estudiante prueba")
_CANVAS_EXTRAS = {headers.name_key(name) for name in ("Points Possible", *_TEST_STUDENT)}
# Not translated: these are other programs' words.
_CAPTION = re.compile(
    r"(total\w*|(due )?date|(max\w* )?points|(class )?average|mean|median|count|page|printed"
    r"|generated|signature|section|group|instructor|teacher|fecha|puntos|puntaje|puntuacion"
    r"|promedio|media|cantidad|pagina|impreso|generado|emitido|firma|seccion|grupo|paralelo"
    r"|docente|profesora?|observaciones|ponderacion)\b"
)
_STAFF = re.compile(
    r"\b(teacher|instructor|lecturer|professor|faculty|assistant|ta|grader|tutor|designer|observer"
    r"|manager|profesora?|docente|maestro|ayudante|auxiliar|asistente|gestor|coordinadora?)\b"
)
_STUDENT = re.compile(r"\b(student|learner|estudiante|alumn[oa])\b")
_GONE = re.compile(
    r"\b(drop\w*|withdr\w*|wait ?list\w*|suspended|inactive|cancel\w*|unregistered|unenrol+ed"
    r"|not (enrol+ed|registered|current)|retir(o|ad[oa])|baja|anulad[oa]|eliminad[oa]|suspendid[oa]"
    r"|inactiv[oa]|rechazad[oa]|desinscrit[oa]|congelad[oa]|renunci\w+|abandon\w+|trancad[oa]"
    r"|lista de espera|no (vigente|inscrit[oa]|matriculad[oa]))\b|^(no|[wd]|[wd][wd])$"
)
_OTHER_PEOPLE = re.compile(
    r"\b(teachers|instructors|assistants|staff|ayudantes|auxiliares|profesores|docentes"
    r"|wait ?list\w*|waiting list|dropped|withdrawn|lista de espera|retirad[oa]s|bajas)\b"
)
_MOODLE_GROUPS = ("groups", "grupos")


def starts_as_canvas(titles: Sequence[str]) -> bool:
    first = [headers.plain_header(title) for title in titles[:3]]
    return first[:2] == ["student", "id"] or first == ["lastname", "firstname", "id"]


class RowJudge:
    def __init__(self, table: RosterTable, ids: Sequence[int], names: Sequence[int]) -> None:
        self._ids, self._names = ids, names
        self._is_canvas = starts_as_canvas(table.header.texts)
        self._roles = [*table.meant_as("role"), *headers.columns_named(table.header, ["rol"])]
        self._roles += [
            at
            for at in table.meant_as("unknown", "other")
            if at not in (*ids, *names) and _holds_roles(table.texts(at))
        ]
        self._names_header = _words(table.header, names) if table.is_headed else ""
        self._statuses = table.meant_as("status")
        self._has_plain_ids = bool(ids) and cells.mostly(_is_one_word, table.texts(ids[0]))
        with_ids = (row.line for row in table.rows if any(map(row.text, ids)))
        self._first_line = next(with_ids, 0)

    def is_student(self, row: Row) -> bool:
        names, ids = (list(filter(None, map(row.text, at))) for at in (self._names, self._ids))
        if self._is_canvas and headers.name_key(" ".join(names)) in _CANVAS_EXTRAS:
            return False
        # Blackboard makes such a user for a teacher's preview.
        if any(text.endswith("_previewuser") for text in ids):
            return False
        if ids and names and _words(row, self._names) == self._names_header:
            return False
        role = _words(row, self._roles)
        if _STAFF.search(role) and not _STUDENT.search(role):
            return False
        has_text = any(map(str.isalnum, "".join([*names, *ids])))
        return has_text and not self._is_caption(row, names, ids)

    def has_left(self, row: Row) -> bool:
        return any(_GONE.search(_words(row, [at])) for at in self._statuses)

    def _is_caption(self, row: Row, names: Sequence[str], ids: Sequence[str]) -> bool:
        """Such as Google Classroom's dates and points, a total, or a place to sign."""
        filled = list(filter(None, row.texts))
        if re.fullmatch(r"total\b[\W\d]*", " ".join(filled), re.IGNORECASE):
            return True
        if heads_other_people(row) and not (names and ids):
            return True
        if len(filled) == 1 and not names and self._has_plain_ids and not _is_one_word(filled[0]):
            return not cells.is_number("".join(filled[0].split()))
        # In any language, rows about the columns have a label where only half a name would be.
        if row.line < self._first_line and len(self._names) > 1 and names == [row.text(0)]:
            return True
        if not (_CAPTION.match(headers.plain_header(filled[0])) or filled[0].endswith(":")):
            return False
        if not ids:
            # Somebody called Page may just lack an id.
            return len(names) < 2 and "," not in filled[0]
        is_in_ids = filled[0] in ids and not cells.is_email(filled[0])
        if is_in_ids and (not _is_one_word(filled[0]) or filled[0].endswith(":")):
            return self._has_plain_ids
        is_nameless = bool(self._names) and not any(map(str.isalpha, "".join(names)))
        return is_nameless and not any(cells.is_number(text) or "@" in text for text in ids)


def heads_other_people(row: Row) -> bool:
    """A title such as "Assistants" or "Waiting list", alone in its row."""
    text, *others = filter(None, row.texts)
    is_alone = not others and not cells.is_email(text) and ": " not in text
    return is_alone and bool(_OTHER_PEOPLE.search(headers.plain_header(text)))


def lists_teachers_too(table: RosterTable) -> bool:
    """Moodle's participants: names, some identifiers and perhaps groups, but never a role."""
    header = table.header
    if re.search(r"courseid_\d+_participants", table.grid.file):
        return not table.meant_as("role")
    plain = [headers.plain_header(title) for title in header.texts]
    starts_with_names = [table.meaning(0), table.meaning(1)] == ["given name", "surname"]
    identifiers = [at for at in headers.id_columns(header) if at > 1]
    has_address = any(table.meaning(at) == "email" for at in identifiers)
    is_all = len(identifiers) == len(plain) - 3 and plain[-1] in _MOODLE_GROUPS
    return starts_with_names and has_address and is_all


def _holds_roles(texts: Sequence[str]) -> bool:
    return 2 * sum(bool(_STUDENT.fullmatch(text.casefold())) for text in texts) >= len(texts)


def _is_one_word(text: str) -> bool:
    return len(text.split()) == 1


def _words(row: Row, columns: Sequence[int]) -> str:
    return " ".join(headers.plain_header(row.text(at)) for at in columns)
