"""One booklet for the whole class, with symbols for data, and what it leaves to each leaf."""

import functools
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from pauta.documents import phrases
from pauta.documents.model import (
    Block,
    ColumnLayout,
    Document,
    Heading,
    Space,
    Table,
    Together,
)
from pauta.documents.scaling import LARGE_PRINT, enlarged
from pauta.documents.sheet.appendix import paper_appendix
from pauta.documents.sheet.page_codes import BOOKLET_CODE
from pauta.documents.statements import (
    figures,
    lettered_choices,
    masthead,
    options,
    part_letter,
    problem_number,
    problem_title,
    prose_blocks,
    question,
    statement,
)
from pauta.figures.element import Diagram
from pauta.figures.shapes import Picture
from pauta.generator.single import one_variant
from pauta.language import Language, Message
from pauta.notation.formulas.compiled import Formula
from pauta.notation.formulas.syntax import Apply, walk
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import (
    Filling,
    Inline,
    InlineMaths,
    Line,
    Paragraph,
    Prose,
    Run,
)
from pauta.templates.exam import Exam
from pauta.templates.figure import Piece, Setting, Sketch
from pauta.templates.printer import Printer
from pauta.templates.problem import Part, Problem
from pauta.templates.text import BARE, Text

_BOOKLET = Message("Booklet")
_HOW_TO_USE = Message(
    "This booklet is the same for everyone. Its symbols, and its numbers in square brackets, stand "
    "for the data on your personal leaf. Figures are not to scale. Work on separate paper, then "
    "copy your results into the boxes on your leaf."
)
_ONE_VERSION = Message("Do only the version of problem {number} that your leaf names.")
_ON_THE_LEAF = Message("This is printed on your leaf.")
_LETTERS_ON_THE_LEAF = Message("Your leaf gives each of these options its letter.")
_NO_DATA = Message("This problem has no personal data.")
_DATA_COLUMNS: tuple[ColumnLayout, ...] = ((0.25, "left"),) * 4
_EQUALS = m.Sign("=")


@dataclass(frozen=True)
class _Posed:
    blocks: tuple[Block, ...]
    stand_ins: Mapping[str, m.Maths]


def booklet_document(exam: Exam, is_large: bool = False) -> Document:
    language, kind = exam.language, _BOOKLET(exam.language)
    blocks: list[Block] = [masthead(exam, exam.title)]
    blocks += prose_blocks(exam.instructions.prose(language)) if exam.instructions else []
    blocks.append(_aside(_HOW_TO_USE(language)))
    for position, problems in enumerate(exam.positions, start=1):
        for problem in problems:
            first, *rest = _posed(problem, problem_number(exam, position, problem), language).blocks
            if len(problems) > 1 and problem is problems[0]:
                lead = (Space(3), _aside(_ONE_VERSION(language, number=position)))
                first = Together(
                    (*lead, *(first.blocks if isinstance(first, Together) else [first]))
                )
            blocks += [first, *rest]
    every = [problem for problems in exam.positions for problem in problems]
    blocks += paper_appendix(exam, every, is_large)
    return Document(
        f"{exam.title}: {kind}",
        language,
        exam.paper,
        (exam.title, kind),
        True,
        tuple(enlarged(blocks) if is_large else blocks),
        page_code=BOOKLET_CODE,
        zoom=LARGE_PRINT if is_large else 1.0,
    )


def personal_part(printer: Printer, number: str) -> list[Block]:
    """All that a student needs of one problem besides the booklet."""
    problem, language = printer.problem, printer.language
    blocks: list[Block] = []
    if stand_ins := _posed(problem, number, language).stand_ins:
        blocks.append(_data(printer, stand_ins))
    for part in problem.parts:
        if _part_varies(problem, part):
            blocks.append(Together(tuple(question(printer, part))))
            continue
        for step, form in lettered_choices(problem, part).items():
            if not form.shuffled:
                continue
            listed = [Paragraph((Run(_marker(problem, part)), *printer.line(step.label)))]
            listed = listed if _marker(problem, part) or step.label else []
            blocks.append(Together(tuple(prose_blocks((*listed, *options(printer, form))))))
    if _statement_varies(problem):
        return [*statement(printer, number), *blocks]
    heading = Heading(problem_title(printer, number), phrases.points(problem.points, language))
    first, *rest = blocks or [_aside(_NO_DATA(language))]
    return [Together((heading, first)), *rest]


@functools.lru_cache(maxsize=256)
def _posed(problem: Problem, number: str, language: Language) -> _Posed:
    sample, _ = one_variant(problem, "booklet", None, {})
    printer = SymbolPrinter(problem, language, sample.given, sample.orders)
    if _statement_varies(problem):
        title = (Run(phrases.PROBLEM(language, number=number)),)
        heading = Heading(title, phrases.points(problem.points, language))
        blocks: list[Block] = [Together((heading, _aside(_ON_THE_LEAF(language))))]
    else:
        blocks = statement(printer, number)
    for part in problem.parts:
        if _part_varies(problem, part):
            blocks.append(_aside(_marker(problem, part) + _ON_THE_LEAF(language)))
            continue
        asked = question(printer, part, letters_shuffled=False)
        if any(form.shuffled for form in lettered_choices(problem, part).values()):
            asked.append(replace(_aside(_LETTERS_ON_THE_LEAF(language)), depth=1))
        blocks.append(Together(tuple(asked)))
    return _Posed(tuple(blocks), printer.stand_ins)


def _statement_varies(problem: Problem) -> bool:
    return any(map(varies, (problem.title, problem.statement, problem.figure)))


