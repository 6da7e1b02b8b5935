"""How long it takes to read answers and to put them in their boxes, in CPU time.

python -m benchmarks.speed.reading [STUDENTS]
"""

import csv
import random
import sys
import tempfile
import time
from pathlib import Path

import pauta
from pauta.exchange.answers.files import read_answer_file
from pauta.exchange.answers.identifying import Register
from pauta.exchange.answers.merging import new_entries
from pauta.exchange.answers.placing import entries_of
from pauta.exchange.answers.submissions import KnownHeaders
from pauta.exchange.columns import exam_columns
from pauta.exchange.notes import Notes
from pauta.exchange.workbooks.writing import new_workbook
from pauta.record.store import open_record

BOXES = 45


def make_class(home: Path, students: int) -> None:
    steps = "".join(f"      s{at}: {{formula: x + {at}, points: 1}}\n" for at in range(BOXES))
    files = {
        "sums.yaml": "format: 1\ntitle: Sums\nstatement: Add to {{ x }}.\n"
        f"given:\n  x: {{from: 1, to: 90000, by: 1}}\nparts:\n  - steps:\n{steps}",
        "exam.yaml": "format: 1\ntitle: Sums\nproblems: [./sums.yaml]\n",
        "roster.csv": "id,name\n" + "".join(f"S{at},Student {at}\n" for at in range(students)),
    }
    for name, text in files.items():
        (home / name).write_text(text, encoding="utf-8")
    pauta.generate(home / "exam.yaml", home / "roster.csv", home, engine="none")


def write_tables(home: Path, students: int, steps: list[str]) -> list[Path]:
    chance = random.Random(1)
    rows = [
        [f"S{at}", *(f"{chance.uniform(1, 1000):.4g}" for _ in steps)] for at in range(students)
    ]
    wide = [["id", *steps], *rows]
    long = [["student", "problem", "step", "answer"]]
    long += [[row[0], "1", *box] for row in rows for box in zip(steps, row[1:], strict=True)]
    paths = []
    for name, table in (("wide", wide), ("long", long)):
        paths += [home / f"{name}.csv", home / f"{name}.xlsx"]
        with paths[-2].open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(table)
        with new_workbook(paths[-1]) as workbook:
            tab = workbook.add_worksheet()
            for line, row in enumerate(table):
                tab.write_row(line, 0, row)
    return paths


def main(students: int) -> None:
    with tempfile.TemporaryDirectory() as scratch:
        home = Path(scratch)
        make_class(home, students)
        with open_record(home) as record:
            exam, register = record.exam(), Register(record.seating())
        for path in write_tables(home, students, [each.step.name for each in exam_columns(exam)]):
            start, notes = time.process_time(), Notes()
            file = read_answer_file(path, path.name, exam, KnownHeaders(), notes)
            read = time.process_time()
            count = len(new_entries({}, [entries_of(file, register, (), notes)]))
            reading, placing = read - start, time.process_time() - read
            print(
                f"{path.name:10} {count:,} answers: {reading / count * 1e6:.1f} µs each to read, "
                f"{placing / count * 1e6:.1f} µs to place"
            )
            del file


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 20_000)
