"""How fast `pauta grade` is, beside pint. Run: python -m benchmarks.speed.marking [STUDENTS]

Every step is a box, and a third of the students slip once in each problem and work on from there.
The whole command is timed, in a process of its own: starting, reading the table, keeping it in the
record, marking, looking for copying and writing marks.xlsx. Times are of the processor. pint is
timed every few seconds while the command runs, since a machine's speed drifts. The aim is 5 times
faster.
"""

import csv
import random
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pint

import pauta
from benchmarks.classes import MIDTERM
from pauta.generator.batch import batch_of
from pauta.generator.variants import Variant
from pauta.record.store import open_record
from pauta.templates.kinds import ChoiceStep, FormulaStep
from pauta.templates.problem import Problem

_PAUSE = 2
# Runs the command, then says what it cost. Windows has no `resource`, and so no figure for memory.
_TIMED = """
import sys, time
from pauta.cli.app import main
try:
    main()
except SystemExit as stop:
    if stop.code:
        raise
try:
    from resource import RUSAGE_SELF, getrusage
    peak = getrusage(RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
except ImportError:
    peak = float("nan")
print(time.process_time(), peak)
"""


def class_work(problem: Problem, variants: list[Variant], seed: int) -> dict[str, list[str]]:
    """By step, what each student types: three figures, charts within 3 %, and some slips."""
    chance, size = np.random.default_rng(seed), len(variants)
    values, typed = dict(batch_of(problem, variants).scope), {}
    numbers = [name for name, step in problem.steps.items() if isinstance(step, FormulaStep)]
    slipped_in = np.where(np.arange(size) % 3 == 0, chance.choice(numbers, size), "")
    for name, step in problem.steps.items():
        if isinstance(step, ChoiceStep):
            holding = np.nan_to_num(step.margins(values, size), nan=-1).argmax(axis=0)
            typed[name] = [step.words[at] for at in holding]
            values[name] = step.encoded(typed[name])
        elif isinstance(step, FormulaStep):
            eye = 1 + min(step.reading, 0.03) * chance.uniform(-1, 1, size)
            slip = 1 + chance.choice((-1, 1), size) * chance.uniform(0.20, 0.35, size)
            result = step.unit.from_si(step.formula(values)) * eye
            result = np.where(slipped_in == name, slip * result, result)
            typed[name] = [f"{each:.3g}" for each in result]
            values[name] = step.encoded([float(each) for each in typed[name]])
    return typed


def prepare(folder: Path, students: int) -> int:
    """Writes `exam/` and `answers.csv` in the folder, and gives the number of answers."""
    exam_file, roster = folder / "exam.yaml", folder / "roster.csv"
    exam_file.write_text(
        f"format: 1\ntitle: Speed\nseed: 1\nboxes: all\nproblems: [{', '.join(MIDTERM)}]\n", "utf-8"
    )
    people = "".join(f"s{number},Student {number}\n" for number in range(students))
    roster.write_text("id,name\n" + people, "utf-8")
    pauta.generate(exam_file, roster, folder / "exam", engine="none")
    with open_record(folder / "exam") as record:
        exam, sheets = record.exam(), record.current_sheets()
    rows = []
    for position, (problem,) in enumerate(exam.positions, start=1):
        variants = [sheet.variants[position - 1] for sheet in sheets]
        for name, texts in class_work(problem, variants, position).items():
            rows += [
                (row, sheets[row].student.id, position, name, text)
                for row, text in enumerate(texts)
                if text != "nan"
            ]
    with (folder / "answers.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(("student", "problem", "step", "answer"))
        writer.writerows(each[1:] for each in sorted(rows, key=lambda each: each[0]))
    return len(rows)


def grading(students: int) -> tuple[int, float, float, float]:
    """The number of answers, the command's seconds and peak bytes, and pint's seconds an answer."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        answers = prepare(folder, students)
        command = [sys.executable, "-c", _TIMED, "grade", folder / "exam", folder / "answers.csv"]
        registry, baselines = pint.UnitRegistry(), []
        pint_seconds(registry)  # Fills its caches.
        with (folder / "output").open("wb") as output:
            process = subprocess.Popen(command, stdout=output, stderr=output)
            while process.poll() is None:
                baselines.append(pint_seconds(registry))
                time.sleep(_PAUSE)
        said = (folder / "output").read_text("utf-8", errors="replace")
    if process.returncode:
        sys.exit(said)
    seconds, peak = map(float, said.splitlines()[-1].split())
    return answers, seconds, peak, statistics.fmean(baselines)


def pint_seconds(registry: pint.UnitRegistry, count: int = 500) -> float:
    """To parse one answer on a shared registry, and compare it with a key."""
    chance = random.Random(1)
    units = [chance.choice(("MPa", "N*m", "mm", "kN")) for _ in range(count)]
    cases = [
        (f"{chance.uniform(1, 900):.3g} {each}", registry.Quantity(250, each)) for each in units
    ]
    start = time.process_time()
    for text, key in cases:
        bool(abs(registry.Quantity(text).to(key.units) - key) <= 0.01 * key)
    return (time.process_time() - start) / count


def main() -> None:
    students = int(sys.argv[1]) if len(sys.argv) > 1 else 10_000
    print("| students | answers | seconds | µs an answer | pint, µs | times faster | peak MB |")
    print("|---:|---:|---:|---:|---:|---:|---:|")
    times = []
    for size in (students // 10, students):
        answers, seconds, peak, baseline = grading(size)
        each = seconds / answers
        times.append(seconds)
        print(
            f"| {size:,} | {answers:,} | {seconds:.1f} | {1e6 * each:.0f} | {1e6 * baseline:.0f} "
            f"| {baseline / each:.1f} | {peak / 1e6:.0f} |",
            flush=True,
        )
    print(f"\nTen times the students took {times[1] / times[0]:.1f} times as long.")


if __name__ == "__main__":
    main()
