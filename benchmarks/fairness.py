"""How fair the marking is, on simulated students. Run: python -m benchmarks.fairness [STUDENTS]

Students round each result to three figures and read charts within 3 %. Every step is a box in the
first table, and only the problems' own boxes in the second. Each case is marked by Pauta, and by a
fixed tolerance around the key for comparison.
"""

import math
import random
import sys
from collections.abc import Callable
from dataclasses import dataclass
from statistics import fmean

from pauta.banks.loader import open_problem
from pauta.generator import random_numbers
from pauta.generator.sampling import Sampler
from pauta.generator.variants import Variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.grader.simulation import worked
from pauta.notation.numbers import significant
from pauta.templates.boxes import Boxes, asking
from pauta.templates.exam import Marking
from pauta.templates.kinds import FormulaStep
from pauta.templates.problem import Problem

PROBLEMS = ("cantilever-bar", "notched-shaft", "rotating-shaft-life", "cracked-shaft")
FACTORS = ("k_a", "k_b", "q", "C_s", "C_f", "q_D", "q_E")

Written = dict[str, float | str]


@dataclass(frozen=True)
class Paper:
    written: Written
    # The step that was slipped in, if any.
    slip: str | None = None


# A marker gives, for each paper, the boxes that were written and earned nothing.
Marker = Callable[[Problem, list[Variant], list[Paper]], list[set[str]]]


def by_pauta(problem: Problem, variants: list[Variant], papers: list[Paper]) -> list[set[str]]:
    answers = [
        {name: Answer(_typed(each)) for name, each in paper.written.items()} for paper in papers
    ]
    marks = mark_problem(problem, variants, answers, Marking(), "en")
    return [
        {name for name in paper.written if mark.steps[name].verdict in ("wrong", "review")}
        for paper, mark in zip(papers, marks, strict=True)
    ]


def by_tolerance(share: float) -> Marker:
    def is_right(written: float | str, key: float | str) -> bool:
        if isinstance(written, str) or isinstance(key, str) or math.isinf(key):
            return written == key
        return abs(written - key) <= share * abs(key)

    return lambda problem, variants, papers: [
        {
            name
            for name, each in paper.written.items()
            if not is_right(each, variant.steps[name].value)
        }
        for variant, paper in zip(variants, papers, strict=True)
    ]


def _typed(value: float | str) -> str:
    return value if isinstance(value, str) else str(significant(value, 3))


def _numbers(problem: Problem, variant: Variant) -> list[str]:
    return [
        name
        for name, step in problem.steps.items()
        if isinstance(step, FormulaStep) and math.isfinite(float(variant.steps[name].value))
    ]


def _boxes(problem: Problem, variant: Variant) -> list[str]:
    return [name for name in _numbers(problem, variant) if name in problem.boxes]


def _a_slip(chance: random.Random) -> Callable[[float], float]:
    factor = 1 + chance.choice((-1, 1)) * chance.uniform(0.20, 0.35)
    return lambda value: value * factor


def _work(
    problem: Problem, variant: Variant, chance: random.Random, **slips: Callable[[float], float]
) -> Written:
    results = worked(problem, variant, chance, slips)
    # No one writes NaN.
    return {name: each for name, each in results.items() if name in problem.boxes and each == each}


def _half(paper: Paper, chance: random.Random) -> Paper:
    kept = {
        name: each
        for name, each in paper.written.items()
        if name == paper.slip or chance.random() < 0.5
    }
    return Paper(kept, paper.slip)


