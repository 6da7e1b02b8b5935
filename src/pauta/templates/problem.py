"""A compiled problem: its givens, and its steps as a graph of formulas."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from pauta.errors import Place
from pauta.figures.shapes import Picture
from pauta.notation.formulas.compiled import Formula, compile_formula
from pauta.notation.formulas.correlations import Correlations
from pauta.notation.formulas.dimensions import ValueType, Words, measure_of
from pauta.notation.formulas.symbolic import word_code
from pauta.notation.formulas.syntax import Node
from pauta.notation.formulas.unknowns import Span, samples
from pauta.notation.numbers import Array
from pauta.notation.units.unit import ONE, Unit
from pauta.templates.figure import Sketch
from pauta.templates.text import Text, TextValues


@dataclass(frozen=True, eq=False, kw_only=True)
class Quantity:
    """Anything with a name: a given, a table's column or a step."""

    name: str
    unit: Unit = ONE
    # The unit as its author wrote it.
    unit_text: str = ""
    symbol: Text | None = None
    label: Text | None = None
    # The words that it can be, if it is not a number.
    words: tuple[str, ...] = ()

    @property
    def kind(self) -> ValueType:
        return Words(self.words) if self.words else measure_of(self.unit)

    def encoded(self, values: Sequence[float | str]) -> Array:
        """Values in the declared unit, or words, as formulas take them."""
        if self.words:
            codes = {word: word_code(str(word)) for word in set(values)}
            return np.array([codes[word] for word in values], dtype=float)
        return self.unit.to_si(np.array(values, dtype=float))


@dataclass(frozen=True, eq=False, kw_only=True)
class Unknown(Quantity):
    span: Span


@dataclass(frozen=True, eq=False)
class Drawn:
    """A given that is drawn. A table's row sets several names at once."""

    name: str
    columns: Mapping[str, tuple[float | str, ...]]
    # Every row of its table, drawn or not, for an example to name.
    table: Mapping[str, TextValues] | None = None

    @property
    def count(self) -> int:
        return len(next(iter(self.columns.values())))


@dataclass(frozen=True, eq=False)
class Derived:
    """A given that is worked out from others, then rounded to what is printed."""

    name: str
    formula: Formula
    # In the given's unit. With none, it is rounded to significant figures.
    multiple: float | None


@dataclass(frozen=True, eq=False)
class Requirement:
    """A condition that a variant must meet, and what to call it when one does not."""

    condition: Formula
    description: str
    place: Place


@dataclass(frozen=True)
class Tolerance:
    share: float = 0.0
    # In the step's unit.
    amount: float = 0.0

    def around(self, values: Array) -> Array:
        return self.share * np.abs(np.where(np.isfinite(values), values, 0.0)) + self.amount


@dataclass(frozen=True, eq=False)
class Mistake:
    name: str
    formula: Formula
    says: Text | None
    credit: float


@dataclass(frozen=True, eq=False)
class Option:
    key: str
    when: Formula
    label: Text
    # Every answer but its letter that means this option, without case or accents.
    spellings: frozenset[str]
    # Its letter before any shuffling, if the options are long enough to need letters.
    letter: str | None


@dataclass(frozen=True, eq=False)
class Idea:
    name: str
    # Its share of the step's points.
    share: float
    phrases: tuple[str, ...]
    label: Text | None


@dataclass(frozen=True, eq=False, kw_only=True)
class Step(Quantity):
    place: Place
    explain: Text | None = None
    # Drawn in the key only.
    figure: Sketch | Picture | None = None
    # The valid ranges of the correlations that it uses.
    limits: tuple[Requirement, ...] = ()

    @property
    def formulas(self) -> tuple[Formula, ...]:
        """Every formula that can give its answer."""
        return ()


