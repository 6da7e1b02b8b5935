"""How fair the marking is, on simulated students. Run: python -m benchmarks.fairness [--help]

Students work each problem from its file's text, with none of Pauta's formulas (see students/).
They round each result to three figures, read charts within 3 %, and take any listed method. Each
paper is marked by Pauta, and by a fixed tolerance around the key for comparison.
"""

import argparse
import math
import random
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from statistics import fmean

from benchmarks.students import papers as writers
from benchmarks.students.formulas import Unsupported, Value
from benchmarks.students.papers import Paper, Writer, halved
from benchmarks.students.problem_file import ProblemFile
from benchmarks.students.working import Student, an_honest_student
from pauta.banks.loader import open_problem
from pauta.generator import random_numbers
from pauta.generator.sampling.sampler import Sampler
from pauta.generator.variants import Variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.stages.results import solution_of
from pauta.templates.boxes import Boxes, asking
from pauta.templates.exam import Marking
from pauta.templates.problem import Problem

PROBLEMS = ("cantilever-bar", "notched-shaft", "rotating-shaft-life", "cracked-shaft")

# A marker gives, for each paper, the boxes that were written and did not earn their points.
Marker = Callable[[Problem, list[Variant], list[Paper]], list[set[str]]]
# By problem and fault, a figure for each paper.
Figures = dict[str, dict[str, list[float]]]


class KeysDiffer(Exception):
    """An exact student and Pauta's key disagree, so one of them is wrong."""


def by_pauta(problem: Problem, variants: list[Variant], papers: list[Paper]) -> list[set[str]]:
    answers = [
        {name: Answer(str(value)) for name, value in paper.written.items()} for paper in papers
    ]
    marks = mark_problem(problem, variants, answers, Marking(), "en")
    return [
        {name for name in paper.written if mark.steps[name].verdict not in ("correct", "carried")}
        for paper, mark in zip(papers, marks, strict=True)
    ]


def by_tolerance(share: float) -> Marker:
    """It passes every expression, since it has no way to compare them."""
    return lambda problem, variants, papers: [
        {
            name
            for name, value in paper.written.items()
            if name not in problem.expressions
            and not _is_within(share, value, variant.steps[name].value)
        }
        for variant, paper in zip(variants, papers, strict=True)
    ]


def _is_within(share: float, written: Value, key: Value) -> bool:
    if isinstance(written, str) or isinstance(key, str) or math.isinf(key):
        return written == key
    return abs(written - key) <= share * abs(key) + 1e-12


