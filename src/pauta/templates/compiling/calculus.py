"""Compiling `diff` and `integrate`.

A call becomes its closed form, which is an ordinary formula. With none, it becomes a look-up that
is worked by numbers, so nothing after compiling need know about calculus.
"""

from collections.abc import Callable, Collection, Mapping, MutableMapping
from fractions import Fraction
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from pauta.language import Message
from pauta.notation import NotationError
from pauta.notation.formulas.compiled import Formula, Values, compile_formula, value_in
from pauta.notation.formulas.correlations import (
    Chart,
    Correlation,
    Parameter,
    with_equations,
)
from pauta.notation.formulas.dimensions import Scope, Words
from pauta.notation.formulas.syntax import (
    DEEPEST_FORMULA,
    Apply,
    Name,
    Node,
    Number,
    apply,
    check_size,
    names_in,
    rewritten,
    substituted,
    unbracketed,
    walk,
)
from pauta.notation.numbers import Array
from pauta.notation.numerics.calculus import derivative, integral, rough_integral
from pauta.notation.units.unit import PURE, Dimension
from pauta.notation.units.usual import describe, usual_spellings
from pauta.translation import tr

_USAGE = {"diff": "diff(f, x)", "integrate": "integrate(f, x, a, b)"}
_BY_NUMBERS = {"diff": Message("numerical derivative"), "integrate": Message("numerical integral")}
_MOST_CALLS = 30


def has_calculus(tree: Node) -> bool:
    return any(isinstance(node, Apply) and node.operator in _USAGE for node in walk(tree))


class Definition(NamedTuple):
    """How a step follows from other names, for calculus to go through it."""

    # Gives None for a choice, a root, or a step that fixes unknowns. It is called only when the
    # step lies on the way, since solving a system in symbols is slow.
    formula: Callable[[], Node | None]
    uses: tuple[str, ...]
    # The names that it does not vary with, although it may use them.
    fixes: frozenset[str] = frozenset()


