"""Compiling the steps: their order, dimensions, tolerances and mistakes."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pauta.notation import NotationError
from pauta.notation.dimensions import Measure, unknown_name
from pauta.notation.formulas import Formula, compile_formula
from pauta.notation.syntax import names_in, substituted
from pauta.notation.units import Unit
from pauta.templates.choices import compile_options
from pauta.templates.fields import read_share
from pauta.templates.graph import depends_on, solving_order
from pauta.templates.limits import limits_of
from pauta.templates.problem import ChoiceStep, Mistake, NumberStep, Step, Tolerance
from pauta.templates.problem_fields import PartFields, StepFields
from pauta.templates.values import declared_unit, read_amount, split_unit
from pauta.templates.workbench import Workbench
from pauta.templates.yaml_file import KeyPath

MOST_STEPS = 200
_ONLY_FOR_NUMBERS = ("unit", "tolerance", "reading", "also", "mistakes")
Located = Mapping[str, tuple[StepFields, KeyPath]]


def compile_steps(bench: Workbench, parts: Sequence[PartFields]) -> dict[str, Step]:
    written = _located(bench, parts)
    steps: dict[str, Step] = {}
    for name in _order(bench, written):
        fields, path = written[name]
        steps[name] = (_choice if fields.choose is not None else _number)(bench, name, fields, path)
        bench.kinds[name] = steps[name].kind
    # Other formulas may use any step, so they wait until every step's dimension is known.
    for name, step in steps.items():
        if isinstance(step, NumberStep):
            steps[name] = _with_other_formulas(bench, step, *written[name])
    return steps


def _located(bench: Workbench, parts: Sequence[PartFields]) -> Located:
    written: dict[str, tuple[StepFields, KeyPath]] = {}
    givens = {name.partition(".")[0] for name in bench.given_names}
    for index, part in enumerate(parts):
        for name, fields in part.steps.items():
            path = ("parts", index, "steps", name)
            bench.check_name(name, path)
            if name in written or name in givens:
                first = bench.file.place(written[name][1] if name in written else ("given", name))
                cause = f"'{name}' is repeated: it is already defined on line {first.line}."
                raise bench.file.error(path, cause, "Rename one. 'symbol' sets how a name prints.")
            if (fields.formula is None) == (fields.choose is None):
                fix = "Give it either a 'formula' or a 'choose'."
                raise bench.file.error(path, f"it is not clear what kind of step {name} is.", fix)
            if len(written) == MOST_STEPS:
                raise bench.file.error(path, f"there are over {MOST_STEPS} steps.", "Split it up.")
            written[name] = fields, path
    return written


def _order(bench: Workbench, written: Located) -> list[str]:
    known = [*bench.given_names, *written]

    def names_used(text: str, path: KeyPath) -> list[str]:
        names = names_in(bench.tree(text, path))
        with bench.file.at(*path):
            for name in names:
                if name not in known:
                    raise unknown_name(name, [other for other in known if other not in path[3:4]])
        return names

    needs: dict[str, list[str]] = {}
    for name, (fields, path) in written.items():
        needs[name] = names_used(fields.formula or "0", (*path, "formula"))
        for key, option in (fields.choose or {}).items():
            needs[name] += names_used(option.when or "0", (*path, "choose", key, "when"))
    # R_A and R_B may each `also` follow from the other, so these links must never close a cycle.
    for name, (fields, path) in reversed(list(written.items())):
        for at, text in enumerate(fields.also):
            for used in names_used(text, (*path, "also", at)):
                if used != name and name not in depends_on(needs, used):
                    needs[name].append(used)
    return solving_order(needs, lambda name, *why: bench.file.error(written[name][1], *why))


def _choice(bench: Workbench, name: str, fields: StepFields, path: KeyPath) -> Step:
    for field in fields.model_fields_set.intersection(_ONLY_FOR_NUMBERS):
        raise bench.file.error((*path, field), f"a choice has no '{field}'.", "Remove it.")
    options = compile_options(bench, fields.choose or {}, (*path, "choose"))
    place = bench.file.place(path)
    correlations = bench.scope.correlations
    return ChoiceStep(
        name=name,
        words=tuple(option.key for option in options),
        options=options,
        place=place,
        symbol=bench.symbol(fields.symbol, (*path, "symbol")),
        label=bench.optional_text(fields.label, (*path, "label")),
        explain=bench.optional_text(fields.explain, (*path, "explain"), shows="steps"),
        limits=tuple(each for one in options for each in limits_of(one.when, correlations, place)),
    )


def _number(bench: Workbench, name: str, fields: StepFields, path: KeyPath) -> Step:
    with bench.file.at(*path, "unit"):
        unit = declared_unit(name, fields.unit)
    formula, measure = bench.formula(fields.formula or "", (*path, "formula"), unit)
    with bench.file.at(*path, "formula"):
        unit = _as_temperature_or_difference(unit, measure)
    with bench.file.at(*path, "tolerance"):
        tolerance = _tolerance(fields.tolerance, unit)
    place = bench.file.place(path)
    return NumberStep(
        name=name,
        unit=unit,
        unit_text=fields.unit,
        formula=formula,
        tolerance=tolerance,
        reading=fields.reading,
        also=(),
        mistakes=(),
        place=place,
        symbol=bench.symbol(fields.symbol, (*path, "symbol")),
        label=bench.optional_text(fields.label, (*path, "label")),
        explain=bench.optional_text(fields.explain, (*path, "explain"), shows="steps"),
        limits=tuple(limits_of(formula, bench.scope.correlations, place)),
    )


def _with_other_formulas(
    bench: Workbench, step: NumberStep, fields: StepFields, path: KeyPath
) -> NumberStep:
    def compiled(text: str, where: KeyPath) -> Formula:
        # The step's own name stands for its formula, so that no formula is typed twice.
        tree = bench.formula(text, where, step.unit)[0].tree
        tree = substituted(tree, {step.name: step.formula.tree})
        return compile_formula(tree, bench.scope.correlations)

    also = tuple(compiled(text, (*path, "also", at)) for at, text in enumerate(fields.also))
    mistakes = []
    for name, mistake in fields.mistakes.items():
        where = (*path, "mistakes", name)
        formula = compiled(mistake.formula, (*where, "formula"))
        says = bench.optional_text(mistake.says, (*where, "says"), shows="steps")
        mistakes.append(Mistake(name, formula, says, mistake.credit))
    return replace(step, also=also, mistakes=tuple(mistakes))


def _as_temperature_or_difference(unit: Unit, measure: Measure) -> Unit:
    if measure.level not in (None, 0, 1):
        fix = "One of them is a change of temperature: give it in delta_degC or in K."
        raise NotationError("the formula adds one temperature to another.", fix)
    return unit.as_difference() if measure.level == 0 else unit


def _tolerance(text: str, unit: Unit) -> Tolerance:
    if text.strip().endswith("%"):
        return Tolerance(share=read_share(text))
    amount = read_amount(text, unit.as_difference())
    if amount < 0:
        raise NotationError("a tolerance cannot be negative.", "Write it like 2% or 0.1 kN.")
    if amount and unit.factors and not split_unit(text)[1]:
        fix = f"Write {text} {unit.plain()} for an amount, or a percentage such as 2%."
        raise NotationError(f"'{text}' could be an amount or a share.", fix)
    return Tolerance(amount=amount)
