"""Memory for many PDFs, on Linux. Run: python -m benchmarks.speed.printing_memory [STUDENTS]"""

import contextlib
import re
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.commands import generating


def megabytes_under(process: Path) -> float:
    """Resident in all its descendants together."""
    total = 0.0
    with contextlib.suppress(OSError):  # One may end while it is looked at.
        for listing in process.glob("task/*/children"):
            for child in (Path("/proc", each) for each in listing.read_text("ascii").split()):
                resident = re.search(r"VmRSS:\s*(\d+)", (child / "status").read_text("ascii"))
                total += (int(resident[1]) * 1024 / 1e6 if resident else 0) + megabytes_under(child)
    return total


def main(students: int = 3000) -> None:
    peak = 0.0
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as pool:
        running = pool.submit(generating, Path(folder), students, "typst", "out")
        while not running.done():
            peak = max(peak, megabytes_under(Path("/proc/self")))
            time.sleep(0.2)
    cost = running.result()
    print(f"{students:,} students took {cost.seconds:.0f} seconds.")
    print(f"Largest process: {cost.megabytes:.0f} MB. All together: {peak:.0f} MB.")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
