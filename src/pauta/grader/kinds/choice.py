"""Marking one choice for a whole class, and finding the options that later steps may go on from."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from pauta.grader import messages
from pauta.grader.carrying.class_work import RouteGroup
from pauta.grader.carrying.outcomes import Outcome
from pauta.grader.carrying.routes import Router
from pauta.grader.carrying.row_tables import Mask
from pauta.grader.carrying.student_values import NO_SHAPE, Holdings
from pauta.grader.carrying.trials import follow
from pauta.grader.examiner import ByText, Examiner
from pauta.templates.kinds import ChoiceStep

# By key, each option that a student may go on from, and whether it rests on a wrong answer.
_Possible = dict[str, bool]


class ChoiceMarker:
    def __init__(self, examiner: Examiner, step: ChoiceStep) -> None:
        self.examiner, self.step, self.scripts = examiner, step, examiner.scripts
        self.router = Router(examiner.batch.problem, step.name)
        self.references = [str(examiner.reference(row, step)) for row in range(self.scripts.size)]
        # By row and key, the simplest way to it from the student's work, and the first failure.
        self.ways: dict[int, dict[str, Outcome]] = defaultdict(dict)
        self.failures: dict[int, dict[str, Outcome]] = defaultdict(dict)

    def mark(self, by_text: ByText) -> None:
        """Takes every student, since one who leaves the choice blank may still go on from it."""
        examiner, chosen = self.examiner, self._chosen(by_text)
        right = [row for row, key in chosen.items() if key == self.references[row]]
        examiner.give(right, self.step, "correct", messages.CORRECT(examiner.language))
        students = self._needs_working(chosen)
        groups = list(self.scripts.groups(students, self.router.steps_that_matter))
        self._work_out(groups)
        possible = [{key: False} for key in self.references]
        for group in groups:
            for row in group.rows.tolist():
                possible[row] = self._mark(row, chosen.get(row), group)
        self.scripts.keep_options(self.step.name, self._holdings(possible))

    def _chosen(self, by_text: ByText) -> dict[int, str]:
        examiner, step = self.examiner, self.step
        chosen: dict[int, str] = {}
        for text, rows in by_text.items():
            by_order = defaultdict(list)
            for row in rows:
                by_order[tuple(examiner.variants[row].steps[step.name].order)].append(row)
            for order, alike in by_order.items():
                if option := step.form.read(text, order):
                    chosen |= dict.fromkeys(alike, option.key)
                    continue
                options = ", ".join(examiner.shown(step, key) for key in step.words)
                message = messages.NOT_AN_OPTION(examiner.language, part=text[:60], options=options)
                examiner.give(alike, step, "review", message)
        return chosen

    def _needs_working(self, chosen: dict[int, str]) -> Mask:
        steps = self.examiner.batch.problem.steps.values()
        is_used = any(self.step.name in each.names for other in steps for each in other.formulas)
        return np.array(
            [
                chosen[row] != self.references[row] if row in chosen else is_used and bool(answers)
                for row, answers in enumerate(self.scripts.answers)
            ]
        )

    def _work_out(self, groups: Sequence[RouteGroup]) -> None:
        for option in self.step.options:
            plans = [
                (each.rows, self.router.own_routes(option.when, each.sound, each.suspect))
                for each in groups
            ]
            found = follow(self.examiner.batch, self.scripts, self.step, plans, tainted=None)
            found = found[~found.is_hollow]
            holding = found[found.high.mean(axis=1) > 0]
            for outcome in holding.least(holding.blame).each(self.scripts):
                self.ways[outcome.row][option.key] = outcome
            for outcome in found[found.failed].least().each(self.scripts):
                self.failures[outcome.row][option.key] = outcome

    def _mark(self, row: int, chosen: str | None, group: RouteGroup) -> _Possible:
        possible = {self.references[row]: False}
        for key, way in sorted(self.ways[row].items(), key=lambda each: len(each[1].blamed)):
            possible.setdefault(key, bool(way.blamed))
        if chosen is None:
            return possible
        self._judge(row, chosen, group)
        return possible | {chosen: True} if possible.get(chosen, True) else {chosen: False}

    def _judge(self, row: int, chosen: str, group: RouteGroup) -> None:
        """An option that is not the key's."""
        examiner, step, language = self.examiner, self.step, self.examiner.language
        way, failure = self.ways[row].get(chosen), self.failures[row].get(chosen)
        if way and not way.blamed:
            examiner.give([row], step, "correct", messages.FOLLOWS_ROUNDING(language))
        elif way:
            examiner.give_carried(step, way)
        elif message := examiner.why_unchecked(
            row, [step.form.option(chosen).when], self.router, group
        ):
            examiner.give([row], step, "review", message)
        elif failure:
            message = messages.CANNOT_RECOMPUTE(language, steps=examiner.listed(failure.blamed))
            examiner.give([row], step, "review", message)
        else:
            examiner.give([row], step, "wrong", examiner.expected(row, step))

    def _holdings(self, possible: Sequence[_Possible]) -> Holdings:
        rows = np.repeat(np.arange(len(possible)), [len(each) for each in possible])
        codes = self.step.encoded([key for each in possible for key in each])
        tainted = np.array([is_tainted for each in possible for is_tainted in each.values()])
        hollow, shapes = np.zeros_like(tainted), np.full(len(rows), NO_SHAPE)
        return Holdings(rows, codes, codes, tainted, hollow, shapes)