@dataclass(frozen=True, eq=False, kw_only=True)
class NumberStep(Step):
    """Its answer is a number; or an expression, if it has `unknowns`."""

    formula: Formula
    tolerance: Tolerance
    reading: float
    also: tuple[Formula, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    unknowns: tuple[str, ...] = ()
    # The values that it fixes unknowns at.
    places: Mapping[str, Formula] = field(default_factory=dict)
    # Under `solve`, the formula's tree is the difference between the equation's sides.
    solves_for: str | None = None

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return self.formula, *self.also


@dataclass(frozen=True, eq=False, kw_only=True)
class ChoiceStep(Step):
    options: tuple[Option, ...]
    shuffled: bool

    @property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(option.when for option in self.options)

    def option(self, key: object) -> Option:
        return self.options[self.words.index(str(key))]

    def lettered(self, order: Sequence[str] = ()) -> list[tuple[str | None, Option]]:
        """The options as one sheet prints them, given the order of their keys on it."""
        printed = [self.option(key) for key in order or self.words]
        return [(place.letter, each) for place, each in zip(self.options, printed, strict=True)]


@dataclass(frozen=True, eq=False, kw_only=True)
class HandStep(Step):
    """A person marks it, and its answer is that mark."""


@dataclass(frozen=True, eq=False, kw_only=True)
class RubricStep(Step):
    ideas: tuple[Idea, ...]
    answer: Text


@dataclass(frozen=True)
class Part:
    ask: Text | None
    steps: tuple[str, ...]
    figure: Sketch | Picture | None = None


@dataclass(frozen=True)
class Example:
    given: TextValues
    readings: Mapping[str, float]
    expect: TextValues
    # The line of each expected value.
    places: Mapping[str, Place] = field(default_factory=dict)


@dataclass(frozen=True)
class Source:
    """All that a file was compiled from, so that a record can keep it."""

    file: str
    text: str
    attachments: Mapping[str, bytes]


@dataclass(frozen=True, eq=False)
class Problem:
    id: str
    title: Text
    statement: Text
    figure: Sketch | Picture | None
    # Each comes after those that it is worked out from.
    givens: tuple[Drawn | Derived, ...]
    data: Mapping[str, Quantity]
    unknowns: Mapping[str, Unknown]
    requirements: tuple[Requirement, ...]
    # The valid ranges of the correlations that its givens use.
    limits: tuple[Requirement, ...]
    parts: tuple[Part, ...]
    # Each comes after those that it depends on.
    steps: Mapping[str, Step]
    # The points of each asked step, in the order they are printed.
    boxes: Mapping[str, float]
    examples: Mapping[str, Example]
    correlations: Correlations
    source: Source
    # By language, the lines of the texts that are not written in it.
    untranslated: Mapping[str, Sequence[int]]
    # What its author should look at in its tables.
    notes: tuple[str, ...] = ()

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        return {**self.data, **self.unknowns, **self.steps}

    @cached_property
    def expressions(self) -> Mapping[str, Formula]:
        """The formula of each step that depends on an unknown."""
        steps = self.steps.values()
        return {
            each.name: each.formula
            for each in steps
            if isinstance(each, NumberStep) and each.unknowns
        }

    @cached_property
    def needs(self) -> Mapping[str, Sequence[str]]:
        """By step, the names that its reference value is worked out from."""
        return {name: inputs_of(step) for name, step in self.steps.items()}

    def is_free(self, name: str) -> bool:
        return name in self.unknowns or name in self.expressions

    @cached_property
    def samples(self) -> Mapping[str, Array]:
        return samples([unknown.span for unknown in self.unknowns.values()])

    def unknown_values(self, dimensions: int | None = None) -> dict[str, Array]:
        """Mid-range; or sampled, along an axis that comes before so many others."""
        if dimensions is None:
            return {name: np.array(each.span.middle) for name, each in self.unknowns.items()}
        return {name: each.reshape(-1, *[1] * dimensions) for name, each in self.samples.items()}

    @cached_property
    def compiled(self) -> Callable[[Node], Formula]:
        """Compiles a piece of one of its formulas, once."""
        return cache(lambda tree: compile_formula(tree, self.correlations))

    @cached_property
    def kinds(self) -> Mapping[str, ValueType]:
        return {name: quantity.kind for name, quantity in self.quantities.items()}

    @cached_property
    def data_used(self) -> tuple[str, ...]:
        """The givens that the solution uses. Variants that agree on these are the same."""
        # By its parts, since an exam may have left some out.
        used = {name for part in self.parts for step in part.steps for name in self.needs[step]}
        return tuple(name for name in self.data if name in used)

    @property
    def figures(self) -> list[Sketch | Picture]:
        """Its own, its parts' and its steps'."""
        every = [self.figure, *(part.figure for part in self.parts)]
        return [each for each in every + [step.figure for step in self.steps.values()] if each]

    @property
    def points(self) -> float:
        return sum(self.boxes.values())

    def points_of(self, part: Part) -> float:
        return sum(self.boxes.get(name, 0.0) for name in part.steps)


def inputs_of(step: Step) -> list[str]:
    """The names that a step's reference value is worked out from."""
    formulas = [step.formula] if isinstance(step, NumberStep) else step.formulas
    return list(dict.fromkeys(name for formula in formulas for name in formula.names))
