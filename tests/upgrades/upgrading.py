"""Stand-ins for a later version of Pauta, and what must come through one unchanged."""

import json
import sys
from dataclasses import replace

import pauta
from pauta.grader.problems import mark_problem
from pauta.scans import accepting
from pauta.stages.marking import marked  # noqa: F401  (So that every user of the grader is loaded.)


def upgrade(monkeypatch, verdict_of):
    """The grader now gives what `verdict_of` a box's mark says, unless that is None."""

    def changed(step):
        if (verdict := verdict_of(step)) is None:
            return step
        score = {"correct": step.max, "review": None}.get(verdict, 0.0)
        fields = {"diagnosis": "new-rule", "message": "By a new rule.", "suggested": None}
        return replace(step, verdict=verdict, score=score, basis=None, **fields)

    def by_new_rules(*arguments):
        return [
            replace(mark, steps={name: changed(step) for name, step in mark.steps.items()})
            for mark in mark_problem(*arguments)
        ]

    for name, module in list(sys.modules.items()):
        if name.startswith("pauta.") and "mark_problem" in vars(module):
            monkeypatch.setattr(module, "mark_problem", by_new_rules)
    monkeypatch.setattr(accepting, "_REMEMBERED", {})


def contrary(step):
    """Rules that disagree about every answer."""
    others = {"correct": "wrong", "carried": "review", "wrong": "correct", "review": "correct"}
    return others.get(step.verdict) if step.answer else None


def as_json(result):
    return json.loads(json.dumps(result.to_json()))


def marks_in(graded, reasons=True):
    """The JSON of `grade`, without its flags. Format 1 did not keep the `reasons`."""
    dropped = {"flags"} if reasons else {"flags", "message", "diagnosis", "suggested"}
    return json.loads(
        json.dumps(graded),
        object_hook=lambda fields: {key: fields[key] for key in fields.keys() - dropped},
    )


def flagged(folder):
    """By id, the message of each flag that says that marks were kept."""
    students = pauta.grade(folder).students
    return {
        each.id: flag.message
        for each in students
        for flag in each.flags
        if flag.kind == "mark-kept"
    }
