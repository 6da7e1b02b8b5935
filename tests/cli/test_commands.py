import doctest
import re
import subprocess
import sys
import tomllib

import pytest

from pauta.cli.app import app
from tests.support import ROOT, problem_text


def test_solve_prints_the_contracts_json(run):
    solved = run(
        "solve", "cracked-shaft", "--example", "original", "--set", "a_0=0.2", "--json"
    ).json
    assert solved["problem"] == "cracked-shaft"
    assert solved["given"]["a_0"] == {"value": 0.2, "unit": "mm"}
    assert solved["steps"]["M"] == {
        "value": 270,
        "unit": "N*m",
        "low": 267.3,
        "high": 272.7,
        "other_ranges": [[-272.7, -267.3]],
        "points": 0.2,
    }
    assert (solved["steps"]["grows"]["value"], solved["steps"]["N"]["value"]) == ("no", "inf")


def test_solve_prints_the_figures_that_a_tight_tolerance_needs(run, write):
    steps = "E: {formula: a + b, unit: m, tolerance: 0.01 m, points: 1}"
    printed = run("solve", write("p.yaml", problem_text("a: 5000 m\nb: 112.562 m", steps))).out
    assert printed.splitlines()[-1].split() == ["E", "5112.562", "m", "5112.552", "5112.572", "1"]


def test_mark_prints_the_contracts_json(run):
    marked = run(
        "mark", "cantilever-bar", "--example", "original", "M_a=0,525 kN m", "S_e=?", "--json"
    ).json
    assert (marked["score"], marked["max"], len(marked["steps"])) == (0.15, 3, 15)
    assert set(marked["steps"]["M_a"]) == {"verdict", "score", "max", "diagnosis", "message"}
    assert marked["steps"]["S_e"]["score"] is None


@pytest.mark.parametrize(
    ("arguments", "hint"),
    [
        ("solve cantilever", "cantilever-bar"),
        ("solve cantilever-bar --example orginal", "'original'"),
        ("solve cantilever-bar --set l=3", "'L'"),
        ("solve cantilever-bar --set L=3kN", "not a length"),
        ("mark cantilever-bar k_a=1", "--boxes all"),
        ("mark cantilever-bar 525", "STEP=ANSWER"),
        ("show nowhere", "no exam.sqlite"),
        ("generate nothing.yaml --roster r.csv --out o", "no such file"),
    ],
)
def test_bad_input_exits_with_2_and_a_hint(run, arguments, hint):
    result = run(*arguments.split())
    assert (result.status, result.out) == (2, "") and hint in result.err


@pytest.mark.parametrize("command", [each.name for each in app.registered_commands])
def test_help_has_an_example(run, command):
    assert re.search(rf"Examples?:\s+pauta {command}", run(command, "--help").out)


def test_the_version_is_the_distributions(run):
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert run("--version").out == f"pauta {project['version']}\n"


def test_help_does_not_wait_for_the_heavy_libraries():
    code = "import sys, pauta.cli.app; print({'sympy', 'numpy', 'pint'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def test_the_api_pages_examples_run():
    result = doctest.testfile(
        str(ROOT / "docs" / "api.md"), module_relative=False, encoding="utf-8"
    )
    assert result.attempted and not result.failed
