"""Reading one box, written with strokes that are drawn here."""

import copy
import random
import re

import cv2
import numpy as np
import pytest

from pauta.notation.units.grammar import parse_unit
from pauta.record.layout import Area, PageLayout, PlacedBox
from pauta.scans.cutting import cut_boxes
from pauta.scans.pictures import SCALE, resized
from pauta.scans.reading import decoding
from pauta.scans.reading.reader import read_box
from pauta.scans.reading.recogniser import Recogniser
from pauta.scans.simulation.pen import Pen
from pauta.scans.straightening import Straightened

FRAME, FINE = Area(10, 10, 42, 11), 12


class Box:
    """Lengths are millimetres from the frame's top left corner."""

    def __init__(self):
        self.page = np.full((80 * FINE, 80 * FINE), 255, np.uint8)
        self.pen = Pen(self.page, FINE, random.Random(3))
        self.line((0, 0), (42, 0), (42, 11), (0, 11), (0, 0), weight=0.6)

    def line(self, *points, weight=1.0):
        self.pen.line([(FRAME.x + x, FRAME.y + y) for x, y in points], weight)
        return self

    def dot(self, x, y):
        return self.line((x, y), (x + 0.1, y + 0.1), weight=1.4)

    def digits(self, text, x, top=3, height=5):
        for digit in text:
            x += self.pen._character(digit, FRAME.x + x, FRAME.y + top, height) + 0.16 * height
        return self

    def zeros(self, x, count):
        """Joined at their tops."""
        turn = np.linspace(0, 2 * np.pi, 30)
        for at in range(count):
            centre = x + 1.4 + 3.8 * at
            self.line(*zip(centre - 1.4 * np.sin(turn), 5.7 - 2.2 * np.cos(turn), strict=True))
        return self.line((x + 1.4, 3.5), (x + 1.4 + 3.8 * (count - 1), 3.5))

    @property
    def picture(self):
        page = Straightened(255 - resized(self.page, SCALE / FINE), (FRAME,))
        layout = PageLayout(80, 80, "", FRAME, (), (PlacedBox(1, "x", None, FRAME),))
        return cut_boxes(page, layout)[0].picture


@pytest.fixture(scope="module")
def recogniser(model):
    return Recogniser(str(model), lambda done, total: None)


class Stubborn:
    """A recogniser that is certain of one text, whatever it is shown."""

    def __init__(self, text):
        self.text = text

    def slices(self, ink, framing):
        return [{at: 1.0} for character in self.text for at in (character, "")]


def read(recogniser, box, unit="", language="en"):
    return read_box(recogniser, box.picture, parse_unit(unit), language)


def point_at(level):
    return Box().digits("3", 5).dot(9, level).digits("14", 10.5)


def letter_m(box, x):
    hump = [(0, 8), (0, 5.6), (0.5, 5), (1.2, 5), (1.6, 5.6), (1.6, 8)]
    for start in (x, x + 1.6):
        box.line(*((start + across, down) for across, down in hump))
    return box.line((x, 4.8), (x, 8))


def power():
    box = Box().digits("2", 3, 4).dot(7, 8.8).digits("5", 8.3, 4)
    box.line((13, 5.5), (15.6, 8.5)).line((15.6, 5.5), (13, 8.5)).digits("10", 17.5, 4)
    return box.line((24.5, 3), (26.3, 3)).digits("3", 27.2, 1.3, 3.2)


WRITTEN = {
    "3.14": point_at(7.8),
    "3.14 raised": point_at(5.6),
    "3.14 comma": Box().digits("3", 5).line((9.6, 7), (9.3, 8.6), (8.3, 10)).digits("14", 11),
    "-52 low": Box().line((3, 7.9), (6.5, 7.8)).digits("52", 8),
    "5000 joined": Box().digits("5", 5).zeros(9, 3),
    "168 European": Box().line((4, 5.2), (6.8, 3), (6.2, 8)).digits("68", 7.8),
    "2.5×10^-3": power(),
    "3/4 stacked": Box()
    .digits("3", 6, 1.2, 3.5)
    .line((5, 5.5), (9, 5.5), weight=0.6)
    .digits("4", 6, 6.3, 3.5),
}


