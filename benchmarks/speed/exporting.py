"""The time and size of a Moodle quiz. Run: python -m benchmarks.speed.exporting [STUDENTS]

The baseline is printing the same class's sheets and keys with the embedded engine. Their variants
are drawn beforehand, so neither command pays for that. The export should be no slower, and a
question at most 25 kB.
"""

import re
import statistics
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

from benchmarks.commands import Cost, cost_of, generating
from pauta.banks.loader import bank_ids

_QUESTION = re.compile(rb'<question type="cloze">\s*<name>\s*<text>(\S+).*?</question>', re.DOTALL)
_LARGEST = 5


def exporting(folder: Path, out: str) -> tuple[Cost, dict[str, list[float]]]:
    """With the kilobytes of each problem's questions."""
    command = [sys.executable, "-m", "pauta", "export", out, "moodle-xml", "--out", f"{out}.xml"]
    cost, sizes = cost_of(command, folder), defaultdict(list)
    for file in folder.glob(f"{out}*.xml"):
        for question in _QUESTION.finditer(file.read_bytes()):
            sizes[question[1].decode()].append(len(question[0]) / 1e3)
    return cost, sizes


def print_sizes(heading: str, sizes: dict[str, list[float]]) -> None:
    print(f"\n| {heading} | mean, kB | largest, kB |\n|---|---:|---:|")
    for problem in sorted(sizes, key=lambda problem: -max(sizes[problem]))[:_LARGEST]:
        print(f"| {problem} | {statistics.fmean(sizes[problem]):.1f} | {max(sizes[problem]):.1f} |")


def main(students: int = 100) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        generating(folder, students, "none", "exam")
        export, sizes = exporting(folder, "exam")
        printing = generating(folder, students, "typst", "exam")
        # A small class's questions would each hold their own charts.
        every = f"language: es\nappendix: false\nproblems: [{', '.join(bank_ids())}]"
        generating(folder, 2, "none", "bank", every)
        _, bank_sizes = exporting(folder, "bank")
    print(f"| {students} students | seconds | processor seconds |\n|---|---:|---:|")
    for label, cost in {
        "`export moodle-xml`": export,
        "printing sheets and keys": printing,
    }.items():
        print(f"| {label} | {cost.seconds:.1f} | {cost.processor_seconds:.1f} |")
    print_sizes("that exam's questions", sizes)
    print_sizes("the bank's largest questions, in Spanish", bank_sizes)


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
