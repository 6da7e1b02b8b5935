"""A student's key: the answers at a glance, then each problem worked step by step."""

import math
from dataclasses import replace
from decimal import ROUND_CEILING, ROUND_FLOOR

from pauta.documents import phrases
from pauta.documents.model import (
    Block,
    Column,
    Document,
    Fields,
    Heading,
    NewPage,
    Remark,
    Space,
    Table,
    Together,
)
from pauta.documents.spelling_out import value_of
from pauta.documents.statements import (
    masthead,
    part_letter,
    prose_blocks,
    question,
    running_heads,
    statement,
    step_title,
)
from pauta.documents.working import choice_working, formula_working, number_working
from pauta.generator.variants import Result, Sheet, Variant
from pauta.notation.markup import InlineMaths, Line, Paragraph, Run, in_bold
from pauta.notation.numbers import EXACT_FIGURES, RESULT_FIGURES, plain_points, significant
from pauta.notation.quantities import number_maths, with_unit
from pauta.templates.exam import Exam
from pauta.templates.printing import Printer
from pauta.templates.problem import ChoiceStep, NumberStep, Step

# A step with more lines than this may run over a page break.
_MOST_KEPT_TOGETHER = 10
_COLUMNS: tuple[Column, ...] = (
    (0.05, "left"),
    (0.42, "left"),
    (0.18, "left"),
    (0.26, "left"),
    (0.09, "right"),
)


def key_document(exam: Exam, sheet: Sheet) -> Document:
    language, student = exam.language, sheet.student
    printers = [
        Printer(exam.problem_at(position, variant.problem), language, variant.values)
        for position, variant in enumerate(sheet.variants, start=1)
    ]
    title = f"{exam.title} · {phrases.KEY(language)}"
    fields = ((phrases.NAME(language), student.name, 0.7), (phrases.ID(language), student.id, 0.3))
    blocks: list[Block] = [
        masthead(exam, title),
        Fields(fields),
        Heading((Run(phrases.ANSWERS(language)),)),
        _answers(printers, sheet.variants),
        Paragraph((Run(phrases.ABOUT_RANGES(language), italic=True),)),
    ]
    for number, (printer, variant) in enumerate(
        zip(printers, sheet.variants, strict=True), start=1
    ):
        blocks += [NewPage()] if len(printer.problem.steps) > 8 else []
        blocks += worked_solution(printer, variant, number)
    running = running_heads(exam, sheet, phrases.KEY(language))
    return Document(f"{title}: {student.id}", language, exam.paper, running, False, tuple(blocks))


def worked_solution(printer: Printer, variant: Variant, number: int) -> list[Block]:
    problem = printer.problem
    blocks = statement(printer, number)
    if problem.data_used:
        data = [
            inline
            for name in problem.data_used
            for inline in (Run("; "), InlineMaths(printer.equation(name)))
        ]
        blocks.append(
            Paragraph((Run(phrases.DATA(printer.language), bold=True), *data[1:], Run(".")))
        )
    for part in problem.parts:
        lead: list[Block] = [Space(2), *question(printer, part)]
        for name in (name for name in problem.steps if name in part.steps):
            worked = [*lead, *_step(printer, variant, problem.steps[name])]
            lines = sum(len(getattr(block, "rows", "1")) for block in worked)
            blocks += [Together(tuple(worked))] if lines <= _MOST_KEPT_TOGETHER else worked
            lead = []
    return blocks


def _step(printer: Printer, variant: Variant, step: Step) -> list[Block]:
    language, result = printer.language, variant.steps[step.name]
    blocks = _introduction(printer, step)
    if isinstance(step, ChoiceStep):
        blocks += choice_working(printer, step)
        answer = (Run(f"{phrases.ANSWER(language)}: "), *in_bold(_answer(printer, step)))
        blocks.append(Paragraph(answer, depth=1))
    elif isinstance(step, NumberStep):
        blocks += number_working(printer, step, is_reading=step.name in variant.readings)
        blocks += _alternatives(printer, step, result)
    accepted = _range(printer, step, result)
    remark = (Run(f"{phrases.RANGE(language)}: "), *accepted) if accepted else ()
    boxes = printer.problem.boxes
    points = phrases.points(boxes[step.name], language) if step.name in boxes else ""
    return [*blocks, Remark(remark, points)] if remark or points else blocks


def _introduction(printer: Printer, step: Step) -> list[Block]:
    label = printer.line(step.label)
    last = label[-1] if label else None
    stop = " " if isinstance(last, Run) and last.text.endswith(("?", ".", ":")) else ". "
    lead = in_bold((*label, Run(stop))) if label else ()
    first, *rest = printer.prose(step.explain) or [Paragraph(())]
    paragraphs = [replace(first, line=(*lead, *first.line)), *rest]
    return prose_blocks(tuple(replace(each, depth=each.depth + 1) for each in paragraphs))


def _alternatives(printer: Printer, step: NumberStep, result: Result) -> list[Block]:
    """The `also` formulas that give something else."""
    blocks: list[Block] = []
    for formula in step.also:
        value = value_of(printer, formula.tree)
        if not math.isnan(value) and not math.isclose(
            step.unit.from_si(value), float(result.value), rel_tol=1e-6
        ):
            blocks.append(Paragraph((Run(phrases.ALSO(printer.language), italic=True),), depth=1))
            blocks += formula_working(
                printer, printer.symbol(step.name), formula.tree, value, step.unit
            )
    return blocks


def _answers(printers: list[Printer], variants: tuple[Variant, ...]) -> Table:
    language = printers[0].language
    rows = []
    for number, (printer, variant) in enumerate(zip(printers, variants, strict=True), start=1):
        problem = printer.problem
        for index, part in enumerate(problem.parts):
            where = f"{number}{part_letter(index) if len(problem.parts) > 1 else ''}"
            rows += [
                (
                    (Run(where),),
                    step_title(printer, problem.steps[name]),
                    _answer(printer, problem.steps[name]),
                    _range(printer, problem.steps[name], variant.steps[name]),
                    (Run(plain_points(problem.boxes[name], language)),),
                )
                for name in part.steps
                if name in problem.boxes
            ]
    titles = (phrases.STEP, phrases.ANSWER, phrases.RANGE, phrases.POINTS)
    header = ((), *((Run(title(language), bold=True),) for title in titles))
    return Table(header, tuple(rows), _COLUMNS)


def _answer(printer: Printer, step: Step) -> Line:
    if not isinstance(step, ChoiceStep):
        return (InlineMaths(printer.value(step.name)),)
    option = step.option(printer.values[step.name])
    return (Run(f"{option.letter}) " if option.letter else ""), *printer.line(option.label))


def _range(printer: Printer, step: Step, result: Result) -> Line:
    """Rounded inwards, so that both printed ends are accepted."""
    low, high, language = result.low, result.high, printer.language
    if low is None or high is None or low == high:
        return ()
    figures = RESULT_FIGURES
    while figures < EXACT_FIGURES and (
        significant(low, figures, ROUND_CEILING) >= significant(high, figures, ROUND_FLOOR)
    ):
        figures += 1
    upper = with_unit(number_maths(high, figures, language, ROUND_FLOOR), step.unit, language)
    lower = number_maths(low, figures, language, ROUND_CEILING)
    return InlineMaths(lower), Run(phrases.TO(language)), InlineMaths(upper)
