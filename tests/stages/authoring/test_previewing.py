import re
import time
import webbrowser
from types import SimpleNamespace

from pauta.stages.authoring import preview
from tests.support import PIN, pages_of, problem_text


def test_once_prints_the_sheet_and_the_key(run, tmp_path, monkeypatch):
    opened = []
    monkeypatch.setattr(webbrowser, "open", opened.append)
    options = ("--example", "original", "--language", "es", "--out", tmp_path, "--once")
    assert run("preview", PIN, *options).status == 0
    sheet, key = (pages_of(tmp_path / f"overhung-pin-{kind}.pdf") for kind in ("sheet", "key"))
    assert "Vista previa" in sheet[0] and "260,8" in " ".join(key)
    assert "260,8" not in " ".join(sheet)
    page = tmp_path / "overhung-pin-preview.html"
    assert page.read_text(encoding="utf-8").count("<img") == len(sheet) + len(key)
    assert opened == [page.as_uri()]


def test_once_exits_with_2_and_shows_the_error_escaped(run, write, tmp_path):
    problem = write("p.yaml", problem_text(more="<b>: 1"))
    result = run("preview", problem, "--out", tmp_path, "--once", "--no-browser")
    assert result.status == 2 and "'<b>' is not a field" in result.err
    page = (tmp_path / "p-preview.html").read_text(encoding="utf-8")
    assert "&lt;b&gt;" in page and "<b>" not in page


def test_a_problem_that_is_not_there_is_not_waited_for(run, tmp_path):
    result = run("preview", tmp_path / "p.yaml", "--out", tmp_path / "out", "--no-browser")
    assert result.status == 2 and not (tmp_path / "out").exists()


def test_the_watch_follows_saves_through_errors_until_interrupted(
    run, write, tmp_path, monkeypatch
):
    text = problem_text("r: {table: sizes}", "x: {formula: r.k, points: 1}", "", "Take {{ r.k }}.")
    saves = [
        ("unrelated.csv", "a,b"),
        ("tables/sizes.csv", "name,k\nonly,17\n"),
        ("tables/sizes.csv", "name,k\nonly,230\n"),
        ("p.yaml", text.replace("formula", "formla")),
        ("p.yaml", text.replace("Take", "Now take")),
    ]
    shown, versions = [], []

    def look_then_save(seconds):
        page = (tmp_path / "p-preview.html").read_text(encoding="utf-8")
        versions.append(re.search(r'!== ("\w+")', page)[1])
        assert versions[-1] in (tmp_path / "p-preview.js").read_text(encoding="utf-8")
        sheet = "" if 'id="error"' in page else pages_of(tmp_path / "p-sheet.pdf")[0]
        shown.append(re.findall(r"(?:Now t|T)ake \d+", sheet))
        if not saves:
            raise KeyboardInterrupt
        write(*saves.pop(0))

    clock = SimpleNamespace(sleep=look_then_save, strftime=time.strftime)
    monkeypatch.setattr(preview, "time", clock)
    result = run("preview", write("p.yaml", text), "--out", tmp_path, "--no-browser")
    assert shown == [[], [], ["Take 17"], ["Take 230"], [], ["Now take 230"]]
    assert (result.status, result.err.count("Error:"), len(set(versions))) == (0, 2, 5)
