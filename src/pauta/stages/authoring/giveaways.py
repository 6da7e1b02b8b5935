"""Finding where one problem of an exam prints the answer to another."""

import functools
import itertools
import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from pauta.errors import PautaError
from pauta.generator import random_numbers
from pauta.generator.sampling.sampler import Sampler
from pauta.generator.variants import Variant
from pauta.grader.kinds.rubric import signals
from pauta.language import LANGUAGES, Language, Message, fold
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.maths import plain_maths
from pauta.notation.typesetting.prose import plain_line
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.names import name_of
from pauta.notation.units.unit import ONE, Unit
from pauta.templates.answer_forms import OneOf, ticks_of
from pauta.templates.exam import Exam
from pauta.templates.kinds import ChoiceStep, FormulaStep, HandStep, RubricStep, Step, TickStep
from pauta.templates.kinds.tick import keys_in
from pauta.templates.printer import Printer
from pauta.templates.problem import Problem
from pauta.templates.text import Text
from pauta.translation import tr

# An answer that is printed in so many variants running is not there by chance.
_VARIANTS, _SEED = 3, "giveaways"
_EMPTY_WORDS = Message(
    "the and for with that this these those its they are has have can does from into which what "
    "why how when where not say explain define describe state give find choose select following "
    "sentence sentences words one two your own answer option right correct true briefly"
)
_SHORTEST_FORMULA = 5


@dataclass(frozen=True)
class Giveaway:
    # The problem whose answer is printed.
    problem: str
    warning: str


def giveaways(exam: Exam) -> list[Giveaway]:
    """Problems under one `one_of` never share a sheet, though they do share a booklet."""
    placed = [(at, problem) for at, problems in enumerate(exam.positions) for problem in problems]
    if len(placed) < 2:
        return []
    shown = {problem: _variants(problem, at, exam.language) for at, problem in placed}
    found = []
    for (at, asking), (other_at, telling) in itertools.permutations(placed, 2):
        if asking.id == telling.id or (at == other_at and exam.layout != "booklet"):
            continue
        pairs = list(zip(shown[asking], shown[telling], strict=False))
        for name in asking.boxes if pairs else ():
            quotes = (_telling(asking.steps[name], *pair) for pair in pairs)
            if (quote := next(quotes)) and all(quotes):
                warning = tr(
                    "{telling} prints the answer to '{step}' of {asking}: «{quote}». "
                    "Leave one of the two out, or change it.",
                    telling=telling.id,
                    step=Printer(asking, exam.language, pairs[0][0].variant.values).plain(
                        asking.steps[name].label
                    )
                    or name,
                    asking=asking.id,
                    quote=quote,
                )
                found.append(Giveaway(asking.id, warning))
    return list(dict.fromkeys(found))


@dataclass(frozen=True)
class _PosedProblem:
    """One variant, and the words that its sheet prints."""

    problem: Problem
    variant: Variant
    language: Language

    @cached_property
    def printer(self) -> Printer:
        return Printer(self.problem, self.language, self.variant.values)

    def lines(self, text: Text | None) -> list[str]:
        prose = self.printer.prose(text)
        cells = (cell for paragraph in prose for row in paragraph.table for cell in row)
        return list(map(plain_line, [*(paragraph.line for paragraph in prose), *cells]))

    @cached_property
    def sentences(self) -> list[str]:
        problem = self.problem
        texts = [problem.title, problem.statement, *(part.ask for part in problem.parts)]
        lines = [line for text in texts for line in self.lines(text)]
        lines += [self.printer.plain(problem.steps[name].label) for name in problem.boxes]
        # Wherever the sheet has them: in its text, its figures or its tables.
        lines += [plain_maths(self.printer.equation(name)) for name in problem.data_used]
        return [
            sentence for line in lines for sentence in re.split(r"(?<=[.?!]) +", line) if sentence
        ]

    @cached_property
    def choices(self) -> dict[Step, OneOf]:
        steps = (self.problem.steps[name] for name in self.problem.boxes)
        return {step: form for step in steps if (form := ticks_of(step.form))}

    def options(self, step: Step, right: bool) -> list[str]:
        keys = keys_in(self.variant.values[step.name])
        options = self.choices[step].options
        return [
            self.printer.plain(option.label) for option in options if (option.key in keys) == right
        ]

    def words(self, text: str) -> set[str]:
        """The beginnings of those that carry its meaning, so that their endings do not matter."""
        empty = fold(_EMPTY_WORDS(self.language)).split()
        words = re.findall(r"[^\W\d_]{3,}", fold(text))
        return {word.removesuffix("s")[:5] for word in words if word not in empty}

    def question(self, step: Step) -> set[str]:
        part = next(part for part in self.problem.parts if step.name in part.steps)
        asked = self.words(" ".join(self.lines(part.ask)))
        whole = asked | self.words(" ".join(self.lines(self.problem.statement)))
        return asked if len(asked) > 1 else whole


def _variants(problem: Problem, position: int, language: Language) -> list[_PosedProblem]:
    tickets = [random_numbers.ticket(_SEED, position, at) for at in range(_VARIANTS)]
    try:
        variants = Sampler(problem, _SEED).variants(tickets)
    except PautaError:  # Drawing its variants for the exam will say why.
        return []
    return [_PosedProblem(problem, variant, language) for variant in variants]


