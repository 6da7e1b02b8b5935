"""Conditions as a person says them: "z is a multiple of 3" for `mod(z, 3) == 0`."""

import functools
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from pauta.documents.line_breaks import wrapped
from pauta.documents.model import LINE_WIDTH
from pauta.language import Language, Message
from pauta.notation.formulas.syntax import Apply, Node, Number, apply, unbracketed
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import WORDS, Typesetter, continues
from pauta.notation.typesetting.prose import InlineMaths, Line, Run
from pauta.templates.definitions.table import TableSize

Typeset = Callable[[Node], m.Maths]

# What is said when the condition holds, and when it does not.
_WHOLE = Message("is a whole number"), Message("is not a whole number")
_MULTIPLE = Message("is a multiple of"), Message("is not a multiple of")
_IN_TABLE = Message("is in the table {name}"), Message("is not in the table {name}")
_ONE_OF = Message("is one of the values"), Message("is none of the values")
_GAP = m.Gap(0.35)


@dataclass(frozen=True)
class Membership:
    """That a value is, or is not, a whole number, a multiple or a standard size."""

    subject: Node
    words: str
    # The divisor or the sizes, which follow the words.
    objects: tuple[Node, ...] = ()

    def predicate(self, language: Language, typeset: Typeset) -> m.Maths:
        words = (_GAP, m.Upright(self.words))
        if not self.objects:
            return words
        return (
            *words,
            _GAP,
            *Typesetter(language, lambda _: ()).listed(map(typeset, self.objects)),
        )


def membership(comparison: Node, language: Language) -> Membership | None:
    """Of `mod(x, n) == 0`, `x == round(x, n)` or `x == next_size(x, ...)`, or their opposites."""
    if not isinstance(comparison, Apply) or comparison.operator not in ("==", "!="):
        return None
    denied = comparison.operator == "!="
    sides = [unbracketed(side) for side in comparison.arguments]
    for call, other in (sides, sides[::-1]):
        if not isinstance(call, Apply):
            continue
        subject, *rest = map(unbracketed, call.arguments)
        if call.operator == "next_size" and subject == other:
            table, *others = (size.table if isinstance(size, TableSize) else None for size in rest)
            if table and all(each is table for each in others):
                return Membership(subject, _IN_TABLE[denied](language, name=table.called(language)))
            return Membership(subject, _ONE_OF[denied](language), tuple(rest))
        leaves_nothing = call.operator == "mod" and isinstance(other, Number) and other.value == 0
        if leaves_nothing or (call.operator in ("round", "floor", "ceil") and subject == other):
            if all(isinstance(n, Number) and n.value == 1 and not n.unit.factors for n in rest):
                return Membership(subject, _WHOLE[denied](language))
            return Membership(subject, _MULTIPLE[denied](language), tuple(rest))
    return None


def condition_line(condition: Node, language: Language, typeset: Typeset) -> Line:
    """As part of a sentence, which may break between its comparisons."""
    condition = unbracketed(condition)
    if found := membership(condition, language):
        line: Line = (InlineMaths(typeset(found.subject)), Run(f" {found.words}"))
        for at, node in enumerate(found.objects):
            line += (Run("; " if at else " "), InlineMaths(typeset(node)))
        return line
    if not isinstance(condition, Apply) or condition.operator not in WORDS:
        return wrapped((InlineMaths(typeset(condition)),), LINE_WIDTH / 2)
    word = WORDS[condition.operator](language)
    if condition.operator == "not":
        return (
            Run(f"{word} ("),
            *condition_line(condition.arguments[0], language, typeset),
            Run(")"),
        )
    lines: list[Line] = []
    for first, *others in ranges(_joined_by(condition.operator, condition), condition.operator):
        if others:
            whole = functools.reduce(functools.partial(apply, "and"), others, first)
            lines.append(wrapped((InlineMaths(typeset(whole)),), LINE_WIDTH / 2))
        elif isinstance(first, Apply) and first.operator in ("and", "or"):
            lines.append((Run("("), *condition_line(first, language, typeset), Run(")")))
        else:
            lines.append(condition_line(first, language, typeset))
    listed = lines[0]
    for at, line in enumerate(lines[1:], start=2):
        listed += (Run(f" {word} " if at == len(lines) else ", "), *line)
    return listed


def _joined_by(operator: str, condition: Node) -> list[Node]:
    condition = unbracketed(condition)
    if isinstance(condition, Apply) and condition.operator == operator:
        return [inner for part in condition.arguments for inner in _joined_by(operator, part)]
    return [condition]


def ranges(conditions: Iterable[Node], joined_by: str = "and") -> list[list[Node]]:
    """In runs, each of one condition or of comparisons that read as one range."""
    runs: list[list[Node]] = []
    for condition in conditions:
        if runs and joined_by == "and" and continues(runs[-1][-1], condition):
            runs[-1].append(condition)
        else:
            runs.append([condition])
    return runs
