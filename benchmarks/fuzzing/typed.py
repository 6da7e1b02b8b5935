"""What students type: numbers with units and remarks, expressions, ticks and rows of tables."""

import math
import random
import re

from benchmarks.fuzzing.target import NUMBER, ODD_NUMBERS, SIGN, WORD, Target, no_files
from pauta.generator.single import one_variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.language import fold
from pauta.notation.formulas.functions import FUNCTIONS
from pauta.notation.typed.answers import LONGEST_ANSWER, Unreadable, read_quantity
from pauta.notation.typed.expressions import read_expression
from pauta.notation.typed.remarks import without_remark
from pauta.notation.typesetting.formulas import Typesetter
from pauta.notation.typesetting.quantities import default_symbol
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.names import SPELLINGS
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.exam import Marking

_PROBLEM = """\
format: 1
title: T
statement: '{{ F }}'
tables:
  bolts: |
    name; A [mm^2]
    M1.2; 0.7
    M8x1.5; 36
    M12; 84
    1/2-13 UNC; 91
    W 8 x 10; 1900
given: {F: 6 kN}
unknown: {x: {from: 0, to: 2, unit: m}}
parts:
- steps:
    A: {formula: 'F / 100 [MPa]', unit: mm^2, points: 1}
    bolt: {pick: bolts, where: bolt.A >= A, points: 1}
    sigma: {formula: F / bolt.A, unit: MPa, points: 1}
    M: {formula: F * x, unit: kN*m, points: 1}
    angle: {formula: 'atan(A / bolt.A)', unit: deg, period: 180 deg, points: 1}
    facts:
      tick:
        yields: {label: 'It yields, and bends', when: 'sigma > 50 [MPa]'}
        ductile: {label: Es dúctil y tenaz, correct: true}
        rotates: {label: It rotates, correct: false}
        cheap: {label: Cost/weight is low, correct: false}
      points: 1
"""
PROBLEM = compile_problem("typed", "typed.yaml", _PROBLEM, {}, no_files)
VARIANT, _ = one_variant(PROBLEM, "1", None, {})
TICKS, ROWS = PROBLEM.steps["facts"].form, PROBLEM.steps["bolt"].form
TYPESETTER = Typesetter("es", lambda name: default_symbol(name, "es"))
BOXES = [
    parse_unit(box) for box in ("MPa*m^0.5", "deg", "degC", "kN", "", "h", "ft", "ohm", "USD", "dB")
]
# By box, some ways to write a unit and its size, worked out by hand.
SIZES = {
    "kN": {"N": 1e-3, "kN": 1, "MN": 1e3, "kgf": 9.80665e-3, "newtons": 1e-3, "lbf": 4.4482216e-3},
    "MPa": {"kPa": 1e-3, "N/mm²": 1, "N/mm2": 1, "GPa": 1e3, "ksi": 6.8947573, "bar": 0.1},
    "N*m": {"Nm": 1, "kN·m": 1e3, "N-mm": 1e-3, "N m": 1, "kNm": 1e3, "lbf·ft": 1.3558179},
    "mm": {"m": 1e3, "cm": 10, "in": 25.4, "µm": 1e-3, "metros": 1e3, "pulg": 25.4},
    "kohm": {"Ω": 1e-3, "kΩ": 1, "MΩ": 1e3, "ohms": 1e-3},
    "min": {"s": 1 / 60, "h": 60, "horas": 60, "min": 1},
}
# Marking costs a hundred readings.
MARKED_ONE_IN = 25


def quantity(text):
    dice = random.Random(text)
    box = dice.choice(BOXES)
    if isinstance(typed := read_quantity(text, box), Unreadable):
        return False
    for reading in (*typed.readings, *typed.numbers, *typed.guesses):
        assert reading.low <= reading.value <= reading.high, (box, reading)
    if len(text) < LONGEST_ANSWER - 20:
        assert _values(read_quantity(f" {text} ", box)) == _values(typed), box
        if without_remark(text) == text and text[-1].isalnum() and text.isprintable():
            remarked = read_quantity(text + dice.choice([" (assumed)", " (supuesto)"]), box)
            # Left to a person is safe. Another value is not.
            assert _values(remarked) in (None, _values(typed)), (box, remarked, typed)
    return True


def _values(typed):
    return None if isinstance(typed, Unreadable) else {reading.value for reading in typed.readings}