def _telling(step: Step, asking: _PosedProblem, telling: _PosedProblem) -> str | None:
    """What the other problem prints that answers this step."""
    match step:
        case FormulaStep():
            find = _formulas if step.unknowns else _numbers
            is_stated = any(find(step, asking, asking))
            return None if is_stated else next(find(step, asking, telling), None)
        case RubricStep():
            return next(
                itertools.chain(_ideas(step, asking, telling), _twins(step, asking, telling)), None
            )
        case HandStep():
            return next(_twins(step, asking, telling), None)
        case ChoiceStep() | TickStep() if step in asking.choices:
            return next(_right_options(step, asking, telling), None)
    return None


def _share(words: set[str], among: set[str]) -> float:
    return len(words & among) / max(len(words), 1)


def _ideas(step: RubricStep, asking: _PosedProblem, telling: _PosedProblem) -> Iterator[str]:
    """A sentence or a right option that is much like the model answer."""
    model = asking.words(" ".join(asking.lines(step.answer)))
    known = asking.words(" ".join(asking.sentences))
    options = (
        option for choice in telling.choices for option in telling.options(choice, right=True)
    )
    for text in (*options, *telling.sentences):
        words = telling.words(text)
        new = words & model - known
        if len(new) < min(2, len(model - known)) or not new:
            continue
        earned = sum(idea.share for idea in step.ideas if signals(idea.phrases, text))
        is_alike = max(_share(words, model), _share(model, words)) >= 0.5
        if (is_alike and earned >= 0.5) or (len(new) > 3 and _share(model, words) >= 0.8):
            yield text


def _twins(
    step: RubricStep | HandStep, asking: _PosedProblem, telling: _PosedProblem
) -> Iterator[str]:
    """The same question with options to choose from, however those are worded."""
    question = asking.question(step)
    for choice in (choice for choice in telling.choices if not choice.inputs):
        other = telling.question(choice)
        shares = sorted([_share(question, other), _share(other, question)])
        if len(question & other) > 1 and shares[0] >= 0.6 and shares[1] >= 0.8:
            yield from telling.options(choice, right=True)


def _right_options(step: Step, asking: _PosedProblem, telling: _PosedProblem) -> Iterator[str]:
    """A right option that is stated as a fact, or is all that two lists have in common."""

    def is_in(option: str, texts: Sequence[str]) -> bool:
        words = asking.words(option)
        return len(words) > 2 and any(_share(words, asking.words(text)) >= 0.8 for text in texts)

    wrong = asking.options(step, right=False)
    lists = [
        [*telling.options(choice, right=True), *telling.options(choice, right=False)]
        for choice in telling.choices
    ]
    for option in asking.options(step, right=True):
        for texts in (*([sentence] for sentence in telling.sentences), *lists):
            if is_in(option, texts) and not any(is_in(other, texts) for other in wrong):
                yield next(text for text in texts if is_in(option, [text]))


def _formulas(step: FormulaStep, asking: _PosedProblem, telling: _PosedProblem) -> Iterator[str]:
    """The key's expression or the author's, with its terms in the same order."""
    printer, between = asking.printer, r"[\s()×⋅·*]*"
    forms = [printer.expression(str(asking.variant.values[step.name]), ONE)]
    if set(step.inputs) <= set(asking.problem.unknowns):
        forms.append(Typesetter(asking.language, printer.symbol).maths(step.formula.tree))
    for form in (re.sub(between, "", plain_maths(form)) for form in forms):
        pattern = between.join(map(re.escape, form))
        whole = re.compile(rf"(?<![\w/^.,])(?<![\d+−×] ){pattern}(?!\)? ?[/^+−×]|\w)")
        yield from filter(whole.search, telling.sentences if len(form) >= _SHORTEST_FORMULA else ())


def _numbers(step: FormulaStep, asking: _PosedProblem, telling: _PosedProblem) -> Iterator[str]:
    """A round number could stand for anything, so it counts only after the step's own symbol."""
    value, language = float(asking.variant.values[step.name]), asking.language
    if not math.isfinite(value):
        return
    symbol = plain_maths(asking.printer.symbol(step.name))
    allowed = max(step.tolerance.share * abs(value) + step.tolerance.amount, 1e-9 * abs(value))
    for sentence in telling.sentences:
        for start, digits, word in _amounts(sentence, LANGUAGES[language].decimal_mark):
            unit = _unit(word, step.unit)
            if unit.dimension != step.unit.dimension:
                continue
            if abs(step.unit.from_si(unit.to_si(float(digits))) - value) <= allowed:
                is_named = re.search(rf"(?<!\w){re.escape(symbol)} ?= ?$", sentence[:start])
                is_precise = len(re.sub(r"\D", "", digits).strip("0")) > 2
                yield from [sentence] if is_named or is_precise else []


@functools.lru_cache(maxsize=4096)  # Every box of every other problem asks again.
def _amounts(sentence: str, mark: str) -> list[tuple[int, str, str]]:
    """Where each number starts, its digits, and the word after it."""
    amount = rf"(?<![\w.,^])([−-]?\d+(?:\u202f\d{{3}})*(?:[.{mark}]\d+)?)\s?([^\s,;:?]*)"
    plain = str.maketrans({"\u202f": "", mark: ".", "−": "-"})
    found = re.finditer(amount, sentence)
    return [(match.start(), match[1].translate(plain), match[2]) for match in found]


@functools.lru_cache(maxsize=4096)  # Refusing a word is slow, since it suggests another.
def _unit(word: str, asked: Unit) -> Unit:
    stem = word.rstrip(".)")
    # Any word may follow a number, and only pint, which is slow to start, knows the rare units.
    is_word = "_" in stem or (stem.isalpha() and stem.islower())
    if is_word and not name_of(stem) and stem not in dict(asked.factors):
        return ONE
    for text in (word.rstrip("."), word.rstrip(".)")):
        try:
            return parse_unit(text)
        except PautaError:
            continue
    return ONE
