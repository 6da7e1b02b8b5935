"""How fast sheets and keys are printed. Run: python -m benchmarks.speed.printing [STUDENTS]

The whole `pauta generate` command is timed, with each engine. The baseline is one run of pdflatex
for each document, one after another, on the sources that the command wrote. It is timed on a sample
of students, half before and half after the embedded engine. Without TeX there is no baseline.
The aims are 15 times faster with the embedded engine, and 4 times with LaTeX.
"""

import math
import statistics
import sys
import tempfile
from pathlib import Path

from benchmarks.commands import Cost, cost_of, generating
from pauta.documents.latex.engine import why_unusable
from pauta.stages.printing.workers import cores

_SAMPLE = 16


def one_run_each(folder: Path, student: int) -> Cost:
    """A student's sheet and key."""
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", f"s{student}.tex"]
    sheet, key = (cost_of(command, folder / "tex" / kind) for kind in ("sheets", "keys"))
    processor = sheet.processor_seconds + key.processor_seconds
    return Cost(sheet.seconds + key.seconds, processor, max(sheet.megabytes, key.megabytes))


def largest_pdf(folder: Path) -> float:
    """In kilobytes."""
    return max(path.stat().st_size for path in folder.glob("*/*.pdf")) / 1e3


def main(students: int = 300) -> None:
    few = max(students // 10, 1)
    sample = range(min(_SAMPLE, few)) if why_unusable("en") is None else range(0)
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        runs = {("embedded engine", few, "few"): generating(folder, few, "typst", "few")}
        alone = [one_run_each(folder / "few", student) for student in sample[::2]]
        runs["embedded engine", students, "typst"] = generating(folder, students, "typst", "typst")
        alone += [one_run_each(folder / "few", student) for student in sample[1::2]]
        if sample:
            latex = generating(folder, students, "latex", "latex")
            runs["--engine latex", students, "latex"] = latex
        sizes = {out: largest_pdf(folder / out) for *_, out in runs}
        one_more = generating(folder, students + 1, "typst", "typst")
    seconds = statistics.fmean([each.seconds for each in alone] or [math.nan])
    processor = statistics.fmean([each.processor_seconds for each in alone] or [math.nan])
    print(
        "| | students | seconds | processor seconds | times faster | largest process, MB "
        "| largest PDF, kB |\n|---|---:|---:|---:|---:|---:|---:|"
    )
    print(
        f"| one pdflatex run each, from {len(alone)} students | {students:,} "
        f"| {students * seconds:.0f} | {students * processor:.0f} | 1 | | |"
    )
    for (label, size, out), cost in runs.items():
        print(
            f"| {label} | {size:,} | {cost.seconds:.1f} | {cost.processor_seconds:.1f} "
            f"| {size * seconds / cost.seconds:.1f} | {cost.megabytes:.0f} | {sizes[out]:.0f} |"
        )
    small, large, *_ = runs.values()
    print(
        f"\nOn {cores()} cores. {students / few:.0f} times the students took "
        f"{large.seconds / small.seconds:.1f} times as long. "
        f"Adding one student took {one_more.seconds:.1f} seconds."
    )


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
