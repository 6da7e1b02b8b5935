"""The gallery of problems and the editor's routes, as its script uses them."""

import difflib
import io
import json
import re
import typing

import pytest
from PIL import Image
from pydantic import BaseModel

from pauta.banks.loader import bank_ids, bank_text
from pauta.figures.kit import KIT
from pauta.stages.editor.gallery import copy_of, own_offers
from pauta.stages.editor.kit_examples import kit_groups
from pauta.templates.schema.problem import ProblemFields
from pauta.templates.yaml.editing import with_data
from pauta.web.instructor.editor.kit_form import kit_forms
from pauta.web.instructor.editor.problem_form import problem_form
from pauta.web.instructor.editor.trees import data_of, tree_of_text
from tests.web.browsing import app_for, instructor, words

BAR = """\
# Mine.
format: 1
title: Tensión
statement: A bar of {{ d }} carries {{ F }}.
given:
  F: 25 kN
  d: {value: 20, unit: mm}
parts:
  - points: 3
    steps:
      A: {formula: pi * d^2 / 4, unit: mm^2}
      sigma: {formula: F / A, unit: MPa, points: 2}
  - steps:
      W: {formula: 2 * F, unit: kN, points: 1}
"""
PAGES = "/instructor/problems"


@pytest.fixture
def home(tmp_path):
    (tmp_path / "course" / "problems").mkdir(parents=True)
    (tmp_path / "course/problems/bar.yaml").write_bytes(BAR.encode())
    return tmp_path / "course"


@pytest.fixture
def author(home):
    with instructor(app_for(home)) as client:
        yield client


def sent(node):
    if "entries" in node:
        return {"entries": [[entry["key"], sent(entry["node"])] for entry in node["entries"]]}
    return [sent(item["node"]) for item in node["items"]] if "items" in node else node["text"]


class Editing:
    def __init__(self, client, name="problems/bar.yaml"):
        page = client.get(f"{PAGES}/edit/{name}").text
        self.opened = json.loads(re.search("data-opened='(.*?)'>", page)[1])
        self.client, self.name, self.tree = client, name, self.opened["tree"]

    def at(self, *path):
        node = self.tree
        for key in path:
            inner = node.get("items") or {entry["key"]: entry for entry in node["entries"]}
            node = inner[key]["node"]
        return node

    def ask(self, action, **more):
        body = {"base": self.opened["text"], "version": self.opened["version"]}
        body["data"] = self.tree and sent(self.tree)
        return self.client.post(f"{PAGES}/{action}/{self.name}", json=body | more)


def changed(before, after):
    lines = difflib.unified_diff(before.splitlines(), after.splitlines(), n=0)
    return [line for line in list(lines)[2:] if line[0] in "+-"]


@pytest.mark.parametrize("problem", bank_ids())
def test_a_bank_problem_comes_back_from_the_forms_as_it_was(problem):
    text = bank_text(problem)
    assert with_data(text, data_of(sent(tree_of_text(text)))) == text


@pytest.mark.parametrize("problem", ["bolt-group", "design-code", "strain-gauge"])
def test_an_edit_changes_its_own_line(problem, tmp_path):
    def save(data):
        file.save(with_data(text, data), version)
        return file.path.read_bytes().decode()

    file = copy_of(tmp_path, problem)
    text, version = file.read()
    data = data_of(sent(tree_of_text(text)))
    assert save(data) == bank_text(problem)
    data["title"]["es"] = "Otro: #2"
    removed, added = sorted(changed(text, save(data)), reverse=True)
    assert "es: " in removed and "es: 'Otro: #2'" in added


def test_a_file_from_notepad_keeps_its_encoding_and_line_ends(author, home):
    original = BAR.replace("\n", "\r\n").encode("cp1252")
    (home / "old.yaml").write_bytes(original)
    editing = Editing(author, "old.yaml")
    assert editing.ask("save").status_code == 200 and (home / "old.yaml").read_bytes() == original
    editing.at("given", "F")["text"] = "30 kN"
    editing.ask("save")
    assert (home / "old.yaml").read_bytes() == original.replace(b"25 kN", b"30 kN")


