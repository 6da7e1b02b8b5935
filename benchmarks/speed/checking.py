"""How long `check` takes on four nonlinear equations. Run: python -m benchmarks.speed.checking"""

import statistics
import sys
from pathlib import Path

from benchmarks.commands import cost_of

PROBLEMS = ("cantilever-bar", "three-reservoirs.yaml")


def main(runs: int = 3) -> None:
    folder = Path(__file__).parent.parent / "problems"
    command = [sys.executable, "-m", "pauta", "check", "--variants", "500"]
    # In turns, so that a busy moment slows both.
    rounds = [[cost_of([*command, problem], folder) for problem in PROBLEMS] for _ in range(runs)]
    print("| `check`, 500 variants | median seconds | of the processor |\n|---|---:|---:|")
    for problem, costs in zip(PROBLEMS, zip(*rounds, strict=True), strict=True):
        seconds = statistics.median(cost.seconds for cost in costs)
        processor = statistics.median(cost.processor_seconds for cost in costs)
        print(f"| {problem} | {seconds:.1f} | {processor:.1f} |")


if __name__ == "__main__":
    main()
