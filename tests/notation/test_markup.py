import pytest

from pauta.notation import NotationError
from pauta.notation.markup import InlineMaths, Run, plain_line, read_prose
from pauta.notation.numbers import plain_number


def plain(text, language="en"):
    return [(each.marker, plain_line(each.line)) for each in read_prose(text, language)]


def test_emphasis_lists_and_mathematics():
    first, *items = read_prose("A *thin* $\\sigma_a$\n\n- one\n- two", "en")
    assert first.line[1] == Run("thin", italic=True)
    assert isinstance(first.line[3], InlineMaths)
    assert [(each.marker, each.depth) for each in items] == [("•", 1), ("•", 1)]


@pytest.mark.parametrize(
    "text", ["It costs $5 or $10.", "2*F*L and F_a or F_m", "<b> & #1 \\input{x}"]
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
    ("value", "text"),
    [
        (1.5, "1,5"),
        (239.26, "239,3"),
        (0.96024, "0,9602"),
        (1.29996, "1,300"),
        (6.9e-12, "6,9e-12"),
        (-0.0, "0"),
    ],
)
def test_numbers_print_to_four_figures(value, text):
    assert plain_number(value, "es") == text