@pytest.mark.parametrize("theirs", [BAR + "# Theirs.\n", None])
def test_a_file_that_changed_on_the_disk_is_not_overwritten(theirs, author, home):
    editing, file = Editing(author), home / "problems/bar.yaml"
    editing.at("title")["text"] = "Changed"
    file.write_bytes(theirs.encode()) if theirs else file.unlink()
    assert editing.ask("save").status_code == 409
    assert file.read_bytes() == theirs.encode() if theirs else not file.exists()
    copy = editing.ask("save-copy").json()["address"].removeprefix(f"{PAGES}/edit/")
    assert (home / copy).read_text(encoding="utf-8") == BAR.replace("Tensión", "Changed")
    assert not theirs or file.read_bytes() == theirs.encode()


def test_each_error_is_at_its_field_and_the_other_steps_keep_their_values(author):
    editing = Editing(author)
    editing.at("parts", 0, "steps", "A", "formula")["text"] = "pi * dd^2 / 4"
    editing.at("statement")["text"] += " {{ G }}"
    reply = editing.ask("preview").json()
    assert [(found["path"], found["line"]) for found in reply["findings"]] == [
        (["parts", 0, "steps", "A", "formula"], 11),
        (["statement"], 4),
    ]
    assert "Did you mean 'd'?" in reply["findings"][0]["in_forms"]
    assert list(reply["panes"]["workings"]) == ["W"] and reply["panes"]["values"]["W"] == "50 kN"
    assert "<math" in reply["typeset"]["sigma"]


def test_a_misspelt_field_of_simultaneous_equations_is_pointed_at(author):
    text = BAR + "      s:\n        solve: [x == F]\n        for: {x: {unti: kN}}\n"
    found = Editing(author).ask("preview", base=text, data=None).json()["findings"][0]
    assert found["path"][-3:] == ["for", "x", "unti"] and "Did you mean 'unit'?" in found["in_file"]


def test_an_error_names_the_forms_labels_and_offers_the_unit(author):
    editing = Editing(author)
    editing.at("parts", 0, "steps", "sigma", "unit")["text"] = "kN"
    (found,) = editing.ask("preview").json()["findings"]
    assert found["unit"] == "MPa" and "MPa under “Unit”" in found["in_forms"]
    assert "'unit: MPa'" in found["in_file"]


def test_trying_it_marks_what_is_typed(author):
    answers = {"sigma": "79.6", "W": "<b>25"}
    html = Editing(author).ask("try", answers=answers, marks=True).json()["html"]
    assert "3 of 4 points" in words(html) and "<b>25" not in html


def test_the_check_points_at_an_example_that_is_not_met(author):
    text = BAR + "examples:\n  book:\n    expect: {sigma: 70}\n"
    reply = Editing(author).ask("check", base=text, data=None).json()
    assert "not ready" in reply["html"] and "same data" in reply["html"]
    assert reply["findings"][0]["path"][:2] == ["examples", "book"]


def test_the_gallery_shows_faulty_files_and_searches_the_rest(author, home):
    (home / "broken.yaml").write_text("title: [\nparts:\n", encoding="utf-8")
    (home / "course.yaml").write_text("format: 1\ntitle: Design\n", encoding="utf-8")
    page = words(author.get(PAGES))
    assert "broken.yaml, line " in page and "Tensión" in page and "course.yaml" not in page
    assert Editing(author, "broken.yaml").tree is None
    assert Editing(author, "broken.yaml").ask("preview").json()["findings"][0]["line"]
    assert "Tensión" in words(author.get(PAGES, params={"search": "tension"}))
    found = words(author.get(PAGES, params={"search": "cantilever", "topic": "fatigue"}))
    assert "Cantilever bar" in found and "Tensión" not in found and "Cracked" not in found
    assert "79.58" in words(author.get(f"{PAGES}/show/problems/bar.yaml"))


def test_a_removed_problem_can_be_got_back(author, home):
    author.post(f"{PAGES}/remove", data={"name": "problems/bar.yaml"}, follow_redirects=False)
    assert (home / "problems/removed/bar.yaml").read_bytes() == BAR.encode()
    assert not (home / "problems/bar.yaml").exists()


@pytest.mark.parametrize("title", ["../../up", "CON", "nul.txt", "C:\\x", "bar", "functions", "π"])
def test_any_title_gives_a_new_ordinary_file(title, author, home):
    author.post(f"{PAGES}/new", data={"title": title}, follow_redirects=False)
    (new,) = set(home.parent.rglob("*.yaml")) - {home / "problems/bar.yaml"}
    assert new.parent == home / "problems" and re.fullmatch(r"[a-z0-9-]+", new.stem)
    assert new.stem not in ("con", "nul", "functions")
    assert (home / "problems/bar.yaml").read_bytes() == BAR.encode()


