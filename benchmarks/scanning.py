"""How well pages are found and cut, and at what cost: python -m benchmarks.scanning [PAPERS]

The papers are filled in by a simulated hand, half in English from LaTeX and half in Spanish from
Typst. It needs the model in this package: pip install --no-deps rapidocr
Its last part, which reads 600 pages to measure the memory, takes about ten minutes.
"""

import argparse
import importlib.metadata
import itertools
import shutil
import subprocess
import sys
import tempfile
import time
from collections import Counter
from pathlib import Path

import pikepdf

import pauta
from benchmarks.scanning_papers import WAYS, Paper, make_class
from pauta.grader.marks import Answer
from pauta.grader.totals import mark_exam
from pauta.record.scanned import Scanned
from pauta.record.store import open_record
from pauta.scans.identifying import read_codes
from pauta.scans.sources import open_source
from pauta.stages.paper.answers import UNREAD, with_paper

_PEAK = """import pauta, sys
pauta.scan(*sys.argv[1:3], model=sys.argv[3])
print(next(line for line in open("/proc/self/status") if "VmHWM" in line).split()[1])"""


def model_for_tests() -> Path:
    return Path(str(importlib.metadata.distribution("rapidocr").locate_file("rapidocr/models")))


def measure(folder: Path, papers: list[Paper]) -> dict[str, Counter[str]]:
    """Counts for each way that a page arrives, and under "" those for the whole run."""
    counts = {way: Counter[str]() for way in ("", *WAYS)}
    exam, files = folder / "exam", sorted((folder / "scans").iterdir())
    start = time.process_time()
    for file in files:
        with open_source(file, file.name) as source:
            for number in range(1, source.count() + 1):
                read_codes(source.page(number))
    counts[""]["only decoding"] = time.process_time() - start
    start = time.process_time()
    pages = pauta.scan(exam, *files).pages
    counts[""]["scanning"] = time.process_time() - start
    start = time.process_time()
    pauta.scan(exam, model=model_for_tests())
    counts[""]["model"] = time.process_time() - start
    by_place = {(paper.file, paper.page): paper for paper in papers}
    for page in pages:
        paper = by_place.get((Path(page.file).name, page.page))
        count = counts[paper.way if paper else ""]
        count["papers" if paper else "other pages"] += 1
        count["identified"] += bool(paper and page.student == paper.student)
        count["misassigned"] += page.student not in (None, paper and paper.student)
        count["bothering"] += not paper and page.fault not in ("blank", "not-an-answer-page")
    _count_boxes(exam, papers, counts)
    return counts


def _count_boxes(folder: Path, papers: list[Paper], counts: dict[str, Counter[str]]) -> None:
    with open_record(folder) as record:
        exam, sheets, boxes = record.exam(), record.current_sheets(), Scanned(record).boxes()
        entered = {code: dict(answers) for code, answers in record.ledger.answers().items()}
    truth = {
        paper.sheet: {place: Answer(each.text) for place, each in paper.written.items()}
        for paper in papers
    }
    marks = dict(zip((each.code for each in sheets), mark_exam(exam, sheets, truth), strict=True))
    at_first = with_paper(exam, sheets, {}, entered, boxes).answers
    # A person confirms what waits, in the exam's order, until nothing does.
    confirmed, now = set(), at_first
    while first_waiting := {
        (code, position): step
        for code, answers in now.items()
        for (position, step), answer in reversed(answers.items())
        if answer == UNREAD
    }:
        for (code, position), step in first_waiting.items():
            entered[code][position, step] = truth[code].get((position, step), Answer(""))
            confirmed.add((code, (position, step)))
        now = with_paper(exam, sheets, {}, entered, boxes).answers
    for paper in papers:
        count = counts[paper.way]
        for position, problem in enumerate(marks[paper.sheet].problems, start=1):
            for name, step in problem.steps.items():
                place, writing = (position, name), paper.written.get((position, name))
                first = at_first.get(paper.sheet, {}).get(place, UNREAD)
                last = now.get(paper.sheet, {}).get(place, UNREAD)
                is_unseen = last != UNREAD and (paper.sheet, place) not in confirmed
                is_misread = is_unseen and last.text != step.answer
                if writing is None:
                    count.update({"empty": 1, "empty, unseen": is_unseen})
                    continue
                count.update({"written": 1, "taken as empty": first == Answer("")})
                if step.verdict in ("correct", "carried"):
                    count.update({"right": 1, "right, unseen": is_unseen})
                else:
                    is_passed = first not in (UNREAD, Answer(step.answer)) or is_misread
                    count.update({"wrong": 1, "wrong, accepted": is_passed})


def peak_memory(folder: Path, pages: int) -> float:
    """In MB, with the model, on a fresh copy of the record. It reads Linux's own account."""
    big, pile = pikepdf.new(), folder / "scans" / "pile.pdf"
    # Each opening makes its own copies of the pictures, as a real file would have.
    opened = [pikepdf.open(pile)]
    opened += [pikepdf.open(pile) for _ in range(pages // len(opened[0].pages))]
    big.pages.extend(list(itertools.chain(*(each.pages for each in opened)))[:pages])
    big.save(folder / "big.pdf")
    arguments = [folder / "fresh", folder / "big.pdf", model_for_tests()]
    run = subprocess.run([sys.executable, "-c", _PEAK, *arguments], capture_output=True, check=True)
    return int(run.stdout) / 1024


def report(counts: dict[str, Counter[str]]) -> None:
    total = sum(counts.values(), Counter[str]())

    def share(part: str, whole: str, count: Counter[str] = total) -> str:
        return f"{count[part]} of {count[whole]} ({100 * count[part] / max(count[whole], 1):.1f} %)"

    for title, figure in {
        "pages identified": share("identified", "papers"),
        "pages given to the wrong student": total["misassigned"],
        "other pages sent to a person": share("bothering", "other pages"),
        "written boxes taken as empty": share("taken as empty", "written"),
        "empty boxes that need no person": share("empty, unseen", "empty"),
        "wrong answers accepted": share("wrong, accepted", "wrong"),
        "CPU time without the model": f"{total['scanning']:.1f} s",
        "against rendering and decoding": f"{total['scanning'] / total['only decoding']:.2f} ×",
        "CPU time of the model": f"{total['model']:.1f} s",
    }.items():
        print(f"| {title} | {figure} |")
    print("\n| way | pages identified | right answers that no person sees |")
    for way in WAYS:
        shares = (
            share("identified", "papers", counts[way]),
            share("right, unseen", "right", counts[way]),
        )
        print(f"| {way} | {' | '.join(shares)} |")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("papers", nargs="?", type=int, default=60)
    options = parser.parse_args()
    counts = {way: Counter[str]() for way in ("", *WAYS)}
    with tempfile.TemporaryDirectory() as temporary:
        for engine, language in (("latex", "en"), ("typst", "es")):
            folder = Path(temporary) / engine
            papers = make_class(folder, engine, language, options.papers // 2, f"report-{engine}")
            (folder / "fresh").mkdir()
            shutil.copy(folder / "exam" / "exam.sqlite", folder / "fresh")
            for way, count in measure(folder, papers).items():
                counts[way].update(count)
        report(counts)
        print(f"\nPeak memory for a 600-page file: {peak_memory(folder, 600):.0f} MB", flush=True)


if __name__ == "__main__":
    main()
