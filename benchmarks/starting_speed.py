"""How soon `pauta --help` answers. Run: python -m benchmarks.starting_speed"""

import statistics
import sys
from pathlib import Path

from benchmarks.commands import cost_of

COMMANDS = {
    '`python -c "import sympy"`': [sys.executable, "-c", "import sympy"],
    "`pauta --help`": [sys.executable, "-m", "pauta", "--help"],
}


def main(runs: int = 15) -> None:
    # In turns, so that a busy moment slows both.
    rounds = [[cost_of(each, Path()).seconds for each in COMMANDS.values()] for _ in range(runs)]
    print("| command | median seconds |\n|---|---:|")
    for name, seconds in zip(COMMANDS, zip(*rounds, strict=True), strict=True):
        print(f"| {name} | {statistics.median(seconds):.2f} |")


if __name__ == "__main__":
    main()