@pytest.mark.parametrize("name", WRITTEN)
def test_the_ways_of_writing_a_number_are_read(recogniser, name):
    reading = read(recogniser, WRITTEN[name])
    assert (reading.text, reading.doubt) == (name.split()[0], None)


def test_a_power_with_an_e_and_a_fraction_with_a_stroke_are_read(recogniser):
    power = (
        Box()
        .digits("3", 4)
        .line((11.5, 3), (8.8, 3), (8.8, 8), (11.5, 8))
        .line((8.8, 5.5), (11, 5.5))
    )
    assert read(recogniser, power.digits("6", 12.6)).text == "3E6"
    fraction = read(recogniser, Box().digits("3", 4).line((11, 2), (8.3, 9)).digits("4", 12))
    assert (fraction.text, fraction.others[0]) == ("3/4", "314")


def test_the_unit_may_follow_the_number(recogniser):
    box = letter_m(Box().digits("48", 4), 13.5)
    assert (read(recogniser, box, "m").text, read(recogniser, box, "m").doubt) == ("48 m", None)
    # Metres in a box of millimetres are another answer, and so is a letter in a box with no unit.
    assert read(recogniser, box, "mm").text == "48 m"
    assert read(recogniser, box).doubt


@pytest.mark.parametrize(
    ("text", "box"),
    [
        ("314", WRITTEN["3.14"]),
        ("314", WRITTEN["3.14 raised"]),
        ("314", WRITTEN["3.14 comma"]),
        ("314", Box().digits("3", 5).line((9.3, 2.5), (9.1, 4)).digits("14", 10.3)),
        ("314", Box().digits("3", 5).digits("14", 12)),
        ("314", Box().digits("3", 5, 6).dot(8.7, 11).digits("14", 9, 6)),
        ("52", WRITTEN["-52 low"]),
        ("52", Box().line((6, 7.4), (8.2, 7.3)).digits("52", 8)),
        ("52", Box().dot(6.5, 7.8).digits("52", 8)),
        ("52", Box().line((-2.6, 5.5), (-0.8, 5.5)).digits("52", 2)),
        ("-52", Box().digits("52", 8)),
        ("52", Box().digits("524", 8)),
    ],
    ids=[
        "point",
        "raised",
        "comma",
        "apostrophe",
        "erased",
        "on-frame",
        "minus",
        "touching",
        "first",
        "outside",
        "added",
        "digit",
    ],
)
def test_a_text_that_differs_from_the_marks_is_not_believed_however_sure_the_recogniser(text, box):
    reading = read(Stubborn(text), box)
    assert reading.doubt or reading.text != text


@pytest.mark.parametrize(
    ("text", "box", "written"),
    [
        ("314", WRITTEN["3.14 raised"], "3.14"),
        ("52", Box().line((6.3, 5.5), (7.6, 5.4)).digits("52", 8), "-52"),
        ("70", Box().digits("7", 5).dot(8.6, 7.8).digits("0", 9.3), "7.0"),
    ],
)
def test_the_network_finds_a_point_or_a_sign_that_the_recogniser_skips(text, box, written):
    box = copy.deepcopy(box)
    box.page = cv2.GaussianBlur(box.page, (0, 0), 2.2)
    assert read(Stubborn(text), box).text == written


def test_a_word_is_not_taken_for_the_number_that_it_looks_like():
    reading = read(Stubborn("Nm"), Box().digits("11", 5))
    assert (reading.text, reading.doubt) == ("Nm", "unsure")


@pytest.mark.parametrize(
    ("text", "box"),
    [
        ("~15", Box().line((3, 5.8), (4, 5.2), (5, 5.8), (6, 5.2)).digits("15", 8)),
        (">12", Box().line((3, 3.5), (6, 5.5), (3, 7.5)).digits("12", 8)),
        ("12-3", Box().digits("12", 3).line((10.6, 5.6), (11.8, 5.5)).digits("3", 13)),
    ],
)
def test_a_symbol_that_looks_like_part_of_a_number_is_offered_as_it_was_seen(text, box):
    reading = read(Stubborn(text), box)
    assert reading.doubt and text in (reading.text, *reading.others[:1])


