"""What the sections of the class report have in common."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal

from pauta.documents.model import Heading
from pauta.documents.report import phrases as words
from pauta.generator.variants import Sheet
from pauta.language import Language, Message
from pauta.notation.numbers import localised
from pauta.notation.typesetting.prose import Line, Paragraph, Run
from pauta.templates.exam import Exam
from pauta.templates.printer import Printer

NO_VALUE = "–"


@dataclass(frozen=True)
class Subject:
    """The exam that is reported on."""

    exam: Exam
    sheets: Sequence[Sheet]
    # By student id, the address of their page, if the report is one of the server's.
    links: Mapping[str, str] = field(default_factory=dict)

    @property
    def language(self) -> Language:
        return self.exam.language

    def printer(self, position: int, problem: str) -> Printer:
        """A label that quotes a given takes it from the first variant."""
        variants = (sheet.variants[position - 1] for sheet in self.sheets)
        first = next(variant for variant in variants if variant.problem == problem)
        return Printer(self.exam.problem_at(position, problem), self.language, first.values)

    def heading(self, title: Message) -> Heading:
        return Heading((Run(title(self.language)),))

    def fixed(self, value: float | None, decimals: int = 2) -> str:
        if value is None:
            return NO_VALUE
        rounded = Decimal(f"{value:.8f}").quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)
        return localised(f"{rounded + 0:f}", self.language).replace("-", "−")

    def percent(self, share: float | None) -> str:
        return NO_VALUE if share is None else f"{self.fixed(100 * share, 0)}\xa0%"

    def so_far(self, what: str, pending: int) -> str:
        return words.SO_FAR(self.language, what=what) if pending else what


def problem_name(exam: Exam, position: int, problem: str) -> str:
    """As commands take it: `1`, or under `one_of`, `3.cracked-shaft`."""
    return f"{position}.{problem}" if len(exam.positions[position - 1]) > 1 else str(position)


def sentence(text: str) -> Paragraph:
    return Paragraph((Run(text),))


def explanation(text: str) -> Paragraph:
    return Paragraph((Run(text, italic=True),))


def cells(texts: Iterable[str], bold: bool = False) -> tuple[Line, ...]:
    return tuple((Run(text, bold=bold),) if text else () for text in texts)
