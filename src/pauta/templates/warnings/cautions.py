"""Problems that are well formed but probably not what their author meant."""

import itertools
from collections.abc import Iterator

from pauta.figures.diagrams.stress import StressElement
from pauta.language import LANGUAGES
from pauta.notation.formulas.syntax import Name
from pauta.notation.units.grammar import parse_unit
from pauta.templates.definitions.uses import is_charted, uses_in
from pauta.templates.figure import Piece, Setting, Shown, Sketch, Stated
from pauta.templates.problem import Derived, Problem
from pauta.templates.text import BARE, Text, equalities
from pauta.templates.warnings.stated_amounts import fixed_values, mentions_in
from pauta.templates.warnings.units import unit_slips
from pauta.translation import tr


def cautions(problem: Problem) -> list[str]:
    found = [*map(str, problem.notes), *unit_slips(problem), *_never_equal(problem)]
    found += [*_of_answers(problem), *_of_charts(problem), *_stated_otherwise(problem)]
    if hidden := never_printed(problem):
        found.append(
            tr(
                "{file}: the solution uses {givens}, which no sheet shows. Put {{{{ {first} }}}} "
                "in the statement.",
                file=problem.source.file,
                givens=", ".join(hidden),
                first=hidden[0],
            )
        )
    return list(dict.fromkeys(found))


def _of_answers(problem: Problem) -> Iterator[str]:
    for step in problem.formula_steps.values():
        if step.accept and step.name not in problem.boxes:
            yield (
                tr(
                    "{place}: {step} is the student's own choice, but has no box to say it in. "
                    "Later steps will be marked from the key's choice. Give it points.",
                    place=step.place,
                    step=step.name,
                )
            )
        if not step.unit.factors and (amount := step.tolerance.amount) >= 0.5:
            yield (
                tr(
                    "{place}: the tolerance of {step} is ±{amount}, which is an amount. If "
                    "{amount} % is meant, write {amount}%.",
                    place=step.place,
                    step=step.name,
                    amount=f"{amount:g}",
                )
            )


def _of_charts(problem: Problem) -> Iterator[str]:
    for step in problem.formula_steps.values():
        if not step.reading and any(map(is_charted, uses_in(problem, step))):
            yield (
                tr(
                    "{place}: {step} is read from a chart, and no allowance is made for that. Give "
                    "it 'reading: 3%'.",
                    place=step.place,
                    step=step.name,
                )
            )


def _sheet_texts(problem: Problem) -> list[Text]:
    texts = [problem.statement, *(part.ask for part in problem.parts)]
    texts += [problem.steps[name].label for name in problem.boxes]
    return [text for text in texts if text]


def _stated_otherwise(problem: Problem) -> Iterator[str]:
    """The statement says 250 MPa, and the key works with a given that was changed to 300 MPa."""
    fixed, shown = fixed_values(problem), _shown_on_the_sheet(problem)
    unshown = [name for name in problem.data_used if name in fixed and name not in shown]
    for language in LANGUAGES if unshown else ():
        text = "\n".join(each.wording(language).source for each in _sheet_texts(problem))
        mentions = list(mentions_in(text, fixed))
        stated = {name for mention in mentions for name in mention.names + mention.alike}
        strays = [mention for mention in mentions if mention.unit and not mention.names]
        for name, stray in itertools.product(unshown, strays):
            dimension = problem.data[name].unit.dimension
            if name not in stated and parse_unit(stray.unit).dimension == dimension:
                yield tr(
                    "{file}: the sheet says {amount}, and never gives the value of {name} that the "
                    "solution uses. If that is meant to be {name}, write {{{{ {name} }}}} there.",
                    file=problem.source.file,
                    amount=text[stray.start : stray.end],
                    name=name,
                )


def _never_equal(problem: Problem) -> Iterator[str]:
    """A misspelt word in an {% if %} would print one wording, while the key solves another."""
    for wording in (each for text in _sheet_texts(problem) for each in text.wordings.values()):
        for name, stated in equalities(wording.branches):
            words = problem.data[name].words
            is_possible = stated in words if words else not isinstance(stated, str)
            if not is_possible:
                yield (
                    tr(
                        "{file}: an {{% if %}} compares {name} with {stated}, which it never is. "
                        "Write a word in quotes, and a number without.",
                        file=problem.source.file,
                        name=name,
                        stated=f"{stated!r}",
                    )
                )


def never_printed(problem: Problem) -> list[str]:
    """The givens that differ between students, and that they have no way to know."""
    known = _shown_on_the_sheet(problem)
    for given in problem.givens:
        if isinstance(given, Derived):
            known |= {given.name} if known.issuperset(given.formula.names) else set()
        elif given.count == 1 or not known.isdisjoint(given.columns):
            known |= set(given.columns)
    return [name for name in problem.data_used if name not in known]


def _shown_on_the_sheet(problem: Problem) -> set[str]:
    figures = [problem.figure, *(part.figure for part in problem.parts)]
    settings: list[Setting] = [
        *_sheet_texts(problem),
        *(figure.pieces for figure in figures if isinstance(figure, Sketch)),
    ]
    return {name.removesuffix(BARE) for setting in settings for name in _shown(setting)}


def _shown(setting: Setting) -> list[str]:
    match setting:
        case Text():
            return [name for each in setting.wordings.values() for name in each.slots + each.tested]
        case Shown(names):
            return list(names)
        case Piece(kind, fields) if kind is StressElement:
            stresses = (
                field.formula.tree for field in fields.values() if isinstance(field, Stated)
            )
            names_drawn = [stress.name for stress in stresses if isinstance(stress, Name)]
            return names_drawn + _shown(tuple(fields.values()))
        case Piece(_, fields):
            return _shown(tuple(fields.values()))
        case tuple():
            return [name for each in setting for name in _shown(each)]
    return []