def test_a_narrow_patch_that_was_blacked_out_is_no_digit():
    assert read(Stubborn("1"), Box().line((8, 3), (8, 8), weight=7)).doubt == "crossed-out"


def test_a_sure_model_is_believed_when_the_marks_agree():
    assert read(Stubborn("3.14"), point_at(7.8), language="es").text == "3,14"
    assert read(Stubborn("3.14"), point_at(7.8)).doubt is None
    assert read(Stubborn("314"), Box().digits("314", 5)).doubt is None


def test_a_seven_is_a_one_only_if_its_first_stroke_climbs():
    one = read(Stubborn("768"), WRITTEN["168 European"])
    assert (one.text, one.others[0]) == ("168", "768")
    assert read(Stubborn("768"), Box().digits("768", 5)).text == "768"
    barred = Box().line((4, 3.8), (7, 3), (5.5, 8)).line((5, 5.5), (7.6, 5.5)).digits("68", 8.4)
    assert read(Stubborn("768"), barred).text == "768"


def test_a_comma_that_may_part_thousands_is_left_as_written():
    box = Box().digits("3", 5).line((9.6, 7), (9.3, 8.6), (8.3, 10)).digits("142", 11)
    reading = read(Stubborn("3,142"), box)
    assert (reading.text, reading.doubt, reading.others[0]) == ("3,142", "separator", "3.142")
    assert read(Stubborn("3,142"), box, language="es").doubt is None


@pytest.mark.parametrize(
    "stroke",
    [
        [(4, 5.7), (17, 5.3)],
        [(4, 8), (17, 3)],
        [(4, 5), (8, 6.2), (12, 4.9), (17, 6)],
        [(4 + 0.8 * at, 3 + 5 * (at % 2)) for at in range(17)],
    ],
    ids=["level", "slanted", "wavy", "scribble"],
)
def test_a_crossing_out_is_known_for_one(recogniser, stroke):
    assert read(recogniser, Box().digits("485", 5).line(*stroke)).doubt == "crossed-out"


def test_what_follows_a_crossing_out_is_proposed_but_left_to_a_person(recogniser):
    reading = read(recogniser, Box().digits("485", 3).line((2, 5.7), (15, 5.3)).digits("62", 19))
    assert (reading.text, reading.doubt) == ("62", "crossed-out")


def test_an_equals_sign_is_no_minus(recogniser):
    reading = read(recogniser, Box().line((3, 4.9), (6, 4.9)).line((3, 6), (6, 6)).digits("52", 8))
    assert reading.doubt and "-52" not in reading.text


def test_a_line_along_a_fractions_bar_crosses_it_out(recogniser):
    box = (
        Box().digits("3", 6, 1.2, 3.5).line((5, 5.5), (9, 5.5), weight=0.6).digits("4", 6, 6.3, 3.5)
    )
    assert read(recogniser, box).doubt is None
    assert read(recogniser, box.line((4.5, 5.9), (9.5, 5.6), weight=0.6)).doubt == "crossed-out"


def test_the_likelihood_of_a_text_sums_its_alignments():
    # "1" is 1-, -1 or 11: 0.6 × 0.7 + 0.4 × 0.1 + 0.6 × 0.1. The rest are 17, 7 and nothing.
    found = decoding.decoded([{"1": 0.6, "": 0.4}, {"": 0.7, "1": 0.1, "7": 0.2}], decoding.NUMBER)
    assert found["1"] / found["17"] == pytest.approx(0.52 / 0.12, rel=0.01)
    assert found["7"] / found["17"] == pytest.approx(0.08 / 0.12, rel=0.01)


def test_whatever_the_model_says_only_numbers_are_decoded():
    chance = random.Random(5)
    for _ in range(200):
        slices = [
            dict.fromkeys(chance.sample(["", *"0157.,-/Ekm×一"], 3), 1 / 3)
            for _ in range(chance.randrange(9))
        ]
        found = decoding.decoded(slices, decoding.NUMBER, ["km"])
        assert sum(found.values()) <= 1 + 1e-9
        for text in found:
            assert all(float(part) is not None for part in text.removesuffix(" km").split("/"))
            assert not re.match(r"-?0\d", text)
