"""How well copying is found in simulated classes. Run: python -m benchmarks.copying [CLASSES]"""

import random
import sys
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from benchmarks import classes
from benchmarks.classes import MIDTERM, Work
from pauta.generator.variants import Sheet, Variant
from pauta.grader.copying.cases import find_copying
from pauta.grader.totals import mark_exam
from pauta.templates.boxes import Boxes
from pauta.templates.exam import Exam
from pauta.templates.problem import Problem

COPIERS = 0.1
# What a copier writes, from their own work, the classmate's, and the classmate's variant.
Copier = Callable[[Problem, Work, Work, Variant, random.Random], Work]


def verbatim(problem, own, theirs, variant, chance):
    return theirs


def from_the_key(problem, own, theirs, variant, chance):
    return {name: variant.steps[name].value for name in own}


def half_the_boxes(problem, own, theirs, variant, chance):
    return own | {name: theirs[name] for name in list(problem.boxes)[::2] if name in theirs}


def nudged(problem, own, theirs, variant, chance):
    return {
        name: value if isinstance(value, str) else value * chance.uniform(0.99, 1.01)
        for name, value in theirs.items()
    }


@dataclass(frozen=True)
class Case:
    positions: Sequence[str] = MIDTERM
    boxes: Boxes = None
    size: int = 300
    copier: Copier = verbatim
    # How many of the problems are copied, at most.
    problems: int = 9
    source: classes.Habit = classes.slipping


@dataclass
class Tally:
    copiers: int = 0
    flagged: int = 0
    # Flagged, and the classmate named is the one that they copied from.
    named: int = 0
    honest: int = 0
    honest_flagged: int = 0
    most_honest_in_a_class: int = 0
    seconds: float = 0.0


CASES = {
    "three problems, `boxes: all`": Case(boxes="all"),
    "three problems": Case(),
    "three problems, a class of 30": Case(size=30),
    "three problems, a class of 3,000": Case(size=3000),
    "three problems, the classmate's key is copied": Case(copier=from_the_key),
    "three problems, the classmate slips in six steps of each": Case(source=classes.weak),
    "three problems, each number nudged by up to 1 %": Case(copier=nudged),
    "three problems, every other box is copied": Case(copier=half_the_boxes),
    "three problems, one is copied": Case(problems=1),
    "two positions, each `one_of` two problems": Case(
        ("cantilever-bar|notched-shaft", "rotating-shaft-life|cracked-shaft")
    ),
    **{
        f"`{problem}` alone{', `boxes: all`' if boxes else ''}": Case([problem], boxes)
        for boxes in ("all", None)
        for problem in (*MIDTERM, "notched-shaft")
    },
}


def a_class(exam: Exam, sheets: list[Sheet], case: Case, chance: random.Random):
    """Everyone's answers, and whom each copier copied from, by sheet code."""
    copiers = chance.sample(sheets, round(COPIERS * len(sheets)))
    copying = {sheet.code for sheet in copiers}
    by_problems: dict[tuple[str, ...], list[Sheet]] = {}
    for sheet in sheets:
        if sheet.code not in copying:
            by_problems.setdefault(tuple(each.problem for each in sheet.variants), []).append(sheet)
    sources = {
        sheet.code: chance.choice(by_problems[tuple(each.problem for each in sheet.variants)])
        for sheet in copiers
    }
    involved = dict.fromkeys(copying, classes.careful)
    involved |= {sheet.code: case.source for sheet in sources.values()}
    work = {}
    for sheet in sheets:
        habit = involved.get(sheet.code) or chance.choice(classes.HONEST)
        for position, problem, variant in classes.problems_of(exam, sheet):
            work[sheet.code, position] = habit(problem, variant, chance)
    for code, source in sources.items():
        every = classes.problems_of(exam, source)
        for position, problem, variant in chance.sample(every, min(case.problems, len(every))):
            own, theirs = work[code, position], work[source.code, position]
            work[code, position] = case.copier(problem, own, theirs, variant, chance)
    answers = {sheet.code: {} for sheet in sheets}
    for sheet in sheets:
        for position, problem, _ in classes.problems_of(exam, sheet):
            answers[sheet.code] |= classes.typed(position, problem, work[sheet.code, position])
    return answers, {code: source.code for code, source in sources.items()}


def measure(case: Case, count: int, seed: str = "copying") -> Tally:
    exam, tally = classes.an_exam(case.positions, case.boxes), Tally()
    for number in range(count):
        sheets = classes.sheets_for(exam, case.size, f"{seed} {number}")
        answers, sources = a_class(exam, sheets, case, random.Random(f"{seed} {number}"))
        marks = mark_exam(exam, sheets, answers)
        start = time.process_time()
        found = find_copying(exam, sheets, marks)
        tally.seconds += (time.process_time() - start) / count
        honest_flagged = len(found.keys() - sources.keys())
        tally.copiers += len(sources)
        tally.flagged += len(found.keys() & sources.keys())
        tally.named += sum(
            found[code][0].classmates_sheet == sources[code]
            for code in found.keys() & sources.keys()
        )
        tally.honest += len(sheets) - len(sources)
        tally.honest_flagged += honest_flagged
        tally.most_honest_in_a_class = max(tally.most_honest_in_a_class, honest_flagged)
    return tally


def main() -> None:
    count = int(sys.argv[1]) if len(sys.argv) > 1 else 5
    print("| case | copiers flagged | right classmate | honest flagged | most in a class | CPU s |")
    print("|---|---:|---:|---:|---:|---:|")
    for name, case in CASES.items():
        tally = measure(case, max(count * 300 // case.size, 1))
        print(
            f"| {name} | {100 * tally.flagged / tally.copiers:.0f} % "
            f"| {100 * tally.named / tally.copiers:.0f} % "
            f"| {tally.honest_flagged} of {tally.honest:,} | {tally.most_honest_in_a_class} "
            f"| {tally.seconds:.2f} |",
            flush=True,
        )


if __name__ == "__main__":
    main()
