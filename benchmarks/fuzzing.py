"""Fuzzing one of our parsers. Needs atheris. Run: python -m benchmarks.fuzzing TARGET [SECONDS]

A parser may refuse its input with a PautaError. Anything else that it raises, or ten seconds on
one input, is a finding: the input is saved in the current folder, and belongs in a test.
"""

import contextlib
import functools
import re
import sys
import tempfile
from pathlib import Path

import atheris

with atheris.instrument_imports(include=["pauta"]):
    from pauta.banks.correlations import CORRELATIONS
    from pauta.banks.shelf import open_problem
    from pauta.documents.html import text as html
    from pauta.documents.latex import text as latex
    from pauta.documents.typst import text as typst
    from pauta.errors import InputError, PautaError
    from pauta.files.tables import read_grids
    from pauta.generator.single import one_variant
    from pauta.grader.marks import Answer
    from pauta.grader.problems import mark_problem
    from pauta.notation.dimensions import Scope
    from pauta.notation.formula_grammar import parse_formula
    from pauta.notation.formulas import compile_formula
    from pauta.notation.markup import read_prose
    from pauta.notation.typed_answers import TypedQuantity, read_quantity
    from pauta.notation.unit_grammar import parse_unit
    from pauta.templates.exam import Marking
    from pauta.templates.problem_file import compile_problem

ROOT = Path(__file__).parent.parent
BANK = sorted((ROOT / "src" / "pauta" / "banks" / "problems").glob("*.yaml"))


@functools.cache
def _original(name):
    problem = open_problem(name)
    return problem, one_variant(problem, "1", "original", {})[0]


def _mark(name, step, text):
    problem, variant = _original(name)
    mark_problem(problem, [variant], [{step: Answer(text)}], Marking(), "es")


def _no_files(name):
    raise InputError(f"there is no file '{name}'.")


def formula(text):
    with contextlib.suppress(PautaError):
        parse_unit(text)
    tree = parse_formula(text)
    Scope(_original("cantilever-bar")[0].kinds, CORRELATIONS).measure(tree)
    compile_formula(tree, CORRELATIONS)


def number(text):
    for name, step in (("cracked-shaft", "delta_K"), ("transmission-angle", "gamma_min")):
        # Marking is slow, and most texts never get past reading.
        if isinstance(read_quantity(text, _original(name)[0].steps[step].unit), TypedQuantity):
            _mark(name, step, text)


def expression(text):
    _mark("strain-gauge", "V_out", text)


def prose(text):
    for paragraph in read_prose(text, "es"):
        for writer in (html, latex, typst):
            writer.line(paragraph.line)


def problem(text):
    compile_problem("fuzzed", "fuzzed.yaml", text, CORRELATIONS, _no_files)


def table(content):
    read_grids(content, "fuzzed.csv")


def _from_bank(pattern):
    texts = (path.read_text(encoding="utf-8") for path in BANK)
    return [found for text in texts for found in re.findall(pattern, text)]


def _seeds(target):
    typed = r"1,5 [kN]|101'86 MPa|902.378,8|3'57·10^-6 F V|25°12'32\"|K = 14 MPa√m|∞|1 1/2"
    typed += r"|\frac{kVF}{4 E b h}|≈ 2.1 x 10⁵ N/mm2|sqrt(F²)/(πab) mV|vida infinita"
    if target is formula:
        return _from_bank(r"(?:formula|when|unit): (.*)")
    if target is prose:
        return _from_bank(r".*\$.*")
    if target is problem:
        files = [*(ROOT / "examples").glob("*.yaml"), *BANK]
        return [each.read_text(encoding="utf-8") for each in files if each.stat().st_size < 4000]
    if target is table:
        return ['id,name\n1,"Uno, Ana"\n', "sep=;\nid;1.M\n7;1,5\n", "\ufeffTitle\n\nid\tname\n"]
    return typed.split("|")


TARGETS = {each.__name__: each for each in (formula, number, expression, prose, problem, table)}


def main():
    target, seconds = TARGETS[sys.argv[1]], sys.argv[2] if len(sys.argv) > 2 else 600

    def run(content):
        with contextlib.suppress(PautaError):
            target(content if target is table else content.decode(errors="ignore"))

    with tempfile.TemporaryDirectory() as corpus:
        for at, seed in enumerate(_seeds(target)):
            (Path(corpus) / str(at)).write_bytes(seed.encode())
        longest = 4000 if target in (problem, table) else 400
        options = [
            f"-max_total_time={seconds}",
            "-timeout=10",
            f"-max_len={longest}",
            "-len_control=0",
        ]
        atheris.Setup([sys.argv[0], corpus, *options], run)
        atheris.Fuzz()


if __name__ == "__main__":
    main()
