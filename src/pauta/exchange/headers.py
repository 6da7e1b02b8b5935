"""The headers that rosters and answer tables go by, in English and Spanish."""

import re
from collections.abc import Sequence

from pauta.files.grid import Row
from pauta.language import fold

# Each list is in order of preference.
ID = (
    "id", "student id", "id number", "student number", "identificador", "numero de id",
    "id de estudiante", "matricula", "rut", "dni", "carnet", "carne", "legajo", "nia",
    "username", "nombre de usuario", "usuario",
    "email", "email address", "e mail", "correo", "correo electronico", "direccion de correo",
)  # fmt: skip
STUDENT = ("student", "estudiante", "alumno", "alumna")
FULL_NAME = (
    "full name",
    "student name",
    "nombre completo",
    "nombre y apellidos",
    "apellidos y nombre",
)
FIRST_NAME = ("first name", "firstname", "given name", "name", "nombre", "nombres")
LAST_NAME = (
    "last name",
    "lastname",
    "surname",
    "family name",
    "apellido s",
    "apellidos",
    "apellido",
)
SHEET = ("sheet", "hoja", "sheet code", "code", "codigo")
PROBLEM = ("problem", "problema")
STEP = ("step", "paso")
ANSWER = ("answer", "respuesta")
# A table's header is looked for in its first rows, under any title.
ROWS_SEARCHED = 30


def plain_header(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(text)))


def columns_named(header: Row, names: Sequence[str]) -> list[int]:
    plain = [plain_header(text) for text in header.texts]
    return [at for name in names for at, text in enumerate(plain) if text == name]


def column_named(header: Row, names: Sequence[str]) -> int | None:
    return next(iter(columns_named(header, names)), None)


def id_key(text: str) -> str:
    """What two spellings of one id share: neither case nor spaces tell students apart."""
    return fold(text).replace(" ", "")
