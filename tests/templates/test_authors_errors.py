"""Each slip in a problem file is named by its file and line, with its fix."""

import pytest

import pauta
from tests.support import PIN, problem_text

SOURCE = PIN.read_text(encoding="utf-8")
ASK = "ask: Does the pin yield?"
M_STEP = "      M:\n        formula: F * L\n        unit: N*m\n        points: 1"

# What to replace, with what, and words that the error must hold. It is on the line replaced.
SLIPS = [
    ("formula: F * L", "formula: F * l", ["'l' is not defined", "'L'"]),
    ("formula: steel.Sy / sigma", "formula: Sy / sigma", ["'steel.Sy'"]),
    (
        "formula: steel.Sy / sigma",
        "formula: (steel.Sy + F) / sigma",
        ["(MPa) is added to a force (N)"],
    ),
    ("formula: F * L", "formula: F / L", ["force per length", "N·m"]),
    ("formula: steel.Sy / sigma", "formula: steel.Sy", ["Add 'unit: MPa'"]),
    ("formula: F * L", "formula: 0,5 * F * L", ["formula: 0.5 * F * L"]),
    ("formula: F * L", "formula: __import__('os')", ["no function"]),
    (M_STEP, M_STEP.replace("F * L", "sigma * d^3"), ["cycle: M -> sigma -> M"]),
    ("  d: {value", "  L: {value", ["'L' is repeated", "line 7"]),
    ("      n:\n", "      M:\n", ["'M' is repeated", "line 15"]),
    ("unit: N*m", "units: N*m", ["'units' is not a field", "'unit'"]),
    ("statement:", "statment:", ["'statement'"]),
    ("unit: MPa", "unit: Mpa", ["'MPa'"]),
    ("points: 2", "points: two", ["not a number"]),
    ("points: 2", "tolerance: 0.02", ["0.02 MPa", "2%"]),
    ("table: steels", "table: steel", ["'steels'"]),
    ("table: steels", "table: ../../secret.csv", ["outside the problem's folder"]),
    ("steel: 1045 CD}", "steel: 1045 DC}", ["no row", "1045 CD"]),
    ("- n > 0.5", "- n", ["a condition is needed"]),
    ("format: 1", "format: 2", ["upgrade"]),
    ("from: 2, to: 6", "from: 6, to: 2", ["Swap"]),
    ("carries {{ F }}", "carries {{ f }}", ["'F'"]),
    (ASK, "ask: Is it {{ sigma }}?", ["never prints an answer"]),
    (ASK, "ask: Is it {{ F.__class__ }}?", ["not defined"]),
    (ASK, "ask: Is it {{ 9 ** 9 ** 9 }}?", ["only {{ name }}"]),
    (ASK, r"ask: Find $\sigmaa$.", [r"\sigma?"]),
    (ASK, "ask: !!python/name:os.system x", ["not allowed"]),
    ("[80, 100, 120]", "[1,5, 2,5]", ["4 values", "L: {one_of: [1.5, 2.5], unit: mm}"]),
    ("[80, 100, 120]", "[1,5; 2,5]", ["[1.5, 2.5]"]),
    ("[80, 100, 120]", "[1,5,2,5]", ["[1.5, 2.5]"]),
    ("by: 0.5", "by: 0,5", ["by: 0.5, unit: kN}"]),
    ("value: 25", "value: '1,500'", ["1.500 or 1500"]),
    (ASK, "ask: Size bolt #2 now.", ["- ask: 'Size bolt #2 now.'"]),
    (ASK, r'ask: "Find $\tau$"', ["a tab", r"- ask: 'Find $\tau$'"]),
    (ASK, r'ask: "Find $\sigma$"', [r"- ask: 'Find $\sigma$'"]),
    (ASK, "ask: Pasted\vtext", ["invisible character (U+000B)"]),
    (ASK, "ask: Datos: calcule", ["- ask: 'Datos: calcule'"]),
    (ASK, "ask: {{ F }} acts here", ["- ask: '{{ F }} acts here'"]),
    (ASK, "ask: {en: First, find it, es: Halle}", ["en: First, find it\n"]),
    (M_STEP, "      M: {formula: F * 0.1 [m], unit: N*m}", ["M:\n", "  formula: F * 0.1 [m]\n"]),
    (M_STEP, "      M: {formula: F * max(L, d), unit: N*m}", ["  formula: F * max(L, d)\n"]),
    ("        unit: N*m", "\tunit: N*m", ["tabs"]),
    ("        unit: N*m", "       unit: N*m", ["            unit: N*m"]),
    ("        unit: N*m", "        unit N*m", ["unit: N*m"]),
    ('          "no":', '          "YES":', ["could mean"]),
]