def written_quantity(text):
    """A value that is written in a usual way reads as that value."""
    dice = random.Random(text)
    box = dice.choice(list(SIZES))
    unit, size = dice.choice(list(SIZES[box].items()))
    digits = f"{dice.uniform(0, 10 ** dice.randint(0, 7)):.{dice.randint(0, 4)}f}"
    sign, power = dice.choice(["", "", "-", "−", "+"]), dice.choice([0, 0, 0, -3, 2, 6])
    value = float(f"{digits}e{power}") * (-1 if sign in ("-", "−") else 1)
    whole, point, decimals = digits.partition(".")
    mark, group = dice.choice([(".", ""), (",", ""), (".", ","), (",", "."), (",", " ")])
    number = f"{int(whole):,}".replace(",", "" if power else group) + (point and mark) + decimals
    number += dice.choice(["e{}", "E{}", "*10^{}", " x 10^({})", "·10^{}"]).format(power) * bool(
        power
    )
    before = dice.choice(["", "", "x = ", "R_A=", "≈ ", "aprox. ", "supuesto: "])
    after = dice.choice(["", "", ".", " (assumed)", " supuesto", " aprox."])
    answer = before + sign + number + dice.choice(["{}", " {}", " [{}]"]).format(unit) + after
    read = _values(read_quantity(answer, parse_unit(box)))
    assert read is None or any(math.isclose(one, value * size, rel_tol=1e-6) for one in read), (
        answer
    )
    return read


def expression(text):
    typed = read_expression(text, list("FbheEkV"), parse_unit("V"))
    return not isinstance(typed, Unreadable) and TYPESETTER.maths(typed[0].tree)


def ticks(text):
    dice = random.Random(text)
    chosen = dice.sample(TICKS.listed.options, dice.randint(1, 4))
    names = [dice.choice([option.letter, *sorted(option.spellings)]) for option in chosen]
    answer = dice.choice([", ", "; ", ",", " y ", " and ", "\n", " + "]).join(names)
    keys = TICKS.read(answer)
    assert keys is None or set(keys) == {option.key for option in chosen}, answer
    keys = TICKS.read(text)
    assert keys is None or TICKS.read("; ".join(keys)) == keys
    return keys


def row(text):
    """Whatever else is forgiven, a row's figures must be there."""
    if found := ROWS.read(text, ()):
        figures = re.findall("[1-9]", fold(re.split("[=:]", text)[-1]))
        assert figures == re.findall("[1-9]", found.key), found.key
    return found


def marked(text):
    if random.Random(text).randrange(MARKED_ONE_IN):
        return False
    answers = dict.fromkeys(PROBLEM.boxes, Answer(text))
    return mark_problem(PROBLEM, [VARIANT], [answers], Marking(), "es")


_SEEDS = r"""1,5 [kN]|101'86 MPa|902.378,8|127 023 vueltas|-25°12'32"|K = 14 MPa√m|1 1/2|π/6 rad
≈ 2.1 x 10⁵ N/mm2|vida infinita|0.525 kN m = 525 N m|3 millones de ciclos|25 ºC|460 J/kg.K|3E6
$525\,\text{N}\cdot\text{m}$|(-7,25) mm|100 kg/cm2|1500 r.p.m.|12 kN (T)|a=12 b=15|3 knots
200 (assumed)|supongo 3,5 kN|5 ft 6 in|2 h 30 min|2:30|5'6"|4k7|US$ 1,250|10:1|√3/2|29(10^3)|20 dB
3'57·10^-6 F V|\frac{kVF}{4 E b h}|sqrt(F²)/(πeb) mV|V_out = 1.500 F/h^3*10^6|max(F; 2,5b)|6x
\sqrt[3]{F} \left(b + h\right)^{-0,097}|sin 2F cos h|exp(-kF) [V]|F.2/3 x ln(abs(F))|atan2(b,h)
A, C|yields y ductile|ABD|facts = a) It yields, and bends; b|[rotates/cheap]|m-12|bolt = M8 × 1,50
1/2-13 unc|w8x10|M 1.2"""
LATEX = [r"\frac{", r"\sqrt{", r"\sqrt[3]{", r"\text{", r"\cdot", r"\left(", r"\right)"]
LATEX += ["}{", "^{", "_{", "{,}", r"^\circ"]
_WORDS = [*ODD_NUMBERS, *LATEX, *FUNCTIONS, "^99", "^0", "^(1/2)", "/0", " 000", "*10^", "⁻¹"]
_WORDS += [*"½√°π∞−·٣", " = ", " or ", " mil", "inf", "aprox", "\u202c", "e^", " x ", " (supuesto)"]
_WORDS += [spelling for spelling, name in SPELLINGS.items() if spelling == name]
TARGET = Target(
    [quantity, written_quantity, expression, ticks, row, marked],
    re.split(r"[|\n]", _SEEDS),
    _WORDS,
    [NUMBER, WORD, SIGN],
    longest=220,
)
