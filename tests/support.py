"""Small problems and readers of output that several tests share."""

import functools
import textwrap
from pathlib import Path

import pypdfium2

import pauta
from pauta.banks.loader import open_problem
from pauta.generator.sampling.sampler import Sampler

ROOT = Path(__file__).parent.parent
PIN = ROOT / "tests" / "samples" / "overhung-pin.yaml"


def problem_text(given="", steps="x: {formula: 1, points: 1}", more="", statement="Solve it."):
    """A one-part problem. Its givens start on line 5."""

    def nested(text, spaces):
        return textwrap.indent(textwrap.dedent(text).strip("\n"), " " * spaces)

    return (
        f"format: 1\ntitle: Trial\nstatement: {statement}\n"
        f"given:\n{nested(given or 'unused: 1', 2)}\n"
        f"parts:\n  - steps:\n{nested(steps, 6)}\n{nested(more, 0)}\n"
    )


def exam_text(*problems, more=""):
    listed = "".join(f"  - {problem}\n" for problem in problems)
    return f"format: 1\ntitle: Trial exam\n{textwrap.dedent(more)}\nproblems:\n{listed}"


def roster_text(*ids):
    return "id,name\n" + "".join(f"{each},Student {each}\n" for each in ids)


@functools.cache
def bank_variants(problem_id):
    """A bank problem and some variants. Drawing them is slow, so the tests of each share them."""
    problem = open_problem(problem_id)
    return problem, Sampler(problem, "shared").variants(range(24))


def values(solution):
    return {name: each.value for name, each in {**solution.given, **solution.steps}.items()}


def verdicts(problem, answers, **options):
    marked = pauta.mark(problem, answers, **options)
    return {name: marked.steps[name].verdict for name in answers}


def pages_of(pdf):
    document = pypdfium2.PdfDocument(pdf)
    try:
        return [" ".join(page.get_textpage().get_text_bounded().split()) for page in document]
    finally:
        document.close()


def picture_of(pdf, page, dots_per_millimetre=6):
    document = pypdfium2.PdfDocument(pdf)
    try:
        return document[page].render(scale=dots_per_millimetre * 25.4 / 72).to_pil().convert("L")
    finally:
        document.close()
