"""Exams that the first release made give what they gave then."""

import os
from pathlib import Path

import pytest

import pauta
from pauta.documents.key.document import key_document
from pauta.documents.sheet.booklet import booklet_document
from pauta.documents.sheet.document import sheet_document
from pauta.documents.typst.engine import typeset
from pauta.record.store import open_record
from pauta.stages.printing.print_job import printings_of
from tests.scans.papers import Paper
from tests.support import pages_of
from tests.upgrades.upgrading import as_json, contrary, marks_in, upgrade


def test_an_exam_shows_and_marks_as_it_did(sample):
    folder, released = sample.folder, sample.released
    assert as_json(pauta.show(folder)) == released["show"]
    assert as_json(pauta.history(folder)) == released["history"]
    assert as_json(pauta.history(folder, "002")) == released["histories"]["002"]
    if sample.name == "ungraded":
        return  # It holds no marks to keep.
    graded, was = as_json(pauta.grade(folder)), released["grade"]
    # Format 1 kept no reasons, so those are this version's wherever it agrees with the mark.
    has_reasons = sample.name.endswith("-2")
    assert marks_in(graded, has_reasons) == marks_in(was, has_reasons)
    for student, before in zip(graded["students"], was["students"], strict=True):
        flags = [
            [flag for flag in each["flags"] if flag["kind"] != "mark-kept"]
            for each in (student, before)
        ]
        if sample.name.startswith("faults"):  # The release stored wrong roots for these.
            kept = [flag for flag in flags[0] if flag["kind"] == "key-kept"]
            flags[0] = [flag for flag in flags[0] if flag not in kept]
            assert any("6.N" in flag["message"] or "8.r" in flag["message"] for flag in kept)
        assert flags[0] == flags[1]


def test_a_sheet_and_its_key_print_as_they_did(sample):
    """One student's. The last test here prints a whole class again."""
    with open_record(sample.folder) as record:
        exam, sheets = record.exam(), record.printed_sheets()
        (sheet,) = (each for each in sheets if each.student.id == "002")
        printed = printings_of(record, [sheet]).get(sheet.code)
        own, _ = sheet_document(exam, sheet, record.tag, printed.layout if printed else ())
    booklets = [booklet_document(exam)] if exam.layout == "booklet" else []
    documents = (*booklets, own, key_document(exam, sheet))
    pages = [page for each in documents for page in pages_of(typeset([each])[0])]
    kept = Path(__file__).parent / "samples" / f"{sample.name}.txt"
    if os.environ.get("PAUTA_RENEW_TEXTS"):
        kept.write_text("".join(f"{page}\n" for page in pages), encoding="utf-8")
    assert pages == kept.read_text(encoding="utf-8").split("\n")[:-1]


@pytest.mark.parametrize("name", ["own", "faults", "quiz", "scans", "bank-2", "faults-2"])
def test_no_change_of_rules_moves_its_marks(name, unpack, monkeypatch):
    sample, has_reasons = unpack(name), name.endswith("-2")
    upgrade(monkeypatch, contrary)
    graded = as_json(pauta.grade(sample.folder))
    assert marks_in(graded, has_reasons) == marks_in(sample.released["grade"], has_reasons)
    assert "mark-kept" in [flag["kind"] for flag in graded["students"][0]["flags"]]
    assert as_json(pauta.history(sample.folder, "002")) == sample.released["histories"]["002"]


def test_answers_that_were_never_graded_are_marked_by_the_installed_rules(unpack, monkeypatch):
    upgrade(monkeypatch, contrary)
    faultless = pauta.grade(unpack("ungraded").folder).students[0]
    assert faultless.problems[0].steps["M"].verdict == "wrong" and not faultless.flags


def test_a_machines_reading_still_counts_as_one(unpack, monkeypatch):
    folder = unpack("scans").folder
    upgrade(monkeypatch, contrary)
    step = pauta.grade(folder).students[0].problems[0].steps["M"]
    assert step.verdict == "correct" and "machine" in step.message.lower()
    pauta.remark(folder, apply=True)
    assert "machine" not in pauta.grade(folder).students[0].problems[0].steps["M"].message.lower()


def test_printing_it_again_moves_no_box_and_a_late_student_scans(unpack, tmp_path):
    sample = unpack("scans")

    def boxes():
        with open_record(sample.folder) as record:
            printings = printings_of(record, record.printed_sheets())
        return {code: [page.boxes for page in one.layout] for code, one in printings.items()}

    before, roster = boxes(), tmp_path / "late.csv"
    roster.write_text("id,name\nlate,Late Example\n", encoding="utf-8")
    exam = sample.home / "exam.yaml"
    pauta.generate(exam, roster, sample.folder, as_recorded=True, engine="typst")
    after = boxes()
    assert before and all(after[code] == pages for code, pages in before.items())
    paper = Paper(sample.folder, "late", {}).saved(tmp_path / "late.png")
    assert [(page.student, page.fault) for page in pauta.scan(sample.folder, paper).pages] == [
        ("late", None)
    ]
