"""Identifying a page and cutting it up, with no record changed."""

from dataclasses import replace

import numpy as np
import pytest

from pauta.record.store import open_record
from pauta.scans.identifying import as_assigned, identify
from pauta.scans.simulation.pen import Writing
from pauta.stages.paper.filing import layouts_of
from tests.scans.papers import Paper, code_of, printed

FILLED = {"M": "written", "cube": "empty", "large": "ticked"}


def sightings(folder, image):
    with open_record(folder) as record:
        tag, layouts = record.tag, layouts_of(record, record.generated_sheets())
    return identify(np.asarray(image.convert("L")), tag, layouts)


def looks(seen):
    return {each.step: each.look for each in seen.cuttings}


def half_filled(folder, student="b"):
    return Paper(folder, student, {"M": "7.5", "large": "no"})


@pytest.mark.parametrize(
    "treatment",
    [
        {"tones": "black and white"},
        {"turned": 181, "tones": "colour"},
        {"turned": 6},
        {"turned": 270, "shrunk": 0.75, "dpi": 200},
        {"photographed": True, "dpi": 200},
    ],
    ids=str,
)
def test_a_page_reads_the_same_however_it_arrives(beam_exam, treatment):
    (seen,) = sightings(beam_exam, half_filled(beam_exam).image(**treatment))
    assert (seen.fault, seen.sheet) == (None, code_of(beam_exam, "b"))
    assert looks(seen) == FILLED and seen.cuttings[-1].option == "no"


def test_latex_prints_the_boxes_where_the_record_says(tex, tmp_path):
    folder = printed(tmp_path, "b", engine="latex", more="paper: letter")
    (seen,) = sightings(folder, half_filled(folder).image())
    assert looks(seen) == FILLED


@pytest.mark.parametrize("lost", [[0], [0, 1, 2, 3]])
def test_corner_marks_may_be_torn_off(beam_exam, lost):
    paper = half_filled(beam_exam)
    for corner in lost:
        paper.erase(paper.layout.corners[corner])
    (seen,) = sightings(beam_exam, paper.image(turned=2))
    assert looks(seen) == FILLED


def test_a_page_with_no_code_is_nobodys_until_it_is_assigned(beam_exam):
    paper = half_filled(beam_exam)
    (seen,) = sightings(beam_exam, paper.erase(paper.layout.code_area).image(turned=180))
    assert (seen.fault, seen.sheet) == ("unidentified", None)
    assert looks(as_assigned(seen.picture, paper.layout, "any", 1)) == FILLED


def test_the_code_of_a_page_underneath_does_not_claim_the_page_on_top(beam_exam):
    top, under = half_filled(beam_exam, "a"), half_filled(beam_exam, "b")
    top.erase(top.layout.code_area)
    top.page[:] = np.vstack([under.page[:400], top.page[:-400]])
    assert [each.fault for each in sightings(beam_exam, top.image())] == ["crooked"]


def test_two_pages_side_by_side_are_both_read(beam_exam):
    left, right = half_filled(beam_exam, "a"), Paper(beam_exam, "c", {"cube": "1"})
    left.page = np.hstack([left.page, right.page])
    found = {each.sheet: looks(each)["cube"] for each in sightings(beam_exam, left.image())}
    assert found == {code_of(beam_exam, "a"): "empty", code_of(beam_exam, "c"): "written"}


@pytest.mark.parametrize(
    ("answers", "pen", "expected"),
    [
        (
            {"M": "1", "cube": "-", "large": "no"},
            {"darkness": 0.16},
            ["written", "written", "faint"],
        ),
        ({"large": Writing("no", "yes")}, {}, ["empty", "empty", "double"]),
        ({"large": Writing("", "yes")}, {}, ["empty", "empty", "scribbled"]),
    ],
)
def test_doubtful_marks_are_not_settled(beam_exam, answers, pen, expected):
    (seen,) = sightings(beam_exam, Paper(beam_exam, "a", answers, **pen).image())
    assert list(looks(seen).values()) == expected


def test_writing_outside_a_box_or_all_over_it_is_not_an_empty_box(beam_exam):
    paper = Paper(beam_exam, "a", {})
    box, square = paper.area("M"), paper.area("large", "yes")
    paper.pen.write("75", replace(box, y=box.y + 11.5))
    paper.erase(paper.area("cube"), level=30)
    turn = np.linspace(0, 6.4, 30)
    paper.pen.line(
        list(zip(square.x + 2.7 + 5 * np.cos(turn), square.y + 9 + 2.6 * np.sin(turn), strict=True))
    )
    (seen,) = sightings(beam_exam, paper.image())
    assert "empty" not in looks(seen).values() and len(seen.cuttings) == 3
