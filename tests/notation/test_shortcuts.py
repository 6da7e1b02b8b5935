"""What makes a command start sooner must change nothing that it does."""

import random
import sys

import lark
import pytest

from pauta.notation import NotationError
from pauta.notation.formulas import parser_cache
from pauta.notation.typesetting.prose import check_mathematics, read_prose


class Words(lark.Transformer):
    def start(self, words):
        return "".join(words)


def parsed(grammar, text):
    return parser_cache.cached_parser(f"!start: {grammar}", Words()).parse(text)


@pytest.fixture
def bytecode(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "dont_write_bytecode", False)
    monkeypatch.setattr(parser_cache.__spec__, "cached", str(tmp_path / "module.pyc"))
    return tmp_path


def test_a_grammars_tables_are_kept_and_never_stand_for_anothers(bytecode):
    assert [parsed('"a" "b"', "ab"), parsed('"a" "b"', "ab"), parsed('"c"', "c")] == [
        "ab",
        "ab",
        "c",
    ]
    assert [path.suffix for path in bytecode.iterdir()] == [".lark", ".lark"]


def test_damaged_tables_are_built_again(bytecode):
    parsed('"a"', "a")
    (tables,) = bytecode.iterdir()
    tables.write_bytes(tables.read_bytes()[:200])
    assert parsed('"a"', "a") == "a"


def test_tables_that_cannot_be_written_are_done_without(bytecode):
    bytecode.rmdir()
    assert parsed('"a"', "a") == "a"


def test_mathematics_is_refused_alike_with_markdown_and_without():
    def is_refused(check, *arguments):
        try:
            check(*arguments)
        except NotationError:
            return True
        return False

    pieces = [
        "$",
        "$",
        "$$",
        r"\(",
        r"\)",
        r"\$",
        "\\",
        r"\nope",
        "x",
        "5",
        " ",
        "\n",
        "\n\n",
        "*",
        "- ",
    ]
    chance, refused = random.Random(1), 0
    for _ in range(500):
        text = "".join(chance.choices(pieces, k=8)).strip()
        refused += (expected := is_refused(read_prose, text, "en"))
        assert is_refused(check_mathematics, text) == expected, text
    assert refused > 20
