"""Ways in which a problem gives marks for too little, found from many of its variants."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from pauta.generator.batch import Batch, batch_of
from pauta.generator.kinds.number import may_jump, spans_a_jump
from pauta.generator.sampling.mistakes import hidden_mistakes
from pauta.generator.variants import Variant
from pauta.grader.audit import finite_numbers
from pauta.grader.kinds.tick import tick_score
from pauta.notation.formulas.syntax import Apply, Node, unbracketed
from pauta.notation.numbers import NOISE, Array, last_figure, plain_number, significant
from pauta.notation.units.grammar import PER_METRE_KELVIN
from pauta.templates.graph import depends_on
from pauta.templates.kinds import FormulaStep
from pauta.templates.kinds.tick import TickStep, keys_in
from pauta.templates.problem import Problem
from pauta.translation import tr

# A mistake that passes in fewer variants than this is left to chance.
_WORTH_A_WORD = 0.05
_GUESS_PAYS, _ROUND_GUESS_PAYS = 0.9, 0.4
_TICKS_PAY = 0.15
# Boxes may have one answer for everyone if, together, they are worth no more than this share.
_SLIGHT = 0.05
# A tolerance is too wide if it is this much of the part of the value that takes any work.
_MOST_OF_THE_WORK = 0.1
_A_LITTLE = 0.03
_FINEST_DEGREES, _OFTEN = 0.03, 0.1


def weaknesses(problem: Problem, variants: Sequence[Variant], figures: int = 2) -> Iterator[str]:
    yield from _conductivities(problem)
    batch = batch_of(problem, variants)
    yield from _spanned_breaks(batch)
    if not problem.data_used:
        return
    worked = [name for name in problem.boxes if problem.steps[name].inputs]
    yield from _barely_varying(problem, variants, worked)
    for name in worked:
        if (step := problem.numbers.get(name)) and not (
            step.is_tight or step.is_unrounded or step.reading
        ):
            yield from _wide_tolerance(batch, step)
            yield from _near_zero_degrees(batch, step)
            yield from _round_guess(step, variants, step.figures or figures)
        if name in problem.choices:
            yield from _follows_a_sign(batch, name)
    yield from _hidden_mistakes(batch)
    yield from _ticks_alone(problem, variants)


def _spanned_breaks(batch: Batch) -> Iterator[str]:
    """Such variants are drawn again, unless the data are fixed or too few would be left."""
    problem = batch.problem
    for name, step in problem.numbers.items():
        is_at_risk = name in problem.boxes and not step.grid and may_jump(problem, step)
        if is_at_risk and (share := spans_a_jump(batch, step).mean()):
            yield tr(
                "In {share} of the variants, rounding could cross a break in the formula of "
                "{step}, so any number between its two sides is accepted. Move the data further "
                "from the break.",
                share=f"{max(share, 0.01):.0%}",
                step=name,
            )


def _barely_varying(
    problem: Problem, variants: Sequence[Variant], names: Sequence[str]
) -> Iterator[str]:
    shares = {
        name: _share_of_best_guess(problem, name, [each.steps[name].value for each in variants])
        for name in names
    }
    steady = [name for name, share in shares.items() if share >= _GUESS_PAYS]
    if sum(problem.boxes[name] for name in steady) > _SLIGHT * problem.points:
        for name in steady:
            share = shares[name]
            yield tr(
                "{name} barely varies: one answer is right in {share} of the variants.",
                name=name,
                share=f"{share:.0%}",
            )


def _conductivities(problem: Problem) -> Iterator[str]:
    for quantity in problem.quantities.values():
        if PER_METRE_KELVIN.search(quantity.unit_text):
            yield (
                tr(
                    "The unit of {quantity}, {unit}, is read as {meaning}, though mK is also a "
                    "millikelvin. Write (m*K).",
                    quantity=quantity.name,
                    unit=quantity.unit_text,
                    meaning=quantity.unit.plain(),
                )
            )


def _near_zero_degrees(batch: Batch, step: FormulaStep) -> Iterator[str]:
    """The zero of °C or °F is a convention, so a share of a value near it means nothing."""
    allowed = step.tolerance.around(step.unit.from_si(batch.values[step.name]))
    if step.unit.offset and (share := np.mean(allowed < _FINEST_DEGREES)) >= _OFTEN:
        yield (
            tr(
                "{step} is near 0 {unit} in {share} of the variants, where {percent} % allows "
                "almost nothing. Give it an amount: 'tolerance: 0.2 {unit_text}'.",
                step=step.name,
                unit=step.unit.plain(),
                share=f"{share:.0%}",
                percent=f"{100 * step.tolerance.share:g}",
                unit_text=step.unit_text,
            )
        )


def _follows_a_sign(batch: Batch, name: str) -> Iterator[str]:
    """As tension or compression does, after a force that may have either sign."""
    problem = batch.problem
    earlier = depends_on(problem.needs, name)
    for signed in (each for each in problem.numbers.values() if each.negated):
        if signed.name not in earlier:
            continue
        scope = {**batch.scope, signed.name: -batch.values[signed.name]}
        for step in problem.steps.values():
            is_between = step.name == name or step.name in earlier
            if is_between and signed.name in depends_on(problem.needs, step.name):
                with np.errstate(all="ignore"):
                    value = step.value(scope, batch.size)
                scope |= {} if value is None else {step.name: value}
        if np.any(scope[name] != batch.values[name]):
            yield (
                tr(
                    "{name} depends on the sign of {signed}, which may be either. A student who "
                    "writes the other sign is right with another option. State a sign convention.",
                    name=name,
                    signed=signed.name,
                )
            )


def _share_of_best_guess(problem: Problem, name: str, values: list[float | str]) -> float:
    step, numbers = problem.numbers.get(name), np.array(finite_numbers(values))
    commonest = Counter(values).most_common(1)[0][1]
    if step and len(numbers):
        play = step.tolerance.around(numbers) + step.reading * np.abs(numbers)
        commonest = max(commonest, int((np.abs(numbers - np.median(numbers)) <= play).sum()))
    return commonest / len(values)


def _wide_tolerance(batch: Batch, step: FormulaStep) -> Iterator[str]:
    """As for a level of 1523 m that rises by 2, or an efficiency of 0.98."""
    values = step.unit.from_si(batch.values[step.name])
    numbers, earlier = batch.problem.numbers, depends_on(batch.problem.needs, step.name)
    # After a design answer, each student's own choice moves it, however steady the key's is.
    if not np.isfinite(values).all() or any(
        numbers[each].accept for each in earlier if each in numbers
    ):
        return
    allowed = step.tolerance.around(values)
    bases = [step.unit.from_si(batch.problem.compiled(term)(batch.scope)) for term in _terms(step)]
    if not step.unit.factors or step.unit.plain() == "%":
        bases.append(step.unit.from_si(np.ones(1)))
    elif step.unit.dimension.powers:
        bases += _barely_changed(batch, step)
    if np.ptp(values) and np.abs(values).min() > 10 * np.ptp(values):
        bases.append(np.median(values, keepdims=True))
    for base in bases:
        gap = np.abs(values - base)
        if gap.any() and np.mean(allowed >= _MOST_OF_THE_WORK * gap) >= 0.75:
            near = f"{plain_number(float(np.median(base)), 'en')} {step.unit.plain()}".strip()
            amount = significant(0.01 * float(np.median(gap[gap > 0])), 1)
            percent, tolerance = 100 * step.tolerance.share, f"{amount:f} {step.unit_text}".strip()
            yield (
                tr(
                    "{step} stays near {near}, so a tolerance of {percent} % hides most of the "
                    "work. Give it an amount: 'tolerance: {tolerance}'.",
                    step=step.name,
                    near=near,
                    percent=f"{percent:g}",
                    tolerance=tolerance,
                )
            )
            return


def _barely_changed(batch: Batch, step: FormulaStep) -> Iterator[Array]:
    """The inputs that it is only a little more or less than, as L is for L * (1 + strain)."""
    problem, values = batch.problem, batch.values[step.name]
    for name in step.formula.names:
        is_number = name in problem.data or name in problem.numbers
        if is_number and problem.quantities[name].unit.dimension == step.unit.dimension:
            gap = np.abs(batch.values[name] - values)
            if np.all((gap > NOISE * np.abs(values)) & (gap < _A_LITTLE * np.abs(values))):
                yield step.unit.from_si(batch.values[name])


def _terms(step: FormulaStep) -> list[Node]:
    """The names and numbers that its formula adds to, if it is a sum."""

    def added(node: Node) -> list[Node]:
        node = unbracketed(node)
        if not isinstance(node, Apply) or node.operator not in ("+", "-"):
            return [node]
        first, second = node.arguments
        return added(first) + (added(second) if node.operator == "+" else [])

    terms = added(step.formula.tree)
    is_sum = terms != [unbracketed(step.formula.tree)]
    plain: list[Node] = [term for term in terms if not isinstance(term, Apply)]
    return plain if is_sum and not step.solves_for and not step.places else []


def _round_guess(step: FormulaStep, variants: Sequence[Variant], figures: int) -> Iterator[str]:
    """One round number may be the correct rounding of most variants' values."""
    results = [variant.steps[step.name] for variant in variants]
    values, low, high = np.array([(r.value, r.low, r.high) for r in results], dtype=float).T
    guess, count = Counter(_rounded(values, figures).tolist()).most_common(1)[0]
    in_range = (low <= guess) & (guess <= high)
    if math.isfinite(guess) and count >= max(_ROUND_GUESS_PAYS * len(values), 1.5 * in_range.sum()):
        yield (
            tr(
                "The round guess {guess} passes for {step} in {share} of the variants, as a "
                "rounding to {figures} figures. Give it 'figures: {more}'.",
                guess=f"{guess:g}",
                step=step.name,
                share=f"{count / len(values):.0%}",
                figures=figures,
                more=figures + 2,
            )
        )


