"""Each step of a variant, worked again from the values before it."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from pauta.documents.key.working.expanding import SpeltOut
from pauta.documents.key.working.printed_values import printed_values, time_factor
from pauta.generator.variants import Variant
from pauta.notation.formulas.compiled import Formula, word_code
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import (
    Apply,
    Node,
    apply,
    conjoined,
    names_in,
    parts_of,
    unbracketed,
)
from pauta.notation.formulas.unknowns import Span
from pauta.notation.numbers import significant
from pauta.stages.authoring.second_opinion.arithmetic import (
    Real,
    Reals,
    Reworked,
    in_si,
    out_of_si,
    reworked,
)
from pauta.stages.authoring.second_opinion.roots import lower_root, satisfies
from pauta.templates.answer_forms import SeveralOf
from pauta.templates.kinds import ChoiceStep, FormulaStep, PickStep, Step
from pauta.templates.kinds.tick import keys_in
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.translation import all_of, tr

_AGREEMENT = 1e-9
# An expression is stored with coefficients and powers of six figures.
_SIX_FIGURES = 2e-5
_SHARES_OF_A_RANGE = (0.07, 0.43, 0.96)


def disagreements(problem: Problem, variants: Sequence[Variant]) -> list[str]:
    """For each step that comes out otherwise, the first variant in which it does."""
    found: dict[str, str] = {}
    for variant in variants:
        opinion = _Opinion(problem, variant)
        for name, step in problem.steps.items():
            if name not in found and (cause := next(opinion.on(step), None)):
                found[name] = tr(
                    "{place}: a second working disagrees on {name}: {cause}, in the variant "
                    "with {data}. Do not use this key until it has been worked by hand.",
                    place=step.place,
                    name=name,
                    cause=cause,
                    data=opinion.data(),
                )
    return list(found.values())


@dataclass(frozen=True)
class _Opinion:
    problem: Problem
    variant: Variant

    def data(self) -> str:
        given = self.variant.given
        return ", ".join(self._shown(name, given[name]) for name in given) or tr("no givens")

    def on(self, step: Step) -> Iterator[str]:
        if isinstance(step, PickStep):
            yield from self._pick(step)
        elif choice := self.problem.choices.get(step.name):
            yield from self._choice(choice)
        elif isinstance(step.form, SeveralOf):
            ticked = keys_in(self.variant.steps[step.name].value)
            for option in step.form.listed.options:
                if not self._worked(option.when.tree, {}).can_be(option.key in ticked):
                    yield tr("the key is wrong about '{key}'", key=option.key)
        elif quantity := self.problem.formula_steps.get(step.name):
            yield from self._quantity(quantity)

    def _quantity(self, step: FormulaStep) -> Iterator[str]:
        if step.unknowns:
            yield from self._expression(step)
        elif step.system:
            for at, equation in enumerate(conjoined(step.formula.tree), start=1):
                if not self._worked(apply("-", *parts_of(equation)), {}).can_be(0):
                    yield tr("the key's values do not satisfy equation {at}", at=at)
        elif step.name not in self.variant.readings:
            result = self.variant.steps[step.name]
            yield from self._number(step, step.formula, float(result.value))
            for formula in step.also:
                value = step.unit.from_si(float(formula(self._printer.scope)))
                if math.isfinite(value):
                    yield from (
                        f"by 'also', {cause}" for cause in self._number(step, formula, value)
                    )
            low, high = result.low, result.high
            if low is not None and high is not None and not low <= float(result.value) <= high:
                yield tr(
                    "the key's {value} is outside the range that it accepts",
                    value=f"{result.value:.7g}",
                )

    @cached_property
    def _printer(self) -> Printer:
        return Printer(self.problem, "en", self.variant.values)

    @cached_property
    def _spans(self) -> Mapping[str, Span]:
        unknowns = self.problem.unknowns.items()
        return {name: unknown.span.within(self._printer.scope) for name, unknown in unknowns}

    @cached_property
    def _values(self) -> Reals:
        quantities = self.problem.quantities
        return {
            name: int(word_code(value))
            if isinstance(value, str)
            else in_si(float(value), quantities[name].unit)
            for name, value in self.variant.values.items()
            if name not in self.problem.expressions
        } | {name: (span.low + span.high) / 2 for name, span in self._spans.items()}

    def _shown(self, name: str, value: float | str) -> str:
        if isinstance(value, str):
            return f"{name} = {value}"
        return f"{name} = {value:.12g} {self.problem.quantities[name].unit.plain()}".strip()

    def _worked(self, tree: Node, changes: Reals, is_precise: bool = True) -> Reworked:
        return reworked(self.problem, tree, {**self._values, **changes}, is_precise)

    def _choice(self, step: ChoiceStep) -> Iterator[str]:
        chosen = self.variant.steps[step.name].value
        if not self._worked(step.form.option(chosen).when.tree, {}).can_be(True):
            yield tr("the key chooses '{chosen}', whose condition does not hold", chosen=chosen)

    def _pick(self, step: PickStep) -> Iterator[str]:
        picked = step.words.index(str(self.variant.steps[step.name].value))
        for at, row in enumerate(step.rows[: picked + 1]):
            cells = {
                name: int(row[name]) if column.words else in_si(column.cells[at], column.unit)
                for name, column in step.columns.items()
            }
            is_right = self._worked(step.where.tree, cells).can_be(at == picked)
            # A row in which the condition has no value is passed over.
            if not is_right and not math.isnan(step.where({**self._printer.scope, **row})):
                key, row_name = step.words[picked], step.words[at]
                if at == picked:
                    yield tr(
                        "the key picks '{key}', and '{row}' does not meet 'where'",
                        key=key,
                        row=row_name,
                    )
                else:
                    yield tr(
                        "the key picks '{key}', and '{row}' meets 'where'", key=key, row=row_name
                    )

    def _expression(self, step: FormulaStep) -> Iterator[str]:
        text = str(self.variant.steps[step.name].value)
        unknowns = [self.problem.unknowns[name] for name in step.unknowns]
        for at in range(len(_SHARES_OF_A_RANGE)):
            shares = (_SHARES_OF_A_RANGE * (len(unknowns) + 1))[at:]
            places = {
                span.name: span.low + share * (span.high - span.low)
                for span, share in zip(
                    map(self._spans.__getitem__, step.unknowns), shares, strict=False
                )
            }
            wanted = out_of_si(self._worked(step.formula.tree, places).value(), step.unit)
            typed = {
                unknown.name: out_of_si(places[unknown.name], unknown.unit) for unknown in unknowns
            }
            printed = reworked(self.problem, parse_formula(text), typed)
            within = 5 * _SIX_FIGURES * abs(wanted) + _AGREEMENT * step.unit.offset
            if not math.isnan(wanted) and not printed.can_be(wanted, within, _SIX_FIGURES):
                where = all_of(self._shown(name, typed[name]) for name in typed)
                value = float(printed.value())
                yield tr(
                    "at {where} the key's {text} is {value}, not {wanted}",
                    where=where,
                    text=text,
                    value=f"{value:.7g}",
                    wanted=f"{wanted:.7g}",
                )

    def _number(self, step: FormulaStep, formula: Formula, value: float) -> Iterator[str]:
        places = {name: self._worked(place.tree, {}).value() for name, place in step.places.items()}
        worked, wanted = self._worked(formula.tree, places), in_si(value, step.unit)
        if step.solves_for in worked.inputs:
            yield from self._root(step, formula.tree, places, value)
        elif not worked.can_be(wanted, _AGREEMENT * max(abs(wanted), step.unit.offset)):
            other = out_of_si(worked.value(), step.unit)
            yield tr(
                "the key has {value}, and its formula gives {other}",
                value=f"{value:.7g}",
                other=f"{other:.7g}",
            )
        elif math.isfinite(value):
            yield from self._printed(step, formula.tree, places, value)

    def _root(self, step: FormulaStep, tree: Node, places: Reals, value: float) -> Iterator[str]:
        span = self._spans[step.solves_for or ""]
        root = in_si(value, step.unit)
        at_root = {**places, span.name: root}
        precise, quick = (self._worked(tree, at_root, is_precise) for is_precise in (True, False))
        if not satisfies(precise, span.name, root):
            yield tr("the key's {value} does not satisfy the equation", value=f"{value:.7g}")
        elif (lower := lower_root(precise, quick, span, root)) is not None:
            yield tr(
                "the key has {value}, but {lower} is a lower root",
                value=f"{value:.7g}",
                lower=f"{out_of_si(lower, step.unit):.7g}",
            )

    def _printed(self, step: FormulaStep, tree: Node, places: Reals, value: float) -> Iterator[str]:
        """The key's line with numbers for symbols, rounded and in the units that it shows."""
        fixed = {name: float(place) for name, place in places.items()}
        spelt = SpeltOut(self._printer.at(fixed) if fixed else self._printer)
        line = unbracketed(spelt.spell(tree))
        figures = step.printed_figures(value)
        if not isinstance(line, Apply) or not names_in(line):
            return
        if not (
            keys := printed_values(line, spelt.leaves, step.unit.to_si(value), step.unit, figures)
        ):
            return
        numbers: dict[str, Real] = {}
        for name, (number, unit, digits) in keys.numbers.items():
            factor = time_factor(spelt.leaves[name].unit, unit) or 1
            numbers[name] = in_si(float(significant(number / factor, digits)) * factor, unit)
        worked = reworked(self.problem, line, numbers)
        for number, unit, digits in (keys.result, (value, step.unit, figures)):
            printed = significant(number, digits)
            last = 10.0 ** (printed.adjusted() - min(digits, figures) + 1) if printed else 1e-9
            if not worked.can_be(in_si(float(printed), unit), last * unit.scale):
                yield (
                    tr(
                        "the numbers in its working give {value}, and the key prints {printed} "
                        "{unit}",
                        value=f"{out_of_si(worked.value(), unit):.7g}",
                        printed=printed,
                        unit=unit.plain(),
                    ).strip()
                )
