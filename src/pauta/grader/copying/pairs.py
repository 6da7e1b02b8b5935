"""Weighing what one student's answers to one problem have in common with one classmate's."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from pauta.generator.ranges import Rows
from pauta.generator.variants import Sheet
from pauta.grader.copying.columns import ClassAnswers
from pauta.grader.copying.likeness import Likeness, chances_in_turn, correlations, likenesses
from pauta.grader.marks import StepMark, StudentMark
from pauta.notation.numbers import Array, Mask, significant
from pauta.templates.graph import depends_on
from pauta.templates.problem import Derived, Drawn

OverlapKind = Literal["right-for-classmate", "same-wrong-answer"]

# The least chances of two honest students writing the same: after a slip on the same data, as a
# guess of two figures, and as a chart reading or a result that follows from one.
_SAME_SLIP = 0.1
_SAME_GUESS = 0.05
_SAME_READING = 0.05
_MOST_READINGS = 4
_MOST_NEARNESS = 0.5
_EARNING = ("correct", "carried")
# The shares of their own boxes that students of every level get right.
_SKILLS = np.array([0.0, 0.3, 0.6, 0.9])


@dataclass(frozen=True)
class Overlap:
    chance: float
    # By column, each answer that is not correct for the student and is the classmate's.
    boxes: dict[int, OverlapKind]
    # How many of those not even the student's own earlier answers explain.
    unexplained: int
    # The log odds that the numbers in common were worked for the classmate's sheet, not this one.
    lead: float


class Comparer:
    """Students are rows of the class, and boxes are indices into `columns`."""

    def __init__(
        self, columns: Sequence[ClassAnswers], sheets: Sequence[Sheet], marks: Sequence[StudentMark]
    ) -> None:
        self.columns, self.sheets, self.marks = columns, sheets, marks
        self.positions = sorted({column.position for column in columns})
        self.likenesses = likenesses(columns)
        _, self._near_answers, self._same_keys, self._in_range = self.likenesses
        self._correlations = correlations(columns)
        self._givens = [_drawn_givens(column) for column in columns]

    def mark(self, row: int, box: int) -> StepMark:
        column = self.columns[box]
        return self.marks[row].problems[column.position - 1].steps[column.step.name]

    def overlap(self, row: int, classmate: int, position: int, likeness: Likeness) -> Overlap:
        filled = [
            box
            for box, column in enumerate(self.columns)
            if column.position == position
            and column.problem.id == self.sheets[classmate].variants[position - 1].problem
            and not math.isnan(column.written[row])
        ]
        kinds = {
            box: kind
            for box in filled
            if likeness.lookups[box].matches(row, classmate)
            and (kind := self._kind(row, classmate, box))
        }
        wrong = [box for box in filled if self.columns[box].is_wrong[row]]
        chances = self._chances(row, classmate, [box for box in wrong if box in kinds], likeness)
        lead = self._lead(row, classmate, filled)
        if not chances:
            return Overlap(1.0, {}, 0, lead)
        is_identical = likeness.is_exact and all(
            likeness.lookups[box].matches(row, classmate) for box in filled
        )
        readings = self._own_readings(row, filled) if is_identical else []
        if self._is_one_misreading(row, classmate, list(chances)):
            together = min(chances.values())
        else:
            together = self._together(row, chances, readings, likeness)
        together = max(together, self._share_who_erred_alike(row, classmate, list(chances)))
        # Any other choice of as many of their wrong boxes would have served as well.
        chance = min(together * math.comb(len(wrong), len(chances)), 1.0)
        return Overlap(chance, kinds, len(chances), lead)

    def _kind(self, row: int, classmate: int, box: int) -> OverlapKind | None:
        column = self.columns[box]
        if self.mark(row, box).verdict == "correct":
            return None
        is_repeated = self._near_answers.lookups[box].matches(row, classmate)
        if is_repeated and self.mark(classmate, box).verdict != "correct":
            return "same-wrong-answer"
        if is_repeated or column.low[classmate] <= column.written[row] <= column.high[classmate]:
            return "right-for-classmate"
        return None

    def _chances(
        self, row: int, classmate: int, boxes: list[int], likeness: Likeness
    ) -> dict[int, float]:
        """Of each match that is evidence, the rarest first."""
        # One number written twice counts once, and so does one factor on the same data.
        distinct: dict[tuple[bool, float], tuple[float, int]] = {}
        for box in boxes:
            column, chance = self.columns[box], float(likeness.lookups[box].chance[row])
            if likeness.of_answers:
                chance = max(chance, self._chance_of_same_error(row, classmate, box))
            is_shared = bool(_have_the_key(column, row, classmate))
            number = column.written[row]
            if chance < 1:
                what = round(number / column.key[row], 1) if is_shared else number
                distinct.setdefault((is_shared, what), (chance, box))
        return {box: chance for chance, box in sorted(distinct.values())}

    def _share_who_erred_alike(self, row: int, classmate: int, boxes: list[int]) -> float:
        """Of the class, the others who had the same data and wrote the same in all these boxes."""
        lookups = self._near_answers.lookups
        others = lookups[boxes[0]].classmates(row)
        for box in boxes:
            column = self.columns[box]
            is_alike = (
                np.abs(column.written[others] - column.written[row]) <= lookups[box].window[row]
            )
            others = others[is_alike & _have_the_key(column, row, others)]
        return np.count_nonzero((others != row) & (others != classmate)) / len(self.sheets)

    def _chance_of_same_error(self, row: int, classmate: int, box: int) -> float:
        """Honest students do not err at random: they share mistakes and guesses."""
        column, theirs = self.columns[box], self.mark(classmate, box)
        if theirs.verdict == "correct":
            return 0.0
        number = column.written[row]
        if theirs.diagnosis and theirs.diagnosis == self.mark(row, box).diagnosis:
            return 1.0
        if number == float(significant(number, 1)):
            return 1.0
        if _have_the_key(column, row, classmate):
            return _SAME_SLIP
        return _SAME_GUESS if number == float(significant(number, 2)) else 0.0

    def _own_readings(self, row: int, boxes: list[int]) -> list[int]:
        """The boxes that earn credit with a number that the student's data alone do not give."""
        return [
            box
            for box in boxes
            if not self.columns[box].is_wrong[row]
            and not self._same_keys.lookups[box].matches(row, row)
        ]

    def _together(
        self, row: int, chances: dict[int, float], readings: list[int], likeness: Likeness
    ) -> float:
        boxes = [*chances, *readings]
        alone = [*chances.values()]
        alone += [float(likeness.lookups[box].chance[row]) for box in readings]
        in_turn = chances_in_turn(alone, self._correlations[np.ix_(boxes, boxes)])
        of_readings = sorted(max(each, _SAME_READING) for each in in_turn[len(chances) :])
        return math.prod(in_turn[: len(chances)] + of_readings[:_MOST_READINGS])

    def _is_one_misreading(self, row: int, classmate: int, boxes: list[int]) -> bool:
        """Whether misreading a single given would make all these answers the classmate's."""
        at = self.columns[boxes[0]].position - 1
        own, theirs = (self.sheets[each].variants[at].given for each in (row, classmate))
        givens = {given for box in boxes for given in self._givens[box]}
        differing = [
            given for given in givens if any(own[name] != theirs[name] for name in given.columns)
        ]
        is_right = all(self.mark(classmate, box).verdict in ("correct", "blank") for box in boxes)
        return len(differing) <= 1 and is_right

    def _lead(self, row: int, classmate: int, boxes: list[int]) -> float:
        fits, nearness = [], 0.0
        for box in boxes:
            own, theirs = (self.mark(each, box).verdict in _EARNING for each in (row, classmate))
            if not self._near_answers.lookups[box].matches(row, classmate):
                theirs = self._kind(row, classmate, box) == "right-for-classmate"
                if not theirs:
                    continue
            if not (own or theirs):
                nearness += _nearness(self.columns[box], row, classmate)
            fits.append((own, theirs, float(self._in_range.lookups[box].chance[row])))
        own_fits, their_fits, chances = np.array(fits).reshape(-1, 3).T
        return nearness + _authorship(their_fits > 0, chances) - _authorship(own_fits > 0, chances)


