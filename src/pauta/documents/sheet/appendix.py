"""The charts and tables that some problems need, drawn from the same fits that solve them."""

import functools
import itertools
from collections.abc import Iterator, Sequence

from pauta.documents import phrases
from pauta.documents.model import Block, ColumnLayout, Figure, Heading, Space, Table, Together
from pauta.documents.sheet.own_tables import own_tables
from pauta.figures.diagrams.charts import chart_drawing
from pauta.language import Language, Message
from pauta.notation.formulas.correlations import ChartHandout, Handout, nodes_written_out
from pauta.notation.formulas.syntax import Apply, Name, Node, Quoted, walk
from pauta.notation.typesetting.prose import Line, Paragraph, in_bold, read_prose
from pauta.templates.problem import Problem


def appendix(problems: Sequence[Problem], language: Language) -> list[Block]:
    needed = dict.fromkeys(handout for problem in problems for handout in _handouts(problem))
    charts_first = sorted(needed, key=lambda handout: not isinstance(handout, ChartHandout))
    blocks = [_printed(handout, language) for handout in charts_first]
    blocks = [*own_tables(problems, language), *blocks]
    return [Heading(_line(phrases.APPENDIX, language)), *blocks] if blocks else []


@functools.lru_cache(maxsize=256)
def _handouts(problem: Problem) -> tuple[Handout, ...]:
    printed = (problem.steps[name] for part in problem.parts for name in part.steps)
    calls = (
        node
        for step in printed
        for formula in step.formulas
        for node in _called(problem, formula.tree)
    )
    return tuple(
        each for call in calls if isinstance(call, Apply) for each in _for_call(problem, call)
    )


def _called(problem: Problem, tree: Node) -> list[Node]:
    """In the order written, and then what the author's own functions call."""
    return [*walk(tree), *nodes_written_out(tree, problem.correlations)]


def _for_call(problem: Problem, call: Apply) -> Iterator[Handout]:
    correlation = problem.correlations.get(call.operator)
    if correlation is None or correlation.handout is None:
        return
    arguments = correlation.bind(call.arguments)
    words = [
        _words(problem, arguments[each.name]) for each in correlation.parameters if each.options
    ]
    for chosen in itertools.product(*words):
        yield correlation.handout(*chosen)


def _words(problem: Problem, argument: Node) -> tuple[str, ...]:
    if isinstance(argument, Name):
        return problem.quantities[argument.name].words
    return tuple(node.text for node in walk(argument) if isinstance(node, Quoted))


@functools.lru_cache(maxsize=256)
def _printed(handout: Handout, language: Language) -> Block:
    title = Paragraph(in_bold(_line(handout.title, language)))
    if isinstance(handout, ChartHandout):
        return Together((Space(1), title, Figure(chart_drawing(handout, language), shared=True)))
    header, *rows = (tuple(_line(cell, language) for cell in row) for row in handout.rows)
    first = min(max(1 / len(header), 0.16), 0.45)
    other: ColumnLayout = (round((1 - first) / (len(header) - 1), 4), "left")
    columns: tuple[ColumnLayout, ...] = ((round(first, 4), "left"), *[other] * (len(header) - 1))
    return Together((Space(1), title, Table(header, tuple(rows), columns, breaks=False)))


def _line(text: Message | str, language: Language) -> Line:
    prose = read_prose(text if isinstance(text, str) else text(language), language, lists=False)
    return prose[0].line if prose else ()
