"""The pieces of the editor's page that follow the problem as it is typed."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

from markupsafe import Markup

from pauta.banks.machine_design.correlations import bank_correlations
from pauta.documents.key.answers import Solved, final_answer
from pauta.documents.key.solution import worked_solution
from pauta.documents.key.working.step import number_working
from pauta.documents.statements import step_title
from pauta.generator.variants import Variant
from pauta.grader.audit import AnswerSpread
from pauta.grader.messages import VERDICTS
from pauta.language import Language
from pauta.notation import NotationError
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.numbers import plain_number
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.prose import InlineMaths
from pauta.notation.typesetting.quantities import default_symbol
from pauta.notation.units.usual import everyday_units
from pauta.stages.online.practising import PracticeRound
from pauta.templates.answer_forms import HandMark, options_of
from pauta.templates.exam import exam_of
from pauta.templates.kinds import FormulaStep, Step
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.translation import interface_language
from pauta.web.questions import appendix_html, blocks_html, line_html, problem_view, reason_html
from pauta.web.rendering import fragment

_SPECIAL_CALLS = {
    "if": "condition, a, b",
    "interpolate": "x, t.x, t.y",
    "diff": "f, x",
    "integrate": "f, x, a, b",
}


@dataclass(frozen=True)
class LivePanes:
    sheet: str
    key: str
    # By step, its formula, its numbers and its value.
    workings: dict[str, str]
    # The value of each name that a formula can use, with its unit.
    values: dict[str, str]
    examples: list[str]


def live_panes(problem: Problem, variant: Variant, language: Language) -> LivePanes:
    solved = Solved("1", problem, variant, language)
    view = problem_view(exam_of([problem], language), 1, problem, variant, {})
    values = variant.values
    return LivePanes(
        fragment("editor/sheet.html", language, problem=view),
        blocks_html(worked_solution(solved, with_mistakes=True), language),
        {name: _working(solved, step) for name, step in problem.steps.items() if step.formulas},
        {
            name: f"{_plain(values.get(name, ''))} {quantity.unit.plain(language)}".strip()
            for name, quantity in problem.quantities.items()
            if not name.startswith("_")
        },
        list(problem.examples),
    )


def _working(solved: Solved, step: Step) -> Markup:
    if isinstance(step, FormulaStep):
        is_reading = step.name in solved.variant.readings
        return blocks_html(number_working(solved.printer, step, is_reading), solved.language)
    return line_html(final_answer(solved, step))


def _plain(value: float | str) -> str:
    return value if isinstance(value, str) else plain_number(value, interface_language())


def typeset_alone(formula: str, language: Language) -> Markup:
    """For a step that has no value yet. It is empty if the formula cannot be read."""
    try:
        typesetter = Typesetter(language, lambda name: default_symbol(name, language))
        return line_html((InlineMaths(typesetter.maths(parse_formula(formula))),))
    except (NotationError, LookupError, ValueError):
        return Markup()


def trial_html(
    problem: Problem, variant: Variant, language: Language, answers: Mapping[str, str], marks: bool
) -> str:
    exam = exam_of([problem], language)
    printer = Solved("1", problem, variant, language).printer
    steps = PracticeRound(exam, problem, variant).marked(answers).steps if marks else {}
    marked = {
        name: mark
        for name, mark in steps.items()
        if not isinstance(problem.steps[name].form, HandMark)
    }
    return fragment(
        "editor/trial.html",
        interface_language(),
        problem=problem_view(exam, 1, problem, variant, answers),
        appendix=appendix_html(exam, [problem]),
        marks=marked,
        reason=partial(reason_html, printer),
        verdicts=VERDICTS,
        written_in=language,
    )


def spread_rows(
    problem: Problem, spreads: Mapping[str, AnswerSpread], variant: Variant
) -> list[tuple[Markup, list[str], Markup]]:
    """Each box's title; its least, middle and greatest answers, or else each option's share."""
    language = interface_language()
    printer, rows = Printer(problem, language, variant.values), []
    for name in (name for name in problem.boxes if name in spreads):
        step, spread = problem.steps[name], spreads[name]
        ends = [value for value in (spread.low, spread.median, spread.high) if value is not None]
        form = options_of(step.form)
        labels = (
            {option.key: printer.plain(option.label) for option in form.options} if form else {}
        )
        shares = (f"{labels.get(key, key)}: {100 * share:.0f} %" for key, share in spread.options)
        amounts = [f"{_plain(value)} {step.unit.plain(language)}" for value in ends]
        rows.append((line_html(step_title(printer, step)), amounts, Markup("; ").join(shares)))
    return rows


def vocabulary() -> dict[str, object]:
    """What completes itself, besides a problem's own names."""
    calls = {
        name: ", ".join("xyz"[: function.arguments]) + ", …" * function.takes_more
        for name, function in FUNCTIONS.items()
    }
    for name, correlation in bank_correlations().items():
        calls[name] = ", ".join(parameter.name for parameter in correlation.parameters)
    return {"calls": calls | _SPECIAL_CALLS, "units": everyday_units()}
