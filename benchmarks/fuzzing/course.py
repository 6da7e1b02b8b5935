"""course.yaml and exam files: what loads must mean the same after its form is saved unchanged."""

import tempfile
from pathlib import Path

from benchmarks.fuzzing.target import FIELD, LINE, NUMBER, ODD_NUMBERS, WORD, Target, no_refusal
from pauta.banks.loader import open_exam
from pauta.generator.assembling import assemble
from pauta.generator.variants import Student
from pauta.stages.course.drafts import read_draft, save_draft
from pauta.stages.course.file import open_course
from pauta.stages.course.settings import save_settings, scale_parts
from pauta.stages.course.yaml_files import fields_in, stamp_of
from pauta.templates.yaml.editing import fresh_exam_text
from pauta.templates.yaml.file import YamlFile

FOLDER = Path(tempfile.mkdtemp())


def _written(name, text):
    (FOLDER / name).write_bytes(text.encode())
    return FOLDER / name


def course(text):
    if "problems:" in text.replace("_problems:", ""):
        return False
    path = _written("course.yaml", text)
    before = open_course(FOLDER)
    scale = dict.fromkeys(("from", "to", "pass", "at"), "") | scale_parts(
        fields_in(path).get("scale")
    )
    shown = {f"scale.{name}": part for name, part in scale.items()}
    with no_refusal():
        save_settings(FOLDER, shown | {"title": "Renamed"})
        after = open_course(FOLDER)
    assert (after.scale, after.exams) == (before.scale, before.exams)
    assert after.fields == before.fields.model_copy(update={"title": "Renamed"})
    return True


def _meaning(exam):
    boxes = [[(problem.id, problem.boxes) for problem in position] for position in exam.positions]
    return boxes, exam.scale, exam.marking, exam.language, exam.paper


def exam(text):
    if "problems:" not in text:
        return False
    path = _written("exam.yaml", text)
    try:
        before = open_exam(path)
    finally:
        draft = read_draft(path)  # The form also opens a file that has a fault.
    assemble(before, "1", [Student("1", "Ana")], [])
    source = before.source.text
    kept = {name: value for name, value in fields_in(path).items() if name not in ("seed", "banks")}
    assert YamlFile("", fresh_exam_text(source, {}, None)).data == kept
    typed = {name: [value] for name, value in (draft.settings | {"title": "Renamed"}).items()}
    with no_refusal():
        save_draft(path, typed, stamp_of(path), str)
        assert _meaning(open_exam(path)) == _meaning(before)
    return True


_SEEDS = [
    "format: 1\ntitle: Estática\nlanguage: es\nscale: 1-7\npaper: carta\nroster: roster.csv\n"
    "id_column: RUT\nname_column: [Nombres, Apellidos]\nleft_out: a@example.edu\n",
    "format: 1\ntitle: T\nscale: 0 to 10\nabsent: left-out\nurl: http://example.edu:8000\nexams:\n"
    "- first\n- {folder: second, weight: 30, seen: true}\n"
    "- folder: again\n  stands_in_for: first\n  students: [007, 8]\n",
    "format: 1\ntitle: T\nscale: {from: 1, to: 7, pass: 4, at: 0.6, decimals: 1}\npractice: true\n",
    "format: 1\ntitle: {en: Test, es: Prueba}\nlanguage: Español\nscale: 0 a 20\nseed: 4  # mine\n"
    "shuffle: yes\nmarking: {carried: 50%, figures: 3, units: required}\n"
    "problems:\n- cantilever-bar\n",
    "format: 1\ntitle: T\ndate: 2026-03-04\nduration: 90 min\nroom: none\nscale:\n  to: 100\n"
    "  pass: 55\n  at: 60%\nlarge_print: [1]\nproblems:\n"
    "- {one_of: [cantilever-bar, cracked-shaft], points: 3}\n"
    "- problem: cantilever-bar\n  bonus: true\n  boxes: all\n  omit: [b]\n",
    "format: 1\ntitle: T\nlayout: booklet\ninstructions: >\n  Use $g$.\nappendix: false\n"
    "problems:\n- problem: cantilever-bar\n  boxes: [M_a]\n  given:\n    F_max: {from: 2, to: 3}\n",
]
_WORDS = [
    *ODD_NUMBERS,
    "null",
    "[]",
    "{}",
    "[a]",
    "{a: b}",
    "../x",
    "&a ",
    "*a",
    "<<: ",
    "%",
    "true",
]
_WORDS += [f"scale: {scale}" for scale in ("10", "0–5", "1,0 a 7,0", "0 - 100", "[1, 7]", "-5-5")]
TARGET = Target([course, exam], _SEEDS, _WORDS, [NUMBER, FIELD, FIELD, LINE, WORD], 800)
