"""The headers that rosters and answer tables go by, in English and Spanish."""

import functools
import re
from collections.abc import Sequence

from pauta.errors import InputError, suggest
from pauta.files.grid import Grid, Row
from pauta.language import Message, fold
from pauta.translation import tr

# Each list is in order of preference. Canvas's own `ID` is a number that students never see.
ID = (
    "sis user id", "id", "student id", "id number", "idnumber", "student number", "identificador",
    "numero de id", "id de estudiante", "matricula", "rut", "run", "dni", "nif", "carnet", "carne",
    "legajo", "padron", "nia", "niu", "cedula", "documento", "expediente", "boleta",
    "identificacion", "studentid", "student no", "matriculation", "registration", "roll",
    "numero de alumno", "numero de estudiante", "numero de cuenta", "numero de control",
    "student code", "codigo de alumno", "codigo de estudiante",
    "username", "user name", "nombre de usuario", "usuario", "sis login id", "login", "netid",
    "user id", "integration id",
    "email", "email address", "e mail", "e mail address", "mail", "correo", "correo electronico",
    "direccion de correo", "direccion de correo electronico", "direccion email",
)  # fmt: skip
STUDENT = ("student", "estudiante", "alumno", "alumna", "alumno a")
FULL_NAME = (
    "full name", "student name", "nombre completo", "nombre y apellidos", "nombre y apellido",
    "nombres y apellidos", "apellidos y nombre", "apellido y nombre", "apellidos y nombres",
    "apellidos nombre", "last name first name", "nombre del alumno", "nombre del estudiante",
)  # fmt: skip
FIRST_NAME = ("first name", "firstname", "given name", "name", "nombre", "nombres", "nombre s")
LAST_NAME = (
    "last name", "lastname", "surname", "family name", "apellido s", "apellidos", "apellido",
    "apellido paterno", "primer apellido", "apellido 1", "apellido1",
)  # fmt: skip
SECOND_LAST_NAME = ("apellido materno", "segundo apellido", "apellido 2", "apellido2")
SHEET = ("sheet", "hoja", "sheet code", "codigo de hoja", "codigo de la hoja")
# How our own tables head a student and their sheet.
OUR_OWN = (Message("id"), Message("name"), Message("sheet"))
# In some countries a student's id is their code.
CODE = ("code", "codigo")
PROBLEM = ("problem", "problema")
STEP = ("step", "paso")
ANSWER = ("answer", "respuesta")
# A table's header is looked for in its first rows, under any title.
ROWS_SEARCHED = 30
# "Nº de matrícula" and "What is your student ID?" head ids too.
_AROUND_AN_ID = re.compile(
    r"\b(n|no|nro|num|numero|number|de|del|student|alumno|estudiante|institucional|institutional"
    r"|university|what|is|enter|your|cual|es|escriba|escribe|su|tu)\b"
)


@functools.lru_cache(maxsize=4096)
def plain_header(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", fold(text)))


def columns_named(header: Row, names: Sequence[str]) -> list[int]:
    plain = [plain_header(text) for text in header.texts]
    return [at for name in names for at, text in enumerate(plain) if text == name]


def column_named(header: Row, names: Sequence[str]) -> int | None:
    return next(iter(columns_named(header, names)), None)


@functools.lru_cache(maxsize=4096)
def id_rank(title: str) -> int | None:
    """How good a column with this header is as the students' ids, from 0. None if it is not one."""
    plain = plain_header(title)
    spellings = (
        plain,
        plain.replace(" del ", " de "),
        " ".join(_AROUND_AN_ID.sub("", plain).split()),
    )
    return next((ID.index(spelling) for spelling in spellings if spelling in ID), None)


def is_login(title: str) -> bool:
    """A user name or an email address, rather than a student's number."""
    return (id_rank(title) or 0) >= ID.index("username")


def id_columns(header: Row) -> list[int]:
    """The best first."""
    ranks = ((id_rank(title), at) for at, title in enumerate(header.texts))
    return [at for _, at in sorted((rank, at) for rank, at in ranks if rank is not None)]


def name_columns(header: Row) -> list[int]:
    """The columns that make up a name, in the order that it is said."""
    if (full := column_named(header, FULL_NAME)) is not None:
        return [full]
    parts = (column_named(header, names) for names in (FIRST_NAME, LAST_NAME, SECOND_LAST_NAME))
    return [at for at in parts if at is not None]


def chosen_column(header: Row, title: str) -> int | None:
    """The column that the user named. Case, accents and punctuation count only in a tie."""
    for spelling in (str.strip, fold, plain_header):
        if spelling(title) and spelling(title) in (texts := list(map(spelling, header.texts))):
            return texts.index(spelling(title))
    return None


def no_such_column(grid: Grid, header: Row, title: str) -> InputError:
    fix = suggest(title, filter(None, header.texts), tr("columns"))
    return InputError(tr("no column is headed '{title}'.", title=title), fix, grid.place(header))


def name_key(text: str) -> str:
    """What "Uno, Ana" and "Ana Uno" share."""
    return " ".join(sorted(re.findall(r"[^\W_]+", text.lower() if text.isascii() else fold(text))))
