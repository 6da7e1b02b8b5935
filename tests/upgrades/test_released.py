"""Exams that the first release made give what they gave then."""

import json
import os
from pathlib import Path

import pauta
from tests.support import pages_of


def as_json(result):
    return json.loads(json.dumps(result.to_json()))


def test_an_exam_shows_and_marks_as_it_did(sample):
    folder, released = sample.folder, sample.released
    assert as_json(pauta.show(folder)) == released["show"]
    assert as_json(pauta.history(folder)) == released["history"]
    assert as_json(pauta.history(folder, "002")) == released["histories"]["002"]
    assert as_json(pauta.grade(folder)) == released["grade"]


def test_its_sheets_and_keys_print_as_they_did(sample):
    folder, kept = sample.folder, Path(__file__).parent / "samples" / f"{sample.name}.txt"
    pauta.generate(sample.home / "exam.yaml", None, folder, as_recorded=True, engine="typst")
    files = [folder / name for name in ("booklet.pdf", "sheets/002.pdf", "keys/002.pdf")]
    pages = [page for file in files if file.exists() for page in pages_of(file)]
    if os.environ.get("PAUTA_RENEW_TEXTS"):
        kept.write_text("".join(f"{page}\n" for page in pages), encoding="utf-8")
    assert pages == kept.read_text(encoding="utf-8").split("\n")[:-1]
