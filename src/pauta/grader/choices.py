"""Marking one choice for a whole class, and finding the options that later steps may go on from."""

from collections.abc import Sequence

from pauta.grader import messages
from pauta.grader.examiner import Examiner
from pauta.grader.routes import Router
from pauta.grader.scripts import Holding, Outcome, Script
from pauta.grader.trials import follow
from pauta.notation.symbolic import word_code
from pauta.templates.choices import read_choice
from pauta.templates.problem import ChoiceStep


class ChoiceMarker:
    def __init__(self, examiner: Examiner, step: ChoiceStep) -> None:
        self.examiner = examiner
        self.step = step
        self.router = Router(examiner.batch.problem, step.name)
        steps = examiner.batch.problem.steps.values()
        self.is_used_later = any(
            step.name in each.names for other in steps for each in other.formulas
        )

    def mark(self, scripts: Sequence[Script]) -> None:
        """Takes every script, since one that leaves the choice blank may still go on from it."""
        chosen = {script.row: self._chosen(script) for script in scripts}
        attempts = (
            (script, route)
            for script in scripts
            if self._needs_working(script, chosen[script.row])
            for option in self.step.options
            for route in self.router.own_routes(option.when, script.sound, script.suspect)
        )
        outcomes = follow(self.examiner.batch, self.step, attempts, tainted=None)
        for script in scripts:
            usable = [outcome for outcome in outcomes.get(script.row, ()) if not outcome.is_hollow]
            self._mark(script, chosen[script.row], usable)

    def _needs_working(self, script: Script, chosen: str | None) -> bool:
        if chosen is None:
            return self.is_used_later and bool(script.answers)
        return chosen != self.examiner.reference(script, self.step)

    def _mark(self, script: Script, chosen: str | None, outcomes: list[Outcome]) -> None:
        examiner, step = self.examiner, self.step
        # Each option that their work could give, and the fewest wrong steps that it takes.
        possible: dict[str, list[str]] = {str(examiner.reference(script, step)): []}
        keys = {option.when: option.key for option in step.options}
        for outcome in sorted(outcomes, key=lambda each: len(each.blamed)):
            if outcome.high > 0:
                possible.setdefault(keys[outcome.route.formula], outcome.blamed)
        if chosen is not None:
            self._judge(script, chosen, possible.get(chosen), outcomes)
            if possible.get(chosen) == []:
                possible = {chosen: []}
            possible.setdefault(chosen, [step.name])
        script.holdings[step.name] = [
            Holding(word_code(key), word_code(key), tainted=bool(blamed))
            for key, blamed in possible.items()
        ]

    def _chosen(self, script: Script) -> str | None:
        examiner, step = self.examiner, self.step
        if step.name not in script.answers or step.name in script.marks:
            return None
        text = script.answers[step.name].text
        if option := read_choice(step, text, examiner.variants[script.row].steps[step.name].order):
            return option.key
        options = ", ".join(examiner.shown(step, key) for key in step.words)
        message = messages.NOT_AN_OPTION(examiner.language, part=text[:60], options=options)
        examiner.give(script, step, "review", message)
        return None

    def _judge(
        self, script: Script, chosen: str, blamed: list[str] | None, outcomes: list[Outcome]
    ) -> None:
        examiner, step, language = self.examiner, self.step, self.examiner.language
        when = step.option(chosen).when
        unread = self.router.inputs(when, script.sound | script.suspect) & script.in_review
        failed = [each for each in outcomes if each.route.formula is when and each.failed]
        if blamed == []:
            is_reference = chosen == examiner.reference(script, step)
            reason = messages.CORRECT if is_reference else messages.FOLLOWS_ROUNDING
            examiner.give(script, step, "correct", reason(language))
        elif blamed:
            holding = (each for each in outcomes if each.route.formula is when and each.high > 0)
            examiner.give_carried(script, step, min(holding, key=lambda each: len(each.blamed)))
        elif unread:
            message = messages.RESTS_ON_REVIEW(language, steps=examiner.listed(unread))
            examiner.give(script, step, "review", message)
        elif failed:
            message = messages.CANNOT_RECOMPUTE(language, steps=examiner.listed(failed[0].blamed))
            examiner.give(script, step, "review", message)
        else:
            examiner.give(script, step, "wrong", examiner.expected(script, step))
