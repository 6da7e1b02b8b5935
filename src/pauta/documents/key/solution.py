"""One problem's worked solution, as in a textbook."""

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import assert_never

from pauta.documents import phrases
from pauta.documents.key.answers import Solved, accepted_range, final_answer
from pauta.documents.key.working.conditions import condition_line
from pauta.documents.key.working.formula import condition_working
from pauta.documents.key.working.picking import pick_working, row_values
from pauta.documents.key.working.step import any_working, number_working
from pauta.documents.key.working.terms import in_symbols
from pauta.documents.model import Block, Remark, Space, Together, Working
from pauta.documents.statements import (
    data_line,
    figures,
    prose_blocks,
    question,
    statement,
    unknowns_units,
)
from pauta.notation.numbers import RESULT_FIGURES
from pauta.notation.typesetting.maths import Maths
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, Prose, Run, in_bold
from pauta.notation.typesetting.quantities import quantity_maths
from pauta.templates.answer_forms import SeveralOf, options_of
from pauta.templates.kinds import (
    ChoiceStep,
    FormulaStep,
    HandStep,
    PickStep,
    RubricStep,
    Step,
    TickStep,
)
from pauta.templates.printer import Printer
from pauta.templates.problem import Part

# A step with more lines than this may run over a page break.
_MOST_KEPT_TOGETHER = 10


def worked_solution(solved: Solved, with_mistakes: bool = False) -> list[Block]:
    blocks = [*statement(solved.printer, solved.number), *data_line(solved.printer)]
    for part in solved.problem.parts:
        blocks += worked_part(solved, part, with_mistakes)
    return blocks


def worked_part(solved: Solved, part: Part, with_mistakes: bool = False) -> list[Block]:
    printer, blocks = solved.printer, list[Block]()
    lead: list[Block] = [Space(2), *question(printer, part)]
    for step in (step for name, step in solved.problem.steps.items() if name in part.steps):
        worked = [*lead, *step_working(solved, step), *range_and_points(solved, step)]
        blocks += [Together(tuple(worked))] if is_short_step(worked) else worked
        blocks += _mistakes(printer, step) if with_mistakes else []
        blocks += figures(printer, step.figure)
        lead = []
    return blocks


def is_short_step(blocks: Sequence[Block]) -> bool:
    lines = sum(len(block.rows) if isinstance(block, Working) else 1 for block in blocks)
    return lines <= _MOST_KEPT_TOGETHER


def step_working(solved: Solved, step: Step, for_marking: bool = True) -> list[Block]:
    """`for_marking` adds what else is accepted, and what each idea of a free text is worth."""
    printer, language, boxes = solved.printer, solved.language, solved.problem.boxes
    label = printer.line(step.label)
    last = label[-1] if label else None
    stop = " " if isinstance(last, Run) and last.text.endswith(("?", ".", ":")) else ". "
    is_lettered = (form := options_of(step.form)) and form.options[0].letter
    lead = (*label, Run(stop)) if label and not is_lettered else ()
    blocks = [*_led_by(lead, printer.prose(step.explain))]
    match step:
        case FormulaStep():
            blocks += number_working(printer, step, is_reading=step.name in solved.variant.readings)
            blocks += _alternatives(printer, step) if for_marking else []
            if step.accept:
                typeset = functools.partial(in_symbols, printer)
                condition = condition_line(step.accept.tree, language, typeset)
                sentence = (Run(f"{phrases.ANY_VALUE(language)} "), *condition, Run("."))
                blocks.append(Paragraph(sentence, depth=1))
        case PickStep():
            blocks += pick_working(printer, step, step.words.index(str(printer.values[step.name])))
            answer = (*in_bold(final_answer(solved, step)), *row_values(printer, step))
            blocks.append(Paragraph((Run(f"{phrases.ANSWER(language)}: "), *answer), depth=1))
        case ChoiceStep() | TickStep():
            # A choice shows why its option holds; several ticks, why each does or does not.
            shown = (
                step.options
                if isinstance(step.form, SeveralOf)
                else [step.form.option(printer.values[step.name])]
            )
            blocks += condition_working(printer, [option.when.tree for option in shown])
            answer = in_bold(final_answer(solved, step))
            blocks.append(Paragraph((Run(f"{phrases.ANSWER(language)}: "), *answer), depth=1))
        case RubricStep():
            blocks += _led_by((Run(phrases.MODEL_ANSWER(language)),), printer.prose(step.answer))
            blocks += _ideas(printer, step, boxes.get(step.name, 0.0)) if for_marking else []
        case HandStep():
            pass
        case _:
            assert_never(step)
    return blocks


def range_and_points(solved: Solved, step: Step) -> list[Block]:
    printer, language, boxes = solved.printer, solved.language, solved.problem.boxes
    accepted = accepted_range(solved, step)
    remark = (
        (Run(f"{phrases.RANGE(language)}: "), *accepted, *unknowns_units(printer, step))
        if accepted
        else ()
    )
    points = phrases.points(boxes[step.name], language) if step.name in boxes else ""
    return [Remark(remark, points)] if remark or points else []


@functools.lru_cache(maxsize=1024)
def _led_by(lead: Line, prose: Prose) -> tuple[Block, ...]:
    first, *rest = prose or [Paragraph(())]
    paragraphs = [replace(first, line=(*in_bold(lead), *first.line)), *rest]
    return (*prose_blocks(tuple(replace(each, depth=each.depth + 1) for each in paragraphs)),)


def _ideas(printer: Printer, step: RubricStep, points: float) -> list[Block]:
    blocks: list[Block] = []
    for number, idea in enumerate(step.ideas, start=1):
        worth = Run(f" ({phrases.points(points * idea.share, printer.language)})", italic=True)
        blocks.append(
            Paragraph((*(printer.line(idea.label) or (Run(idea.name),)), worth), f"{number}.", 2)
        )
    return blocks


def _alternatives(printer: Printer, step: FormulaStep) -> list[Block]:
    """The `also` formulas that give something else."""
    blocks: list[Block] = []
    for formula in step.also:
        value, main = (float(each(printer.scope)) for each in (formula, step.formula))
        if not math.isnan(value) and not math.isclose(value, main, rel_tol=1e-6):
            blocks += any_working(printer, step, formula)
    also = Paragraph((Run(phrases.ALSO(printer.language), italic=True),), depth=1)
    return [also, *blocks] if blocks else []


def wrong_values(printer: Printer, step: Step) -> Iterator[tuple[Maths, Line]]:
    """Each mistake that these data invite: the number that it gives, if any, and what it says."""
    for mistake in step.mistakes:
        value = step.unit.from_si(float(mistake.formula(printer.scope)))
        if math.isnan(value) and not printer.is_open(step.name):
            continue
        wrong: Maths = ()
        if math.isfinite(value) and not printer.is_open(step.name):
            wrong = quantity_maths(value, step.unit, RESULT_FIGURES, printer.language)
        yield wrong, printer.line(mistake.says) or (Run(mistake.name),)


def _mistakes(printer: Printer, step: Step) -> list[Block]:
    lead = Run(phrases.COMMON_MISTAKE(printer.language), italic=True)
    return [
        Paragraph((lead, *((InlineMaths(wrong), Run(". ")) if wrong else ()), *says), depth=2)
        for wrong, says in wrong_values(printer, step)
    ]
