"""What a sheet and a key have in common: the top of the exam, and each problem's statement."""

import functools
import string
from collections.abc import Sequence
from dataclasses import replace
from decimal import ROUND_DOWN

from pauta.documents import phrases
from pauta.documents.fitted_tables import fitted_table
from pauta.documents.line_breaks import displayed, opened
from pauta.documents.model import (
    LINE_WIDTH,
    Block,
    Figure,
    Heading,
    Masthead,
    Origin,
    Table,
    Together,
)
from pauta.figures.shapes import Picture
from pauta.generator.variants import Sheet
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, plain_number, significant
from pauta.notation.typesetting.prose import (
    Inline,
    InlineMaths,
    Line,
    Paragraph,
    Prose,
    Run,
    listed,
    plain_line,
)
from pauta.notation.typesetting.quantities import unit_maths
from pauta.templates.answer_forms import OneOf, SeveralOf, TypedLine, options_of
from pauta.templates.exam import Exam
from pauta.templates.figure import Sketch
from pauta.templates.figure_drawing import drawings
from pauta.templates.kinds import Step
from pauta.templates.kinds.base import StepBase
from pauta.templates.printer import Printer
from pauta.templates.problem import Part, Problem


def masthead(exam: Exam, title: str) -> Masthead:
    language = exam.language
    details = [
        phrases.date(exam.date, language),
        exam.duration and phrases.DURATION(language, duration=exam.duration),
        phrases.total(exam.points, exam.bonus, language),
    ]
    return Masthead(exam.course, title, "  ·  ".join(filter(None, details)), exam.logo)


def running_heads(exam: Exam, sheet: Sheet, *more: str) -> tuple[str, str]:
    code = phrases.SHEET(exam.language, code=sheet.code)
    return sheet.student.id, " · ".join([*more, code])


def problem_number(exam: Exam, position: int, problem: Problem) -> str:
    """A booklet has every problem of a `one_of`, so there each needs a letter."""
    ids = [each.id for each in exam.positions[position - 1]]
    if exam.layout != "booklet" or len(ids) == 1:
        return str(position)
    letter = part_letter(ids.index(problem.id)).upper()
    return phrases.VERSION(exam.language, number=position, letter=letter)


def problem_title(printer: Printer, number: int | str) -> Line:
    return (
        Run(phrases.PROBLEM(printer.language, number=number)),
        *printer.line(printer.problem.title),
        *[Run(f" ({phrases.BONUS(printer.language)})")] * printer.problem.is_bonus,
    )


def statement(printer: Printer, number: int | str, aside: str | None = None) -> list[Block]:
    """Across from its title stand its points, or else `aside`."""
    problem = printer.problem
    aside = phrases.points(problem.points, printer.language) if aside is None else aside
    heading = Heading(problem_title(printer, number), aside)
    blocks = [Origin(problem.id), heading, *prose_blocks(printer.prose(problem.statement))]
    return (
        [Together((*blocks, *figures(printer, problem.figure)))]
        if _is_brief(blocks)
        else [*blocks, *figures(printer, problem.figure)]
    )


def _is_brief(blocks: list[Block]) -> bool:
    paragraphs = [block for block in blocks if isinstance(block, Paragraph)]
    rows = sum(len(block.rows) for block in blocks if isinstance(block, Table))
    return (
        len(blocks) < 10
        and rows < 20
        and sum(len(plain_line(each.line)) for each in paragraphs) < 1500
    )


def data_line(printer: Printer) -> list[Block]:
    """The givens that the solution uses, if there are any."""
    problem = printer.problem
    wording = problem.statement.wording(printer.language)
    # A word that only chooses the statement's wording is its author's, in no language.
    hidden = {name for name in set(wording.tested) - set(wording.slots) if problem.data[name].words}
    names = (name for name in problem.data_used if name not in hidden)
    data = listed((InlineMaths(printer.equation(name)),) for name in names)
    lead = Run(phrases.DATA(printer.language), bold=True)
    return [Paragraph((lead, *data, Run(".")))] if data else []


def figures(printer: Printer, figure: Sketch | Picture | None) -> list[Block]:
    return [Figure(each) for each in drawings(printer, figure)]


def question(
    printer: Printer, part: Part, letters_shuffled: bool = True, with_points: bool = True
) -> list[Block]:
    """A part's letter, what it asks and its points; then any options that need letters."""
    problem, language = printer.problem, printer.language
    asked = [problem.steps[name] for name in part.steps if name in problem.boxes]
    paragraphs = list(printer.prose(part.ask))
    if not paragraphs:
        paragraphs = [Paragraph(listed(step_title(printer, step) for step in asked))]
    if with_points and (points := problem.points_of(part)):
        worth = Run(f" ({phrases.points(points, language)})".replace(" p", "\xa0p"), italic=True)
        last = -2 if paragraphs[-1].table and len(paragraphs) > 1 else -1
        paragraphs[last] = replace(paragraphs[last], line=(*paragraphs[last].line, worth))
    for step, form in lettered_choices(problem, part).items():
        paragraphs += [Paragraph(printer.line(step.label))] if step.label else []
        has_letters = letters_shuffled or not form.shuffled
        paragraphs += [
            each if has_letters else replace(each, marker="•") for each in options(printer, form)
        ]
    if len(problem.parts) > 1:
        paragraphs = [replace(paragraph, depth=paragraph.depth + 1) for paragraph in paragraphs]
        if paragraphs[0].marker:
            paragraphs.insert(0, Paragraph((), depth=1))
        paragraphs[0] = replace(paragraphs[0], marker=f"{part_letter(problem.parts.index(part))})")
    return [*prose_blocks(tuple(paragraphs)), *figures(printer, part.figure)]


