"""Editing a file's values while its other lines stay as they were."""

import copy
import difflib
import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML

from pauta.errors import AuthorError
from pauta.files.text import decode, reencoded
from pauta.templates.yaml.editing import with_data
from pauta.templates.yaml.file import YamlFile
from pauta.templates.yaml.quick import reading_quickly
from pauta.templates.yaml.spans import written_values

TEXT = """\
# Heading.
format: 1
title: "Lever"   # short
statement: >-
  A lever of {{ L }}
  carries {{ F }}
  at its end.

given:
  # The load.
  F: 25 kN  # from the book
  L: {from: 1, to: 3,   unit: m}
  empty:
parts:
- ask: First
  steps:
    M:
      formula: F * L
      says: &shared
        en: Twice
      # unit: kN*m
    N: &base {formula: F, unit: kN}
# The second part.
- steps:
    P:
      <<: *base
      says: *shared
rows: |
  a, b
  1, 2
mine: [x, {y: z}]
"""


def edited(change, text=TEXT):
    data = YamlFile("", text).data
    change(data)
    return with_data(text, data)


def changed_lines(change):
    lines = difflib.ndiff(TEXT.splitlines(), edited(change).splitlines())
    return [line for line in lines if line[0] in "+-"]


def steps(data, part=0):
    return data["parts"][part]["steps"]


def renamed(mapping, old, new):
    return {new if key == old else key: value for key, value in mapping.items()}


@pytest.mark.parametrize(
    ("change", "lines"),
    [
        (
            lambda data: data.update(title="Bar: #2"),
            ['- title: "Lever"   # short', '+ title: "Bar: #2"   # short'],
        ),
        (
            lambda data: data.update(statement=data["statement"].replace("carries", "bears")),
            ["-   carries {{ F }}", "+   bears {{ F }}"],
        ),
        (
            lambda data: data["given"].update(F={"from": "20", "to": "30"}),
            ["-   F: 25 kN  # from the book", "+   F: {from: 20, to: 30}  # from the book"],
        ),
        (
            lambda data: data["given"]["L"].update(to="3,5"),
            ["-   L: {from: 1, to: 3,   unit: m}", "+   L: {from: 1, to: '3,5',   unit: m}"],
        ),
        (
            lambda data: data.update(given=renamed(data["given"], "F", "P")),
            ["-   F: 25 kN  # from the book", "+   P: 25 kN  # from the book"],
        ),
        (lambda data: data["given"].pop("F"), ["-   F: 25 kN  # from the book"]),
        (lambda data: data["given"].update(empty="null"), ["-   empty:", "+   empty: 'null'"]),
        (lambda data: steps(data)["M"].update(points="2"), ["+       points: 2"]),
        (lambda data: steps(data, 1)["P"].update(unit="N"), ["+       unit: N"]),
        (lambda data: data["parts"][0].pop("ask"), ["- - ask: First", "-   steps:", "+ - steps:"]),
        (lambda data: data.update(rows="a, b\n1, 2\n3, 4\n"), ["+   3, 4"]),
        (
            lambda data: [
                steps(data, at)[name]["says"].update(en="Half") for at, name in enumerate("MP")
            ],
            ["-         en: Twice", "+         en: Half"],
        ),
        (
            lambda data: steps(data, 1)["P"]["says"].update(en="Half"),
            ["-       says: *shared", "+       says: {en: Half}"],
        ),
    ],
)
def test_an_edit_changes_only_its_own_lines(change, lines):
    assert sorted(changed_lines(change)) == sorted(lines)


def test_comments_move_with_what_they_are_above():
    text = edited(lambda data: data["parts"].reverse())
    assert text.index("# The second part.") < text.index("P:") < text.index("ask: First")
    assert list(YamlFile("", text).data["parts"][0]["steps"]) == ["P"]


def test_a_step_takes_its_comments_to_another_part():
    text = edited(lambda data: steps(data, 1).update(M=steps(data).pop("M")))
    assert text.index("P:") < text.index("M:") < text.index("      # unit: kN*m")


def collections_in(data):
    if isinstance(data, dict | list):
        yield data
        for value in data.values() if isinstance(data, dict) else data:
            yield from collections_in(value)


TEXTS = st.text(" \n\t#:-,'\"[]{}&*!|>%?~\\\xa0\x07\u2028añ1", max_size=12) | st.sampled_from(
    ["null", "<<", "---", "word " * 30 + "end", "$\\tau$\n\nand $\\nu$", "a: b #c"]
)
KEYS = st.sampled_from(["a", "b c", "1", "no", "x: y", "#", "~"])
VALUES = st.recursive(
    TEXTS | st.none(),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(KEYS, inner, max_size=3),
    max_leaves=4,
)