def faultless(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    return Paper(_work(problem, variant, chance))


def one_slip(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    name = chance.choice(_boxes(problem, variant))
    return Paper(_work(problem, variant, chance, **{name: _a_slip(chance)}), name)


def unwritten_slip(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    name = chance.choice(_numbers(problem, variant))
    written = _work(problem, variant, chance, **{name: _a_slip(chance)})
    return Paper({each: value for each, value in written.items() if each != name})


def second_slip(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    """After an unwritten slip, which gives a wrong box more ways to fit by luck."""
    written = unwritten_slip(problem, variant, chance).written
    finite = [
        each for each in _boxes(problem, variant) if math.isfinite(written.get(each, math.nan))
    ]
    name = chance.choice(finite)
    return Paper(written | {name: _a_slip(chance)(written[name])}, name)


def factor_as_one(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    name = chance.choice([each for each in FACTORS if each in problem.steps])
    return Paper(_work(problem, variant, chance, **{name: lambda value: 1.0}), name)


def five_percent_off(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    steps = problem.steps
    name = chance.choice([each for each in _boxes(problem, variant) if not steps[each].reading])
    written = _work(problem, variant, chance)
    return Paper(written | {name: written[name] * chance.choice((0.95, 1.05))}, name)


def nonsense(problem: Problem, variant: Variant, chance: random.Random) -> Paper:
    number = chance.choice((0, 1, round(chance.uniform(2, 500), 1)))
    steps = problem.steps.items()
    names = [
        name for name, step in steps if isinstance(step, FormulaStep) and name in problem.boxes
    ]
    return Paper(dict.fromkeys(names, number))


def halved(student: Callable[..., Paper]) -> Callable[..., Paper]:
    return lambda problem, variant, chance: _half(student(problem, variant, chance), chance)


def nothing_lost(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return not lost


def only_the_slip(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return lost == {paper.slip}


def no_other(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return lost <= {paper.slip} if paper.slip in paper.written else len(lost) <= 1


def slip_caught(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return paper.slip in lost


def share_earned(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return sum(problem.boxes[name] for name in paper.written if name not in lost) / problem.points


CASES = {
    "faultless, all boxes: nothing lost": (faultless, nothing_lost),
    "faultless, half the boxes: nothing lost": (halved(faultless), nothing_lost),
    "one step 20 to 35 % off, all boxes: only it is lost": (one_slip, only_the_slip),
    "the same, half the boxes: only it is lost": (halved(one_slip), only_the_slip),
    "a factor taken as 1: no other step is lost": (factor_as_one, no_other),
    "a slip in a step left unwritten: one box is lost at most": (unwritten_slip, no_other),
    "the same, and a box 20 to 35 % off: that is caught": (second_slip, slip_caught),
    "one box 5 % off: it is caught": (five_percent_off, slip_caught),
    "one number in every box: share of the marks": (nonsense, share_earned),
}
MARKERS = {"Pauta": by_pauta, "fixed 1 %": by_tolerance(0.01), "fixed 5 %": by_tolerance(0.05)}


def a_class(
    problem_id: str, students: int, seed: str, boxes: Boxes = "all"
) -> tuple[Problem, list[Variant]]:
    problem = asking(open_problem(problem_id), boxes)
    tickets = [random_numbers.ticket(seed, student) for student in range(students)]
    return problem, Sampler(problem, seed).variants(tickets)


def measure(
    students: int, seed: str = "fairness", boxes: Boxes = "all"
) -> dict[str, dict[str, float]]:
    """By case and marker, the mean over `students` papers on each problem."""
    outcomes = {case: {marker: [] for marker in MARKERS} for case in CASES}
    for problem_id in PROBLEMS:
        problem, variants = a_class(problem_id, students, seed, boxes)
        cases, papers = [], []
        for case, (student, _) in CASES.items():
            chance = random.Random(f"{seed} {problem_id} {case}")
            papers += [student(problem, variant, chance) for variant in variants]
            cases += [case] * students
        for name, marker in MARKERS.items():
            marked = marker(problem, variants * len(CASES), papers)
            for case, paper, lost in zip(cases, papers, marked, strict=True):
                outcomes[case][name].append(CASES[case][1](problem, paper, lost))
    return {
        case: {name: fmean(each) for name, each in row.items()} for case, row in outcomes.items()
    }


def main() -> None:
    students = int(sys.argv[1]) if len(sys.argv) > 1 else 1000
    for title, boxes in (("every step a box", "all"), ("the problems' own boxes", None)):
        print(f"| {title} | {' | '.join(MARKERS)} |\n|---|{'---:|' * len(MARKERS)}")
        for case, row in measure(students, boxes=boxes).items():
            print(f"| {case} | {' | '.join(f'{100 * share:.1f} %' for share in row.values())} |")
        print()


if __name__ == "__main__":
    main()
