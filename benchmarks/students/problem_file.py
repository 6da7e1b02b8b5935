"""What a simulated student needs of a problem file, read from its text."""

import ast
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from ruamel.yaml import YAML

from benchmarks.students.formulas import Unsupported, names_in, parsed, scale_of


@dataclass(frozen=True)
class ListedStep:
    # The main formula or equation, then each `also`. A choice has none.
    methods: list[ast.expr]
    mistakes: dict[str, ast.expr]
    # By key, when each option of a choice holds.
    options: dict[str, ast.expr]
    unit: str
    reading: float
    has_points: bool
    solves_for: str | None
    at: dict[str, ast.expr]

    @property
    def is_life(self) -> bool:
        return self.unit in ("cycles", "turns")

    def inputs(self, method: int = 0) -> frozenset[str]:
        formulas = [*self.methods[:1], *self.methods[method : method + 1], *self.at.values()]
        return frozenset().union(*map(names_in, [*formulas, *self.options.values()]))


class ProblemFile:
    """Steps that a person marks are left out. `given_units` are those printed on the sheet."""

    def __init__(self, text: str, given_units: Mapping[str, str]) -> None:
        fields = YAML(typ="safe", pure=True).load(text)
        self.given_units = given_units
        self.unknowns = fields.get("unknown", {})
        self.steps = {
            name: _listed_step(name, step)
            for part in fields["parts"]
            for name, step in part["steps"].items()
            if "by_hand" not in step and "rubric" not in step
        }
        self.expressions = {name for name in self.steps if self._free_unknowns(name)}
        self.numbers = [
            name
            for name, step in self.steps.items()
            if step.methods and name not in self.expressions
        ]
        units = {**given_units, **{name: step.unit for name, step in self.steps.items()}}
        units |= {name: unknown.get("unit", "") for name, unknown in self.unknowns.items()}
        self.scales = {name: self._scale(name, units) for name in units}

    def _free_unknowns(self, name: str) -> set[str]:
        if not (step := self.steps.get(name)):
            return {name} & set(self.unknowns)
        if not self.unknowns:
            return set()
        free = set().union(*map(self._free_unknowns, step.inputs()))
        return free - {step.solves_for, *step.at}

    def _scale(self, name: str, units: Mapping[str, str]) -> tuple[float, float]:
        """A change of temperature has no offset."""
        factor, offset = scale_of(units[name])
        match self.steps[name].methods if name in self.steps else None:
            case [ast.BinOp(op=ast.Sub(), right=ast.Name(id=other)), *_] if other in units:
                offset = offset if not self._scale(other, units)[1] else 0.0
        return factor, 0.0 if re.match("dT|delta_", name) else offset

    @cached_property
    def factors(self) -> list[str]:
        """The pure numbers that multiply a later step's whole formula, as k_a and K_f do."""
        formulas = (step.methods[0] for step in self.steps.values() if step.methods)
        multiplying = {name for formula in formulas for name in _multiplicands(formula)}
        return [name for name in self.numbers if name in multiplying and not self.steps[name].unit]

    @cached_property
    def results(self) -> list[str]:
        """The steps that have points, or that no other uses."""
        used = {name for step in self.steps.values() for name in step.inputs()}
        names = (name for name in self.steps if name not in self.expressions)
        return [name for name in names if self.steps[name].has_points or name not in used]


def _multiplicands(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.BinOp) and isinstance(node.op, ast.Mult | ast.Div):
        for side in (node.left, node.right) if isinstance(node.op, ast.Mult) else (node.left,):
            yield from [side.id] if isinstance(side, ast.Name) else _multiplicands(side)


def _listed_step(name: str, fields: dict) -> ListedStep:
    main = fields.get("formula", fields.get("solve"))
    if "choose" not in fields and not isinstance(main, str | int | float):
        raise Unsupported(f"the kind of step that {name} is")
    also = fields.get("also", [])
    methods = [] if main is None else [main, *(also if isinstance(also, list) else [also])]
    options = {str(key): option or {} for key, option in fields.get("choose", {}).items()}
    mistakes = fields.get("mistakes", {})
    return ListedStep(
        methods=[parsed(method) for method in methods],
        mistakes={key: parsed(mistake["formula"]) for key, mistake in mistakes.items()},
        options={
            key: parsed(option.get("when", int(option.get("correct", False))))
            for key, option in options.items()
        },
        unit=str(fields.get("unit", "")),
        reading=float(str(fields.get("reading", 0)).rstrip("% ")) / 100,
        has_points=bool(fields.get("points")),
        solves_for=fields.get("for"),
        at={unknown: parsed(value) for unknown, value in fields.get("at", {}).items()},
    )
