"""A class sits a quiz in an imitation of Moodle, which deals the variants as it likes."""

import csv
import shutil

import pytest

import pauta
from pauta.exchange.quizzes.gaps import questions_of
from pauta.record.store import open_record
from tests.support import exam_text, problem_text

BEAM = """
M: {formula: F * 2 * k, unit: kN, points: 1}
half: {formula: M / 2, unit: kN, points: 2}
big:
  choose: {"yes": {when: "M > 11 [kN]"}, "no": {when: "M < 11 [kN]"}}
  points: 1
"""
HEADERS = {
    "en": "Last name|First name|Email address|Status|Started|Completed|Duration|Grade/10.00"
    "|Question 1|Response 1|Question 2|Response 2",
    "es": "Apellido(s)|Nombre|Dirección de correo|Estado|Comenzado el|Finalizado|Tiempo requerido"
    "|Calificación/10,00|Pregunta 1|Respuesta 1|Pregunta 2|Respuesta 2",
}
WORDS = {
    "en": ("Finished", "{} April 2027 10:05 AM", "part", "Yes"),
    "es": ("Finalizado", "martes, {} de abril de 2027, 10:05", "parte", "Sí"),
}
NAMES = ("Ana", "Bruno", "Carla", "Dario")


class Quiz:
    def __init__(self, write, home, language):
        self.home, self.language, self.folder = home, language, home / "out"
        given = "F: {from: 2, to: 9, by: 0.1, unit: kN}\nk: 1"
        write("beam.yaml", problem_text(given, BEAM, statement="Use {{ F }} and {{ k }}."))
        for name, formula in (("twice", "2 * x"), ("thrice", "3 * x")):
            steps = f"{name}: {{formula: {formula}, points: 1}}"
            write(
                f"{name}.yaml",
                problem_text("x: {from: 11, to: 30, by: 1}", steps, "", "Use {{ x }}."),
            )
        problems = ("./beam.yaml", "{one_of: [./twice.yaml, ./thrice.yaml]}")
        self.exam = write("exam.yaml", exam_text(*problems, more=f"language: {language}\nseed: q"))
        rows = "".join(f"{at},{name} Uno,{name}@example.edu\n" for at, name in enumerate(NAMES))
        roster = write("roster.csv", f"id,name,email\n{rows}")
        pauta.generate(self.exam, roster, self.folder, copies=2, engine="none")
        with open_record(self.folder) as record:
            self.sheets = record.generated_sheets()
            self.questions = questions_of(record.exam(), self.sheets, self.sheets).values()

    def work(self, sheet, slip=1):
        """The answers to a sheet's two problems, going on from a moment times `slip`."""
        beam, other = self.sheets[sheet].variants
        moment = 2 * beam.given["F"] * slip
        last = other.given["x"] * (2 if other.problem == "twice" else 3)
        big = WORDS[self.language][3] if moment > 11 else "No"
        numbers = [f"{each:g}" for each in (moment, moment / 2, last)]
        if self.language == "es":
            numbers = [each.replace(".", ",") for each in numbers]
        return [*numbers[:2], big], numbers[2:]

    def attempt(self, name, sheet, work, day=12, state=None):
        finished, date, part, _ = WORDS[self.language]
        cells = []
        for question in self.questions:
            if question.sheet is self.sheets[sheet]:
                gaps = enumerate(work[question.position - 1], start=1)
                response = "; ".join(f"{part} {at}: {text}" for at, text in gaps)
                cells += [f"Solve it: _____\n\n{question.code}", response.strip()]
        who = ["Uno", name, f"{name.lower()}@example.edu"]
        return [*who, state or finished, date.format(day), date.format(day), "1 min", "-", *cells]

    def report(self, *attempts, without=()):
        path = self.home / "responses.csv"
        with path.open("w", encoding="utf-8-sig", newline="") as file:
            for row in [HEADERS[self.language].split("|"), *attempts]:
                csv.writer(file).writerow(each for at, each in enumerate(row) if at not in without)
        return path

    def scores(self, *attempts):
        files = [self.report(*attempts)] if attempts else []
        graded = pauta.grade(self.folder, *files).students
        return {each.id: each.score for each in graded if not each.absent}


@pytest.fixture
def quiz(write, tmp_path):
    return Quiz(write, tmp_path, "en")


def verdicts(student):
    return [(each.verdict, each.score) for one in student.problems for each in one.steps.values()]


