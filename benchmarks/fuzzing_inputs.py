"""What each fuzzing target starts from: whole inputs, and words to splice into them."""

import re
from pathlib import Path

from pauta.banks.machine_design.correlations import bank_correlations
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.typesetting.symbols import FUNCTION_NAMES, GREEK, SIGNS, STYLES
from pauta.notation.units.names import SPELLINGS

ROOT = Path(__file__).parent.parent
_BANK = sorted((ROOT / "src" / "pauta" / "banks" / "machine_design" / "problems").glob("*.yaml"))
_PROBLEMS = [
    path.read_text(encoding="utf-8") for path in (*_BANK, *(ROOT / "examples").glob("*.yaml"))
]


def _from_problems(pattern):
    return sorted({found for text in _PROBLEMS for found in re.findall(pattern, text)})


_NUMBERS = r"""1,5 [kN]|101'86 MPa|902.378,8|127 023 vueltas|-25°12'32"|K = 14 MPa√m|1 1/2|π/6 rad
≈ 2.1 x 10⁵ N/mm2|vida infinita|0.525 kN m = 525 N m|3 millones de ciclos|25 ºC|460 J/kg.K|3E6
$525\,\text{N}\cdot\text{m}$|(-7,25) mm|100 kg/cm2|1500 r.p.m.|12 kN (T)|a=12 b=15|3 knots"""
_EXPRESSIONS = r"""3'57·10^-6 F V|\frac{kVF}{4 E b h}|sqrt(F²)/(πeb) mV|V_out = 1.500 F/h^3*10^6
\sqrt[3]{F} \left(b + h\right)^{-0,097}|sin 2F cos h|exp(-kF) [V]|F.2/3 x ln(abs(F))"""
_PROSE = [
    r"$$\begin{cases} \hat{x}_1' & a \le 0 \\ \sqrt[3]{b} & \text{si no} \end{cases}$$",
    r"\(\left[ \frac12 \right)^\circ\) costs $5, or 2*F*L",
    "1. *one*\n   - **two** $\\operatorname{f}(0{,}5)$",
]
# Reading YAML is slow, so most of the search is best spent on short files.
_SHORT_PROBLEMS = [
    f"format: 1\ntitle: T\nstatement: '{{{{ g }}}}'\ngiven:\n  g: {given}\n{more}"
    f"parts:\n- steps:\n    x: {{{step}, points: 1}}\n"
    for given in (
        "{from: 1, to: 2, by: 0.5}",
        "{one_of: [1, 2], unit: '%'}",
        "{formula: 2, round: 1}",
    )
    for step, more in (
        ("formula: g, reading: 8%, also: 2 * g, mistakes: {m: {formula: -g, says: S}}", ""),
        ("choose: {a: {when: g < 2}, b: {when: g >= 2}}", "require: [g > 0]\n"),
        ("solve: h == g, for: h", "unknown: {h: {from: 0, to: 3}}\n"),
        ("by_hand: true", "figure: [beam: {to: g}, force: {at: g, show: g}]\n"),
    )
]
SEEDS = {
    "formula": _from_problems(r"(?:formula|when|solve|also): (.+)"),
    "unit": [*_from_problems(r"unit: ([^,}\n]+)"), "J/(kg*K)", "MPa√m", "kgm2", "m^(-1/2)", "knot"],
    "number": re.split(r"[|\n]", _NUMBERS),
    "expression": re.split(r"[|\n]", _EXPRESSIONS),
    "prose": [*_from_problems(r"\S*\$[^$\n]*\$\S*"), *_PROSE],
    "problem": [*_SHORT_PROBLEMS, *(text for text in _PROBLEMS if len(text) < 4000)],
    "table": ['id,name\n1,"Uno, Ana"\n', "sep=;\nid;1.M\n7;1,5\n", "\ufeffTitle\n\nid\tname\n"],
}

_FIGURES = ["1e99", "e-99", "e999", "^99", "^-99", "^0", "^(1/2)", "/0", "1/", ".500", ",500"]
_FIGURES += [" 000", "*10^", "⁻¹", *"²½√°π∞−·"]
_UNITS = [spelling for spelling, name in SPELLINGS.items() if spelling == name]
_TYPED_LATEX = [r"\frac{", r"\sqrt{", r"\sqrt[3]{", r"\text{", r"\cdot", r"\left(", r"\right)"]
_TYPED_LATEX += ["}{", "^{", "_{", "{,}", r"^\circ"]
_FORMULAS = [f"{name}(" for name in (*FUNCTIONS, *bank_correlations())]
_FORMULAS += [" and ", " or ", "not ", "<=", "==", "inf", "[mm]", "[MPa]", "[degC]", '"norton"']
_COMMANDS = (*GREEK, *SIGNS, *STYLES, *FUNCTION_NAMES, "quad", "input", "def", "\\")
WORDS = {
    "formula": _FIGURES + _FORMULAS,
    "unit": _FIGURES + _UNITS,
    "number": [*_FIGURES, *_UNITS, *_TYPED_LATEX, " = ", " or ", " mil", "inf", "aprox", "\u202c"],
    "expression": [*_FIGURES, *_TYPED_LATEX, *FUNCTIONS, "e^", "pi", " x ", " mV", " = "],
    "prose": [
        *(f"\\{name}" for name in _COMMANDS),
        *_TYPED_LATEX,
        *("$$", r"\(", r"\)", r"\begin{matrix}", r"\end{matrix}", "**", "\n- ", "\n1. "),
    ],
    "problem": [
        *_from_problems(r"(?m)^ *([a-z_]{2,}: )"),
        *_FORMULAS,
        *("{{ ", " }}", "{% if ", "{% endif %}", "&a ", "*a", "<<: ", "!!", ".inf", "null", "1e99"),
    ],
    "table": ["sep=", "\r\n", '""', "\ufeff", "PK\3\4", "<table>", "<tr>", "<td>", "<?xml"],
}