def nothing_lost(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return not lost


def something_lost(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return bool(lost)


def only_the_slip(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return lost == {paper.slip}


def one_at_most(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return len(lost) <= 1


def exactly_one(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return len(lost) == 1


def no_other(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return lost <= {paper.slip} if paper.slip in paper.written else len(lost) <= 1


def slip_caught(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return paper.slip in lost


def share_earned(problem: Problem, paper: Paper, lost: set[str]) -> float:
    return sum(problem.boxes[name] for name in paper.written if name not in lost) / problem.points


def over_papers(figures: Figures) -> float:
    """Each problem counts the same."""
    return fmean(fmean(x for fault in own.values() for x in fault) for own in figures.values())


def least_of_the_faults(figures: Figures) -> float:
    return min(fmean(fault) for own in figures.values() for fault in own.values())


def best_of_each_problem(figures: Figures) -> float:
    return fmean(max(map(fmean, own.values())) for own in figures.values())


@dataclass(frozen=True)
class Case:
    writer: Writer
    figure: Callable[[Problem, Paper, set[str]], float]
    title: str
    summary: Callable[[Figures], float] = over_papers


CASES = {
    "faultless": Case(writers.faultless, nothing_lost, "faultless, by any method: nothing lost"),
    "faultless-half": Case(
        halved(writers.faultless), nothing_lost, "the same, half the boxes: nothing lost"
    ),
    "slip": Case(writers.one_slip, only_the_slip, "one step 20 to 35 % off: only it is lost"),
    "slip-half": Case(
        halved(writers.one_slip), only_the_slip, "the same, half the boxes: only it is lost"
    ),
    "slip-cost": Case(writers.one_slip, one_at_most, "one such slip: one box is lost at most"),
    # In a system, the box that is lost may be an earlier one that came from the slip.
    "slip-one": Case(writers.one_slip, exactly_one, "one such slip: exactly one box is lost"),
    "twins": Case(
        writers.twin_mistakes,
        one_at_most,
        "one named mistake in twin steps: one box is lost at most",
    ),
    "factor": Case(writers.factor_as_one, no_other, "a factor taken as 1: no other step is lost"),
    "unwritten": Case(
        writers.unwritten_slip,
        one_at_most,
        "a slip in a step left unwritten: one box is lost at most",
    ),
    "second-slip": Case(
        writers.second_slip, slip_caught, "the same, and a box 20 to 35 % off: that is caught"
    ),
    "off": Case(writers.five_percent_off, slip_caught, "a box 5 % off, not a reading: caught"),
    "off-but-lives": Case(
        writers.five_percent_off_but_lives, slip_caught, "the same, and not a life: caught"
    ),
    "left-out": Case(
        writers.something_left_out,
        something_lost,
        "a factor or the torque left out, and worked on: a mark is lost",
    ),
    "left-out-least": Case(
        writers.something_left_out,
        something_lost,
        "the same, for the one that shows least",
        least_of_the_faults,
    ),
    "mistake": Case(
        writers.named_mistakes,
        something_lost,
        "the named mistake that shows least, worked on: a mark is lost",
        least_of_the_faults,
    ),
    "nonsense": Case(
        writers.one_number_everywhere, share_earned, "one number in every box: share of the marks"
    ),
    "ticks": Case(
        writers.fixed_ticks,
        share_earned,
        "the best fixed set of ticks and ∞: share of the marks",
        best_of_each_problem,
    ),
}
MARKERS = {"Pauta": by_pauta, "fixed 1 %": by_tolerance(0.01), "fixed 5 %": by_tolerance(0.05)}


def a_class(
    problem_id: str, students: int, seed: str, boxes: Boxes = "all"
) -> tuple[Problem, list[Variant]]:
    problem = asking(open_problem(problem_id), boxes)
    tickets = [random_numbers.ticket(seed, student) for student in range(students)]
    return problem, Sampler(problem, seed).variants(tickets)


def exact_students(problem: Problem, variants: Sequence[Variant]) -> list[Student]:
    """One to each variant. Their work must be the key's, which is a check on both."""
    units = {name: given.unit for name, given in solution_of(problem, variants[0]).given.items()}
    file = ProblemFile(problem.source.text, units)
    students = [Student(file, variant.given) for variant in variants]
    for student, variant in zip(students, variants, strict=True):
        for name in (name for name in file.steps if name not in file.expressions):
            result, key = student.result(name), variant.steps[name].value
            if not _is_within(1e-6, result, key):
                raise KeysDiffer(f"{problem.id}: {name} is {result}, not {key}, at {variant.given}")
    return students


def measure(
    students: int,
    seed: str = "fairness",
    boxes: Boxes = "all",
    problems: Iterable[str] = PROBLEMS,
    cases: Sequence[str] = tuple(CASES),
) -> dict[str, dict[str, Figures]]:
    """By case and marker. A case's papers are the same whichever other cases are run."""
    figures = defaultdict(lambda: defaultdict(lambda: defaultdict(lambda: defaultdict(list))))
    for problem_id in problems:
        problem, variants = a_class(problem_id, students, seed, boxes)
        chance = random.Random(f"{seed} {problem.id}")
        honest = [an_honest_student(exact, chance) for exact in exact_students(problem, variants)]
        labels, sheets, papers = [], [], []
        for case in cases:
            chance = random.Random(f"{seed} {problem.id} {case}")
            for student, variant in zip(honest, variants, strict=True):
                for paper in CASES[case].writer(student, problem.boxes, chance):
                    asked = {
                        name: student.file.steps[name].rounded(x)
                        for name, x in paper.written.items()
                        if name in problem.boxes
                    }
                    labels.append(case)
                    sheets.append(variant)
                    papers.append(replace(paper, written=asked))
        for name, marker in MARKERS.items():
            marked = marker(problem, sheets, papers)
            for case, paper, lost in zip(labels, papers, marked, strict=True):
                figure = CASES[case].figure(problem, paper, lost)
                figures[case][name][problem.id][paper.fault].append(figure)
    return {case: figures[case] for case in cases if case in figures}


def _print_row(title: str, case: Case, by_marker: Iterable[Figures]) -> None:
    shares = (f"{100 * case.summary(figures):.1f} %" for figures in by_marker)
    print(f"| {title} | {' | '.join(shares)} |")


def _print_breakdown(case: Case, by_marker: dict[str, Figures]) -> None:
    for problem, own in by_marker["Pauta"].items():
        _print_row(f"- {problem}", case, ({problem: x[problem]} for x in by_marker.values()))
        for fault in sorted(filter(None, own)):
            alone = ({problem: {fault: x[problem][fault]}} for x in by_marker.values())
            _print_row(f"- - {fault} ({len(own[fault])} papers)", case, alone)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=300, help="on each problem")
    parser.add_argument("--problem", nargs="+", default=PROBLEMS, help="bank ids or files")
    parser.add_argument("--case", nargs="+", default=list(CASES), choices=CASES)
    parser.add_argument("--boxes", nargs="+", default=["own", "all"], choices=["own", "all"])
    parser.add_argument("--seed", default="fairness")
    parser.add_argument("--breakdown", action="store_true", help="by problem, and by fault")
    options = parser.parse_args()
    if options.students < 1:
        parser.error("--students must be 1 or more")
    for which in options.boxes:
        title, boxes = ("every step a box", "all") if which == "all" else ("own boxes", None)
        try:
            found = measure(options.students, options.seed, boxes, options.problem, options.case)
        except Unsupported as error:
            sys.exit(f"The students cannot work {error}. Add it in benchmarks/students.")
        print(f"| {title} | {' | '.join(MARKERS)} |\n|---|{'---:|' * len(MARKERS)}")
        for name, by_marker in found.items():
            _print_row(CASES[name].title, CASES[name], by_marker.values())
            if options.breakdown:
                _print_breakdown(CASES[name], by_marker)
        print()


if __name__ == "__main__":
    main()
