"""Compiling the steps: their kinds, and the order that they are solved in."""

from collections.abc import Mapping, Sequence
from typing import Any

from pauta.notation.formulas.dimensions import unknown_name
from pauta.notation.formulas.syntax import names_in
from pauta.templates.compiling.context import CompileContext
from pauta.templates.compiling.formula_steps import formula_step, with_other_formulas
from pauta.templates.graph import depends_on, solving_order
from pauta.templates.kinds import FormulaStep, HandStep, Step
from pauta.templates.kinds.choice import choice_step
from pauta.templates.kinds.rubric import rubric_step
from pauta.templates.quantity import Unknown
from pauta.templates.schema.problem import PartFields, StepFields
from pauta.templates.yaml.file import KeyPath

_MOST_STEPS = 200
_FOR_ANY_STEP = ("points", "symbol", "label", "explain", "figure")
_FOR_NUMBERS = ("unit", "tolerance", "figures", "sign", "reading", "also", "mistakes", "at")
# The field that makes each kind of step, and the others that go with it.
_KINDS = {
    "formula": _FOR_NUMBERS,
    "solve": (*_FOR_NUMBERS, "for_"),
    "choose": ("shuffle",),
    "rubric": (),
    "by_hand": (),
}
Located = Mapping[str, tuple[StepFields, KeyPath]]


def compile_steps(
    context: CompileContext, parts: Sequence[PartFields], unknowns: Mapping[str, Unknown]
) -> dict[str, Step]:
    written = _located(context, parts)
    steps: dict[str, Step] = {}
    for name in _order(context, written):
        steps[name] = _step(context, unknowns, name, *written[name])
        if steps[name].formulas:
            context.kinds[name] = steps[name].kind
    # Other formulas may use any step, so they wait until every step's dimension is known.
    for name, step in steps.items():
        if isinstance(step, FormulaStep):
            steps[name] = with_other_formulas(context, unknowns, step, *written[name])
    return steps


def _located(context: CompileContext, parts: Sequence[PartFields]) -> Located:
    written: dict[str, tuple[StepFields, KeyPath]] = {}
    taken: dict[str, KeyPath] = {name: ("unknown", name) for name in context.free}
    taken |= {
        name.partition(".")[0]: ("given", name.partition(".")[0]) for name in context.given_names
    }
    for index, part in enumerate(parts):
        for name, fields in part.steps.items():
            path = ("parts", index, "steps", name)
            context.check_name(name, path)
            if name in taken:
                line = context.file.place(taken[name]).line
                cause = f"'{name}' is repeated: it is already defined on line {line}."
                raise context.file.error(
                    path, cause, "Rename one. 'symbol' sets how a name prints."
                )
            _check_kind(context, name, fields, path)
            if len(written) == _MOST_STEPS:
                raise context.file.error(
                    path, f"there are over {_MOST_STEPS} steps.", "Split it up."
                )
            written[name], taken[name] = (fields, path), path
    return written


def _check_kind(context: CompileContext, name: str, fields: StepFields, path: KeyPath) -> None:
    kinds = [kind for kind in _KINDS if getattr(fields, kind) not in (None, False)]
    if len(kinds) != 1:
        fix = f"Give it just one of: {', '.join(_KINDS)}."
        raise context.file.error(path, f"it is not clear what kind of step {name} is.", fix)
    for field in sorted(fields.model_fields_set - {*_KINDS, *_FOR_ANY_STEP, *_KINDS[kinds[0]]}):
        field = field.rstrip("_")
        raise context.file.error(
            (*path, field), f"'{field}' does not go with '{kinds[0]}'.", "Remove it."
        )


def _order(context: CompileContext, written: Located) -> list[str]:
    known = [
        *context.kinds,
        *(name for name, (each, _) in written.items() if not (each.rubric or each.by_hand)),
    ]

    def names_used(text: str | None, path: KeyPath) -> list[str]:
        names = names_in(context.tree(text or "0", path))
        with context.file.at(*path):
            for name in names:
                if name not in known:
                    raise unknown_name(name, [other for other in known if other not in path[3:4]])
        return names

    needs: dict[str, list[str]] = {}
    for name, (fields, path) in written.items():
        needs[name] = names_used(fields.formula, (*path, "formula"))
        needs[name] += names_used(fields.solve, (*path, "solve"))
        for unknown, text in fields.at.items():
            needs[name] += names_used(text, (*path, "at", unknown))
        for key, option in (fields.choose or {}).items():
            needs[name] += names_used(option.when, (*path, "choose", key, "when"))
    # R_A and R_B may each `also` follow from the other, so these links must never close a cycle.
    for name, (fields, path) in reversed(list(written.items())):
        for at, text in enumerate(fields.also):
            for used in names_used(text, (*path, "also", at)):
                if used != name and name not in depends_on(needs, used):
                    needs[name].append(used)
    return solving_order(needs, lambda name, *why: context.file.error(written[name][1], *why))


def _step(
    context: CompileContext,
    unknowns: Mapping[str, Unknown],
    name: str,
    fields: StepFields,
    path: KeyPath,
) -> Step:
    place = context.file.place(path)
    common: dict[str, Any] = {
        "name": name,
        "place": place,
        "symbol": context.symbol(fields.symbol, (*path, "symbol")),
        "label": context.optional_text(fields.label, (*path, "label")),
        "explain": context.optional_text(fields.explain, (*path, "explain"), shows="steps"),
    }
    if fields.by_hand:
        return HandStep(**common)
    if fields.rubric:
        return rubric_step(context, fields.rubric, (*path, "rubric"), common)
    if fields.choose is not None:
        return choice_step(context, fields, (*path, "choose"), common)
    return formula_step(context, unknowns, fields, path, common)