def _rounded(values: Array, figures: int) -> Array:
    with np.errstate(all="ignore"):
        unit = last_figure(values, figures)
        return np.where(unit > 0, np.round(values / unit) * unit, values)


def _hidden_mistakes(batch: Batch) -> Iterator[str]:
    problem = batch.problem
    asked = {name for part in problem.parts for name in part.steps}
    steps = [step for name, step in problem.formula_steps.items() if name in asked]
    named = [(step, mistake) for step in steps for mistake in step.mistakes]
    for (step, mistake), is_hidden in hidden_mistakes(batch, named, problem.boxes).items():
        if (share := is_hidden.mean()) < _WORTH_A_WORD:
            continue
        fix = tr(
            "No box would show it well: narrow the tolerance of {step}, or change the data.",
            step=step.name,
        )
        # Its own step first, then the steps that bring their rounding and readings into it.
        wanted = [step.name]
        for added in (
            [],
            [name for name in step.inputs if name in problem.numbers],
            problem.numbers,
        ):
            wanted += [name for name in added if name not in wanted]
            boxes = [*problem.boxes, *wanted]
            hidden = hidden_mistakes(batch, [(step, mistake)], boxes)[step, mistake]
            if hidden.mean() <= share / 2:
                new = [name for name in wanted if name not in problem.boxes]
                listed = ", ".join(new) if added is not problem.numbers else tr("every step")
                fix = tr("A box for {listed} would show it.", listed=listed)
                break
        yield (
            tr(
                "The mistake '{mistake}' in {step} would pass, and lose no mark, in {share} of the "
                "variants. {fix}",
                mistake=mistake.name,
                step=step.name,
                share=f"{share:.0%}",
                fix=fix,
            )
        )