@pytest.mark.parametrize(("old", "new", "words"), SLIPS)
def test_a_slip_names_its_line_and_its_fix(tmp_path, old, new, words):
    path = tmp_path / "pin.yaml"
    path.write_text(SOURCE.replace(old, new, 1), encoding="utf-8")
    with pytest.raises(pauta.AuthorError) as error:
        pauta.solve(path)
    line = SOURCE[: SOURCE.index(old)].count("\n") + 1
    assert str(error.value).startswith(f"{path}, line {line}: ")
    for each in words:
        assert each in str(error.value)


@pytest.mark.parametrize(
    ("old", "new", "encoding"),
    [
        ("[80, 100, 120]", "[80,100,120]", "utf-8"),
        (ASK, f"{ASK}  # a real comment", "utf-8"),
        ('"yes"', "yes", "utf-8"),
        ("{value: 25, unit: mm}", "25 mm", "utf-8"),
        ("{value: 25, unit: mm}", "{<<: [{value: 25}, {value: 9, unit: mm}]}", "utf-8"),
        ("\n", "\r\n", "utf-16"),
        ("\n  ", "\r\n\xa0\xa0", "utf-8-sig"),
        ("\n  ", "\r\n\xa0\xa0", "cp1252"),
    ],
)
def test_what_is_harmless_reads_like_the_clean_file(tmp_path, old, new, encoding):
    path = tmp_path / PIN.name
    path.write_bytes(SOURCE.replace(old, new).encode(encoding))
    assert pauta.solve(path, seed=3) == pauta.solve(PIN, seed=3)


def test_a_point_with_a_unit_is_shown_in_quotes(write):
    figure = "figure:\n  - measure: {from: [-0.4 [m], 0], to: [0, 2 [mm]]}"
    with pytest.raises(pauta.AuthorError, match=r"\['-0.4 \[m\]', 0\], to: \[0, '2 \[mm\]'\]"):
        pauta.solve(write("p.yaml", problem_text(more=figure)))


def test_an_exam_file_is_not_offered_as_a_problem(write, tmp_path, monkeypatch):
    write("final.yaml", "format: 1\ntitle: Final\nproblems: [cracked-shaft]\n")
    monkeypatch.chdir(tmp_path)
    with pytest.raises(pauta.InputError) as refusal:
        pauta.solve("finals")
    assert "'final'" not in refusal.value.fix


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("cross(a, a)", "no vectors.*component"),
        ("[a, 2, 0]", "no vectors.*component"),
        ("(a, 2)", "no vectors.*component"),
        ("abs(a + j * 4)", "no complex numbers.*hypot"),
        ("abs(a + 4j)", "no complex numbers.*hypot"),
        ("Re(a)", "no complex numbers"),
        ("det(a)", "no matrices.*solve"),
        ("sum(a, 2)", "Write the terms out"),
    ],
)
def test_what_formulas_lack_is_named_with_a_way_round_it(write, formula, said):
    path = write("p.yaml", problem_text("a: 3", f"x:\n  formula: '{formula}'\n  points: 1"))
    with pytest.raises(pauta.AuthorError, match=f"(?s){said}"):
        pauta.solve(path)
