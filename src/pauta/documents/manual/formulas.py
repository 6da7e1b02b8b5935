"""The formulas that a chapter's problems use, each listed once."""

import functools
from collections.abc import Hashable, Iterator

from pauta.documents.key.working.conditions import membership
from pauta.documents.key.working.expanding import SpeltOut, deciding, opposite, symbol_or_label
from pauta.documents.key.working.terms import (
    QUAD,
    compares_words,
    spelt_in_symbols,
    true_comparison,
)
from pauta.documents.line_breaks import broken
from pauta.documents.manual.outline import Chapter
from pauta.documents.model import Block, FormulaRow, Space, Together
from pauta.notation.formulas.correlations import equation_of
from pauta.notation.formulas.syntax import (
    Apply,
    Name,
    Node,
    Number,
    names_in,
    rewritten,
    substituted,
    unbracketed,
    walk,
)
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.formulas import SIGNS, Typesetter
from pauta.notation.typesetting.prose import Line, Paragraph, Run, in_bold
from pauta.notation.typesetting.widths import width
from pauta.templates.compiling.answers import ends_in_rounding
from pauta.templates.kinds import FormulaStep
from pauta.templates.printer import Printer

# In ems. A line a little wider than its column is shrunk, which reads better than a broken one.
_ROOM = 31.0
# With fewer operations, as in M = F L, a formula is not worth looking up.
_FEWEST_OPERATIONS = 2
_INEQUALITIES = ("<", "<=", ">", ">=")
_UNCOUNTED = ("()", "neg", "abs")


class _WithEveryReason(SpeltOut):
    """A fit that has several pieces must say where the printed one holds."""

    def spell(self, node: Node, authors: bool = True, under_sine: bool = False) -> Node:
        if isinstance(node, Apply) and node.operator == "if":
            test, *branches = node.arguments
            reasons = deciding(self.printer, test)
            # One with no names, as on an edition, settles it alone. One on a branch is only a cap.
            if all(map(names_in, reasons)) and not any(
                branch in walk(test) for branch in branches if isinstance(branch, Apply)
            ):
                self.reasons += [reason for reason in reasons if not _is_a_guard(reason)]
        return super().spell(node, False, under_sine)


def _is_a_guard(reason: Node) -> bool:
    """As in "0.5 σ > 0", which a criterion asks of whatever is passed as its mean stress."""
    assert isinstance(reason, Apply)
    left, right = map(unbracketed, reason.arguments)
    return isinstance(left, Apply) and isinstance(right, Number) and not right.value


def formula_list(chapter: Chapter, only_named: bool) -> list[Block]:
    """Under the title of the first problem that uses them, if several problems bring some.

    With `only_named`, those that call a function of the bank or the author.
    """
    found: dict[Hashable, tuple[Line, Line, tuple[m.Maths, ...], dict[str, None]]] = {}
    for variants in chapter.problems:
        number = variants[0].number.rpartition(".")[0] if variants[1:] else variants[0].number
        title = (Run(f"{number}  "), *variants[0].printer.line(variants[0].problem.title))
        for solved in variants:
            printer, problem = solved.printer, solved.problem
            steps = (
                problem.formula_steps.get(name) for part in problem.parts for name in part.steps
            )
            for step in filter(None, steps):
                is_named = any(
                    equation_of(node, problem.correlations) for node in walk(step.formula.tree)
                )
                if is_named or not only_named:
                    for shape, rows in _formulas(printer, step, is_named, only_named):
                        label = printer.line(step.label or problem.title)
                        *_, users = found.setdefault(shape, (title, label, rows, {}))
                        users[number] = None
    by_title: dict[Line, list[Block]] = {}
    for title, label, rows, users in found.values():
        by_title.setdefault(title, []).append(FormulaRow(label, rows, ", ".join(users)))
    blocks: list[Block] = []
    for title, (first, *others) in by_title.items():
        titled = Together((Space(1), Paragraph(in_bold(title)), Space(1), first))
        blocks += [titled if len(by_title) > 1 else first, *others]
    return blocks


