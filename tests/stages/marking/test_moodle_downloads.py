"""What Moodle does to a quiz on its way in, and to the responses on their way out."""

import csv
import re
import shutil

import pytest

import pauta
from tests.exchange.classes import generated
from tests.exchange.quizzes.readers import Page, moodle_questions
from tests.support import problem_text, roster_text

PIPE = problem_text(
    "v: {one_of: [2, 2.5, 25], unit: m/s}",
    "Q: {formula: v * 0.5678, unit: m/s, points: 1}",
    statement="Agua a {{ v }}, **muy** *fría*. Es laminar si $Re < 2300$.",
).replace("Trial", "Tubo")
BOLT = problem_text(
    "S: {one_of: [100, 200, 300]}",
    """
    m: {formula: S / 10, points: 1}
    falla:
      choose: {si: {label: "Falla (n<1)", when: S < 400}, nop: {label: Resiste, when: S >= 400}}
      points: 1
    n: {formula: S / 400, points: 1}
    """,
    statement="Un perno resiste {{ S }}.",
).replace("Trial", "Perno")
SKETCH = problem_text(steps="croquis: {by_hand: true, points: 2}").replace("Trial", "Croquis")
CODE = r"Código de la pregunta: PAUTA\S+"


def downloaded(text):
    return re.sub(r"<(?!\s)[^>]*>?", "", text)


@pytest.fixture(scope="module")
def exported(tmp_path_factory):
    files = {"a.yaml": PIPE, "b.yaml": BOLT, "c.yaml": SKETCH}
    out = generated(
        tmp_path_factory.mktemp("quiz"),
        *(f"./{name}" for name in files),
        files=files,
        roster=roster_text("ana", "bea", "eva"),
        more="language: es",
    )
    return out, moodle_questions(pauta.export(out, "moodle-xml", out / "q.xml").path)


class Sitting:
    """Ana is dealt 2 m/s and a strength of 200."""

    def __init__(self, folder, questions):
        self.folder = folder
        marks = (r"a \(2\;", "200", "Croquis")
        self.questions = [next(q for q in questions if mark in self.body(q)) for mark in marks]
        self.texts = [Page(q.text.replace("</p>", " ")).text for q in self.questions]

    @staticmethod
    def body(question):
        return re.sub(CODE, "", Page(question.text).text)

    def with_codes_last(self):
        """As the first release printed them."""
        self.texts = [f"{re.sub(CODE, '', t).upper()} {re.search(CODE, t)[0]}" for t in self.texts]

    def marks(self, *responses, file="responses.csv"):
        header, row = ["Nombre", "Número de ID", "Estado"], ["", "ana", "Finalizado"]
        for at, (text, response) in enumerate(zip(self.texts, responses, strict=True), start=1):
            header += [f"Pregunta {at}", f"Respuesta {at}"]
            row += [downloaded(text), downloaded(response)]
        path = self.folder.parent / file
        with path.open("w", encoding="utf-8", newline="") as opened:
            csv.writer(opened).writerows([header, row])
        ana = pauta.grade(self.folder, path).students[0]
        return {name: step.verdict for one in ana.problems for name, step in one.steps.items()}


@pytest.fixture
def quiz(exported, tmp_path):
    return Sitting(shutil.copytree(exported[0], tmp_path / "out"), exported[1])


@pytest.mark.parametrize(
    "label", ["part {}:", "partie {}\xa0:", "{}. rész:", "第{}部分：", "μέρος {}:", "الجزء {}:"]
)
def test_a_less_than_sign_loses_nothing_in_any_language(quiz, label):
    option = Page(quiz.questions[1].gaps[1].options[0].answer).text
    parts = (f"{label.format(at)} {text}" for at, text in enumerate(("20", option, "0,5"), start=1))
    marks = quiz.marks(f"{label.format(1)} 1.136", "; ".join(parts), "-")
    assert marks == dict.fromkeys(["Q", "m", "falla", "n"], "correct") | {"croquis": "blank"}


def test_a_question_cut_before_its_code_is_known_by_its_data(quiz, caplog):
    quiz.with_codes_last()
    quiz.texts[1] = quiz.texts[1].replace("{#2}", "{Falla (n<1); Resiste}")
    marks = quiz.marks("parte 1: 1,136", "parte 1: 20; parte 2: Falla (n<1); parte 3: 0,5", "-")
    assert list(marks.values()) == ["correct", "correct", "correct", "review", "blank"]
    assert "matched by its words" in caplog.text


@pytest.mark.parametrize(
    "text", ["TUBO Agua a", "TUBO Agua a 3 m/s", "Otra", "PAUTA-BBBBBB-1-0000"]
)
def test_a_question_that_cannot_be_matched_goes_to_review(quiz, text):
    quiz.texts[0] = text
    marks = quiz.marks("parte 1: 1,136", "parte 1: 20; parte 2: Resiste; parte 3:", "-")
    assert list(marks.values()) == ["review", "correct", "wrong", "blank", "blank"]


def test_a_choice_among_changed_gaps_is_not_guessed(quiz):
    assert quiz.marks("-", "parte 1: Resiste", "-")["falla"] == "review"


@pytest.mark.parametrize("essay", ["Archivos adjuntos: croquis.pdf (9 KB)", "2", "100%"])
def test_what_is_handed_in_waits_for_a_person_whose_mark_then_stays(quiz, write, essay):
    assert quiz.marks("-", "-", essay)["croquis"] == "review"
    pauta.grade(quiz.folder, write("marks.csv", "id,croquis\nana,2\n"))
    assert quiz.marks("-", "-", essay, file="again.csv")["croquis"] == "correct"


def test_students_are_asked_for_a_decimal_point_and_no_tag_is_escaped(exported):
    xml = (exported[0] / "q.xml").read_text(encoding="utf-8")
    assert "1250.5" in xml and "1250,5" not in xml
    assert "</b> <i>" in xml and "&lt;/" not in xml
