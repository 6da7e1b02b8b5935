"""The identifiers that an LMS knows a student by, among the columns kept from the roster."""

from collections.abc import Iterable, Sequence

from pauta.exchange.headers import plain_header
from pauta.generator.variants import Student

# Headers without case, accents or punctuation, in order of preference.
EMAIL = (
    "email address", "direccion de correo", "direccion email", "direccion de correo electronico",
    "email", "e mail", "correo electronico", "correo",
)  # fmt: skip
USERNAME = ("username", "nombre de usuario", "user name", "usuario")
ID_NUMBER = ("id number", "numero de id", "numero de identificacion")
FIRST_NAME = ("first name", "firstname", "nombre")
LAST_NAME = ("last name", "lastname", "surname", "apellidos", "apellido s", "apellido")


def detail(student: Student, names: Sequence[str]) -> str:
    cells = {plain_header(header): text for header, text in reversed(student.details)}
    return next((cells[name] for name in names if cells.get(name, "-") not in ("", "-")), "")


def roster_headers(students: Iterable[Student]) -> list[str]:
    return list(dict.fromkeys(header for student in students for header, _ in student.details))


def roster_header(students: Iterable[Student], names: Sequence[str]) -> str | None:
    """One of these headers, as the roster spelt it."""
    spellings = {plain_header(header): header for header in roster_headers(students)}
    return next((spellings[name] for name in names if name in spellings), None)
