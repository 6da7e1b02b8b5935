"""The commands and examples in the README and the manual. The tutorial has its own test."""

import re
import shlex
import shutil
from pathlib import Path
from types import SimpleNamespace

import huggingface_hub
import openpyxl
import pytest

import pauta
from pauta.banks.loader import open_exam
from pauta.web import server
from tests.support import PIN, ROOT, exam_text, picture_of

PAGES = {
    page.name: page.read_text(encoding="utf-8")
    for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
    if page.name != "tutorial.md"
}
PIPS_OPTIONS = {"--no-deps", "--dry-run", "--only-binary", "--platform"}
WORKSHEET = """Identifier,Full name,ID number,Grade,Maximum grade,Last modified (grade)
Participant 7,Ada Example,001,,10.00,-
"""


def blocks(page, kind=r"\w+"):
    return re.findall(rf"```{kind}\n(.*?)```", PAGES[page], re.S)


def commands(page):
    lines = re.findall(r"^ *(?:\$ )?pauta (.*?)(?:   .*)?$", "".join(blocks(page)), re.M)
    return [shlex.split(line, comments=True) for line in lines]


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    """The files that the manual's commands name."""
    home = tmp_path_factory.mktemp("course")
    (home / "exam.yaml").write_text(exam_text(PIN.as_posix()), encoding="utf-8")
    (home / "Grades.csv").write_text(WORKSHEET, encoding="utf-8")
    (home / "answers.csv").write_text("id,M,sigma\n001,4,5\n", encoding="utf-8")
    roster = openpyxl.Workbook()
    roster.active.append(["Ficha", "Curso", "Nombre"])
    roster.active.append(["001", "MEC", "Ada Example"])
    roster.save(home / "class.xlsx")
    folder = home / "midterm"
    pauta.generate(
        home / "exam.yaml", home / "class.xlsx", folder, id_column="Ficha", engine="typst"
    )
    pauta.grade(folder, home / "answers.csv")
    (home / "class.csv").write_text("id,name\n001,Ada Example\n", encoding="utf-8")
    shutil.copytree(folder, home / "design-2027" / "midterm")
    (home / "design-2027" / "course.yaml").write_text("format: 1\ntitle: A\n", encoding="utf-8")
    shutil.copy(folder / "sheets.pdf", home / "copier.pdf")
    (home / "photos").mkdir()
    picture_of(home / "copier.pdf", 0, 2).save(home / "photos" / "1.jpg")
    return home


@pytest.fixture
def offline(monkeypatch):
    """No TeX is run, and a server takes a free port of the loopback and stops at once."""
    listening = server.listening
    monkeypatch.setattr(server, "listening", lambda *_: listening("127.0.0.1", 0))
    monkeypatch.setattr(server, "WebServer", lambda *_: SimpleNamespace(run=lambda: None))
    monkeypatch.setenv("PATH", "")


@pytest.mark.parametrize("page", [page for page in PAGES if page != "README.md" and commands(page)])
def test_a_pages_commands_run(page, course, offline, run, tmp_path, monkeypatch, request):
    monkeypatch.chdir(shutil.copytree(course, tmp_path / "course"))
    if "--model" in PAGES[page]:
        Path("models/ppocr").mkdir(parents=True)
        for each in request.getfixturevalue("model").glob("*rec*"):
            shutil.copy(each, "models/ppocr")
        monkeypatch.setattr(huggingface_hub, "snapshot_download", lambda *_, **__: "models/ppocr")
    for command in commands(page):
        if command[:2] == ["manual", "--out"] and page != "manual.md":
            command.append("hertz-pressure")  # The whole bank is slow to print, and once will do.
        if command[0] == "generate" and command[1].startswith("exam-1-stress"):
            command += ["--engine", "none"]  # Its problems are among those that are printed.
        result = run(*command)
        assert result.status == 0, (command, result.err)


def test_the_readmes_commands_run(offline, run, write, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    write("bolt.yaml", blocks("README.md", "yaml")[0])
    monkeypatch.chdir(tmp_path)
    _, graded, marked = (run(*command) for command in commands("README.md"))
    assert "Total: 2 of 3" in marked.out and "4 absent" in graded.out


def test_a_change_gives_a_command_that_undoes_it(course, run, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    folder = shutil.copytree(course / "midterm", Path("prueba número 1"))
    said = run("override", folder, "001", "M", "50%", "--reason", "Method").out
    assert run(*shlex.split(said.partition("To take it back: pauta ")[2])).status == 0
    acts = run("history", folder, "--json").json["acts"]
    assert [act["kind"] for act in acts if act["undone"]] == ["override"]


def test_every_option_that_is_named_exists(run):
    helps = "".join(
        run(name, "--help").out for name in re.findall(r"^  (\w+)  ", run("--help").out, re.M)
    )
    prose = re.sub(r"```.*?```", "", "".join(PAGES.values()), flags=re.S)
    named = set(re.findall(r"(?<![\w-])--[a-z][a-z-]+", prose))
    helps += run("--help").out
    assert len(named) > 20 and {each for each in named if each not in helps} <= PIPS_OPTIONS


def test_the_exam_file_loads(write):
    write("overhung-pin.yaml", PIN.read_text(encoding="utf-8"))
    (text,) = blocks("exams.md", "yaml")
    assert len(open_exam(write("exam.yaml", text)).positions) == 4
