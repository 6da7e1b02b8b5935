"""Marking a step of several ticks. Each option carries as a choice does."""

from collections.abc import Collection

import numpy as np

from pauta.grader import messages
from pauta.grader.carrying.class_work import RouteGroup
from pauta.grader.carrying.nonsense import follows_from_work
from pauta.grader.carrying.trials import Search
from pauta.grader.examiner import ByText, Examiner
from pauta.grader.kinds.choice import ChoiceMarker
from pauta.templates.kinds import ChoiceStep
from pauta.templates.kinds.tick import BETWEEN_KEYS, TickStep, keys_in


def mark_ticks(examiner: Examiner, step: TickStep, by_text: ByText) -> None:
    language, work, ticked = examiner.language, examiner.work, dict[int, set[str]]()
    for text, rows in by_text.items():
        if (keys := step.form.read(text)) is None:
            options = ", ".join(examiner.shown(step, option.key) for option in step.options)
            message = messages.NOT_AN_OPTION(language, part=text[:60], options=options)
            examiner.give(rows, step, "review", message)
        else:
            ticked |= {row: set(keys) for row in rows}
    true = {row: set(keys_in(examiner.reference(row, step))) for row in ticked}
    search, students = (
        Search(examiner.batch, work, step, is_thorough=True),
        np.zeros(work.size, bool),
    )
    # For a student with a design of their own, the true options are those that it gives.
    for option in step.options if (designers := examiner.designers(step)).any() else ():
        found = search.outcomes(designers, [option.when], rests_on_a_slip=False).least()
        for row, margin in zip(found.rows.tolist(), found.centre[:, 0].tolist(), strict=True):
            if row in true:
                true[row] = true[row] | {option.key} if margin > 0 else true[row] - {option.key}
    students[[row for row in ticked if ticked[row] != true[row]]] = True
    examiner.give(
        [row for row in ticked if not students[row]], step, "correct", messages.CORRECT(language)
    )

    # By row, the options on which the student may differ from the key, and the slips that allow it.
    excused: dict[int, dict[str, list[str]]] = {row: {} for row in ticked}
    # Likewise, the options that their own values leave with no value.
    failed: dict[int, dict[str, list[str]]] = {row: {} for row in ticked}
    for option in step.options if students.any() else ():
        found = search.outcomes(students, [option.when], rests_on_a_slip=None)
        for way in found[found.failed & ~found.uses_unexplained_zero].least().each(work):
            failed[way.row][option.key] = way.slipped_steps
        is_ticked = np.array([option.key in ticked[row] for row in found.rows.tolist()], dtype=bool)
        agrees = np.where(is_ticked, found.high[:, 0] > 0, found.low[:, 0] < 0)
        found = found[agrees & ~found.uses_unexplained_zero]
        for way in found[np.argsort(found.slip_count, kind="stable")].each(work):
            if option.key in (ticked[way.row] ^ true[way.row]) - excused[way.row].keys() and (
                not way.slipped_steps or follows_from_work(examiner.batch, way)
            ):
                excused[way.row][option.key] = way.slipped_steps

    every = [option.key for option in step.options]
    for group in search.groups(students):
        for row in group.rows.tolist():
            slips = {name for names in excused[row].values() for name in names}
            own = tick_score(ticked[row], true[row] ^ excused[row].keys(), every)
            if own == 1 and not slips:
                examiner.give([row], step, "correct", messages.FOLLOWS_ROUNDING(language))
                continue
            by_key = tick_score(ticked[row], true[row], every)
            if own == 1:
                message = messages.CARRIED(language, steps=examiner.listed(slips))
                examiner.give([row], step, "carried", message, credit=by_key)
            elif doubt := examiner.why_unchecked(row, step.formulas, search, group):
                examiner.give([row], step, "review", doubt)
            elif unsure := failed[row].keys() & (ticked[row] ^ true[row]) - excused[row].keys():
                steps = examiner.listed(name for key in unsure for name in failed[row][key])
                examiner.give(
                    [row], step, "review", messages.CANNOT_RECOMPUTE(language, steps=steps)
                )
            else:
                credit = max(by_key, own * (examiner.rules.carried if slips else 1))
                right = BETWEEN_KEYS.join(key for key in every if key in true[row])
                message = messages.EXPECTED(language, value=examiner.shown(step, right))
                examiner.give([row], step, "wrong", message, credit=credit)


def tick_score(ticked: set[str], true: set[str], every: Collection[str]) -> float:
    """The share of the true options that are ticked, less the share of the false ones."""
    false = set(every) - true
    earned = len(ticked & true) / len(true) if true else 1.0
    return max(earned - (len(ticked & false) / len(false) if false else 0.0), 0.0)


class TickedOption(ChoiceMarker):
    """One option that later steps use. They go on from the student's own tick."""

    def __init__(self, examiner: Examiner, step: ChoiceStep, ticks: TickStep) -> None:
        super().__init__(examiner, step)
        self.ticks = ticks

    def _chosen(self, by_text: ByText) -> dict[int, str]:
        key, chosen = self.step.name.partition(".")[2], dict[int, str]()
        for text, rows in by_text.items():
            if (keys := self.ticks.form.read(text)) is not None:
                chosen |= dict.fromkeys(rows, "yes" if key in keys else "no")
        return chosen

    def _awaited(self, row: int, group: RouteGroup) -> set[str]:
        is_unread = self.work.in_review[self.ticks.name][row]
        return {self.ticks.name} if is_unread else super()._awaited(row, group)

    def _credit(self, rows: list[int]) -> None:
        """It has no box."""

    def _judge(self, row: int, chosen: str, group: RouteGroup) -> None:
        """It has no box."""
