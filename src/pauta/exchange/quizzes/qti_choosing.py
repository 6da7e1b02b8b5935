"""The one thing that a Canvas item asks of a problem, since an item takes a single answer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from pauta.exchange.quizzes import content
from pauta.exchange.quizzes.accepted import Window, accepted_numbers, around
from pauta.exchange.quizzes.gaps import ClozeGap, Question
from pauta.notation.numbers import EXACT_FIGURES, significant
from pauta.templates.exam import Exam
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer

# Canvas keeps four decimals, so smaller answers are asked in thousandths, millionths and so on.
_DECIMALS, _SMALLEST = 4, 0.01
# So is one whose tolerance would hold fewer of the last decimal than this.
_STEPS_IN_MARGIN = 10
# Where in an unknown's range to try an expression, until every variant has a value there.
_PLACES = (0.5, 0.75, 0.25)


@dataclass(frozen=True)
class AskedNumber:
    step: FormulaStep
    # For each variant, in units of ten to the `power`.
    right: Sequence[Sequence[Window]]
    power: int
    # For an expression, the values of its unknowns, in their own units.
    at: dict[str, float] = field(default_factory=dict)


def asked_number(exam: Exam, group: Sequence[Question]) -> AskedNumber | None:
    """The last quantity that every variant has a finite value of. A choice could be guessed."""
    for gap in reversed(group[0].gaps):
        if not (step := group[0].problem.formula_steps.get(gap.step.name)):
            continue
        for at in _places(group, step):
            right = _at(exam, group, step, at) if at else _plain(exam, group, step)
            if all(windows and math.isfinite(windows[0].value) for windows in right):
                return _rescaled(step, right, at)
    return None


def asked_choice(question: Question) -> ClozeGap | None:
    return next((gap for gap in reversed(question.gaps) if gap.kind == "choice"), None)


def _places(group: Sequence[Question], step: FormulaStep) -> list[dict[str, float]]:
    places = []
    for share in _PLACES if step.unknowns else _PLACES[:1]:
        place = {}
        for name in step.unknowns:
            unknown = group[0].problem.unknowns[name]
            # The part of its range that every variant has.
            spans = [
                unknown.span.within(content.solved(each, "en").printer.scope) for each in group
            ]
            low = unknown.unit.from_si(max(span.low for span in spans))
            high = unknown.unit.from_si(min(span.high for span in spans))
            exact = low + share * (high - low)
            roundings = (float(significant(exact, figures)) for figures in range(2, 12))
            place[name] = next((rounding for rounding in roundings if low < rounding < high), exact)
        places.append(place)
    return places


def _plain(exam: Exam, group: Sequence[Question], step: FormulaStep) -> list[Sequence[Window]]:
    variants = [question.variant for question in group]
    accepted = accepted_numbers(group[0].problem, step, variants, exam.marking.figures)
    return [each.right for each in accepted]


def _at(
    exam: Exam, group: Sequence[Question], step: FormulaStep, at: dict[str, float]
) -> list[Sequence[Window]]:
    problem = group[0].problem
    in_si = {name: problem.unknowns[name].unit.to_si(value) for name, value in at.items()}
    printers = (content.solved(each, exam.language).printer.at(in_si) for each in group)
    return [_expression_windows(printer, step, exam.marking.figures) for printer in printers]


def _expression_windows(printer: Printer, step: FormulaStep, figures: int) -> Sequence[Window]:
    value = float(printer.values[step.name])
    if not math.isfinite(value):
        return ()
    problem, values = printer.problem, [value]
    for name in problem.expressions:
        for other in problem.steps[name].also:
            theirs = other(printer.scope)
            instead = {**printer.scope, **problem.expressions, name: theirs}
            found = theirs if name == step.name else step.formula(instead)
            values.append(step.unit.from_si(float(found)))
    values += [-right for right in values] if step.negated else []
    share = step.tolerance.share + step.reading
    ranges = [Window(each, share * abs(each) + step.tolerance.amount) for each in values]
    return around(
        step, value, values[1:], [each for each in ranges if math.isfinite(each.value)], figures
    )


def _last_decimal(value: float) -> float:
    return 10.0 ** int(Decimal(f"{value:.{EXACT_FIGURES}g}").as_tuple().exponent)


def _rescaled(
    step: FormulaStep, right: Sequence[Sequence[Window]], at: dict[str, float]
) -> AskedNumber:
    least = min((abs(windows[0].value) for windows in right if windows[0].value), default=1.0)
    power = 3 * math.floor(math.log10(least) / 3) if least < _SMALLEST else 0
    if step.is_tight:
        # A window with no margin needs every decimal of its value.
        finest = min(
            own[0].margin / _STEPS_IN_MARGIN or _last_decimal(own[0].value) for own in right
        )
        power = min(power, 3 * math.floor((math.log10(finest) + _DECIMALS + 1e-9) / 3))
    scale = 10.0**-power
    scaled = [
        [
            Window(window.value * scale, window.margin * scale)
            for window in windows
            if math.isfinite(window.value)
        ]
        for windows in right
    ]
    return AskedNumber(step, scaled, power, at)
