"""Marking a number or an expression for a class. Each check settles some and passes on the rest."""

import math
from collections.abc import Iterable, Iterator, Sequence

from pauta.generator.ranges import Route
from pauta.grader import messages
from pauta.grader.diagnoses import Diagnosis, general_diagnosis, named_mistakes
from pauta.grader.examiner import Examiner
from pauta.grader.nonsense import is_trivial
from pauta.grader.routes import Router
from pauta.grader.scripts import Fit, Holding, Outcome, Script
from pauta.grader.trials import follow
from pauta.templates.problem import NumberStep


class QuantityMarker:
    def __init__(self, examiner: Examiner, step: NumberStep) -> None:
        self.examiner = examiner
        self.step = step
        self.router = Router(examiner.batch.problem, step.name)
        # By row: where the routes lead with no wrong value on the way, and with the student's own.
        self.clean: dict[int, list[Outcome]] = {}
        self.own: dict[int, list[Outcome]] = {}

    def mark(self, scripts: Sequence[Script]) -> None:
        batch, step = self.examiner.batch, self.step
        waiting = [script for script in scripts if step.name in script.written]
        self.clean = follow(batch, step, self._clean_routes(waiting), tainted=False)
        self.own = follow(batch, step, self._own_routes(waiting), tainted=True)
        waiting = [script for script in waiting if not self._correct(script)]
        waiting = [script for script in waiting if not self._carried(script, main_only=True)]
        # A named mistake outranks an `also`: two swapped reactions do add up to the load.
        mistakes = named_mistakes(self.examiner, step, self.router, waiting)
        for script in waiting:
            mistake = mistakes.get(script.row)
            if mistake or not (self._carried(script, main_only=False) or self._doubtful(script)):
                self._wrong(script, mistake)

    def _clean_routes(self, scripts: Iterable[Script]) -> Iterator[tuple[Script, Route]]:
        for script in scripts:
            for formula in self.step.formulas:
                for route in self.router.routes(formula, script.sound):
                    yield script, route

    def _own_routes(self, scripts: Iterable[Script]) -> Iterator[tuple[Script, Route]]:
        for script in scripts:
            for formula in self.step.formulas if script.has_slipped else ():
                for route in self.router.own_routes(formula, script.sound, script.suspect):
                    yield script, route

    def _correct(self, script: Script) -> bool:
        examiner, step, written = self.examiner, self.step, script.written[self.step.name]
        exact = written.fits([examiner.exact_outcome(script, step)])
        found = exact + written.fits(self.clean.get(script.row, ()))
        if not found:
            return False
        holdings = _holdings(found, tainted=False)
        # A slip may be too small to show in two figures here, and still show further on.
        for each in _holdings(written.fits(self._own_outcomes(script)), tainted=True):
            if not any(kept.covers(each) for kept in holdings):
                holdings.append(each)
        script.keep(step.name, holdings)
        if not self._lacks_unit(script):
            reason = messages.CORRECT if exact else messages.FOLLOWS_ROUNDING
            examiner.give(script, step, "correct", reason(examiner.language))
        return True

    def _carried(self, script: Script, main_only: bool) -> bool:
        if self.step.name in script.repeated:
            return False
        outcomes = [
            outcome
            for outcome in self._own_outcomes(script)
            if outcome.route.formula is self.step.formula or not main_only
        ]
        found = script.written[self.step.name].fits(outcomes)
        if found:
            script.keep(self.step.name, _holdings(found, tainted=True))
            if not self._lacks_unit(script):
                simplest = min((fit.outcome for fit in found), key=lambda each: len(each.blamed))
                self.examiner.give_carried(script, self.step, simplest)
        return bool(found)

    def _lacks_unit(self, script: Script) -> bool:
        unit = self.step.unit
        needs_one = self.examiner.rules.units_required and (unit.dimension.powers or unit.angles)
        if not needs_one or script.written[self.step.name].has_unit:
            return False
        message = messages.MISSING_UNIT(self.examiner.language)
        self.examiner.give(script, self.step, "wrong", message, "unit")
        return True

    def _doubtful(self, script: Script) -> bool:
        """Whether it might follow from the student's work in a way that we cannot check."""
        examiner, step, written = self.examiner, self.step, script.written[self.step.name]
        if step.name in script.repeated or written.has_wrong_dimension:
            return False
        known = script.sound | script.suspect
        unread = {name for each in step.formulas for name in self.router.inputs(each, known)}
        failed = [outcome for outcome in self._own_outcomes(script) if outcome.failed]
        if unread := unread & script.in_review:
            message = messages.RESTS_ON_REVIEW(examiner.language, steps=examiner.listed(unread))
        elif _is_a_turn_away(step, written.number, examiner.reference(script, step)):
            message = messages.A_TURN_AWAY(examiner.language)
        elif failed:
            steps = examiner.listed(failed[0].blamed)
            message = messages.CANNOT_RECOMPUTE(examiner.language, steps=steps)
        else:
            return False
        examiner.give(script, step, "review", message)
        script.keep(step.name, written.as_written(explained=False))
        return True

    def _wrong(self, script: Script, mistake: Diagnosis | None) -> None:
        examiner, step = self.examiner, self.step
        own = self._own_outcomes(script)
        outcomes = [examiner.exact_outcome(script, step), *self.clean.get(script.row, ()), *own]
        diagnosis = mistake or general_diagnosis(examiner, step, script, outcomes)
        sentences = [diagnosis.message] if diagnosis else []
        sentences.append(examiner.expected(script, step))
        main = [each for each in own if each.route.formula is step.formula and not each.failed]
        if main and not step.unknowns:
            value = examiner.shown(step, max(main, key=lambda each: len(each.blamed)).centre)
            sentences.append(messages.OWN_VALUES_GIVE(examiner.language, value=value))
        name, credit = (diagnosis.name, diagnosis.credit) if diagnosis else (None, 0.0)
        examiner.give(script, step, "wrong", " ".join(sentences), name, credit)
        if step.name not in script.repeated:
            script.keep(step.name, script.written[step.name].as_written(mistake is not None))

    def _own_outcomes(self, script: Script) -> list[Outcome]:
        outcomes = self.own.get(script.row, ())
        batch = self.examiner.batch
        return [each for each in outcomes if not is_trivial(batch, script, self.step, each)]


def _holdings(found: list[Fit], tainted: bool) -> list[Holding]:
    """Fits of one reading overlap, and are merged. Those of two readings stay apart."""
    merged: list[Holding] = []
    for fit in sorted(found, key=lambda each: (id(each.shape), each.low)):
        last = merged[-1] if merged else None
        if last and last.shape is fit.shape and fit.low <= last.high + 1e-9 * abs(last.high):
            merged[-1] = Holding(last.low, max(last.high, fit.high), tainted, shape=last.shape)
        else:
            merged.append(Holding(fit.low, fit.high, tainted, shape=fit.shape))
    return merged


def _is_a_turn_away(step: NumberStep, number: float | None, reference: float | str) -> bool:
    """340° is the direction of -20°, but not the same twist. Only a person knows which is meant."""
    if not step.unit.angles or step.unit.dimension.powers or number is None or step.unknowns:
        return False
    turn = math.tau / step.unit.scale
    return abs(abs(number - float(reference)) - turn) < 0.003 * turn
