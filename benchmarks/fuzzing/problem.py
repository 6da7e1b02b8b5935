"""Problem files: whatever loads must be solved, printed, and its own key marked as correct."""

import functools
import random
from pathlib import Path

from benchmarks.fuzzing.target import (
    FIELD,
    LINE,
    NUMBER,
    ODD_NUMBERS,
    PROBLEMS,
    WORD,
    Target,
    from_problems,
    no_files,
)
from pauta.banks.machine_design.correlations import bank_correlations
from pauta.documents.key.answers import Solved
from pauta.documents.key.solution import worked_solution
from pauta.generator.single import one_variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.stages.authoring.second_opinion.steps import disagreements
from pauta.templates.answer_forms import OneOf, SeveralOf, TypedLine
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.definitions.lookup import SharedFile
from pauta.templates.exam import Marking, exam_of
from pauta.templates.warnings.cautions import cautions
from pauta.templates.yaml.quick import reading_quickly
from pauta.web.questions import blocks_html, problem_view

# What follows this line is the problem's functions.yaml.
SHARED = "# functions.yaml\n"


@functools.lru_cache(maxsize=1)
def _compiled(text):
    own, _, shared = text.partition(SHARED)
    files = [SharedFile("functions.yaml", "functions.yaml", shared.encode())] if shared else []
    with reading_quickly():  # The target `yaml` compares the two parsers.
        return compile_problem("fuzzed", "fuzzed.yaml", own, bank_correlations(), no_files, files)


def loaded(text):
    cautions(_compiled(text))
    return True


def solved(text):
    problem, language = _compiled(text), random.Random(text).choice(["en", "es"])
    variant, _ = one_variant(problem, "1", None, {})
    problem_view(exam_of([problem], language), 1, problem, variant, {})
    blocks_html(worked_solution(Solved("1", problem, variant, language), True), language)
    assert not disagreements(problem, [variant]), disagreements(problem, [variant])
    key = {}
    for name in problem.boxes:
        form = problem.steps[name].form
        if isinstance(form, OneOf | SeveralOf):
            key[name] = Answer(str(variant.steps[name].value))
        elif isinstance(form, TypedLine) and not form.unknowns:
            key[name] = Answer(f"{variant.steps[name].value:.14e}")
    sheets = [key, dict.fromkeys(problem.boxes, Answer("1"))]
    right, _ = mark_problem(problem, [variant] * 2, sheets, Marking(), language)
    assert all(right.steps[name].verdict == "correct" for name in key), (key, right.steps)
    return True


# Reading and solving are slow, so most of the search is best spent on short files.
_SHORT = Path(__file__).with_name("short_problems.txt").read_text(encoding="utf-8").split("\n---\n")
_WORDS = [*ODD_NUMBERS, *FUNCTIONS, *from_problems(r"(?m)^ {0,8}([a-z_]{2,}): ")[::6]]
_WORDS += [
    "{{ ",
    " }}",
    "{% if ",
    "{% endif %}",
    "&a ",
    "*a",
    "<<: ",
    "inf",
    "null",
    "[degC]",
    "t.a",
]
_WORDS += [f"formula: {name}(g{', 2' * (row.arguments - 1)})" for name, row in FUNCTIONS.items()]
_WORDS += [
    f"formula: {text}" for text in ("g / 0", "inf", "-g", "g - g", "h", "g^1e3", "x", "1e-99")
]
TARGET = Target(
    [loaded, solved],
    [
        *(f"format: 1\ntitle: T\n{text}\n" for text in _SHORT),
        *(text for text in PROBLEMS if len(text) < 1800 and "steels" not in text),
    ],
    _WORDS,
    [NUMBER, NUMBER, FIELD, FIELD, LINE, r"(?<=[ (,*/^+-])()[a-z](?:\.\w+)?\b", WORD],
    longest=2500,
)
