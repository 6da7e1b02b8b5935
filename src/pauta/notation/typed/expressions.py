"""A typed expression, read as every formula that it could mean. Nothing in it is run."""

import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from pauta.notation.formulas.syntax import DEEPEST_FORMULA, Node, levels
from pauta.notation.typed.answers import LONGEST_ANSWER, Unreadable, last_side
from pauta.notation.typed.grammar import Unparsable, trees_of
from pauta.notation.typed.latex import without_latex
from pauta.notation.typed.units import fitting_units
from pauta.notation.typed.words import Meanings, vocabularies_for, with_roots_bracketed, words_in
from pauta.notation.units.grammar import normalised
from pauta.notation.units.unit import Unit

# With more ways to take its words, an answer is left to a person.
_MOST_COMBINATIONS = 32


@dataclass(frozen=True, slots=True)
class TypedExpression:
    tree: Node
    # The unit written after it, if any.
    unit: Unit | None


def read_expression(
    text: str, names: Sequence[str], unit: Unit
) -> list[TypedExpression] | Unreadable:
    """`names` may be used in it, and `unit` is its box's."""
    side = last_side(without_latex(normalised(text))) if len(text) <= LONGEST_ANSWER else None
    if side is None:
        return Unreadable(text.strip()[:40])
    found = _readings(side, names, unit)
    if isinstance(found, Unreadable) and "," in side:
        again = _readings(_with_semicolons(side), names, unit)
        return found if isinstance(again, Unreadable) else again
    return found


def _with_semicolons(text: str) -> str:
    """For the commas that can only be between a function's arguments."""
    if text.count(",") == 1 or re.search(r"\d\.\d", text):
        return text.replace(",", ";")
    return re.sub(r"(?<=[a-z])\(([^(),;]*),([^(),;]*)\)", r"(\1;\2)", text)


def _readings(side: str, names: Sequence[str], unit: Unit) -> list[TypedExpression] | Unreadable:
    vocabularies = vocabularies_for(side, names)
    side = _in_usual_signs(side, is_x_a_name="x" in vocabularies[0])
    readings, stuck_at = [], side
    splits = _with_and_without_unit(side, unit)
    for vocabulary, (body, written) in itertools.product(vocabularies, splits):
        try:
            trees = _trees(words_in(body, vocabulary))
        except Unparsable as error:
            stuck_at = str(error) or stuck_at
        else:
            readings += [TypedExpression(tree, written) for tree in trees]
    return list(dict.fromkeys(readings)) or Unreadable(stuck_at)


def _in_usual_signs(text: str, is_x_a_name: bool) -> str:
    text = with_roots_bracketed(text.removesuffix("."))
    text = re.sub(r"\|([^|]+)\|", r" abs(\1)", re.sub(r"(?i)\bpi\(\)", "π", text)).strip()
    return text if is_x_a_name else text.replace(" x ", "*")


def _with_and_without_unit(text: str, unit: Unit) -> Iterator[tuple[str, Unit | None]]:
    """A final V may be a name or the volt, so both are tried."""
    for cut in re.finditer(r" |(?<=[\d)])(?=[^\W\d])|(?<=.)(?=\[)", text):
        for written in fitting_units(text[cut.end() :], unit):
            if written.factors:
                yield text[: cut.start()], written
    yield text, None


def _trees(words: list[Meanings]) -> list[Node]:
    if math.prod(map(len, words)) > _MOST_COMBINATIONS:
        raise Unparsable
    trees = [
        tree
        for meanings in itertools.product(*words)
        for tree in trees_of(list(itertools.chain(*meanings)))
    ]
    if any(len(list(levels(tree))) > DEEPEST_FORMULA for tree in trees):
        raise Unparsable
    return trees