def lettered_choices(problem: Problem, part: Part) -> dict[Step, OneOf]:
    asked = (problem.steps[name] for name in part.steps if name in problem.boxes)
    choices = {step: form for step in asked if (form := options_of(step.form))}
    return {step: form for step, form in choices.items() if form.options[0].letter}


def options(printer: Printer, form: OneOf) -> list[Paragraph]:
    printed = form.lettered(printer.orders.get(form.name, ()))
    return [Paragraph(printer.line(option.label), f"{letter})", 1) for letter, option in printed]


def part_letter(index: int) -> str:
    return string.ascii_lowercase[index] if index < 26 else str(index + 1)


def option_lines(printer: Printer, form: OneOf) -> dict[str, Line]:
    """By key, each option's letter and label, in the order that this sheet prints them."""
    return {
        option.key: (Run(f"{letter}) " if letter else ""), *printer.line(option.label))
        for letter, option in form.lettered(printer.orders.get(form.name, ()))
    }


def options_line(printer: Printer, form: OneOf, keys: Sequence[str]) -> Line:
    lines = option_lines(printer, form)
    return listed(lines[key] for key in keys)


def step_title(printer: Printer, step: StepBase) -> Line:
    """Its label and its symbol. Only a quantity has both."""
    label, symbol = printer.line(step.label), InlineMaths(printer.symbol(step.name))
    if not label:
        return (symbol,)
    return (
        (*label, Run(", "), symbol)
        if isinstance(step.form, TypedLine) and printer.has_symbol(step.name)
        else label
    )


def unknowns_units(printer: Printer, step: Step) -> Line:
    """For an expression, " (h in m)": the units that its unknowns are to be taken in."""
    line: Line = ()
    for name in step.form.unknowns if isinstance(step.form, TypedLine) else ():
        if unit := unit_maths(printer.problem.unknowns[name].unit, printer.language):
            lead = Run(", " if line else " (")
            line += (
                lead,
                InlineMaths(printer.symbol(name)),
                Run(phrases.IN(printer.language)),
                InlineMaths(unit),
            )
    return (*line, Run(")")) if line else ()


def prose_blocks(prose: Prose) -> list[Block]:
    """Paragraphs, with displayed mathematics on lines of its own."""
    return [block for paragraph in prose for block in _paragraph_blocks(paragraph)]


@functools.lru_cache(maxsize=1024)
def _paragraph_blocks(paragraph: Paragraph) -> tuple[Block, ...]:
    blocks: list[Block] = []
    line: list[Inline] = []
    marker = paragraph.marker
    for inline in paragraph.line:
        if not isinstance(inline, InlineMaths):
            line.append(inline)
        elif not inline.display:
            line.append(InlineMaths(opened(inline.maths, LINE_WIDTH / 1.5)))
        else:
            if line or marker:
                blocks.append(Paragraph(tuple(line), marker, paragraph.depth))
            blocks.append(displayed(inline.maths))
            line, marker = [], ""
    if line or marker:
        blocks.append(Paragraph(tuple(line), marker, paragraph.depth))
    if paragraph.table:
        blocks.append(fitted_table(paragraph.table, paragraph.to_the_right))
    return tuple(blocks)


def precision(printer: Printer, step: Step) -> Line:
    """How precise an answer must be, such as " (± 0.005 m)", where that is not as usual."""
    form, language = step.form, printer.language
    if isinstance(form, SeveralOf):
        return (Run(f" ({phrases.ALL_THAT_HOLD(language)})"),)
    if not isinstance(form, TypedLine):
        return ()
    said = [phrases.FIGURES(language, form.figures)] if form.figures else []
    match form.within:
        case (0, 0):
            said.append(phrases.EXACT(language))
        case (0, amount):
            # A minute of arc has endless decimals. Rounding down promises no more than is accepted.
            shown = float(significant(amount, RESULT_FIGURES, ROUND_DOWN))
            number = plain_number(shown, language, EXACT_FIGURES)
            said.append(f"±\xa0{number}\xa0{step.unit.plain(language)}".strip())
        case (share, _):
            said.append(f"±\xa0{plain_number(100 * share, language)}\xa0%")
    return (Run(f" ({'; '.join(said)})"),) if said else ()


def box_title(printer: Printer, step: Step) -> Line:
    return (*step_title(printer, step), *unknowns_units(printer, step), *precision(printer, step))
