"""How answers are read, seen through the verdict that a one-box problem gives them."""

import functools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pauta.generator.single import one_variant
from pauta.grader.marks import Answer
from pauta.grader.problems import mark_problem
from pauta.templates.compiling.problem import compile_problem
from pauta.templates.exam import Marking
from tests.support import problem_text


@functools.cache
def one_box(key, unit):
    formula = f"{key} [{unit}]" if unit and key != "inf" else key
    steps = f"x:\n  formula: {formula}\n  unit: '{unit}'\n  points: 1"
    problem = compile_problem("box", "box.yaml", problem_text(steps=steps), {}, None)
    return problem, one_variant(problem, "1", None, {})[0]


def marks(key, unit, texts, language="en", **rules):
    """Of a class in which each student typed one of the texts."""
    problem, variant = one_box(key, unit)
    answers = [{"x": Answer(text)} for text in texts]
    marked = mark_problem(problem, [variant] * len(texts), answers, Marking(**rules), language)
    return [each.steps["x"] for each in marked]


def mark(key, unit, typed, **rules):
    return marks(key, unit, [typed], **rules)[0]


CORRECT = [
    ("-4.2", "kN", ["−4,2", "- 4.2", "–4200 N", "-4,2 [kN]", "-4.2 KN"]),
    ("7.25", "mm", ["7,25 mm\u202c", "\u200e7.25", "7.25mm.", "0,725 cm", "7¼", "７.２５"]),
    ("1.52", "", ["1'52", "1’52", "1´52", "152 %", "+1.52", "1.5"]),
    ("902378.8", "N*mm", ["902.378,8", "902,378.8 Nmm", "902 378,8", "902'378.8", "902 N·m"]),
    ("127023", "", ["127 023 vueltas", "127\u2009023", "127\xa0023 cycles", "1.27e5", "130000"]),
    ("67528", "cycles", ["67 528 ciclos", "67,528", "67528 rev"]),
    ("210000", "MPa", ["2,1 x 10^5", "2.1×10⁵", "2.1·10^5", "2.1*10**5", "210 GPa", "2.1E+05"]),
    (
        "239.26",
        "MPa",
        ["Se = 239 Mpa", "≈ 239 N/mm2", "239 mpa", "S_e: 239 N/mm²", "240", "239 N mm^-2"],
    ),
    ("525", "N*m", ["0,525 kN.m", "0.525 kNm", ".525 kN-m", "0.525 KN m", "525 [N.m]", "525 m·N"]),
    ("525", "N*m", ["M = 1.5*350 = 525", "0.525 kN m = 525 N m", r"$525\,\text{N}\cdot\text{m}$"]),
    (
        "50",
        "MPa*m^0.5",
        ["50 MPa√m", "50 MPa·m^0.5", "50 MPa m^(1/2)", "50 MPa*sqrt(m)", "50 MPa m½"],
    ),
    ("9.807", "MPa", ["100 kg/cm2", "100 kp/cm²", "1 kgf/mm2"]),
    ("689.5", "MPa", ["100 ksi", "100 kpsi", "100000 psi", "100000 lb/in2"]),
    ("113", "N*m", ["1000 lbf·in", "1 kip in", "1000 in-lb"]),
    ("460", "J/(kg*K)", ["460 J/kg.K", "0.46 kJ/kgK", "460 J/(kg °C)"]),
    ("25", "Hz", ["1500 rpm", "1500 r.p.m.", "25 1/s", "157.1 rad/s"]),
    ("157.08", "rad/s", ["1500 rpm", "25 Hz", "157 1/s"]),
    ("298.15", "K", ["25 ºC", "77 °F", "298"]),
    ("25", "delta_degC", ["25 K", "25 °C", "45 °F"]),
    ("0.5236", "rad", ["30º", "30 grados"]),
    ("25.21", "deg", ["25°12'32\"", "25º 13'", "0.44 rad"]),
    ("225", "min", ["3,75 h", "13500 s", "225 minutos"]),
    ("0.75", "", ["3/4"]),
    ("0", "kN", ["0 N", "0", "-0,0"]),
    ("100", "MPa", ["101", "99"]),
    ("0.125", "", ["0,13", "0.12"]),
    ("2.04", "", ["2", "2.0"]),
    ("902000", "N", ["9,02.10^5", "9.02 10^5", "9,02.10⁵ N", "9.02 . 10^5"]),
    ("3000000", "cycles", ["3 millones de ciclos", "3 million", "3000 mil ciclos"]),
    ("298.15", "K", ["25 deg C", "25 degrees Celsius", "25 grados centígrados", "25 oC"]),
    ("525", "N*m", ["525 N x m", "525 Nxm", "0,525 [kN]·[m]"]),
    ("-7.25", "mm", ["(-7,25) mm", "'-7.25", "-7,25 m.m.", "-7,25 mm;"]),
    ("0.5236", "rad", ["π/6", "pi/6 rad", "30°0'0"]),
    ("1.52", "", ["1,52 adimensional", "1.52 (dimensionless)", "1.52 -"]),
    ("inf", "cycles", ["vida infinita", "∞", "inf", "Infinito", "infinite life", "N = ∞ ciclos"]),
    ("33", "kΩ", ["33k", "33 K", "33k0", "33000R", "0.033M", "33 kilo-ohms", "0,033 megohm"]),
    ("0.022", "Ω", ["22 mohm", "22m", "22 mOhm", "22 miliohmios"]),
    ("6.8", "µF", ["6u8", "6.8u", "6800 nf", "6,8 microfaradios", "6.8 UF"]),
    ("7e-9", "J", ["7 nJ", "7000 pJ", "7 nanojoules"]),
    ("7.85", "g/cm^3", ["7.85 Mg/m3", "490 pcf", "7.85 g/cc"]),
    ("230", "V", ["230 Vrms", "230VAC", "230 V (rms)", "230 V ef", "230 Vca", "230 volts AC"]),
    ("18", "kvar", ["18 kVAr", "18 KVAR", "18000 var"]),
    ("300", "kPa", ["3 bar abs", "43.5 psia", "30,6 m.c.a.", "2250 mm Hg", "300 (supuesto)"]),
    ("4.187", "kJ/(kg*K)", ["1.0 Btu/lbm-R", "1 kcal/kg°C"]),
    ("90", "L/min", ["1,5 litros por segundo", "3.18 cfm", "90 LPM", "5.4 cubic metres per hour"]),
    ("900", "rpm", ["900 r/min", "900 revoluciones por minuto", "0.9k"]),
    ("30000", "ksi", ["30(10^3) ksi", "30(10)^6 psi", "30 Msi", "3ᴇ4", "3EE4", "30000 (assumed)"]),
    ("75", "in", ["6' 3\"", "6'-3\"", "6 ft 3 in", "6 pies y 3 pulgadas", "6 ft 3"]),
    ("2.625", "in", ["2-5/8 in", '2 5/8"']),
    ("105", "min", ["1 h 45 min", "1h45", "1h 45m", "1:45 h", "1:45:00", "1,75 hs"]),
    ("3400.5", "EUR", ["3.400,50 €", "€3,400.50", "3,4 k€", "EUR 3400.5", "3400,5 euros"]),
    ("3400.5", "USD", ["$3,400.50", "US$ 3400.5", "$3,400.50 USD", "3400.5 dollars"]),
    ("8", "", ["8 pernos", "8 teeth", "8 espiras activas", "8:1", "8 a 1", "2^3", "√64"]),
    ("86.6", "kN", ["50√3 kN", "100 sqrt(3)/2", "86.6 k"]),
    ("30", "kip*ft", ["30 k-ft", "30 FT-K", "360 k-in"]),
    ("8", "kN/m", ["8 kN/ml", "8 kN por metro lineal", "548 plf"]),
    ("45", "deg", ["π/4", "atan(1)"]),
    ("19.6", "m/s^2", ["2g", "19,6 metros por segundo al cuadrado"]),
    ("60", "%", ["60 por ciento", "60 per cent"]),
    ("525", "N*m", ["525 newtons por metro", "525 NM"]),
    ("5.2", "degC", ["278 K", "41 °F"]),
]
WRONG = [
    ("125", "MPa", "12,5 MPa", "power-of-ten"),
    ("3000000", "", "3", "power-of-ten"),
    ("4e-10", "m", "4e-12", "power-of-ten"),
    ("3", "MPa", "3 kPa", "unit"),
    ("12", "N*m", "12 kg", "unit"),
    ("525", "N*m", "525 kN m", "unit"),
    ("25", "degC", "25 K", "unit"),
    ("24", "degC", "300 K", None),
    ("123", "degC", "400 K", None),
    ("3400", "EUR", "3400 USD", "unit"),
    ("18", "kVA", "20 kW", "unit"),
    ("-80", "MPa", "80", "sign"),
    ("30", "deg", "0.524", "degrees-radians"),
    ("1.518", "", "2", None),
    ("100", "MPa", "101.1", None),
    ("96", "MPa", "100", None),
    ("236", "MPa", "240.0", None),
    ("5", "", "inf", None),
    ("inf", "", "1000000", None),
]
UNREADABLE = ["12 or 15", "12 15", "12; 15", "nan", "1e999", "12/0", "< 12", "12 = 15"]
UNREADABLE += [
    "a=12, b=15",
    "?",
    "twelve",
    "12 mil",
    "1.2.3",
    "9" * 500,
    "12-15",
    "3*4",
    "12 bolts",
]


