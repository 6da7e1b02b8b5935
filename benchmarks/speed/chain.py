"""How marking grows with a problem's length. Run: python -m benchmarks.speed.chain

Each problem is a chain in which a step uses the one or two before it. A student leaves the first
half blank, and answers the rest wrongly, so every answer is checked against all that came before.
`pauta.mark` is timed whole: reading the file, solving a variant and marking. Times are of the
processor. Ten times the steps should take at most 15 times as long.
"""

import random
import statistics
import tempfile
import time
from pathlib import Path

import pauta

SHORT, LONG = 15, 150
# `last` and `before` stand for the two previous steps.
SHAPES = {
    "products": "1.01 * {last}",
    "sums": "{last} + a",
    "roots": "sqrt({last} * a) + b",
    "two steps back": "0.6 * {last} + 0.4 * {before} + b",
}


def chain(formula: str, length: int) -> str:
    names = ["a", "b", *(f"s{number}" for number in range(length))]
    steps = "".join(
        f"      {name}: {{formula: '{formula.format(last=last, before=before)}', points: 1}}\n"
        for before, last, name in zip(names, names[1:], names[2:], strict=False)
    )
    return (
        "format: 1\ntitle: A chain\nstatement: Start from {{ a }} and {{ b }}.\n"
        "given:\n  a: {from: 2, to: 9, by: 0.1}\n  b: {from: 11, to: 19, by: 0.1}\n"
        f"parts:\n  - steps:\n{steps}"
    )


def seconds_to_mark(path: Path, formula: str, length: int, seed: int) -> float:
    path.write_text(chain(formula, length), "utf-8")
    chance = random.Random(seed)
    answers = {
        f"s{number}": f"{10 ** chance.uniform(0, 4):.4g}" for number in range(length // 2, length)
    }
    start = time.process_time()
    pauta.mark(path, answers, seed=seed)
    return time.process_time() - start


def main(runs: int = 5) -> None:
    print(f"| a chain of | {SHORT} steps, seconds | {LONG} steps | times as long |")
    print("|---|---:|---:|---:|")
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "chain.yaml"
        for name, formula in SHAPES.items():
            seconds_to_mark(path, formula, SHORT, 0)  # Imports what marking needs.
            # In turns, so that a busy moment slows both.
            rounds = [
                [seconds_to_mark(path, formula, length, seed) for length in (SHORT, LONG)]
                for seed in range(runs)
            ]
            short, long = map(statistics.median, zip(*rounds, strict=True))
            print(f"| {name} | {short:.3f} | {long:.2f} | {long / short:.1f} |", flush=True)


if __name__ == "__main__":
    main()
