"""Killing commands at random moments. Run: python -m benchmarks.crashes [KILLS]

After each kill the record must be as before or as after the command, and running the command again
must finish the job.
"""

import random
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pauta

STUDENTS = 6
EXAM = "format: 1\ntitle: Trial\nseed: crashes\nproblems: [cracked-shaft]\n"
COMMANDS = {
    "generate": "exam.yaml --roster roster.csv --out out --engine typst",
    "grade": "out answers.csv",
    "rekey": "out M --formula 2*F*x_C --apply",
}


def _start(home, command):
    arguments = [sys.executable, "-m", "pauta", command, *COMMANDS[command].split()]
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    return subprocess.Popen(arguments, cwd=home, **quiet)


def _record(home):
    try:
        return [each.details for each in pauta.history(home / "out").acts], pauta.show(home / "out")
    except pauta.RecordError as error:
        return error.cause


def _files(home):
    paths = (path.relative_to(home / "out") for path in (home / "out").rglob("[!.]*"))
    return {path for path in paths if "backups" not in path.parts}


def _trial(before, after, command, delay):
    """Which state the kill left, and whether a second run finished the job."""
    home = shutil.copytree(before, before.with_name("trial"))
    process = _start(home, command)
    time.sleep(delay)
    process.kill()
    process.wait()
    left = _record(home)
    state = "old" if left == _record(before) else "new" if left == _record(after) else "neither"
    ran = _start(home, command).wait() == 0
    finished = ran and (_record(home), _files(home)) == (_record(after), _files(after))
    shutil.rmtree(home)
    return state, finished


def main(kills=20):
    chance = random.Random("crashes")
    print("| command | kills | old state | new state | neither | finished by a second run |")
    print("|---|---:|---:|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        before = Path(folder) / "start"
        before.mkdir()
        for name, text in {
            "exam.yaml": EXAM,
            "roster.csv": "id,name\n" + "".join(f"{at},Trial {at}\n" for at in range(STUDENTS)),
            "answers.csv": "id,sigma_0\n" + "".join(f"{at},100\n" for at in range(STUDENTS)),
        }.items():
            (before / name).write_text(text, encoding="utf-8")
        for command in COMMANDS:
            after, started = shutil.copytree(before, before.with_name(command)), time.perf_counter()
            assert _start(after, command).wait() == 0
            seconds = time.perf_counter() - started
            # Nothing is written while the libraries load.
            delays = (chance.uniform(0.4, 1.0) * seconds for _ in range(kills))
            states, finished = zip(
                *(_trial(before, after, command, each) for each in delays), strict=True
            )
            counts = " | ".join(str(states.count(each)) for each in ("old", "new", "neither"))
            print(f"| `{command}` | {kills} | {counts} | {sum(finished)} |")
            before = after


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