def test_nothing_outside_the_course_is_read_or_written(author, home):
    outside = home.parent / "outside"
    outside.mkdir()
    (outside / "secret.yaml").write_bytes(BAR.replace("Tensión", "Secret").encode())
    (outside / "secret.csv").write_text("name,x\nSecret,1\n", encoding="utf-8")
    try:
        (home / "problems/link.yaml").symlink_to(outside / "secret.yaml")
        (home / "problems/pictures").symlink_to(outside, target_is_directory=True)
    except OSError:
        pytest.skip("needs symbolic links")
    editing = Editing(author)
    names = ["problems/link.yaml", "..%2Foutside%2Fsecret.yaml", "problems/con.yaml", "course.csv"]
    for name in [*names, "problems/pictures/secret.yaml", "..%5Coutside%5Csecret.yaml"]:
        assert author.get(f"{PAGES}/edit/{name}").status_code == 404, name
        assert author.post(f"{PAGES}/save/{name}", json={"base": BAR}).status_code == 404, name
    text = BAR.replace("given:", "given:\n  row: {table: pictures/secret}")
    assert "outside" in editing.ask("preview", base=text, data=None).text
    upload = author.post(f"{PAGES}/picture/{editing.name}", files={"picture": ("a.png", png(0))})
    assert upload.status_code == 400 and len(list(outside.iterdir())) == 2
    assert "Secret" not in author.get(PAGES).text

    (home / "problems").rename(home / "before")
    (home / "problems").symlink_to(outside, target_is_directory=True)
    assert author.post(f"{PAGES}/new", data={"title": "New"}).status_code == 400
    assert len(list(outside.iterdir())) == 2 and not own_offers(home)


def png(grey):
    content = io.BytesIO()
    Image.new("L", (4, 4), grey).save(content, "png")
    return content.getvalue()


def test_an_uploaded_picture_never_replaces_another(author, home):
    def upload(name, content):
        return author.post(f"{PAGES}/picture/problems/bar.yaml", files={"picture": (name, content)})

    names = [upload("..\\Mi Viga.PNG", png(grey)).json()["name"] for grey in (0, 9, 0)]
    assert names == ["pictures/mi-viga.png", "pictures/mi-viga-2.png", "pictures/mi-viga.png"]
    assert upload("notes.png", b"text").status_code == 400
    text = f"{BAR}figure: {names[0]}\n"
    assert "<img" in Editing(author).ask("preview", base=text, data=None).json()["panes"]["sheet"]


def test_a_photograph_is_reduced_and_a_damaged_one_refused(author, home):
    photograph = io.BytesIO()
    Image.effect_noise((2400, 60), 60).save(photograph, "jpeg", quality=98)
    for content, status in ((photograph.getvalue()[:900], 400), (photograph.getvalue(), 200)):
        files = {"picture": ("photo.jpeg", content)}
        assert author.post(f"{PAGES}/picture/problems/bar.yaml", files=files).status_code == status
    with Image.open(home / "problems/pictures/photo.jpg") as kept:
        assert kept.size == (2000, 50)


def test_an_element_of_the_kit_starts_from_the_problems_own_givens(author):
    figure = [{"entries": [["beam", {"entries": [["to", "8 * d"]]}]]}]
    (item,) = sent(Editing(author).ask("element", element="couple", figure=figure).json())
    fields = dict(item["entries"][0][1]["entries"])
    assert fields["at"] == "0.4 * (8 * d)" and "show" not in fields
    assert "<svg" in author.get(f"{PAGES}/kit/couple").text


def fields_in(annotation):
    if isinstance(annotation, type) and issubclass(annotation, BaseModel):
        for name, field in annotation.model_fields.items():
            yield field.alias or name
            yield from fields_in(field.annotation)
    for inner in typing.get_args(annotation):
        yield from fields_in(inner)


def test_the_forms_have_every_field_and_every_element():
    assert set(fields_in(ProblemFields)) <= {control.key for control in problem_form().walk()}
    assert {name for group in kit_groups().values() for name in group} == set(KIT)
    labels = {control.label for form in kit_forms().values() for control in form.walk()}
    assert {label for label in labels if isinstance(label, str)} <= {"", "x", "y"}
