import pytest

from pauta.exchange.quizzes.gaps import printed_code, questions_of
from pauta.record.store import open_record
from tests.exchange.classes import generated
from tests.support import problem_text

STEPS = """
M: {formula: 2 * F, unit: kN, points: 1}
sketch: {by_hand: true, points: 1}
holds:
  points: 1
  choose: {"yes": {correct: true}, "no": {}}
which:
  points: 1
  choose: {half: {label: $F/2$, correct: true}, twice: {label: $2 F$}}
why:
  points: 1
  rubric:
    answer: It is stiff.
    ideas: {stiff: {points: 1, phrases: [stiff]}}
"""


def questions(folder, forces, more=""):
    files = {"p.yaml": problem_text(f"F: {{one_of: {forces}, unit: kN}}", STEPS)}
    with open_record(generated(folder, "./p.yaml", files=files, more=more)) as record:
        return questions_of(record.exam(), record.current_sheets(), record.sheets_before_rekeys())


@pytest.fixture(scope="module")
def asked(tmp_path_factory):
    return questions(tmp_path_factory.mktemp("gaps"), [2, 3], "marking: {units: required}")


def test_a_code_is_found_in_a_reports_text(asked):
    for code, question in asked.items():
        assert code.startswith(f"PAUTA-{question.sheet.code}-1-")
        assert printed_code(f"TRIAL\n\nSolve it. _____ kN\nQuestion code: {code}\n") == code
    assert printed_code("Solve it. _____ kN") is None


def test_another_exam_with_the_same_seed_has_other_codes(asked, tmp_path):
    assert not asked.keys() & questions(tmp_path, [5, 6]).keys()


@pytest.mark.parametrize(
    ("part", "response", "step", "answer"),
    [
        (1, " 4,5 ", "M", "4,5 kN"),
        (1, "4500 N", "M", "4500 N"),
        (1, "1E+99", "M", "inf"),
        (1, "", "M", ""),
        (2, "No", "holds", "no"),
        (2, "Perhaps", "holds", "Perhaps"),
        (3, r"(2) \(2F\)", "which", "twice"),
        (4, "Mark: 1", "why", '"Mark: 1"'),
    ],
)
def test_responses_become_answers(asked, part, response, step, answer):
    gap = next(iter(asked.values())).gaps[part - 1]
    assert (gap.step.name, gap.answer(response)) == (step, answer)
