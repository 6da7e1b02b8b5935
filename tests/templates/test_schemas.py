import json

import pytest
from jsonschema import Draft7Validator
from ruamel.yaml import YAML

import pauta
from tests.support import ROOT, exam_text, problem_text

FOLDERS = (
    "src/pauta/banks/machine_design/problems",
    "src/pauta/stages/authoring/starter",
    "examples",
    "tests/samples",
)
FILES = [path for folder in FOLDERS for path in sorted((ROOT / folder).rglob("*.yaml"))]
VALIDATORS = {kind: Draft7Validator(pauta.schema(kind)) for kind in ("problem", "exam")}


def faults(text):
    # To an editor, as to Pauta, a date is text.
    data = json.loads(json.dumps(YAML(typ="safe").load(text), default=str))
    validator = VALIDATORS["exam" if "problems" in data else "problem"]
    return [f"{fault.json_path}: {fault.message}" for fault in validator.iter_errors(data)]


@pytest.mark.parametrize("kind", VALIDATORS)
def test_the_command_writes_a_valid_schema(run, tmp_path, kind):
    assert run("schema", kind, "--out", tmp_path / "s.json").status == 0
    written = json.loads((tmp_path / "s.json").read_text(encoding="utf-8"))
    Draft7Validator.check_schema(written)
    assert written == run("schema", kind).json == VALIDATORS[kind].schema


def test_an_unknown_kind_is_refused(run):
    result = run("schema", "problems")
    assert result.status == 2 and "'problem'?" in result.err


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.name}")
def test_every_shipped_file_is_valid(path):
    assert faults(path.read_text(encoding="utf-8")) == []


@pytest.mark.parametrize(
    "text",
    [
        problem_text(given="a: 25 mm\nb: 3\nc: {one_of: [1, two]}", steps="x: 2\ny: a * b"),
        problem_text(steps="x: {formula: 1, tolerance: 0.1, mistakes: {half: x / 2, none: 0}}"),
        problem_text(steps="x: {choose: {a: , b: Words, c: 3, d: {correct: true}}}"),
        problem_text(more="figure: [{plot: {for: a, from: 0, to: 1, y: a^2}}]"),
        problem_text(more="figure: photo.png"),
        exam_text("a", "{one_of: [a, b]}", more="scale: 0-10\nseed: 7\ndate: 2027-04-12"),
        exam_text("a", more="scale: {from: 1, to: 7, pass: 4, at: 60%}\nduration: 90"),
    ],
)
def test_shorthands_are_accepted(text):
    assert faults(text) == []


@pytest.mark.parametrize(
    "text",
    [
        problem_text(more="titel: x"),
        problem_text().replace("format: 1", "format: 2"),
        problem_text(statement="{english: x}"),
        problem_text(given="a: {form: 1, to: 2}"),
        problem_text(steps="x: {formla: 1}"),
        problem_text(steps="x: {choose: {a: {corect: true}}}"),
        problem_text(steps="x: {formula: 1, figure: [{wal: {at: 0}}]}"),
        problem_text(more="figure: [{wall: {at: 0, lable: A}}]"),
        problem_text(more="figure: [{wall: {}}]"),
        problem_text(more="figure: [{force: {at: 0, direction: sideways}}]"),
        problem_text(more="figure: [{line: {through: [[0, 1, 2, 3]]}}]"),
        exam_text("{problem: a, point: 3}"),
        exam_text("a", more="marking: {caried: 50%}"),
    ],
)
def test_slips_are_rejected(text):
    assert len(faults(text)) == 1
