"""How soon a command answers. Run: python -m benchmarks.speed.starting"""

import statistics
import sys
from pathlib import Path

from benchmarks.commands import cost_of

# Each of Pauta's commands, and the Python that it should be no slower than.
BASELINES = {
    "--help": "import sympy",
    "mark cantilever-bar M_a=500": "import sympy, pint; pint.UnitRegistry()",
}


def main(runs: int = 15) -> None:
    print("| command | median seconds | baseline | its seconds | share |\n|---|---:|---|---:|---:|")
    for command, baseline in BASELINES.items():
        both = [sys.executable, "-m", "pauta", *command.split()], [sys.executable, "-c", baseline]
        # In turns, so that a busy moment slows both.
        rounds = [[cost_of(each, Path()).seconds for each in both] for _ in range(runs)]
        own, theirs = map(statistics.median, zip(*rounds, strict=True))
        print(
            f"| `pauta {command}` | {own:.2f} | `{baseline}` | {theirs:.2f} | {own / theirs:.2f} |"
        )


if __name__ == "__main__":
    main()
