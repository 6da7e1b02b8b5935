"""The exams that ship with Pauta, named in place of an exam file."""

from pathlib import Path

import pytest

import pauta
from pauta.banks.loader import open_exam, open_problems
from pauta.banks.topics import bank_topics
from pauta.stages.authoring.giveaways import giveaways
from pauta.translation import speaking
from tests.support import exam_text, problem_text

FIRST = "exam-1-stress"


@pytest.fixture(autouse=True)
def _in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_they_cover_every_topic_in_the_time_allowed():
    problems = {entry.id: entry for entry in pauta.list_problems()}
    exams = pauta.list_exams()
    asked = [problems[name] for exam in exams for name in exam.problems]
    assert len(exams) == 3 and len(asked) == len(set(asked))
    assert {entry.topic for entry in asked} == {topic.key for topic in bank_topics()}
    for exam in exams:
        assert 0.8 < sum(problems[name].minutes for name in exam.problems) / exam.minutes < 1


@pytest.mark.parametrize("entry", pauta.list_exams(language="es"), ids=lambda entry: entry.id)
def test_each_opens_in_spanish_and_gives_no_answer_away(entry):
    exam = open_exam(Path(f"{entry.id}-es"))
    assert exam.language == "es" and exam.title == entry.title and "Examen" in exam.title
    assert sum(position[0].points for position in exam.positions) == pytest.approx(100)
    worth = [points for position in exam.positions for points in position[0].boxes.values()]
    assert all(round(20 * points, 6).is_integer() for points in worth)
    assert not exam.notes and not giveaways(exam)


def test_a_bare_id_follows_the_users_language():
    with speaking("es"):
        assert open_exam(Path(FIRST)).language == "es"
        assert open_exam(Path(f"{FIRST}-en")).language == "en"


def test_its_title_and_course_follow_a_language_that_is_asked_for():
    exam = open_exam(Path(FIRST), "es")
    assert exam.title.startswith("Examen 1") and exam.course == "Diseño de máquinas"


def test_it_is_generated_again_into_a_folder_of_its_own_name():
    pauta.generate(FIRST, out=FIRST, copies=1, engine="none")
    assert pauta.generate(FIRST, out=FIRST, copies=2, engine="none").added == 1
    with pytest.raises(pauta.RecordError, match="has changed"):
        pauta.generate(f"{FIRST}-es", out=FIRST, copies=3, engine="none")


def test_a_copy_can_be_changed():
    pauta.new("mine", source=f"{FIRST}-es")
    assert open_exam(Path("mine/exam.yaml")).title.startswith("Examen 1")


def test_it_never_stands_in_for_the_users_own_file(write):
    write(f"{FIRST}.yaml", exam_text("design-code"))
    with pytest.raises(pauta.InputError, match="no such file"):
        open_exam(Path(FIRST))
    write("exam-2-fatigue.yaml", problem_text())
    assert [problem.id for problem in open_problems(["exam-2-fatigue"])] == ["exam-2-fatigue"]
