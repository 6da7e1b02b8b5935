"""The names of units, and their sizes. These come from the definitions in NIST SP 811."""

import pytest

from pauta.editions import reading_stored
from pauta.notation import NotationError
from pauta.notation.formulas.grammar import parse_formula
from pauta.notation.units.grammar import parse_unit
from pauta.notation.units.names import SPELLINGS, has_old_meaning
from pauta.notation.units.usual import si_unit

FOOT, POUND, GRAVITY, GALLON, BTU = 0.3048, 0.45359237, 9.80665, 3.785411784e-3, 1055.056
POWERS = dict(zip("qryzafpnµm", range(-30, 0, 3), strict=True)) | {"c": -2, "d": -1, "da": 1}
POWERS |= {"h": 2, "u": -6} | dict(zip("kMGTPEZYRQ", range(3, 33, 3), strict=True))
SI = "m g s A K mol cd rad sr Hz N Pa J W C V F Ω ohm S Wb T H lm lx Bq Gy Sv kat L eV Wh VA var"


@pytest.mark.parametrize("name", SI.split())
def test_every_prefix_goes_on_every_si_unit(name):
    base = parse_unit(name)
    for prefix, power in POWERS.items():
        if prefix + name not in ("hs", "daohm"):
            unit = parse_unit(prefix + name)
            assert unit.dimension == base.dimension, prefix
            assert unit.scale / base.scale == pytest.approx(10.0**power, rel=1e-12, abs=0), prefix


@pytest.mark.parametrize(
    ("spellings", "size", "si"),
    [
        ("mca; m.c.a.; mH2O; m H₂O; metros de columna de agua", 1000 * GRAVITY, "Pa"),
        ("mmca; mm c.a.; mmH2O; mm de agua", GRAVITY, "Pa"),
        ("inH2O; in. w.c.; inches of water", 25.4 * GRAVITY, "Pa"),
        ("mmHg; mm Hg; milímetros de mercurio; Torr", 133.3224, "Pa"),
        ("psia; psig; pounds-force per square inch", 6894.757, "Pa"),
        ("Msi", 6.894757e9, "Pa"),
        ("psf", 47.88026, "Pa"),
        ("mPas; cP; centipoise", 1e-3, "Pa*s"),
        ("cfm; cubic feet per minute; pies cúbicos por minuto", FOOT**3 / 60, "m^3/s"),
        ("cfs; cu. ft/s", FOOT**3, "m^3/s"),
        ("lpm; litros por minuto", 1e-3 / 60, "m^3/s"),
        ("mgd", 1e6 * GALLON / 86400, "m^3/s"),
        ("cc; mililitros; centímetros cúbicos", 1e-6, "m^3"),
        ("bbl", 42 * GALLON, "m^3"),
        ("ha; hectáreas", 1e4, "m^2"),
        ("sq. in.; sq_in; pulgadas cuadradas", 6.4516e-4, "m^2"),
        ("kcmil; MCM", 5.067075e-7, "m^2"),
        ("plf", POUND * GRAVITY / FOOT, "N/m"),
        ("klf", 1000 * POUND * GRAVITY / FOOT, "N/m"),
        ("pcf", POUND * GRAVITY / FOOT**3, "N/m^3"),
        ("tonf; toneladas fuerza", 1000 * GRAVITY, "N"),
        ("TR; toneladas de refrigeración", 12000 * BTU / 3600, "W"),
        ("kBtu/h; MBH", 1000 * BTU / 3600, "W"),
        ("CV; caballos de vapor", 75 * GRAVITY, "W"),
        ("kilovatios; kVA; kVAr", 1e3, "W"),
        ("megohm; megaohmios; Mohm", 1e6, "V/A"),
        ("mAh", 3.6, "A*s"),
        ("eV", 1.602177e-19, "J"),
        ("Btu/(lbm*R)", 4186.8, "J/(kg*K)"),
        ("knot", 1852 / 3600, "m/s"),
        ("nautical_mile", 1852, "m"),
        ("k€; kEUR", 1e3, "euros"),
    ],
)
def test_the_size_of_a_trade_unit(spellings, size, si):
    for spelling in spellings.split("; "):
        unit = parse_unit(spelling)
        assert unit.dimension == parse_unit(si).dimension, spelling
        assert unit.scale == pytest.approx(size, rel=1e-6, abs=0), spelling


def test_each_unit_reads_back_as_it_is_printed():
    for name in set(SPELLINGS.values()) - {"delta_degC", "delta_degF"}:
        unit = parse_unit(name)
        for language in ("en", "es"):
            again = parse_unit(unit.plain(language))
            assert (again.scale, again.dimension) == (unit.scale, unit.dimension), name


@pytest.mark.parametrize("word", ["units", "pcs", "mcf", "pinch", "kpt", "cfu", "Mpa"])
def test_an_accident_of_spelling_is_no_unit(word):
    with pytest.raises(NotationError):
        parse_unit(word)


@pytest.mark.parametrize(
    ("text", "english", "spanish"),
    [
        ("Btu/(lb*degR)", "Btu/(lb·°R)", "Btu/(lb·°R)"),
        ("EUR/year", "EUR/year", "EUR/año"),
        ("day/month", "days/month", "días/mes"),
        ("W/mK", "W/(m·K)", "W/(m·K)"),
        ("mW/(mK)", "mW/(m·K)", "mW/(m·K)"),
        ("mK", "mK", "mK"),
    ],
)
def test_a_unit_is_printed_as_an_engineer_writes_it(text, english, spanish):
    assert [parse_unit(text).plain(language) for language in ("en", "es")] == [english, spanish]


def test_each_currency_is_a_dimension_of_its_own():
    assert len({parse_unit(code).dimension for code in ("EUR", "USD", "$", "CLP", "")}) == 5
    assert si_unit(parse_unit("€/kg").dimension).plain() == "EUR/kg"


def test_a_stored_copy_keeps_the_meaning_that_it_had():
    today = parse_unit("cfm"), parse_formula("2 [cfm]").unit
    with reading_stored(1):
        stored = parse_unit("cfm"), parse_formula("2 [cfm]").unit
        assert has_old_meaning(parse_unit("pcs/h")) and not has_old_meaning(parse_unit("knot"))
    assert {unit.dimension for unit in stored} == {parse_unit("m").dimension}
    assert [has_old_meaning(unit) for unit in today + stored] == [False, False, True, True]
