"""Problem files that ask for too much, or for what is not theirs."""

import base64
import json
import struct
import subprocess
import sys
import zlib

import pikepdf
import pytest

import pauta
from pauta.templates.compiling import givens
from tests.support import exam_text, pages_of, problem_text, roster_text

GIVEN = "g: {from: 1, to: 2, by: 0.5}"
UNKNOWN = "unknown:\n  h: {from: 1, to: 2}"
SECRET = "Tangerine"
CAPPED = """
import json, sys
import pauta
from pauta.stages.authoring.solve import solve
if sys.platform == "linux":
    import resource
    pages = int(open("/proc/self/statm", encoding="ascii").read().split()[0])
    used = pages * resource.getpagesize()
    resource.setrlimit(resource.RLIMIT_AS, (used + 500_000_000,) * 2)
    resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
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
ALIASED_KEY = ", ".join(f"&k{at + 1} [{f'*k{at}, ' * 9}]" for at in range(12))
SMALL_UNKNOWN = "unknown:\n  h: {from: 0.01, to: 0.02}"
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
    ("over 200 columns", problem_text("steel: {table: wide.csv}")),
    ("over 10 MB", problem_text("steel: {table: heavy.csv}")),
    ("over 50000 lines or values", with_statement("Solve it.", "k: [" + "1," * 200_000 + "]")),
    ("nested too deeply", with_statement("Solve it.", "k: " + "[" * 400_000)),
    ("a name is expected", with_statement("Solve it.", f"? [&k0 [x], {ALIASED_KEY}]\n: 1")),
    ("not valid YAML", with_statement("Solve it.", "k: a" + " " * 50_000 + "b: c")),
    ("%YAML version", "%YAML 1.3\n---\n" + with_statement("Solve it.")),
    ("takes only", with_statement('{{ "a"|center(999999999) }}')),
    ("takes only", with_statement('{% if "a" * 999999999 %}x{% endif %}')),
    ("nested too deeply", with_statement("{% if g" + " or g" * 300 + " %}x{% endif %}")),
    ("cannot be read", with_statement("{{ " + "9" * 5000 + " }}")),
    ("nested too deeply", chain(40, "{} + 1 + 1 + 1")),
    ("nested too deeply", chain(12, "specimen_limit({} * [MPa]) / [MPa]")),
    ("nested too deeply", with_formula(f"{'-' * 80}g\n  also: {'-' * 80}x")),
    ("solved", with_formula("(" * 12 + "12 * h" + ")^12" * 12, SMALL_UNKNOWN)),
    ("too wide", problem_text("g: {from: -1e308, to: 1e308}")),
    ("too large", problem_text("g: {from: 1, to: 1e308 km, unit: mm}")),
    ("over 1000000", problem_text(steps="x: {formula: 1, points: 1e308}")),
    ("60 million pixels", with_statement("Solve it.", "figure: huge.pdf")),
    ("60 million pixels", with_statement("Solve it.", "figure: nested.svg")),
    ("too intricate", with_statement("Solve it.", "figure: patterns.svg")),
    ("too intricate", with_statement("Solve it.", "figure: noise.svg")),
    ("undefined entity", with_statement("Solve it.", "figure: entity.svg")),
]


def svg(body):
    return f'<svg xmlns="http://www.w3.org/2000/svg">{body}</svg>'


def holding(content):
    return svg(f'<image href="data:;base64,{base64.encodebytes(content).decode()}"/>')


def png_header(side):
    fields = b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n\0\0\0\r" + fields + zlib.crc32(fields).to_bytes(4) + b"\0\0\0\0IDAT"


def write_attachments(write, folder):
    (folder / "huge.png").write_bytes(png_header(8000))
    with pikepdf.new() as pdf:
        pdf.add_blank_page().Thumb = pdf.make_stream(b"", Width=8000, Height=8000)
        pdf.save(folder / "huge.pdf")
    write("nested.svg", holding(holding(png_header(50_000)).encode()))
    tiles = (f'<rect fill="url(#p{at})"/>' * 10 for at in range(9))
    patterns = (f'<pattern id="p{at + 1}">{each}</pattern>' for at, each in enumerate(tiles))
    write("patterns.svg", svg("".join(patterns)))
    write("noise.svg", svg('<filter><feTurbulence numOctaves="99999999"/></filter>'))
    write("entity.svg", '<!DOCTYPE svg [<!ENTITY e SYSTEM "wide.csv">]>' + svg("<text>&e;</text>"))
    write("long.csv", "name,Sy\n" + "".join(f"row{at},1\n" for at in range(10_100)))
    write("wide.csv", ",".join(f"c{at}" for at in range(210)) + "\n" + "1," * 210)
    (folder / "heavy.csv").write_bytes(b"a,1\n" * 2_600_000)


def test_too_much_is_refused_within_a_cap_on_memory_and_time(write, tmp_path):
    write_attachments(write, tmp_path)
    paths = [write(f"p{at}.yaml", text) for at, (_, text) in enumerate(TOO_MUCH)]
    printed = subprocess.check_output([sys.executable, "-c", CAPPED, *paths], timeout=120)
    outcomes = zip(TOO_MUCH, json.loads(printed), strict=True)
    assert [(hint, outcome) for (hint, _), outcome in outcomes if hint not in outcome] == []


def test_the_givens_values_are_counted_together(write, monkeypatch):
    monkeypatch.setattr(givens, "_MOST_IN_ALL", 5)
    with pytest.raises(pauta.AuthorError, match="line 6: between them"):
        pauta.solve(write("p.yaml", problem_text(f"{GIVEN}\nk: {{one_of: [1, 2, 3]}}")))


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


@pytest.mark.parametrize(
    ("link", "target", "text"),
    [
        ("own.svg", "secret.svg", with_statement("Solve it.", "figure: own.svg")),
        ("own.csv", "secret.csv", problem_text("row: {table: own}")),
        ("tables", ".", problem_text("row: {table: secret}")),
    ],
    ids=["picture", "table", "folder"],
)
def test_a_symbolic_link_leads_no_further(printed, tmp_path, link, target, text):
    (tmp_path / "theirs").mkdir()
    try:
        (tmp_path / "theirs" / link).symlink_to(tmp_path / target)
    except OSError:
        pytest.skip("Windows lets only some users make links")
    with pytest.raises(pauta.AuthorError, match="outside the problem's folder"):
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