@settings(max_examples=150, deadline=None, derandomize=True)
@given(st.lists(st.tuples(st.integers(0, 10**6), KEYS, VALUES), min_size=1, max_size=3))
def test_any_edit_reads_back_as_it_was_meant(edits):
    data = YamlFile("", TEXT).data
    for seed, key, value in edits:
        dice = random.Random(seed)
        within = dice.choice(list(collections_in(data)))
        places = list(within) if isinstance(within, dict) else list(range(len(within)))
        action = dice.choice(["set", "add", "remove", "move"]) if places else "add"
        if action == "set":
            within[dice.choice(places)] = copy.deepcopy(value)
        elif action == "remove":
            within.pop(dice.choice(places))
        else:
            if action == "move":
                key = dice.choice(places)
                value = within.pop(key)
            if isinstance(within, dict):
                within[key] = copy.deepcopy(value)
            else:
                within.insert(dice.randint(0, len(within)), copy.deepcopy(value))
    text = with_data(TEXT, data)
    assert text.startswith("# Heading.\n")
    assert as_text(YAML(typ="safe", pure=True).load(text)) == data


def as_text(loaded):
    """The library's own reading, which takes digits for numbers."""
    if isinstance(loaded, dict):
        return {str(key): as_text(value) for key, value in loaded.items()}
    if isinstance(loaded, list):
        return [as_text(item) for item in loaded]
    return loaded if loaded is None else str(loaded)


@pytest.mark.parametrize("end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [
        *[("", name) for name in ("utf-8", "cp1252", "mac_roman", "utf-16-le")],
        *[("\ufeff", name) for name in ("utf-8", "utf-16-le", "utf-16-be", "utf-32-le")],
    ],
)
def test_a_file_is_saved_as_it_was_encoded(mark, encoding, end):
    def saved(text):
        return (mark + text.replace("\n", end)).encode(encoding)

    before, after = "title: Tracción\nask: ¿Cuál?\nend", "title: Flexión\nask: ¿Cuál?\nend\nmás\n"
    assert reencoded(before, saved(before)) == saved(before)
    assert reencoded(after, saved(before)) == saved(after)


def test_odd_lines_keep_their_bytes():
    original = "a: Traccio\u0301n ñ ñ\r\nb: 1\n".encode() + b"c: a\xf1o\r\n\x1a"
    text = decode(original, "").replace("b: 1", "b: 2")
    assert reencoded(text, original) == original.replace(b"b: 1\n", b"b: 2\r\n")


def test_a_letter_that_the_encoding_lacks_makes_it_utf_8():
    assert reencoded("año\nσ\n", "año\r\n".encode("cp1252")) == "año\r\nσ\r\n".encode()


def test_the_last_field_can_be_removed():
    assert edited(lambda data: data.clear(), "# Heading.\na: 1\n") == "# Heading.\n{}\n"


@pytest.mark.parametrize(
    ("text", "data"),
    [
        ("a: |\n  one\n  two", {"a": "one\ntwo", "b": "1"}),
        ("\u3000: 1", {"\u3000": "1", "b": "2"}),
        ("a: |\n  one\nb: 1", {"b": "1", "a": "one\n"}),
    ],
)
def test_a_file_that_ends_with_no_line_break_can_be_edited(text, data):
    assert list(YamlFile("", with_data(text, data)).data.items()) == list(data.items())


def test_a_comment_above_a_text_outlives_it():
    assert with_data("given:\n  # note\n  a\n  b\n", {"given": {}}) == "given: {}\n  # note\n"


def test_an_anchor_used_again_inside_itself_names_the_inner_value():
    assert written_values("a: &s\n  b: &s 1\nc: *s\n").data == {"a": {"b": "1"}, "c": "1"}


def data_or_fault(text):
    try:
        return YamlFile("", text).data
    except AuthorError as error:
        return str(error)


@pytest.mark.parametrize(
    "text",
    [
        "b: >2\n    deep\x85  flat\n",
        "a: |#\n  b\n",
        "a: >-\n \n  b\n",
        "title: #1 of 2\nb: c\n",
        "a:\tb\n",
        "a: &x: 1\nb: *x\n",
        "a: !tag 1\n",
        "a: [?b]\n",
        "a: 1\n---\nb: 2\n",
        pytest.param("- " * 2000 + "a", id="deep"),
    ],
)
def test_the_quick_parser_reads_nothing_differently(text):
    slowly = data_or_fault(text)
    with reading_quickly():
        assert data_or_fault(text) == slowly