def _formulas(
    printer: Printer, step: FormulaStep, is_named: bool, keeps_secrets: bool
) -> Iterator[tuple[Hashable, tuple[m.Maths, ...]]]:
    """Each with its shape, which is the same for one formula in other symbols."""
    lead = (*symbol_or_label(printer, step.name), m.Sign("="))
    if step.written:
        lead = () if step.system or step.solves_for else lead
        typesetter = Typesetter(printer.language, printer.symbol)
        if not step.system or step.name == step.system[0]:
            lines = (broken((*lead, *typesetter.maths(tree)), _ROOM) for tree in step.written)
            yield step.written, tuple(row for rows in lines for row in rows)
        return
    operators = {node.operator for node in walk(step.formula.tree) if isinstance(node, Apply)}
    if step.system or "next_size" in operators or ends_in_rounding(step.formula.tree):
        return
    for case, reasons in _cases(step.formula.tree):
        spelt = _WithEveryReason(printer, reads_charts=bool(step.reading), reasons=reasons)
        yield from _spelt_formula(spelt, step, case, is_named, keeps_secrets)


def _cases(tree: Node) -> list[tuple[Node, list[Node]]]:
    """Both sides of a limit, as Euler's load and Johnson's, whichever these data fall on."""
    for node in walk(tree):
        match node:
            case Apply("if", (Apply(sign) as test, Apply() as first, Apply() as second)) if (
                sign in _INEQUALITIES
            ):
                return [
                    (_with_branch(tree, node, first), [test]),
                    (_with_branch(tree, node, second), [opposite(test)]),
                ]
    return [(tree, [])]


def _with_branch(tree: Node, fork: Node, branch: Node) -> Node:
    return rewritten(tree, lambda node: branch if node == fork else node)


def _spelt_formula(
    spelt: SpeltOut, step: FormulaStep, formula: Node, is_named: bool, keeps_secrets: bool
) -> Iterator[tuple[Hashable, tuple[m.Maths, ...]]]:
    printer, tree = spelt.printer, unbracketed(spelt.spell(formula))
    lead = (*symbol_or_label(printer, step.name), m.Sign("="))
    if keeps_secrets and any(compares_words(printer, reason) for reason in spelt.reasons):
        return  # It is the formula for the right option of a choice.
    operations = [
        node for node in walk(tree) if isinstance(node, Apply) and node.operator not in _UNCOUNTED
    ]
    if len(operations) < (1 if is_named else _FEWEST_OPERATIONS) or not spelt.leaves:
        return
    typesetter = Typesetter(printer.language, lambda name: spelt.leaves[name].symbol)
    if step.solves_for and isinstance(tree, Apply):
        left, right = map(typesetter.maths, tree.arguments)
        rows = broken((*left, m.Sign("="), *right), _ROOM)
    else:
        rows = broken((*lead, *typesetter.maths(tree)), _ROOM)
    reasons = (_condition(printer, reason) for reason in dict.fromkeys(spelt.reasons))
    if listed := tuple(atom for each in reasons for atom in (m.Sign(";"), m.Gap(0.4), *each))[2:]:
        condition = (m.Sign("("), *listed, m.Sign(")"))
        if width((*rows[-1], QUAD, *condition)) <= _ROOM:
            rows[-1] += (QUAD, *condition)
        else:
            rows += broken(condition, _ROOM)
    dimensions = {
        name: Name(f"{at} {leaf.unit.dimension}")
        for at, (name, leaf) in enumerate(spelt.leaves.items())
    }
    shape = Typesetter("en", lambda name: (m.Upright(name),)).maths(substituted(tree, dimensions))
    # Goodman and Soderberg have one shape, and so may a stress and a strain.
    called = {node.operator for node in walk(formula) if isinstance(node, Apply)}
    calls = frozenset(called & printer.problem.correlations.keys())
    yield (shape, calls, m.plain_maths(lead)[0]), tuple(rows)


def _condition(printer: Printer, comparison: Node) -> m.Maths:
    assert isinstance(comparison, Apply)
    if compares_words(printer, comparison):
        return true_comparison(printer, comparison)
    typeset = functools.partial(spelt_in_symbols, printer, inline=True)
    if found := membership(comparison, printer.language):
        return (*typeset(found.subject), *found.predicate(printer.language, typeset))
    left, right = map(typeset, comparison.arguments)
    return (*left, m.Sign(SIGNS[comparison.operator]), *right)