def _have_the_key(column: ClassAnswers, row: int, others: Rows | int) -> Mask:
    is_same: Mask = np.abs(column.key[others] - column.key[row]) <= 0.01 * abs(column.key[row])
    return is_same


def _nearness(column: ClassAnswers, row: int, classmate: int) -> float:
    """A number that is wrong for both says a little: a slip leaves it near its own key."""
    own, theirs = np.abs(np.log(np.abs(column.key[[row, classmate]] / column.written[row])))
    return float(np.clip(np.nan_to_num(own - theirs), -_MOST_NEARNESS, _MOST_NEARNESS))


def _authorship(fits: Mask, chances: Array) -> float:
    """The log odds that numbers were worked out for a sheet, from which of them fit it."""
    luck = np.minimum(chances, 0.5)
    skill = np.maximum(_SKILLS[:, None], luck)
    odds = np.where(fits, skill / luck, (1 - skill) / (1 - luck)).prod(axis=1)
    return float(np.log(odds.mean()))


def _drawn_givens(column: ClassAnswers) -> list[Drawn]:
    """Those that the box's value rests on."""
    problem = column.problem
    needs = {name: step.inputs for name, step in problem.steps.items()}
    needs |= {
        given.name: [*given.formula.names] for given in problem.givens if isinstance(given, Derived)
    }
    used = depends_on(needs, column.step.name)
    return [
        each for each in problem.givens if isinstance(each, Drawn) and used & each.columns.keys()
    ]
