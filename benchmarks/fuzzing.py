"""Fuzzing one of our parsers. Needs atheris. Run: python -m benchmarks.fuzzing TARGET [SECONDS]

A parser may refuse its input with a PautaError. Anything else that it raises, or ten seconds on
one input, is a finding: the input is saved in the current folder, and belongs in a test.
"""

import contextlib
import functools
import sys
import tempfile
import zlib
from pathlib import Path

import atheris
import numpy as np

# Only the parsers guide the search. Tracing the grader too would slow it for nothing.
with atheris.instrument_imports(include=["pauta"]):
    from pauta.errors import InputError, PautaError
    from pauta.files.tables import read_grids
    from pauta.notation.formulas.compiled import compile_formula
    from pauta.notation.formulas.dimensions import Measure, Scope
    from pauta.notation.formulas.grammar import parse_formula
    from pauta.notation.formulas.syntax import names_in
    from pauta.notation.typed.answers import Unreadable, read_quantity
    from pauta.notation.typed.expressions import read_expression
    from pauta.notation.typesetting.formulas import Typesetter
    from pauta.notation.typesetting.prose import read_prose
    from pauta.notation.typesetting.quantities import default_symbol, unit_maths
    from pauta.notation.units.grammar import parse_unit
    from pauta.templates.compiling.problem import compile_problem
    from pauta.templates.exam import Marking

from benchmarks.fuzzing_inputs import SEEDS, WORDS
from pauta.banks.loader import open_problem
from pauta.banks.machine_design.correlations import bank_correlations
from pauta.documents.html import text as html
from pauta.documents.latex import text as latex
from pauta.documents.typst import text as typst
from pauta.generator.single import one_variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem

WRITERS = (html, latex, typst)
TYPESETTER = Typesetter("es", lambda name: default_symbol(name, "es"))
BOXES = ("MPa*m^0.5", "deg", "degC", "kN", "")
# Marking costs a hundred readings, so only one readable answer in so many is marked.
MARKED_ONE_IN = 25


@functools.cache
def _original(name):
    problem = open_problem(name)
    return problem, one_variant(problem, "1", "original", {})[0]


def _sometimes_mark(name, step, text):
    if zlib.crc32(text.encode()) % MARKED_ONE_IN == 0:
        problem, variant = _original(name)
        mark_problem(problem, [variant], [{step: Answer(text)}], Marking(), "es")


def _no_files(name):
    raise InputError(f"there is no file '{name}'.")


def formula(text):
    tree = parse_formula(text)
    names = names_in(tree)
    # Most names suit any dimension, so that the checks let more through.
    kinds = dict.fromkeys(names, Measure(None)) | {"F": Measure(parse_unit("N").dimension)}
    Scope(kinds, bank_correlations()).kind(tree)
    compile_formula(tree, bank_correlations())(dict.fromkeys(names, np.array([2.0, 0.0, -1.0])))
    TYPESETTER.maths(tree)


def unit(text):
    for writer in WRITERS:
        writer.maths(unit_maths(parse_unit(text), "es"))


def number(text):
    box = parse_unit(BOXES[len(text) % len(BOXES)])
    if not isinstance(typed := read_quantity(text, box), Unreadable):
        assert all(each.low <= each.value <= each.high for each in typed.readings)
        _sometimes_mark("transmission-angle", "gamma_min", text)


def expression(text):
    typed = read_expression(text, list("FbheEkV"), parse_unit("V"))
    if not isinstance(typed, Unreadable):
        TYPESETTER.maths(typed[0].tree)
        _sometimes_mark("strain-gauge", "V_out", text)


def prose(text):
    for paragraph in read_prose(text, "es"):
        for writer in WRITERS:
            writer.line(paragraph.line)


def problem(text):
    compile_problem("fuzzed", "fuzzed.yaml", text, bank_correlations(), _no_files)


def table(content):
    read_grids(content, "fuzzed.csv")


# Each target, and its longest input in bytes.
TARGETS = {
    "formula": (formula, 400),
    "unit": (unit, 70),
    "number": (number, 220),
    "expression": (expression, 220),
    "prose": (prose, 400),
    "problem": (problem, 4000),
    "table": (table, 4000),
}


def _dictionary(words):
    """In libFuzzer's format."""
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in words)
    return "".join(f'"{word}"\n' for word in escaped)


def main():
    name, seconds = sys.argv[1], sys.argv[2] if len(sys.argv) > 2 else 600
    target, longest = TARGETS[name]

    def run(content):
        with contextlib.suppress(PautaError):
            target(content if target is table else content.decode(errors="ignore"))

    # What loads once must not count against the first input's time.
    _original("transmission-angle" if target is number else "strain-gauge")
    with tempfile.TemporaryDirectory() as folder:
        corpus, dictionary = Path(folder, "corpus"), Path(folder, "words")
        corpus.mkdir()
        for at, seed in enumerate(SEEDS[name]):
            (corpus / str(at)).write_bytes(seed.encode())
        dictionary.write_text(_dictionary(WORDS[name]), encoding="ascii")
        options = [f"-max_total_time={seconds}", "-timeout=10", f"-max_len={longest}"]
        options += [f"-dict={dictionary}", "-print_final_stats=1"]
        atheris.Setup([sys.argv[0], str(corpus), *options], run)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
