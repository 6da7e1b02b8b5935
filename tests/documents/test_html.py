import base64
import functools
import io
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PIL import Image

from pauta.banks.loader import bank_ids
from pauta.documents import model as d
from pauta.documents.html.drawing import svg
from pauta.documents.html.text import line, maths
from pauta.documents.html.writer import STYLE, blocks, page
from pauta.documents.key.answers import Solved, answers_table
from pauta.documents.key.solution import worked_solution
from pauta.figures.shapes import Drawing, Label, Path, Picture
from pauta.notation.typesetting import maths as m
from pauta.notation.typesetting.latex import read_maths
from pauta.notation.typesetting.prose import InlineMaths, Paragraph, Run
from tests.support import bank_variants


def tree(html):
    root = ElementTree.fromstring(f"<div>{html}</div>")
    for element in root.iter():
        element.tag = element.tag.rpartition("}")[2]
    return root


def words(element):
    return "".join(element.itertext())


def formula(latex, language="en"):
    return tree(maths(read_maths(latex, language)))


def everywhere(text):
    run, upright = (Run(text),), (m.Upright(text),)
    return (
        d.Masthead(text, text, text, None),
        d.FieldRow(((text, text, 1.0),)),
        d.Heading(run, text),
        Paragraph((Run(text, True, True), InlineMaths(upright)), text, 1),
        d.Together((d.Remark(run, text), d.Working(upright, (upright,)))),
        d.Table((run,), ((run,),), ((1.0, "right"),)),
        d.Figure(Drawing(10, 10, (), (Label(upright, (5, 5)),))),
    )


@functools.cache
def structure(text):
    return {(node.tag, *node.attrib) for node in tree(blocks(everywhere(text))).iter()}


@given(st.text(min_size=1) | st.sampled_from(["<b>x</b>", '" id="x', "</math>.", "&amp;", "\x00"]))
def test_users_text_never_changes_the_structure(text):
    # Wide working can also be scrolled from the keyboard.
    assert structure(text) - {("div", "class", "tabindex")} <= structure("plain")


def test_users_text_reads_back():
    assert words(tree(blocks(everywhere("a<b&c\"d'")))).count("a<b&c\"d'") == 17


def test_a_decimal_comma_is_inside_its_number():
    assert [each.text for each in formula("0.5 + 2", "es").iter("mn")] == ["0,5", "2"]


def test_a_prime_is_not_raised_twice():
    root = formula("S_e'")
    assert [words(each) for each in root.find("math/msub")] == ["S′", "e"]
    assert root.find(".//msup") is None


def test_only_a_binary_minus_is_spaced():
    signs = formula("a = -b - c^{-1}").iter("mo")
    assert [each.get("lspace") for each in signs] == ["0.278em", "0em", "0.222em", "0em"]


def test_typefaces_are_unicode_alphabets():
    assert words(formula(r"\mathbf{F} \mathbb{R} \mathcal{L} \boldsymbol\sigma")) == "𝐅ℝℒ𝝈"


def test_a_long_formula_can_break_and_loses_nothing():
    root = formula("x = " + " + ".join(["1234"] * 12))
    assert len(root.findall("math")) > 2
    assert words(root) == "x=" + "+".join(["1234"] * 12)


def test_punctuation_stays_with_its_formula():
    root = tree(line((Run("of ("), InlineMaths((m.Letter("x"),)), Run("). Then"))))
    assert (root.text, words(root[0]), root[0].tail) == ("of ", "(x).", " Then")


def test_a_drawing_is_turned_the_right_way_up_and_named():
    label = Label(read_maths(r"\sigma_a", "en"), (5, 5))
    root = tree(svg(Drawing(30, 20, (Path(((0, 0), (30, 15))),), (label,))))[0]
    assert root.find(".//path").get("d") == "M0 200l300-150"
    assert (root.get("role"), root.get("aria-label")) == ("img", "Figure: σ_a")
    assert words(root.find(".//text")) == "σa"


@pytest.mark.parametrize(
    ("kind", "saved_as", "shown_as"),
    [("png", "PNG", "PNG"), ("jpg", "JPEG", "JPEG"), ("pdf", "PDF", "PNG")],
)
def test_pictures_are_inside_the_page(kind, saved_as, shown_as):
    file = io.BytesIO()
    Image.new("RGB", (80, 20), "red").save(file, saved_as)
    image = tree(blocks([d.Figure(Picture(file.getvalue(), kind, "p"))])).find(".//img")
    start, _, data = image.get("src").partition(",")
    shown = Image.open(io.BytesIO(base64.b64decode(data)))
    assert (start, shown.format) == (f"data:image/{shown_as.lower()};base64", shown_as)
    assert shown.width / shown.height == pytest.approx(4, rel=0.02)
    assert shown.convert("RGB").getpixel((10, 10)) == pytest.approx((255, 0, 0), abs=5)


def test_the_caller_may_write_the_maths_and_the_figures():
    html = blocks(
        everywhere("x"),
        maths=lambda atoms, display: rf"\({m.plain_maths(atoms)}\)",
        figure=lambda content: '<img src="figure.png"/>',
    )
    assert (html.count(r"\(x\)"), html.count("figure.png")) == (3, 1)
    assert "<math" not in html and "<svg" not in html


def test_the_keys_of_the_bank_suit_a_strict_content_policy():
    for problem, (variant, *_) in map(bank_variants, bank_ids()):
        solved = Solved("1", problem, variant, "es")
        for node in tree(blocks([answers_table([solved]), *worked_solution(solved)])).iter():
            assert node.tag not in ("script", "style") and "style" not in node.attrib
            assert all(f".{name}" in STYLE for name in node.get("class", "").split())


def test_a_page_is_one_file_in_its_language():
    html = page(d.Document("A <b> title", "es", "a4", ("", ""), False, everywhere("x")))
    root = ElementTree.fromstring(html)
    assert (root.get("lang"), root.findtext("head/title")) == ("es", "A <b> title")
    assert root.findtext("head/style").strip() == STYLE.strip()