@pytest.mark.parametrize("language", ["en", "es"])
def test_a_moodle_class_gets_the_marks_of_the_same_answers_in_a_long_table(
    write, tmp_path, language
):
    quiz = Quiz(write, tmp_path, language)
    shutil.copytree(quiz.folder, tmp_path / "paper")
    work = [quiz.work(0), quiz.work(1, slip=3), quiz.work(2), quiz.work(3)]
    work[2][0][0] = ""
    work[3][0][1] = "don't; know"
    # Each student is dealt the next one's variants, whose owner gives the same answers on paper.
    attempts = [quiz.attempt(NAMES[at - 1], at, work[at]) for at in range(4)]
    online = pauta.grade(quiz.folder, quiz.report(*attempts)).students
    rows = ["student|problem|step|answer"]
    for at, (beam, other) in enumerate(work):
        rows += [
            f"{at}|1|{step}|{text}" for step, text in zip(("M", "half", "big"), beam, strict=True)
        ]
        rows.append(f"{at}|2|{quiz.sheets[at].variants[1].problem}|{other[0]}")
    paper = pauta.grade(tmp_path / "paper", write("long.csv", "\n".join(rows))).students
    assert [verdicts(online[at - 1]) for at in range(4)] == list(map(verdicts, paper))
    assert [(each.score, each.pending) for each in paper] == [(5, 0), (4, 0), (4, 0), (3, 1)]


def test_the_dealt_variants_are_shown_rekeyed_and_undone_with_the_answers(quiz):
    before = pauta.show(quiz.folder).students
    assert quiz.scores(quiz.attempt("Ana", 5, quiz.work(5, slip=2))) == {"0": 4}
    assert pauta.show(quiz.folder).students[0].problems == before[5].problems
    rekey = pauta.rekey(quiz.folder, "beam", given={"k": "2"}, reason="Announced", apply=True)
    assert quiz.scores() == {"0": 5}
    for act in (rekey.act, 1):
        pauta.undo(quiz.folder, act)
    assert quiz.scores() == {} and pauta.show(quiz.folder).students == before


def test_the_last_finished_attempt_counts_whole(quiz, caplog):
    problems = [sheet.variants[1].problem for sheet in quiz.sheets]
    first, last = problems.index("twice"), problems.index("thrice")
    (moment, _, big), other = quiz.work(last)
    attempts = [
        quiz.attempt("Ana", last, ([moment, "", big], other), day=10),
        quiz.attempt("Ana", first, quiz.work(first), day=9),
        quiz.attempt("Ana", first, quiz.work(first), day=11, state="In progress"),
        quiz.attempt("Bruno", 2, quiz.work(2), state="Never submitted"),
    ]
    assert quiz.scores(*attempts) == {"0": 3}
    assert "Bruno Uno is 'Never submitted'" in caplog.text


def test_the_same_report_again_leaves_a_correction(quiz, write, caplog):
    (moment, half, big), other = quiz.work(1)
    attempt = quiz.attempt("Ana", 1, ([moment, "half of it", big], other))
    assert quiz.scores(attempt) == {"0": 3}
    pauta.grade(quiz.folder, write("fix.csv", f"id,half\n0,{half}\n"))
    assert "variants that Moodle dealt" in caplog.text
    assert quiz.scores(attempt) == {"0": 5}


def test_a_newcomer_is_marked_and_takes_no_printed_spare(quiz, caplog):
    for _ in range(2):
        assert quiz.scores(quiz.attempt("Zoe", 1, quiz.work(1))) == {"zoe@example.edu": 5}
    assert "(Zoe Uno) is not on the roster" in caplog.text
    made = pauta.generate(quiz.exam, out=quiz.folder, copies=2, engine="none")
    assert (made.students, made.added, len(pauta.show(quiz.folder).students)) == (6, 0, 7)


def test_a_newcomers_response_to_no_known_variant_goes_to_review(quiz):
    attempt = quiz.attempt("Elsa", 0, quiz.work(0))
    attempt[-2] = "A question that was rewritten"
    *_, elsa = pauta.grade(quiz.folder, quiz.report(attempt)).students
    assert (elsa.score, elsa.pending) == (4, 1)


def test_a_response_with_other_parts_goes_to_review(quiz):
    beam, other = quiz.work(1)
    attempt = quiz.attempt("Ana", 1, (beam[1:], other))
    ana = pauta.grade(quiz.folder, quiz.report(attempt)).students[0]
    assert (ana.score, ana.pending) == (1, 3)


def test_a_report_that_does_not_name_this_exams_variants_is_refused(quiz):
    attempt = quiz.attempt("Ana", 1, quiz.work(1))
    with pytest.raises(pauta.InputError, match="tick 'question text'"):
        pauta.grade(quiz.folder, quiz.report(attempt, without=(8, 10)))
    foreign = [each.replace(quiz.sheets[1].code, "BBBBBB") for each in attempt]
    with pytest.raises(pauta.InputError, match="another exam's codes"):
        quiz.scores(foreign)


def test_it_is_said_when_a_quiz_replaces_answers_from_paper(quiz, write, run):
    pauta.grade(quiz.folder, write("paper.csv", "id,M\n1,5\n"))
    report = quiz.report(*(quiz.attempt(name, 4, quiz.work(4)) for name in NAMES[:2]))
    assert "replaces the answers that 1 had" in run("grade", quiz.folder, report).err
    assert "replaces" not in run("grade", quiz.folder, report).err
