"""How often the report calls a variant harder. Run: python -m benchmarks.harder_variants [CLASSES]

Students sit the example midterm. Each has an ability, which is their chance of earning each box.
A handicap takes that much off the chance for the half of the class with the larger values of one
given in the first problem.
"""

import random
import statistics
import sys
from collections.abc import Callable, Sequence
from pathlib import Path

from pauta.banks.loader import open_exam
from pauta.generator.assembling import assemble
from pauta.generator.variants import Sheet, Student, Variant
from pauta.grader.marks import ProblemMark, StepMark, StudentMark
from pauta.grader.statistics.fairness import fairness
from pauta.grader.statistics.sittings import sittings
from pauta.grader.totals import total
from pauta.templates.exam import Exam

EXAM = Path(__file__).parent.parent / "examples" / "midterm.yaml"
SIZES = (40, 120, 400)
HANDICAPS = (0.0, 0.1, 0.2, 0.3)


def dealt(exam: Exam, size: int) -> list[Sheet]:
    return assemble(exam, "simulated", [Student(str(at), "") for at in range(size)])[0]


def simulated_marks(
    exam: Exam, sheets: Sequence[Sheet], handicap: Callable[[Variant], float], chance: random.Random
) -> list[StudentMark]:
    marks = []
    for sheet in sheets:
        ability, problems = chance.uniform(0.4, 1.0), []
        for position, variant in enumerate(sheet.variants, start=1):
            steps = {
                name: _mark(points, chance.random() < ability - handicap(variant))
                for name, points in exam.problem_at(position, variant.problem).boxes.items()
            }
            problems.append(ProblemMark(variant.problem, steps))
        marks.append(total(exam, sheet, problems, absent=False))
    return marks


def _mark(points: float, is_right: bool) -> StepMark:
    return StepMark("correct" if is_right else "wrong", points * is_right, points, None, "", "")


def share_with_alarms(exam: Exam, sheets: list[Sheet], size: int, loss: float, count: int) -> float:
    """With no loss, any alarm counts. With one, only an alarm on the first problem."""
    first = exam.positions[0][0]
    given = next(name for name in first.data_used if not first.data[name].words)
    middle = statistics.median(float(sheet.variants[0].given[given]) for sheet in sheets)

    def handicap(variant: Variant) -> float:
        return loss * (variant.problem == first.id and float(variant.given[given]) > middle)

    alarms = 0
    for seed in range(count):
        chance = random.Random(seed)
        some = chance.sample(sheets, size)
        harder = fairness(
            sittings(exam, some, simulated_marks(exam, some, handicap, chance))
        ).harder
        alarms += any(each.position == 1 or not loss for each in harder)
    return alarms / count


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 200
    exam = open_exam(EXAM)
    sheets = dealt(exam, max(SIZES))
    print(f"| students | {' | '.join(f'handicap {loss:.0%}' for loss in HANDICAPS)} |")
    for size in SIZES:
        shares = (share_with_alarms(exam, sheets, size, loss, count) for loss in HANDICAPS)
        print(f"| {size} | {' | '.join(f'{100 * share:.1f} %' for share in shares)} |", flush=True)


if __name__ == "__main__":
    main()