class Calculus:
    def __init__(self, scope: Scope, correlations: MutableMapping[str, Correlation]) -> None:
        self.scope, self.correlations = scope, correlations
        self.steps: dict[str, Definition] = {}
        # By closed form, the condition that it agrees with the same call worked by numbers.
        self.checks: dict[Node, Node] = {}
        self._lowered: dict[Node, Node] = {}

    def through_steps(self, tree: Node, variables: Collection[str]) -> Node:
        """With the formula of each step that depends on the variables in place of its name."""
        known: dict[str, Node | None] = dict.fromkeys(variables)

        def definition(name: str, within: tuple[str, ...]) -> Node | None:
            if name not in known and name in self.steps and name not in within:
                formula_of, uses, fixes = self.steps[name]
                known[name] = None
                if fixes >= set(variables):
                    return None
                inner = {
                    each: found for each in uses if (found := definition(each, (*within, name)))
                }
                if inner or not set(uses).isdisjoint(variables):
                    if (formula := formula_of()) is None:
                        cause = tr(
                            "this goes through {name}, which has no plain formula.", name=name
                        )
                        raise NotationError(
                            cause, tr("Write it without {name}, or give {name} one.", name=name)
                        )
                    known[name] = whole = apply("()", substituted(formula, inner))
                    check_size(whole, DEEPEST_FORMULA)
            return known.get(name)

        return substituted(
            tree, {name: found for name in names_in(tree) if (found := definition(name, ()))}
        )

    def lowered(self, tree: Node) -> Node:
        def lower(node: Node) -> Node:
            if not isinstance(node, Apply) or node.operator not in _USAGE:
                return node
            if node not in self._lowered:
                if len(self._lowered) >= _MOST_CALLS:
                    cause = tr(
                        "there are over {most_calls} derivatives and integrals.",
                        most_calls=_MOST_CALLS,
                    )
                    raise NotationError(cause, tr("Split the problem up."))
                self._lowered[node] = apply("()", self._call(node))
            return self._lowered[node]

        return rewritten(tree, lower) if has_calculus(tree) else tree

    def _call(self, call: Apply) -> Node:
        from pauta.notation.formulas import closed_forms  # Only now is sympy needed.

        usage = _USAGE[call.operator]
        if len(call.arguments) != usage.count(",") + 1 or not isinstance(
            variable := unbracketed(call.arguments[1]), Name
        ):
            raise NotationError(
                tr("{function}() is not written in that way.", function=call.operator),
                tr("Write {usage}, where x is a name.", usage=usage),
            )
        body, _, *limits = call.arguments
        x, dimension = variable.name, self._dimension(call)
        body = with_equations(self.lowered(self.through_steps(body, [x])), self.correlations)
        if x not in names_in(body) and not limits:
            raise NotationError(
                tr("this does not depend on {x}.", x=x),
                tr("Check the names in {usage}.", usage=usage),
            )
        closed = (
            closed_forms.integral_of(body, x, *limits)
            if limits
            else closed_forms.derivative_of(body, x)
        )
        by_numbers = self._by_numbers(call.operator, body, x, limits, dimension)
        if closed is None or not self._has_dimension(closed, dimension):
            return by_numbers
        if limits:
            size = self._by_numbers(call.operator, apply("abs", body), x, limits, dimension)
            allowed = apply("*", Number(1e-6, "1e-6"), apply("abs", size))
            self.checks[closed] = apply("<=", apply("abs", apply("-", closed, by_numbers)), allowed)
        return closed

    def _dimension(self, call: Apply) -> Dimension:
        body, variable, *limits = (self.scope.measure(part).dimension for part in call.arguments)
        for limit in limits:
            if limit is not None and limit != variable:
                cause = tr(
                    "a limit is {kind}, not {other}.",
                    kind=describe(limit),
                    other=describe(variable or PURE),
                )
                raise NotationError(cause, tr("Give a number its unit in brackets, as in 2 [m]."))
        return (body or PURE) * (variable or PURE) ** Fraction(1 if limits else -1)

    def _has_dimension(self, tree: Node, dimension: Dimension) -> bool:
        try:
            return self.scope.measure(tree).dimension in (None, dimension)
        except NotationError:
            return False

    def _by_numbers(
        self, operator: str, body: Node, x: str, limits: list[Node], dimension: Dimension
    ) -> Apply:
        formula = compile_formula(body, self.correlations)
        names = [name for name in formula.names if name != x]
        arguments = [*(limits or [Name(x)]), *map(Name, names)]

        def read(*values: Array) -> Array:
            flat = [np.ravel(value) for value in values]
            ends, others = flat[: len(flat) - len(names)], flat[len(flat) - len(names) :]

            def function(points: Array, rows: NDArray[np.intp] | slice = slice(None)) -> Array:
                return formula(
                    {x: points}
                    | {name: value[rows] for name, value in zip(names, others, strict=True)}
                )

            found = integral(function, *ends) if limits else derivative(function, ends[0], ends[0])
            return found.reshape(values[0].shape)

        name = f"{operator}#{len(self.correlations)}"
        parameters = tuple(
            self._parameter(f"p{at}", argument) for at, argument in enumerate(arguments)
        )
        chart = Chart(_BY_NUMBERS[operator], (), read, "I" if limits else "D")
        self.correlations[name] = Correlation(
            name, parameters, chart, "", unit=_unit_for(dimension)
        )
        return Apply(name, tuple(arguments))

    def _parameter(self, name: str, argument: Node) -> Parameter:
        if isinstance(kind := self.scope.kind(argument), Words):
            return Parameter(name, options=kind.options)
        return Parameter(name, _unit_for(self.scope.measure(argument).dimension or PURE))

    def followed(self, tree: Node, unknowns: Mapping[str, float]) -> Formula | None:
        """The formula worked by numbers from the steps that it names, as a student wrote them.

        `unknowns` has the size of each one's range. Only a call over one of those can be followed.
        """
        calls = [node for node in walk(tree) if isinstance(node, Apply) and node.operator in _USAGE]
        variables = [names_in(call.arguments[1])[0] for call in calls]
        if not calls or not unknowns.keys() >= set(variables):
            return None
        programs: dict[str, Callable[[Values], Array]] = {}

        def named(node: Node) -> Node:
            if not isinstance(node, Apply) or node.operator not in _USAGE:
                return node
            body, variable, *limits = (
                compile_formula(part, self.correlations) for part in node.arguments
            )
            programs[name := f"#{len(programs)}"] = _followed(
                body, variable.names[0], limits, unknowns
            )
            return Name(name)

        outer = compile_formula(rewritten(tree, named), self.correlations)
        return Formula(tree, tuple(names_in(tree)), lambda values: outer({**values, **programs}))


def _followed(
    body: Formula, x: str, limits: list[Formula], spans: Mapping[str, float]
) -> Callable[[Values], Array]:
    def program(values: Values) -> Array:
        def function(points: Array) -> Array:
            return body({**values, x: points})

        if not limits:
            return derivative(
                function, value_in(values, x), np.array(spans[x]), checks_for_kinks=False
            )
        # The limits take the whole shape, so that the points go along an axis of their own.
        low, high, _ = np.broadcast_arrays(*(limit(values) for limit in limits), body(values))
        return rough_integral(function, low, high)

    return program


def _unit_for(dimension: Dimension) -> str:
    return "" if dimension == PURE else usual_spellings(dimension)[0]