@pytest.mark.parametrize(("key", "unit", "spellings"), CORRECT)
def test_every_spelling_of_the_key_is_correct(key, unit, spellings):
    assert {each.answer: each.verdict for each in marks(key, unit, spellings)} == dict.fromkeys(
        spellings, "correct"
    )


@pytest.mark.parametrize(("key", "unit", "typed", "diagnosis"), WRONG)
def test_wrong_answers_and_their_diagnoses(key, unit, typed, diagnosis):
    step = mark(key, unit, typed)
    assert (step.verdict, step.score, step.diagnosis) == ("wrong", 0, diagnosis)


def test_what_cannot_be_read_goes_to_a_person():
    found = {each.answer: (each.verdict, each.score) for each in marks("12", "mm", UNREADABLE)}
    assert found == dict.fromkeys(UNREADABLE, ("review", None))


def test_blanks():
    found = marks("12", "mm", ["", "  ", "-", "—", "\u200b"])
    assert [each.verdict for each in found] == ["blank"] * 5


def test_the_exam_can_require_units_and_more_figures():
    assert mark("12", "mm", "12", units_required=True).diagnosis == "unit"
    assert mark("12", "mm", "12 mm", units_required=True).verdict == "correct"
    assert mark("1.54", "", "1.5", figures=3).verdict == "wrong"


@given(st.integers(10_000, 99_999), st.integers(-9, 6), st.integers(2, 5), st.sampled_from(".,'"))
def test_any_correct_rounding_is_correct_and_a_tenth_off_is_not(digits, power, figures, mark_):
    key = digits * 10.0**power
    texts = [f"{key:.{figures - 1}e}".replace(".", mark_), f"{1.1 * key:.3e}".replace(".", mark_)]
    assert [each.verdict for each in marks(f"{key:.4e}", "N", texts)] == ["correct", "wrong"]


@given(st.text("0123456789 .,'-+eEx*/^()[]=kNmPa°%√²½", max_size=14) | st.text(max_size=12))
def test_no_answer_stops_the_marking(typed):
    assert mark("12", "N*m", typed).verdict in ("correct", "wrong", "blank", "review")