def _tick_scores(step: TickStep, values: Counter[float | str]) -> list[float]:
    """In all the variants, for ticking one variant's options or those that always hold."""
    true = [(set(keys_in(value)), count) for value, count in values.items()]
    guesses = [keys for keys, _ in true]
    every = [option.key for option in step.options]
    return [
        sum(count * tick_score(guess, keys, every) for keys, count in true)
        for guess in (*guesses, set.intersection(*guesses))
    ]


def _ticks_alone(problem: Problem, variants: Sequence[Variant]) -> Iterator[str]:
    """What the best fixed ticks and infinities earn, in a problem that is meant to be worked."""
    earned = {}
    for name, points in problem.boxes.items():
        values = Counter(variant.steps[name].value for variant in variants)
        counts: Iterable[float] = (
            values.values() if name in problem.choices else [values[math.inf], values[-math.inf]]
        )
        if isinstance(step := problem.steps[name], TickStep):
            counts = _tick_scores(step, values)
        if best := max(counts):
            earned[name] = points * best / len(variants)
    if problem.points and (share := sum(earned.values()) / problem.points) > _TICKS_PAY:
        yield (
            tr(
                "With no working, one fixed answer to {earned} earns {share} of the points. Give "
                "more of the points to the steps that lead there.",
                earned=", ".join(earned),
                share=f"{share:.0%}",
            )
        )
