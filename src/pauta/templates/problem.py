"""A compiled problem: its givens, and its steps as a graph of formulas."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from pauta.errors import Place
from pauta.figures.shapes import Picture
from pauta.notation.formulas.compiled import Formula, Lazy, Values, compile_formula
from pauta.notation.formulas.correlations import Correlations
from pauta.notation.formulas.dimensions import ValueType
from pauta.notation.formulas.syntax import Node
from pauta.notation.formulas.unknowns import sample_shares
from pauta.notation.numbers import Array
from pauta.templates.description import ByLanguage, Difficulty
from pauta.templates.figure import Sketch
from pauta.templates.kinds import ChoiceStep, FormulaStep, Step
from pauta.templates.marking_notes import FileNote
from pauta.templates.quantity import Quantity, Requirement, Unknown
from pauta.templates.text import Text, TextValues
from pauta.templates.warnings.caution import Caution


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
    notes: tuple[Caution, ...] = ()
    # As written. `banks.topics` gives its title and its place in a course.
    topic: ByLanguage = field(default_factory=dict)
    difficulty: Difficulty | None = None
    minutes: int | None = None
    # The file's `source`: where the problem comes from.
    citation: ByLanguage = field(default_factory=dict)
    # By step.
    marking_notes: Mapping[str, Sequence[FileNote]] = field(default_factory=dict)
    # In its exam, its points add to the score and not to the maximum.
    is_bonus: bool = False

    @cached_property
    def quantities(self) -> Mapping[str, Quantity]:
        return {**self.data, **self.unknowns, **self.steps}

    @cached_property
    def positions(self) -> Mapping[str, int]:
        """Each step's place in the solving order."""
        return {name: at for at, name in enumerate(self.steps)}

    @cached_property
    def formula_steps(self) -> Mapping[str, FormulaStep]:
        """Its numbers and expressions."""
        return {name: step for name, step in self.steps.items() if isinstance(step, FormulaStep)}

    @cached_property
    def numbers(self) -> Mapping[str, FormulaStep]:
        return {name: step for name, step in self.formula_steps.items() if not step.unknowns}

    @cached_property
    def expressions(self) -> Mapping[str, Formula]:
        """The formula of each step that depends on an unknown."""
        return {name: step.formula for name, step in self.formula_steps.items() if step.unknowns}

    @cached_property
    def choices(self) -> Mapping[str, ChoiceStep]:
        return {name: step for name, step in self.steps.items() if isinstance(step, ChoiceStep)}

    @cached_property
    def valued(self) -> list[str]:
        """The steps that have one number or word in each variant, for later steps to use."""
        return [name for name in self.steps if name in self.numbers or name in self.choices]

    @cached_property
    def needs(self) -> Mapping[str, Sequence[str]]:
        """By step, the names that its reference value is worked out from."""
        return {name: step.inputs for name, step in self.steps.items()}

    @property
    def is_slow(self) -> bool:
        """Whether it solves or integrates, so that fewer of its variants should be surveyed."""
        return bool(self.unknowns) or any(step.written for step in self.formula_steps.values())

    def is_free(self, name: str) -> bool:
        return name in self.unknowns or name in self.expressions

    @cached_property
    def samples(self) -> Values:
        """Points over each unknown's range, which the values beside them must give if it varies."""
        return self.unknown_values(dimensions=0)

    def unknown_values(self, dimensions: int | None = None) -> dict[str, Array | Lazy]:
        """Mid-range; or sampled, along an axis that comes before so many others."""
        found = {}
        for index, (name, unknown) in enumerate(self.unknowns.items()):
            shares = sample_shares(index).reshape(-1, *[1] * (dimensions or 0))
            found[name] = unknown.span.at(np.array(0.5) if dimensions is None else shares)
        return found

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
        steps = [self.steps[name] for part in self.parts for name in part.steps]
        used = {name for step in steps for name in step.inputs}
        conditions = (step.accept for step in steps if isinstance(step, FormulaStep))
        used |= {name for accept in conditions if accept for name in accept.names}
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
