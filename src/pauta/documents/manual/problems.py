"""One problem in a manual: what it asks, its solution, its common mistakes and its marking."""

import math
from collections.abc import Sequence
from dataclasses import replace

from pauta.documents import phrases
from pauta.documents.key.answers import Solved, accepted_range, answers_table
from pauta.documents.key.solution import is_short_step, step_working, wrong_values
from pauta.documents.key.working.expanding import symbol_or_label
from pauta.documents.key.working.terms import QUAD
from pauta.documents.line_breaks import chain
from pauta.documents.manual.criteria import criteria_diagrams
from pauta.documents.manual.outline import Manual, ManualEdition, problem_anchor
from pauta.documents.manual.readings import chart_readings, side_by_side
from pauta.documents.model import (
    Anchor,
    Block,
    ColumnLayout,
    Figure,
    Panel,
    Space,
    Together,
    Working,
)
from pauta.documents.statements import data_line, figures, part_letter, question, statement
from pauta.figures.shapes import Drawing
from pauta.language import Message, Plural
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.prose import InlineMaths, Line, Paragraph, Run, plain_line
from pauta.templates.description import DIFFICULTIES, in_language
from pauta.templates.kinds import FormulaStep, PickStep, Step
from pauta.templates.printer import Printer

_SOLUTION = Message("Solution")
_MISTAKES = Plural("Common mistake", "Common mistakes")
_MARKING = Message("Marking of problem {number} ({points})")
_MINUTES = Message("{count} min")
_SOURCE = Message("Source: {source}")
# No page break may fall inside a panel, or a table of so few rows.
_MOST_IN_A_PANEL, _MOST_ROWS_KEPT_TOGETHER = 8, 10
_LETTER_SHARE = 0.035
_EQUALS = m.Sign("=")


def problem_blocks(manual: Manual, solved: Solved) -> list[Block]:
    problem, printer, language = solved.problem, solved.printer, solved.language
    is_marked = manual.edition is ManualEdition.INSTRUCTOR
    about = [
        problem.difficulty and DIFFICULTIES[problem.difficulty](language),
        _MINUTES(language, count=problem.minutes) if problem.minutes else None,
    ]
    posed = statement(printer, solved.number, " · ".join(filter(None, about)))
    title = printer.line(problem.title)
    anchors = [Anchor(problem_anchor(solved)), *manual.indexed(title), *manual.named_in(title)]
    posed = [*posed[0].blocks] if isinstance(posed[0], Together) else posed
    blocks = _kept_together([Space(2), *posed], anchors, 1 + len(posed) if len(posed) < 8 else 4)
    for part in problem.parts:
        asked = [*question(printer, part, with_points=is_marked)]
        # With the last question, so that it is never alone at the top of a page.
        if part is problem.parts[-1] and (source := in_language(problem.citation, language)):
            cited = Run(_SOURCE(language, source=source), italic=True, ink="grey")
            asked.append(Paragraph((cited,)))
        steps = (problem.steps[name] for name in part.steps if name in problem.boxes)
        is_worked = manual.edition is not ManualEdition.ANSWERS
        anchors = (
            []
            if is_worked
            else [each for step in steps for each in _indexed(manual, printer, step)]
        )
        blocks += _kept_together(asked, anchors, len(asked) if len(asked) < 8 else 1)
    if manual.edition is not ManualEdition.ANSWERS:
        blocks += _solution(manual, solved)
    blocks += _marking(solved) if is_marked else []
    is_short = len(problem.steps) == 1 and not problem.figures and len(blocks) < 8
    return (
        [Together(tuple(blocks))]
        if is_short and len(plain_line(printer.line(problem.statement))) < 500
        else blocks
    )


def _kept_together(blocks: Sequence[Block], anchors: Sequence[Block], count: int) -> list[Block]:
    """The anchors are on the page of the first so many blocks."""
    return [Together((*blocks[:count], *anchors)), *blocks[count:]]


def _indexed(manual: Manual, printer: Printer, step: Step) -> list[Block]:
    """A label that shows a variant's values is no term."""
    is_a_term = isinstance(step, FormulaStep | PickStep) and step.label
    if not is_a_term or not step.label or step.label.wording(printer.language).slots:
        return []
    return manual.indexed(printer.line(step.label))


