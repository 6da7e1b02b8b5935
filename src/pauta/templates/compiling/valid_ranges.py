"""The valid ranges of the correlations in a formula, as conditions on a variant."""

from collections.abc import Iterator

from pauta.errors import Place
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.correlations import Correlations
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.formulas.syntax import Apply, Node, apply, substituted
from pauta.templates.quantity import Requirement


def limits_of(formula: Formula, correlations: Correlations, place: Place) -> list[Requirement]:
    return [
        Requirement(compile_formula(condition, correlations), description, place)
        for condition, description in _limits(formula.tree, correlations)
    ]


def _limits(node: Node, correlations: Correlations) -> Iterator[tuple[Node, str]]:
    if not isinstance(node, Apply):
        return
    for at, argument in enumerate(node.arguments):
        for condition, description in _limits(argument, correlations):
            if node.operator == "if" and at > 0:  # A branch that is not taken has no limits.
                test = node.arguments[0]
                condition = apply("or", apply("not", test) if at == 1 else test, condition)
            yield condition, description
    correlation = correlations.get(node.operator)
    if correlation and correlation.valid:
        condition = substituted(parse_formula(correlation.valid), correlation.bind(node.arguments))
        yield condition, f"{correlation.name}() holds only for {correlation.valid}"
