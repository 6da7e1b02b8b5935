import re
import shlex
from pathlib import Path

import openpyxl

import pauta
from tests.support import ROOT, pages_of

TUTORIAL = (ROOT / "docs" / "tutorial.md").read_text(encoding="utf-8")
# What keeps a command from waiting for a person, or for TeX.
UNATTENDED = {
    "preview": ["--once", "--no-browser"],
    "generate": ["--engine", "typst"],
    "feedback": ["--engine", "typst"],
    "report": ["--engine", "none"],
    "manual": ["--engine", "typst"],
}


def type_right_answers(folder):
    student = pauta.show(folder).students[0]
    book = openpyxl.load_workbook(folder / "answers.xlsx")
    filled = (cell for row in book.active.iter_rows() for cell in row if cell.value)
    cells = {cell.value.split()[0]: cell for cell in filled}
    for name, step in student.problems[0].steps.items():
        book.active.cell(cells[student.id].row, cells[f"1.{name}"].column, step.value)
    book.save(folder / "answers.xlsx")


def test_following_the_tutorial_leads_from_nothing_to_marks(run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    said = {}
    for before, kind, block in re.findall(r"(.*?)```(\w+)\n(.*?)```", TUTORIAL, re.S):
        if kind == "yaml":
            Path(re.findall(r"`(\w+\.yaml)`", before)[-1]).write_text(block, encoding="utf-8")
            continue
        for line in block.splitlines():
            _, program, command, *rest = shlex.split(line)
            if program == "cd":
                monkeypatch.chdir(command)
                continue
            if command == "grade":
                type_right_answers(Path(rest[0]))
            result = run(command, *rest, *UNATTENDED.get(command, ()))
            assert result.status == 0, f"{line}\n{result.out}{result.err}"
            said[command] = result.out
    assert len(Path("beam.yaml").read_text(encoding="utf-8").splitlines()) < 40
    assert "Total: 3 of 4" in said["mark"] and "Mean: 4 of 7 points" in said["grade"]
    for pdf in ("printed/sheets.pdf", "printed/keys.pdf", "solutions.pdf"):
        assert "Beam with a central load" in " ".join(pages_of(pdf))
    assert (tmp_path / "statics-next" / "beam.yaml").exists()
