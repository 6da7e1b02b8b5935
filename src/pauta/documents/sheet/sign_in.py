"""The list that students sign in the exam room."""

from collections.abc import Sequence

from pauta.documents import phrases
from pauta.documents.addressing import addressee
from pauta.documents.model import ColumnLayout, Document, Masthead, Table
from pauta.generator.variants import Sheet
from pauta.language import Message
from pauta.notation.typesetting.prose import Run
from pauta.templates.exam import Exam

_SIGN_IN = Message("Sign-in list")
_COLUMNS: tuple[ColumnLayout, ...] = (
    (0.06, "right"),
    (0.36, "left"),
    (0.2, "left"),
    (0.12, "left"),
    (0.26, "left"),
)
_LONGEST_UNBROKEN = 20


def sign_in_document(exam: Exam, sheets: Sequence[Sheet]) -> Document:
    """In the order of the pile. An unnamed sheet has a line with only its code."""
    language, kind = exam.language, _SIGN_IN(exam.language)
    titles = (phrases.NAME, phrases.ID, phrases.CODE, phrases.SIGNATURE)
    header = ((), *((Run(title(language), bold=True),) for title in titles))
    cells = (
        (str(number), addressee(sheet).name, _foldable(addressee(sheet).id), sheet.code, "")
        for number, sheet in enumerate(sheets, start=1)
    )
    rows = tuple(tuple((Run(cell),) for cell in row) for row in cells)
    details = "  ·  ".join(filter(None, [kind, phrases.date(exam.date, language)]))
    blocks = (
        Masthead(exam.course, exam.title, details, exam.logo),
        Table(header, rows, _COLUMNS, to_write_in=True),
    )
    running = (exam.title, kind)
    return Document(f"{exam.title}: {kind}", language, exam.paper, running, False, blocks)


def _foldable(text: str) -> str:
    """An id may be an e-mail address, which would run over the next column."""
    if len(text) <= _LONGEST_UNBROKEN:
        return text
    starts = range(0, len(text), _LONGEST_UNBROKEN)
    return "\u200b".join(text[at : at + _LONGEST_UNBROKEN] for at in starts)
