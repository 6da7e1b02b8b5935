"""Saving a form changes what was changed in it, however the file spelt the rest."""

import pytest

from pauta.banks.loader import open_exam
from pauta.stages.course.drafts import save_draft
from pauta.stages.course.file import open_course
from pauta.stages.course.settings import save_settings, scale_parts
from pauta.stages.course.yaml_files import fields_in, stamp_of
from pauta.templates.exam import Scale


def saved(write, scale, **changed):
    path = write("course.yaml", f"format: 1\ntitle: Term\nscale: {scale}\n")
    shown = dict.fromkeys(("from", "to", "pass", "at"), "") | scale_parts(fields_in(path)["scale"])
    typed = {f"scale.{name}": text for name, text in (shown | changed).items()}
    save_settings(path.parent, typed | {"title": "Renamed"})
    return path


@pytest.mark.parametrize("scale", ["0 to 10", "1 a 7", "0–20", "10", "{to: 10, pass: 5, at: 0.6}"])
def test_a_scale_that_was_not_touched_stays_as_written(write, scale):
    assert saved(write, scale).read_text(encoding="utf-8").endswith(f"scale: {scale}\n")


@pytest.mark.parametrize("share", ["60", "60%", "60 %", "0.6"])
def test_a_pass_mark_is_added_to_a_scale_in_words(write, share):
    path = saved(write, "0 to 10", **{"pass": "5", "at": share})
    assert open_course(path.parent).scale == Scale(0, 10, 2, (5, 0.6))


def test_a_scale_goes_with_its_highest_grade(write):
    assert open_course(saved(write, "1-7", to="").parent).scale is None


def test_a_translated_title_is_changed_in_a_language_named_in_words(write):
    fields = "title: {en: Test, es: Prueba}\nlanguage: Español\nproblems: [cantilever-bar]\n"
    path = write("exam.yaml", f"format: 1\n{fields}")
    save_draft(path, {"title": ["Certamen"]}, stamp_of(path), str)
    assert open_exam(path).title == "Certamen"
