"""Marking one choice for a whole class, and finding the options that later steps may go on from."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from pauta.grader import messages
from pauta.grader.carrying.class_work import RouteGroup
from pauta.grader.carrying.nonsense import follows_from_work
from pauta.grader.carrying.outcomes import Outcome
from pauta.grader.carrying.student_values import NO_EXPRESSION, StudentValues
from pauta.grader.carrying.trials import Search
from pauta.grader.examiner import ByText, Examiner
from pauta.notation.formulas.syntax import names_in
from pauta.notation.numbers import Mask
from pauta.templates.kinds import ChoiceStep

# By key, each option that a student may go on from, and whether it rests on a wrong answer.
Possible = dict[str, bool]
# A table may have hundreds of rows.
_MOST_LISTED = 12


class ChoiceMarker:
    def __init__(self, examiner: Examiner, step: ChoiceStep) -> None:
        self.examiner, self.step, self.work = examiner, step, examiner.work
        self.search = Search(examiner.batch, examiner.work, step)
        self.references = [str(examiner.reference(row, step)) for row in range(self.work.size)]
        # By row and key, the simplest way to it from the student's work, and the first failure.
        self.ways: dict[int, dict[str, Outcome]] = defaultdict(dict)
        self.failures: dict[int, dict[str, Outcome]] = defaultdict(dict)
        # The rows and keys whose way goes on from a slip in a number.
        self.worked: set[tuple[int, str]] = set()

    def mark(self, by_text: ByText) -> None:
        """Takes every student, since one who leaves the choice blank may still go on from it."""
        examiner, chosen = self.examiner, self._chosen(by_text)
        designers = examiner.designers(self.step)
        if designers.any():
            self._follow_designs(designers)
        agreeing = [row for row, key in chosen.items() if key == self.references[row]]
        self._credit(agreeing)
        students = self._needs_working(chosen)
        groups = list(self.search.groups(students))
        self._work_out(students)
        if (untried := self.search.is_cut_short).any():
            self.search = Search(examiner.batch, self.work, self.step, is_thorough=True)
            self._work_out(untried)
        possible = [{key: False} for key in self.references]
        for group in groups:
            for row in group.rows.tolist():
                possible[row] = self._mark(row, chosen.get(row), group)
        self.work.keep_options(self.step.name, self._student_values(possible))

    def _credit(self, rows: list[int]) -> None:
        self.examiner.give(rows, self.step, "correct", messages.CORRECT(self.examiner.language))

    def _follow_designs(self, designers: Mask) -> None:
        """For a student with a design of their own, the right option is the one that it gives."""
        for option in self.step.options:
            found = self.search.outcomes(designers, [option.when], rests_on_a_slip=False).least()
            for row in found.rows[found.centre[:, 0] > 0].tolist():
                self.references[row] = option.key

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
                options = ", ".join(examiner.shown(step, key) for key in step.words[:_MOST_LISTED])
                options += ", …" if len(step.words) > _MOST_LISTED else ""
                message = messages.NOT_AN_OPTION(examiner.language, part=text[:60], options=options)
                examiner.give(alike, step, "review", message)
        return chosen

    def _needs_working(self, chosen: dict[int, str]) -> Mask:
        steps = self.examiner.batch.problem.steps.values()
        is_used = any(self.step.name in names_in(tree) for other in steps for tree in other.trees)
        is_used |= any(self.step.name in other.inputs for other in steps)
        return np.array(
            [
                chosen[row] != self.references[row] if row in chosen else is_used and bool(answers)
                for row, answers in enumerate(self.work.answers)
            ]
        )

    def _work_out(self, students: Mask) -> None:
        batch = self.examiner.batch
        for option in self.step.options:
            found = self.search.outcomes(students, [option.when], rests_on_a_slip=None)
            found = found[~found.uses_unexplained_zero]
            holds = found[found.high.mean(axis=1) > 0]
            for way in holds.least(holds.slip_count).each(self.work):
                if way.slipped_steps:
                    own = holds[holds.rows == way.row]
                    ways = own[np.argsort(own.slip_count, kind="stable")].each(self.work)
                    if worked := next((one for one in ways if follows_from_work(batch, one)), None):
                        way = worked
                        self.worked.add((way.row, option.key))
                self.ways[way.row].setdefault(option.key, way)
            for outcome in found[found.failed].least().each(self.work):
                self.failures[outcome.row][option.key] = outcome

    def _mark(self, row: int, chosen: str | None, group: RouteGroup) -> Possible:
        possible = {self.references[row]: False}
        for key, way in sorted(self.ways[row].items(), key=lambda each: len(each[1].slipped_steps)):
            possible.setdefault(key, bool(way.slipped_steps))
        if chosen is None:
            self._pass_on_doubts(row, group)
            return possible
        self._judge(row, chosen, group)
        return possible | {chosen: True} if possible.get(chosen, True) else {chosen: False}

    def _pass_on_doubts(self, row: int, group: RouteGroup) -> None:
        """With no answer here, there may be no telling which option later steps go on from."""
        if len(self.failures[row]) == len(self.step.words):
            self.work.in_review[self.step.name][row] = True
        elif awaited := self._awaited(row, group):
            self.work.waits_for[self.step.name, row] = awaited

    def _awaited(self, row: int, group: RouteGroup) -> set[str]:
        return self.examiner.inputs_in_review(row, self.step.formulas, self.search.finder, group)

    def _judge(self, row: int, chosen: str, group: RouteGroup) -> None:
        """An option that is not the key's."""
        examiner, step, language = self.examiner, self.step, self.examiner.language
        way, failure = self.ways[row].get(chosen), self.failures[row].get(chosen)
        if way and not way.slipped_steps:
            examiner.give([row], step, "correct", messages.FOLLOWS_ROUNDING(language))
        elif way and (row, chosen) in self.worked:
            examiner.give_carried(step, way)
        elif message := examiner.why_unchecked(
            row, [step.form.option(chosen).when], self.search, group
        ):
            examiner.give([row], step, "review", message)
        elif way:
            reason = messages.NO_WORKING(language, steps=examiner.listed(way.slipped_steps))
            examiner.give([row], step, "wrong", f"{reason} {examiner.expected(row, step)}")
        elif failure:
            message = messages.CANNOT_RECOMPUTE(
                language, steps=examiner.listed(failure.slipped_steps)
            )
            examiner.give([row], step, "review", message)
        else:
            message = messages.EXPECTED(language, value=examiner.shown(step, self.references[row]))
            examiner.give([row], step, "wrong", message)

    def _student_values(self, possible: Sequence[Possible]) -> StudentValues:
        rows = np.repeat(np.arange(len(possible)), [len(each) for each in possible])
        codes = self.step.encoded([key for each in possible for key in each])
        slipped = np.array([is_slipped for each in possible for is_slipped in each.values()])
        is_work = np.array(
            [(row, key) in self.worked for row, keys in enumerate(possible) for key in keys]
        )
        details = slipped, np.zeros_like(slipped), is_work, np.full(len(rows), NO_EXPRESSION)
        return StudentValues(rows, codes, codes, codes, *details)
