"""Problem files that ask for too much, or for what is not theirs."""

import json
import struct
import subprocess
import sys

import pytest

import pauta
from tests.support import exam_text, pages_of, problem_text, roster_text

GIVEN = "g: {from: 1, to: 2, by: 0.5}"
UNKNOWN = "unknown:\n  h: {from: 1, to: 2}"
SECRET = "Tangerine"
CAPPED = """
import json, sys
import pauta
from pauta.stages.trying import solve
if sys.platform == "linux":
    import resource
    pages = int(open("/proc/self/statm", encoding="ascii").read().split()[0])
    used = pages * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + 500_000_000,) * 2)
outcomes = []
for path in sys.argv[1:]:
    try:
        outcomes.append(solve(path) and "solved")
    except pauta.PautaError as error:
        outcomes.append(str(error))
print(json.dumps(outcomes))
"""


def with_formula(formula, more=""):
    return problem_text(GIVEN, f"x:\n  points: 1\n  formula: {formula}", more)


def with_statement(text, more=""):
    return problem_text(GIVEN, statement=f"'{text}'", more=more)


def chain(count, formula):
    steps = (f"s{at + 1}:\n  formula: {formula.format(f's{at}')}\n" for at in range(count))
    return problem_text(GIVEN, "s0: {formula: g * h, points: 1}\n" + "".join(steps), UNKNOWN)


ALIASES = "".join(f"k{at + 1}: &k{at + 1} [{f'*k{at}, ' * 9}]\n" for at in range(9))
TOO_MUCH = [
    ("over 500 kB", with_statement("Solve it.") + "#" * 600_000),
    ("over 200 steps", chain(210, "{}")),
    ("over 200 entries", problem_text("\n".join(f"a{at}: 1" for at in range(210)))),
    ("nested too deeply", with_formula("(" * 400 + "g" + ")" * 400)),
    ("over 2000 characters", with_formula("g" + " * 1.0000001" * 200)),
    ("no variant", with_formula("9^9^9^9")),
    ("over 3000 terms", chain(40, "sin({0}) + cos({0})")),
    ("solved", with_formula(" * ".join(f"(h^1.{at}1 + g)" for at in range(30)), UNKNOWN)),
    ("usable list", problem_text("g: {from: 0, to: 1e12, by: 1}")),
    ("repeats itself", with_statement("Solve it.", f"k0: &k0 [x]\n{ALIASES}")),
    ("over 10000 characters", with_statement(r"\( " * 9000)),
    ("80 {% tags %}", with_statement("{% if g > 1 %}" * 150 + "{% endif %}" * 150)),
    ("takes only", with_statement("{% for a in range(99999) %}x{% endfor %}")),
    ("nested too deeply", with_statement("$" + r"\sqrt{" * 200 + "x" + "}" * 200 + "$")),
    ("60 million pixels", with_statement("Solve it.", "figure: huge.png")),
    ("over 10000 rows", problem_text("steel: {table: long.csv}")),
]


def test_too_much_is_refused_within_a_cap_on_memory_and_time(write, tmp_path):
    header = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + struct.pack(">II", 50_000, 50_000)
    (tmp_path / "huge.png").write_bytes(header)
    write("long.csv", "name,Sy\n" + "".join(f"row{at},1\n" for at in range(10_100)))
    paths = [write(f"p{at}.yaml", text) for at, (_, text) in enumerate(TOO_MUCH)]
    printed = subprocess.check_output([sys.executable, "-c", CAPPED, *paths], timeout=120)
    outcomes = zip(TOO_MUCH, json.loads(printed), strict=True)
    assert [(hint, outcome) for (hint, _), outcome in outcomes if hint not in outcome] == []


@pytest.fixture
def printed(write, tmp_path):
    """Prints a colleague's problem, from a folder beside a secret."""
    write("secret.csv", f"name,x\n{SECRET},1\n")
    svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="90" height="30"><text y="20">{SECRET}'
    write("secret.svg", f"{svg}</text></svg>")

    def printed(text, engine="typst"):
        write("theirs/problem.yaml", text.replace("HOME", tmp_path.as_posix()))
        exam = write("exam.yaml", exam_text("theirs/problem.yaml"))
        pauta.generate(exam, write("r.csv", roster_text("a")), tmp_path / "out", engine=engine)
        return " ".join(pages_of(tmp_path / "out" / "sheets" / "a.pdf"))

    return printed


@pytest.mark.parametrize(
    "text",
    [
        problem_text(GIVEN, statement="!!python/object/apply:os.getcwd []"),
        with_statement("{{ g.__class__ }}"),
        with_statement('{% include "../secret.csv" %}'),
        with_statement(r"$\input{../secret.csv}$"),
        with_formula('__import__("os")'),
        with_statement("Solve it.", "figure: ../secret.svg"),
        with_statement("Solve it.", "figure: HOME/secret.svg"),
        with_statement("Solve it.", r"figure: ..\secret.svg"),
        problem_text("row: {table: ../secret}"),
    ],
    ids=["yaml", "jinja", "include", "latex", "formula", "up", "absolute", "windows", "table"],
)
def test_code_and_outside_files_are_refused(printed, text):
    with pytest.raises(pauta.AuthorError, match=r"problem\.yaml, line"):
        printed(text)


def test_commands_in_text_are_printed_and_not_run(printed, engine):
    statement = r'\input{HOME/secret.csv} #read("HOME/secret.csv") $\text{#read("x")}$'
    text = printed(with_statement(statement), engine)
    assert "#read(" in text and SECRET not in text


@pytest.mark.parametrize("link", ["../secret.svg", "{home}/secret.svg"])
def test_an_svg_cannot_link_to_an_outside_file(printed, write, tmp_path, link):
    image = f'<image width="90" height="30" href="{link.format(home=tmp_path.as_posix())}"/>'
    write("theirs/own.svg", f'<svg xmlns="http://www.w3.org/2000/svg">{image}</svg>')
    with pytest.raises(pauta.AuthorError, match="cannot be used"):
        printed(with_statement("Solve it.", "figure: own.svg"))
