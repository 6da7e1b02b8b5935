import os
import shutil
import string
import subprocess
import sys

import pytest
from babel.messages import Catalog

import pauta
from pauta.language import LANGUAGES, Message, Plural
from tests.catalogues import PACKAGE, messages_in_source, read_catalogue, write_catalogue
from tests.support import exam_text, pages_of, problem_text, roster_text


@pytest.fixture(scope="module")
def source():
    return [message for message in messages_in_source() if message.id]


def forms(text):
    return text if isinstance(text, tuple | list) else (text,)


def blanks(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name}


@pytest.mark.parametrize("code", sorted(LANGUAGES.keys() - {"en"}))
def test_a_catalogue_translates_every_message_and_no_other(code, source):
    catalogue = [each for each in read_catalogue(PACKAGE / "locales" / f"{code}.po") if each.id]
    wanted, held = ({(m.context, forms(m.id)[0]) for m in each} for each in (source, catalogue))
    assert held == wanted, "run make catalogues"
    for message in catalogue:
        for translation in forms(message.string):
            assert translation and not message.fuzzy, message.id
            assert blanks(translation) == blanks(forms(message.id)[-1]), message.id


def test_plurals_follow_the_count():
    points = Plural("{count} point", "{count} points")
    assert [points("es", count) for count in (0, 1, "1", "1,5", 2)] == [
        "0 puntos", "1 punto", "1 punto", "1,5 puntos", "2 puntos",
    ]  # fmt: skip
    assert [points("en", count) for count in (1, "0.5")] == ["1 point", "0.5 points"]


def test_the_same_english_can_have_two_translations():
    assert (Message("Sheet")("es"), Message("Sheet", "preview")("es")) == ("Hoja", "Enunciado")


def test_an_unknown_language_is_refused(write, tmp_path):
    with pytest.raises(pauta.InputError, match="'fr' is not known"):
        Message("Name")("fr")
    with pytest.raises(pauta.InputError, match="'fr' is not known"):
        pauta.mark("hertz-pressure", {}, language="fr")
    exam = write("exam.yaml", exam_text("hertz-pressure", more="language: fr"))
    with pytest.raises(pauta.AuthorError, match="fr"):
        pauta.generate(exam, write("roster.csv", roster_text("1")), tmp_path / "out")


def test_a_language_is_one_record_and_one_catalogue(source, write, tmp_path):
    copy = shutil.copytree(PACKAGE, tmp_path / "lib" / "pauta")
    record = 'LANGUAGES = {"pt": Conventions("Português", "portuguese", ",", ";", {"sin": "sno"}),'
    text = (copy / "language.py").read_text(encoding="utf-8")
    (copy / "language.py").write_text(text.replace("LANGUAGES = {", record), encoding="utf-8")
    catalogue = Catalog("pt")
    for message in source:
        catalogue.add(message.id, {"Key": "Gabarito"}.get(message.id, ""), context=message.context)
    write_catalogue(copy / "locales" / "pt.po", catalogue)
    write(
        "bar.yaml",
        problem_text("a: 0.25", "x: {formula: sin(a), points: 1}", statement="At {{ a }}"),
    )
    write("exam.yaml", exam_text("bar.yaml", more="language: Português"))
    write("roster.csv", roster_text("1"))

    command = "generate exam.yaml --roster roster.csv --out out --engine typst"
    done = subprocess.run(
        [sys.executable, "-m", "pauta", *command.split()],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(copy.parent)},
        capture_output=True,
    )

    assert done.returncode == 0, done.stderr
    assert b"pt.po leaves untranslated" in done.stderr
    key = " ".join(pages_of(tmp_path / "out" / "keys.pdf"))
    assert "Gabarito" in key and "sno" in key and "0,247" in key
