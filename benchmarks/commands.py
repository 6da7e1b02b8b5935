"""Timing whole commands, and the exam that the benchmarks of speed share."""

import math
import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from benchmarks.classes import MIDTERM


@dataclass(frozen=True)
class Cost:
    seconds: float
    # These two are not known on Windows. The memory is that of the largest process.
    processor_seconds: float
    megabytes: float


def cost_of(command: Sequence[str | Path], folder: Path) -> Cost:
    start = time.perf_counter()
    quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
    with subprocess.Popen(command, cwd=folder, **quiet) as process:
        processor = megabytes = math.nan
        if hasattr(os, "wait4"):
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
            processor = usage.ru_utime + usage.ru_stime
            megabytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024) / 1e6
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return Cost(time.perf_counter() - start, processor, megabytes)


def generating(
    folder: Path,
    students: int,
    engine: str,
    out: str,
    fields: str = f"problems: [{', '.join(MIDTERM)}]",
) -> Cost:
    exam = f"format: 1\ntitle: Speed\nseed: 1\n{fields}\n"
    roster = "id,name\n" + "".join(f"s{number},Student {number}\n" for number in range(students))
    (folder / "exam.yaml").write_text(exam, encoding="utf-8")
    (folder / "roster.csv").write_text(roster, encoding="utf-8")
    options = ["--roster", "roster.csv", "--out", out, "--engine", engine]
    return cost_of([sys.executable, "-m", "pauta", "generate", "exam.yaml", *options], folder)
