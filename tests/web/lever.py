"""A small exam with every kind of box, and its key by plain arithmetic."""

import pauta
from pauta.record.store import open_record
from tests.support import exam_text

PROBLEM = """\
format: 1
title: A lever
statement:
  en: A force of {{ F }} acts at {{ L }}.
  es: Una fuerza de {{ F }} actúa a {{ L }}.
given:
  F: {from: 2.01, to: 5.99, by: 0.01, unit: kN}
  L: {value: 0.37, unit: m}
unknown:
  x: {from: 0.1, to: 0.3, unit: m}
parts:
  - ask: Find the moments.
    steps:
      M:
        formula: F * L
        unit: N*m
        points: 1
        mistakes:
          halved: {formula: F * L / 2, says: The arm is not halved.}
      T: {formula: 3 * M, unit: N*m, points: 2}
      M_x: {formula: F * x, unit: N*m, points: 1}
  - ask: Think about it.
    steps:
      kind:
        shuffle: true
        points: 1
        choose:
          secretly-right: {correct: true, label: It bends and does not twist at all}
          decoy: {label: It twists and does not bend at all}
      why:
        rubric:
          answer: The arm multiplies the force.
          ideas:
            arm: {points: 1, phrases: [arm]}
            force: {points: 1, phrases: [force]}
      sketch: {by_hand: true, points: 1}
"""
ROSTER = "id,name\n1,Ada Example\n2,Bruno <b>Sample</b>\n3,Carla Trial\n4,Dora Trial\n"
OWN_BOXES = ("M", "T", "M_x", "kind", "why")


def write_exam(home, more=""):
    (home / "lever.yaml").write_text(PROBLEM, encoding="utf-8")
    (home / "roster.csv").write_text(ROSTER, encoding="utf-8")
    text = exam_text("./lever.yaml", more=f"seed: 1\n{more}")
    (home / "exam.yaml").write_text(text, encoding="utf-8")
    return home / "exam.yaml"


def generated(home, more=""):
    exam = write_exam(home, more)
    return pauta.generate(exam, home / "roster.csv", home / "out", copies=1, engine="none").folder


def sheets_in(folder):
    with open_record(folder) as record:
        return record.generated_sheets()


def moment(sheet):
    """In N·m."""
    return round(sheet.variants[0].given["F"] * 370, 1)


def steps_of(folder, student):
    (found,) = (each for each in pauta.grade(folder).students if each.id == student)
    return found.problems[0].steps


def answers_in(folder, sheet):
    with open_record(folder) as record:
        answers = record.ledger.answers(sheet.code).get(sheet.code, {})
    return {step: answer.text for (_, step), answer in answers.items()}
