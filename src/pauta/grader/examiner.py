"""What marking any kind of step needs: the class's variants, the rules, and how to give a mark."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from pauta.generator.batch import Batch
from pauta.generator.routes import RouteFinder
from pauta.generator.variants import Variant
from pauta.grader import messages
from pauta.grader.carrying.class_work import ClassWork, RouteGroup
from pauta.grader.carrying.outcomes import Outcome, Outcomes, outcomes_at
from pauta.grader.carrying.trials import Search
from pauta.grader.marks import Basis, StepMark, Verdict
from pauta.grader.stored_keys import beyond_stored, expression_key, outdated_steps
from pauta.language import Language
from pauta.notation.formulas.compiled import Formula
from pauta.notation.numbers import Array, Mask, localised, plain_number
from pauta.notation.typed.answers import Unreadable
from pauta.notation.typed.separators import Habit, is_ambiguous, respelt
from pauta.notation.units.unit import Unit
from pauta.templates.answer_forms import OneOf, options_of
from pauta.templates.exam import Marking
from pauta.templates.graph import depends_on
from pauta.templates.kinds import FormulaStep
from pauta.templates.kinds.base import StepBase
from pauta.templates.kinds.tick import keys_in
from pauta.templates.printer import Printer

# The rows of the students who typed each text.
ByText = Mapping[str, list[int]]


@dataclass(frozen=True)
class Examiner:
    batch: Batch
    variants: Sequence[Variant]
    work: ClassWork
    rules: Marking
    language: Language
    # How each student marks decimals.
    habits: Sequence[Habit]
    _expression_keys: dict[str, Array] = field(default_factory=dict)
    _keys_by_unit: dict[Unit, tuple[list[str], Array]] = field(default_factory=dict)

    @cached_property
    def outdated(self) -> Mapping[int, tuple[str, ...]]:
        return outdated_steps(self.batch, self.variants)

    def give(
        self,
        rows: Sequence[int],
        step: StepBase,
        verdict: Verdict,
        message: str,
        diagnosis: str | None = None,
        credit: float = 0.0,
        suggested: float | None = None,
        basis: Basis | None = None,
    ) -> None:
        if not rows:
            return
        work, points = self.work, self.batch.problem.boxes[step.name]
        share = {"correct": 1.0, "carried": max(self.rules.carried, credit)}.get(verdict, credit)
        score = None if verdict == "review" else points * share
        texts = work.texts[step.name]
        # Students who typed the same share one mark.
        marks = {
            text: StepMark(verdict, score, points, diagnosis, message, text, suggested, basis=basis)
            for text in {texts[row] for row in rows}
        }
        column = work.marks[step.name]
        for row in rows:
            column[row] = marks[texts[row]]
        if verdict == "wrong":
            work.has_slipped[rows] = True
        elif verdict == "review":
            work.in_review[step.name][rows] = True

    def as_meant(self, step: FormulaStep, by_text: ByText) -> Iterator[tuple[str, list[int]]]:
        """Each text with its separators settled by the habit of those who typed it."""
        for text, rows in by_text.items():
            if not is_ambiguous(text):
                yield text, rows
                continue
            by_mark = defaultdict(list)
            for row in rows:
                by_mark[self.habits[row].decimal_mark(text, step.is_tight)].append(row)
            yield from ((respelt(text, mark), alike) for mark, alike in by_mark.items())

    def give_unreadable(self, rows: Sequence[int], step: StepBase, found: Unreadable) -> None:
        self.give(rows, step, "review", messages.UNREADABLE(self.language, part=found.part))

    def give_carried(self, step: StepBase, outcome: Outcome) -> None:
        message = messages.CARRIED(self.language, steps=self.listed(outcome.slipped_steps))
        values_used = {name: (each.low, each.high) for name, each in outcome.values_used.items()}
        basis = Basis(outcome.route, values_used, outcome.centre)
        self.give([outcome.row], step, "carried", message, basis=basis)

    def reference(self, row: int, step: StepBase) -> float | str:
        return self.variants[row].steps[step.name].value

    def key(self, step: FormulaStep) -> Array:
        """Every student's reference value in the step's unit, with a column to each sample."""
        if not step.unknowns:
            return step.unit.from_si(self.batch.stored[step.name])[:, None]
        if step.name not in self._expression_keys:
            self._expression_keys[step.name], _ = expression_key(self.batch, self.variants, step)
        return self._expression_keys[step.name]

    def keys_of_boxes(self, unit: Unit) -> tuple[list[str], Array]:
        """The boxes of this unit's dimension; and their keys in it, with a column to each box."""
        if unit not in self._keys_by_unit:
            problem = self.batch.problem
            steps = (problem.numbers[name] for name in problem.boxes if name in problem.numbers)
            alike = [step for step in steps if step.unit.dimension == unit.dimension]
            keys = np.hstack([step.unit.convert(self.key(step), unit) for step in alike])
            self._keys_by_unit[unit] = [step.name for step in alike], keys
        return self._keys_by_unit[unit]

    def exact_outcomes(self, step: FormulaStep) -> Outcomes:
        """The reference value itself, which is right whatever came before it."""
        return outcomes_at(step, np.arange(self.batch.size), self.key(step))

    def designers(self, step: StepBase) -> Mask:
        """Those whose own design choice, and not the key's, leads to this step."""
        found, own = np.zeros(self.work.size, dtype=bool), self.work.own_designs
        for name in own.keys() & depends_on(self.batch.problem.needs, step.name) if own else ():
            found |= own[name]
        return found

    def inputs_in_review(
        self, row: int, formulas: Sequence[Formula], finder: RouteFinder, group: RouteGroup
    ) -> set[str]:
        """The steps that a person must look at before we know what these formulas go on from."""
        found: set[str] = set()
        for name in finder.inputs_of(formulas, group.right | group.slipped):
            is_awaited = self.work.in_review[name][row]
            found |= {name} if is_awaited else self.work.waits_for.get((name, row), set())
        return found

    def why_unchecked(
        self, row: int, formulas: Sequence[Formula], search: Search, group: RouteGroup
    ) -> str | None:
        """Why an answer that fits nothing may still follow from the student's work, if it may."""
        finder = search.finder
        if unread := self.inputs_in_review(row, formulas, finder, group):
            return messages.RESTS_ON_REVIEW(self.language, steps=self.listed(unread))
        if row in self.outdated and (
            changed := beyond_stored(finder, formulas, group, self.outdated[row])
        ):
            return messages.FORMULA_CHANGED(self.language, steps=self.listed(changed))
        return messages.TOO_MANY_ROUTES(self.language) if search.is_cut_short[row] else None

    def printer(self, row: int) -> Printer:
        return Printer(self.batch.problem, self.language, self.variants[row].values)

    def expected(self, row: int, step: StepBase) -> str:
        return messages.EXPECTED(self.language, value=self.shown(step, self.reference(row, step)))

    def shown(self, step: StepBase, value: float | str) -> str:
        if form := options_of(step.form):
            printer = Printer(self.batch.problem, self.language, {})
            keys = [value] if isinstance(step.form, OneOf) else keys_in(value)
            return "; ".join(printer.plain(form.option(key).label) for key in keys)
        if isinstance(value, str):
            return f"{localised(value, self.language)} {step.unit.plain(self.language)}".strip()
        number = plain_number(value, self.language, step.printed_figures(value)).replace("inf", "∞")
        return number if "∞" in number else f"{number} {step.unit.plain(self.language)}".strip()

    def listed(self, names: Iterable[str]) -> str:
        """A choice is called by its label. Documents turn the other names into their symbols."""
        wanted, problem, called = set(names), self.batch.problem, []
        for name, step in problem.steps.items():
            if name in wanted:
                by_label = name not in problem.formula_steps and _is_fixed(step)
                label = self.printer(0).plain(step.label) if by_label else ""
                called.append(messages.QUOTED(self.language, words=label) if label else name)
        return ", ".join(called)


def _is_fixed(step: StepBase) -> bool:
    """Whether its label is the same in every variant."""
    wordings = step.label.wordings.values() if step.label else ()
    return not any(wording.slots or wording.branches for wording in wordings)