def _solution(manual: Manual, solved: Solved) -> list[Block]:
    problem, printer = solved.problem, solved.printer
    lead: list[Block] = [
        Space(1),
        Paragraph((Run(_SOLUTION(solved.language), bold=True, ink="blue"),)),
    ]
    before: list[Block] = [*lead, *data_line(printer)]
    blocks: list[Block] = []
    for index, part in enumerate(problem.parts):
        steps = [step for name, step in problem.steps.items() if name in part.steps]
        diagrams = criteria_diagrams(printer, steps)
        marker = f"{part_letter(index)})" if len(problem.parts) > 1 else ""
        charts = _charts_by_step(printer, steps)
        for step in steps:
            worked = step_working(solved, step, manual.edition is ManualEdition.INSTRUCTOR)
            if step.name in problem.boxes and isinstance(step, FormulaStep):
                worked = _with_result_boxed(printer, step, worked)
            if marker and isinstance(first := worked[0], Paragraph) and not first.marker:
                worked[0] = replace(first, marker=marker)
            elif marker:
                worked.insert(0, Paragraph((), marker, 1))
            is_short = is_short_step(worked)
            worked += map(Figure, charts.get(step.name, ()))
            count = len(before) + (
                len(worked) if is_short and len(charts.get(step.name, ())) < 2 else 2
            )
            named = manual.named_in(printer.line(step.label), printer.line(step.explain))
            anchors = [*_indexed(manual, printer, step), *named]
            blocks += _kept_together([*before, *worked], anchors, count)
            blocks += [*figures(printer, step.figure), *map(Figure, diagrams.get(step.name, ()))]
            before, marker = [], ""
        blocks += _mistakes(printer, steps)
        before = [Space(1)]
    return blocks


def _charts_by_step(printer: Printer, steps: Sequence[Step]) -> dict[str, list[Drawing]]:
    """A step's chart waits for the next step's, if there is one, to stand two abreast."""
    read = [chart_readings(printer, step) for step in steps]
    for at in range(len(steps) - 1):
        if len(read[at]) == len(read[at + 1]) == 1:
            read[at], read[at + 1] = [], read[at] + read[at + 1]
    return {step.name: side_by_side(charts) for step, charts in zip(steps, read, strict=True)}


def _with_result_boxed(printer: Printer, step: FormulaStep, blocks: list[Block]) -> list[Block]:
    """The step's own last line has it. Any that follow are checks, or other accepted ways."""
    value, lead = printer.value(step.name), symbol_or_label(printer, step.name)
    result, boxed = (_EQUALS, *value), (m.Styled(m.BOXED, value),)
    end = next(
        (at for at, block in enumerate(blocks) if at and _is_an_alternative(printer, block)),
        len(blocks),
    )
    for at in reversed(range(end)):
        if not isinstance(working := blocks[at], Working):
            continue
        row = working.rows[-1]
        for start in range(len(row)):
            head, rest = row[:start], row[start + len(result) :]
            is_own = lead in ((working.lead or working.rows[0])[: len(lead)], head[-len(lead) :])
            if is_own and row[start:][: len(result)] == result and rest[:1] in ((), (QUAD,)):
                rows = (*working.rows[:-1], (*head, _EQUALS, *boxed, *rest))
                return [*blocks[:at], replace(working, rows=rows), *blocks[at + 1 :]]
    alone = chain(lead, [boxed])
    return [*blocks[:end], *([alone] if len(alone.rows) == 1 else []), *blocks[end:]]


def _is_an_alternative(printer: Printer, block: Block) -> bool:
    return isinstance(block, Paragraph) and block.line == (
        Run(phrases.ALSO(printer.language), italic=True),
    )


def _mistakes(printer: Printer, steps: Sequence[Step]) -> list[Block]:
    """One that can be made in several steps is told once, after each wrong value."""
    told: dict[Line, Line] = {}
    for step in steps:
        for value, says in wrong_values(printer, step):
            wrong = (*symbol_or_label(printer, step.name), *((_EQUALS, *value) if value else ()))
            told[says] = (*told.get(says, ()), Run("; "), InlineMaths(wrong))
    items = [
        Paragraph((*values[1:], Run(_stop(values)), *says), "•", 1) for says, values in told.items()
    ]
    title = Paragraph((Run(_MISTAKES(printer.language, len(items)), bold=True),))
    panels = math.ceil(len(items) / _MOST_IN_A_PANEL)
    cuts = [len(items) * at // panels for at in range(panels)]
    return [
        Panel((title, *items[start:end]))
        for start, end in zip(cuts, [*cuts[1:], None], strict=False)
    ]


def _stop(values: Line) -> str:
    """A wrong expression has no value to show, so its symbol only says where the mistake is."""
    last = values[-1]
    return ". " if isinstance(last, InlineMaths) and _EQUALS in last.maths else ": "


def _marking(solved: Solved) -> list[Block]:
    """The question has shown the points of a single box, so that needs only a range, if any."""
    problem, language = solved.problem, solved.language
    ranges = (accepted_range(solved, problem.steps[name]) for name in problem.boxes)
    if len(problem.boxes) < 2 and not any(ranges):
        return []
    table = answers_table([replace(solved, number="")])
    title = (
        Run(
            _MARKING(
                language, number=solved.number, points=phrases.points(problem.points, language)
            ),
            bold=True,
        ),
    )
    # The first column holds only a part's letter here, and the title needs the room.
    (letter, _), (step, _), *others = table.columns
    columns: tuple[ColumnLayout, ...] = (
        (_LETTER_SHARE, "left"),
        (round(letter + step - _LETTER_SHARE, 3), "left"),
        *others,
    )
    table = replace(table, header=((), title, *table.header[2:]), columns=columns)
    if len(table.rows) > _MOST_ROWS_KEPT_TOGETHER:
        return [Space(4), table]
    return [Together((Space(2), replace(table, breaks=False)))]
