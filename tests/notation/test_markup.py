import pytest

from pauta.notation import NotationError
from pauta.notation.typesetting.prose import InlineMaths, Run, filled, plain_line, read_prose


def plain(text, language="en"):
    return [(each.marker, plain_line(each.line)) for each in read_prose(text, language)]


def test_emphasis_lists_and_mathematics():
    first, *items = read_prose("A *thin* $\\sigma_a$\n\n- one\n- two", "en")
    assert first.line[1] == Run("thin", italic=True)
    assert isinstance(first.line[3], InlineMaths)
    assert [(each.marker, each.depth) for each in items] == [("•", 1), ("•", 1)]


@pytest.mark.parametrize(
    "text",
    [
        "It costs $5 or $10.",
        "2*F*L and F_a or F_m",
        "(a+b)*c*(d) and (a)*(b)*(c)",
        "<b> & #1 \\input{x}",
    ],
)
def test_ordinary_text_stays_as_it_is(text):
    assert plain(text) == [("", text)]


def test_spanish_mathematics_has_commas_and_spanish_names():
    assert plain(r"$0.9\sin x$", "es") == [("", "0,9senx")]


@pytest.mark.parametrize(
    "maths", [r"\input{x}", r"\text{\write18{x}}", r"\frac{a}{b", r"\def\x{1}"]
)
def test_latex_that_is_not_mathematics_is_refused(maths):
    with pytest.raises(NotationError):
        read_prose(f"${maths}$", "en")


@pytest.mark.parametrize(
    ("maths", "cause"),
    [
        (r"\sqrt[3]" * 12 + "x", "nested too deeply"),
        (r"\overrightarrow" * 12 + " x", "nested too deeply"),
        (r"\begin{matrix}" + "&" * 40 + r"x\end{matrix}", "over 30 rows or columns"),
    ],
)
def test_mathematics_that_would_stall_an_engine_is_refused(maths, cause):
    with pytest.raises(NotationError, match=cause):
        read_prose(f"${maths}$", "en")


def test_stars_between_values_are_products():
    (paragraph,) = read_prose("*".join(f"\ue000{slot}\ue001" for slot in range(3)), "en")
    assert plain_line(filled(paragraph.line, ["2", "3", "4"])) == "2*3*4"
