"""The examples in docs/marking.md, which students read, get the marks that the page says."""

import re

import pytest

import pauta
from tests.support import ROOT, problem_text

PAGE = (ROOT / "docs" / "marking.md").read_text(encoding="utf-8")
ROD = ROOT / "examples" / "tie-rod.yaml"
ROD_BOXES = {"area": "A", "stress": "sigma", "safety factor": "n", "yields?": "yields"}
BEAM = ROOT / "tests" / "samples" / "two-supports.yaml"
BEAM_BOXES = {
    "left reaction": "R_A",
    "right reaction": "R_B",
    "stress at 0.25 m": "sigma_1",
    "stress at 0.1 m": "sigma_2",
}


def rows_under(heading):
    """The rows of every table that has a column with this heading."""
    rows = []
    for table in re.findall(r"(?:^\|.*\n)+", PAGE, re.M):
        header, _, *body = (line.strip("| ").split(" | ") for line in table.splitlines())
        if heading in header:
            rows += [dict(zip(header, cells, strict=True)) for cells in body]
    assert rows, heading
    return rows


def written(cell):
    return re.findall(r"`(.+?)`", cell)


def test_the_worked_example():
    rows = {ROD_BOXES[row["box"]]: row for row in rows_under("Ana wrote")}
    answers = {step: written(row["Ana wrote"])[0] for step, row in rows.items()}
    marked = pauta.mark(ROD, answers, example="original")
    for step, mark in marked.steps.items():
        assert mark.verdict == rows[step]["verdict"]
        assert f"{mark.score:g} of {mark.max:g}" == rows[step]["points"]
        assert mark.verdict == "carried" or rows[step]["key"] in mark.message
    assert f"she gets {marked.score:g} points of {marked.max:g}." in PAGE


@pytest.mark.parametrize("row", rows_under("the student"), ids=lambda row: row["the student"])
def test_a_students_paper(row):
    path, boxes, example = (
        (ROD, ROD_BOXES, "original") if "area" in row else (BEAM, BEAM_BOXES, None)
    )
    answers = {step: "".join(written(row[box])) for box, step in boxes.items()}
    marked = pauta.mark(path, answers, example=example)
    assert [marked.steps[step].verdict for step in boxes.values()] == [
        row[box].split()[-1] for box in boxes
    ]
    assert marked.score == float(row["points"])


@pytest.mark.parametrize("row", rows_under("written"), ids=lambda row: row["key"])
def test_what_is_written_in_one_box(write, row):
    key, _, tolerance = row["key"].partition(" ± ")
    unit = key.partition(" ")[2]
    given, formula = ("", "inf") if key == "∞" else (f"a: {key}", "a")
    step = f"x: {{formula: {formula}, unit: '{unit}', tolerance: {tolerance or '1%'}, points: 1}}"
    path = write("p.yaml", problem_text(given, step))
    marks = {text: pauta.mark(path, {"x": text}).steps["x"] for text in written(row["written"])}
    assert {mark.verdict for mark in marks.values()} == {row["verdict"]}, marks