def _part_varies(problem: Problem, part: Part) -> bool:
    choices = lettered_choices(problem, part)
    titled = list(choices) if part.ask else [problem.steps[name] for name in part.steps]
    labels = [step.label for step in titled]
    labels += [option.label for form in choices.values() for option in form.options]
    return any(map(varies, (part.ask, part.figure, *labels)))


def _data(printer: Printer, stand_ins: Mapping[str, m.Maths]) -> Table:
    cells: list[Line] = [
        (InlineMaths((*symbol, _EQUALS)), Run(f" {m.plain_maths(printer.value(name))}"))
        if isinstance(printer.values[name], str)
        else (InlineMaths((*symbol, _EQUALS, *printer.value(name))),)
        for name, symbol in stand_ins.items()
    ]
    across = len(_DATA_COLUMNS)
    cells += [()] * (-len(cells) % across)
    rows = tuple(tuple(cells[at : at + across]) for at in range(0, len(cells), across))
    return Table((), rows, _DATA_COLUMNS, breaks=False)


def data_in_figure(printer: Printer, figure: Sketch | Picture | None) -> list[Block]:
    """For large print, since a figure that fills the line can grow no more."""
    symbols = SymbolPrinter(printer.problem, printer.language, printer.values, printer.orders)
    figures(symbols, figure)
    shown = {
        name: symbol
        for name, symbol in symbols.stand_ins.items()
        if not isinstance(printer.values[name], str)
    }
    return [_data(printer, shown)] if shown else []


def _marker(problem: Problem, part: Part) -> str:
    return f"{part_letter(problem.parts.index(part))}) " if len(problem.parts) > 1 else ""


def _aside(text: str) -> Paragraph:
    return Paragraph((Run(text, italic=True),))


@dataclass(frozen=True)
class SymbolPrinter(Printer):
    """Its values only give figures their proportions."""

    # Each given that it was asked to print, and what it printed instead.
    stand_ins: dict[str, m.Maths] = field(default_factory=dict)

    def equation(self, name: str) -> m.Maths:
        return self._stand_in(name)

    def prose(self, text: Text | None) -> Prose:
        prose = text.prose(self.language, self.values, self._slot) if text else ()
        return tuple(each.with_lines(self._said_once) for each in prose)

    def line(self, text: Text | None) -> Line:
        return self._said_once(text.line(self.language, self.values, self._slot)) if text else ()

    def _slot(self, slot: str) -> Filling:
        return self._stand_in(slot if slot in self.values else slot.removesuffix(BARE))

    def _stand_in(self, name: str) -> m.Maths:
        if name not in self.stand_ins:
            # A word, such as a steel's name, has no symbol. It gets a numbered blank, and so does
            # a given whose symbol stands for another already.
            symbol, taken = self.symbol(name), self.stand_ins.items()
            if isinstance(self.values[name], str) or symbol in self.stand_ins.values():
                blanks = sum(shown != self.symbol(other) for other, shown in taken)
                symbol = (m.Upright(f"[{blanks + 1}]"),)
            self.stand_ins[name] = symbol
        return self.stand_ins[name]

    def _said_once(self, line: Line) -> Line:
        """`$S_y$ = {{ Sy }}` and `$S_y = {{ Sy }}$` would otherwise say that S_y is S_y."""
        kept: list[Inline] = []
        for inline in line:
            if isinstance(inline, InlineMaths):
                inline = replace(inline, maths=self._without_echoes(inline.maths))
            kept.append(inline)
            match kept[-3:]:
                case [InlineMaths(first), Run(sign), InlineMaths(second)] if (
                    sign.strip() == "=" and _look_alike(first, second)
                ):
                    del kept[-2:]
                case [*_, Run(text), InlineMaths(symbol)] if _names_it(text, symbol):
                    del kept[-2:]
                    kept += [Run(text.rstrip(" =").removesuffix(m.plain_maths(symbol))), inline]
        return tuple(kept)

    def _without_echoes(self, maths: m.Maths) -> m.Maths:
        for symbol in self.stand_ins.values():
            size = len(symbol)
            for at in reversed(range(size, len(maths))):
                before, after = maths[at - size : at], maths[at + 1 : at + 1 + size]
                is_whole = at + 1 + size >= len(maths) or maths[at + 1 + size] == m.Sign(",")
                is_echo = maths[at : at + 1] == (_EQUALS,) and _look_alike(before, after)
                if is_echo and is_whole and after == symbol:
                    maths = maths[:at] + maths[at + 1 + size :]
        return maths


def _look_alike(first: m.Maths, second: m.Maths) -> bool:
    return m.plain_maths(first) == m.plain_maths(second)


def _names_it(text: str, symbol: m.Maths) -> bool:
    """Whether plain text ends in "d = " for the symbol d."""
    return text.rstrip().endswith("=") and text.rstrip(" =").split()[-1:] == [m.plain_maths(symbol)]


def varies(what: Setting | Sketch | Picture | None) -> bool:
    """Whether variants differ in it by more than the values that symbols can stand for."""
    match what:
        case Text():
            return any(wording.tested for wording in what.wordings.values())
        case Sketch(pieces):
            return varies(pieces)
        case Piece(kind, fields, condition, is_directed):
            is_own = issubclass(kind, Diagram) or condition is not None or is_directed
            return is_own or varies(tuple(fields.values()))
        case tuple():
            return any(map(varies, what))
        case Formula():
            calls = (node for node in walk(what.tree) if isinstance(node, Apply))
            return any(call.operator in ("if", "abs") for call in calls)
    return False
