"""Marking one numeric step for a class. Each check settles some answers and passes on the rest."""

import math
from collections.abc import Sequence

from pauta.grader import messages
from pauta.grader.diagnoses import Diagnosis, general_diagnosis, named_mistakes
from pauta.grader.examiner import Examiner
from pauta.grader.fitting import Fit, fits, fits_value
from pauta.grader.nonsense import is_trivial
from pauta.grader.routes import Router
from pauta.grader.scripts import Holding, Script
from pauta.grader.trials import Outcome, follow
from pauta.notation.typed_answers import TypedQuantity, Unreadable
from pauta.notation.typed_numbers import Rounded
from pauta.templates.problem import NumberStep


class NumberMarker:
    def __init__(self, examiner: Examiner, step: NumberStep) -> None:
        self.examiner = examiner
        self.step = step
        self.router = Router(examiner.batch.problem, step.name)
        # By row: where the routes lead with no wrong value on the way, and with the student's own.
        self.clean: dict[int, list[Outcome]] = {}
        self.own: dict[int, list[Outcome]] = {}

    def mark(self, scripts: Sequence[Script]) -> None:
        """`scripts` are those with something written in this step's box."""
        batch, step, router = self.examiner.batch, self.step, self.router
        waiting = [script for script in scripts if not self._unreadable(script)]
        attempts = (
            (script, route)
            for script in waiting
            for formula in self.step.formulas
            for route in router.routes(formula, script.sound)
        )
        self.clean = follow(batch, step, attempts, tainted=False)
        attempts = (
            (script, route)
            for script in waiting
            if script.has_slipped
            for formula in self.step.formulas
            for route in router.own_routes(formula, script.sound, script.suspect)
        )
        self.own = follow(batch, step, attempts, tainted=True)
        waiting = [script for script in waiting if not self._correct(script)]
        waiting = [script for script in waiting if not self._carried(script, main_only=True)]
        # A named mistake outranks an `also`: two swapped reactions do add up to the load.
        mistakes = named_mistakes(self.examiner, step, router, waiting)
        for script in waiting:
            mistake = mistakes.get(script.row)
            if mistake or not (self._carried(script, main_only=False) or self._doubtful(script)):
                self._wrong(script, mistake)

    def _typed(self, script: Script) -> TypedQuantity:
        typed = script.numbers[self.step.name]
        assert isinstance(typed, TypedQuantity)
        return typed

    def _readings(self, script: Script) -> Sequence[Rounded]:
        return self._typed(script).readings

    def _unreadable(self, script: Script) -> bool:
        typed = script.numbers[self.step.name]
        if isinstance(typed, Unreadable):
            message = messages.UNREADABLE(self.examiner.language, part=typed.part)
            self.examiner.give(script, self.step, "review", message)
        return isinstance(typed, Unreadable)

    def _correct(self, script: Script) -> bool:
        examiner, step, readings = self.examiner, self.step, self._readings(script)
        exact = fits_value(step, readings, float(examiner.reference(script, step)))
        found = exact + fits(step, readings, self.clean.get(script.row, ()))
        if found:
            holdings = self._holdings(found, tainted=False)
            # A slip may be too small to show in two figures here, and still show further on.
            for each in self._holdings(fits(step, readings, self._own_outcomes(script)), True):
                if not any(kept.low <= each.low and each.high <= kept.high for kept in holdings):
                    holdings.append(each)
            self._keep(script, holdings)
            if not self._lacks_unit(script):
                reason = messages.CORRECT if exact else messages.FOLLOWS_ROUNDING
                examiner.give(script, step, "correct", reason(examiner.language))
        return bool(found)

    def _carried(self, script: Script, main_only: bool) -> bool:
        if self.step.name in script.repeated:
            return False
        outcomes = [
            outcome
            for outcome in self._own_outcomes(script)
            if outcome.route.formula is self.step.formula or not main_only
        ]
        found = fits(self.step, self._readings(script), outcomes)
        if found:
            self._keep(script, self._holdings(found, tainted=True))
            if not self._lacks_unit(script):
                blamed = min((fit.outcome.blamed for fit in found if fit.outcome), key=len)
                self.examiner.give_carried(script, self.step, blamed)
        return bool(found)

    def _lacks_unit(self, script: Script) -> bool:
        unit = self.step.unit
        needs_one = self.examiner.rules.units_required and (unit.dimension.powers or unit.angles)
        if not needs_one or self._typed(script).has_unit:
            return False
        message = messages.MISSING_UNIT(self.examiner.language)
        self.examiner.give(script, self.step, "wrong", message, "unit")
        return True

    def _doubtful(self, script: Script) -> bool:
        """Whether it might follow from the student's work in a way that we cannot check."""
        if self.step.name in script.repeated or not self._readings(script):
            return False
        examiner, written = self.examiner, script.sound | script.suspect
        unread = {name for each in self.step.formulas for name in self.router.inputs(each, written)}
        failed = [outcome for outcome in self._own_outcomes(script) if outcome.failed]
        if unread := unread & script.in_review:
            message = messages.RESTS_ON_REVIEW(examiner.language, steps=examiner.listed(unread))
        elif failed:
            steps = examiner.listed(failed[0].blamed)
            message = messages.CANNOT_RECOMPUTE(examiner.language, steps=steps)
        else:
            return False
        examiner.give(script, self.step, "review", message)
        self._hold_as_written(script, explained=False)
        return True

    def _wrong(self, script: Script, mistake: Diagnosis | None) -> None:
        examiner, step = self.examiner, self.step
        own = self._own_outcomes(script)
        outcomes = [*self.clean.get(script.row, ()), *own]
        diagnosis = mistake or general_diagnosis(examiner, step, script, outcomes)
        sentences = [diagnosis.message] if diagnosis else []
        sentences.append(examiner.expected(script, step))
        main = [each for each in own if each.route.formula is step.formula and not each.failed]
        if main:
            value = examiner.shown(step, max(main, key=lambda each: len(each.blamed)).centre)
            sentences.append(messages.OWN_VALUES_GIVE(examiner.language, value=value))
        name, credit = (diagnosis.name, diagnosis.credit) if diagnosis else (None, 0.0)
        examiner.give(script, step, "wrong", " ".join(sentences), name, credit)
        if step.name not in script.repeated:
            self._hold_as_written(script, explained=mistake is not None)

    def _own_outcomes(self, script: Script) -> list[Outcome]:
        outcomes = self.own.get(script.row, ())
        batch = self.examiner.batch
        return [each for each in outcomes if not is_trivial(batch, script, self.step, each)]

    def _holdings(self, found: list[Fit], tainted: bool) -> list[Holding]:
        # Fits of one reading overlap. Those of two readings are far apart, and stay apart.
        spans: list[tuple[float, float]] = []
        for fit in sorted(found, key=lambda each: each.low):
            if spans and fit.low <= spans[-1][1] + 0.1 * abs(fit.low):
                spans[-1] = (spans[-1][0], max(spans[-1][1], fit.high))
            else:
                spans.append((fit.low, fit.high))
        to_si = self.step.unit.to_si
        return [Holding(to_si(low), to_si(high), tainted) for low, high in spans]

    def _hold_as_written(self, script: Script, explained: bool) -> None:
        typed, to_si = self._typed(script), self.step.unit.to_si
        holdings = []
        # If only the unit is a slip of the pen, they went on from the bare number.
        for each in dict.fromkeys(typed.readings + typed.numbers):
            hollow = not explained and (to_si(each.value) == 0 or math.isinf(each.value))
            holdings.append(Holding(to_si(each.low), to_si(each.high), True, hollow))
        self._keep(script, holdings)

    def _keep(self, script: Script, holdings: list[Holding]) -> None:
        script.holdings[self.step.name] = holdings
        if holdings[0].tainted:
            script.suspect |= {self.step.name}
        else:
            script.sound |= {self.step.name}
