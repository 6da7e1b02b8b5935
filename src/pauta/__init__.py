"""Pauta: a different exam for each student, worked keys, and marks step by step.

The names in `__all__` are the public API. Every module below this one is internal.
"""

import importlib
from typing import TYPE_CHECKING

from pauta.errors import AuthorError, InputError, MachineError, PautaError, RecordError
from pauta.stages.progress import Reporter

if TYPE_CHECKING:
    from pauta.stages.authoring.check import check
    from pauta.stages.authoring.list import list_problems
    from pauta.stages.authoring.manual import manual
    from pauta.stages.authoring.mark import mark
    from pauta.stages.authoring.new import new
    from pauta.stages.authoring.preview import preview
    from pauta.stages.authoring.schema import schema
    from pauta.stages.authoring.solve import solve
    from pauta.stages.changes.confirm import confirm
    from pauta.stages.changes.correct import correct
    from pauta.stages.changes.history import history
    from pauta.stages.changes.override import override
    from pauta.stages.changes.rekey import rekey
    from pauta.stages.changes.review import reviews
    from pauta.stages.changes.undo import undo
    from pauta.stages.demo import demo
    from pauta.stages.export import export
    from pauta.stages.feedback import feedback
    from pauta.stages.generate import generate
    from pauta.stages.grade import grade
    from pauta.stages.report import report
    from pauta.stages.scan import scan
    from pauta.stages.show import show
    from pauta.web.server import serve

__all__ = [
    "AuthorError",
    "InputError",
    "MachineError",
    "PautaError",
    "RecordError",
    "Reporter",
    "check",
    "confirm",
    "correct",
    "demo",
    "export",
    "feedback",
    "generate",
    "grade",
    "history",
    "list_problems",
    "manual",
    "mark",
    "new",
    "override",
    "preview",
    "rekey",
    "report",
    "reviews",
    "scan",
    "schema",
    "serve",
    "show",
    "solve",
    "undo",
]

# A stage is imported when it is first used, so that `pauta --help` does not wait for sympy.
_STAGES = {
    "check": "stages.authoring.check",
    "confirm": "stages.changes.confirm",
    "correct": "stages.changes.correct",
    "demo": "stages.demo",
    "export": "stages.export",
    "feedback": "stages.feedback",
    "generate": "stages.generate",
    "grade": "stages.grade",
    "history": "stages.changes.history",
    "list_problems": "stages.authoring.list",
    "manual": "stages.authoring.manual",
    "mark": "stages.authoring.mark",
    "new": "stages.authoring.new",
    "override": "stages.changes.override",
    "preview": "stages.authoring.preview",
    "rekey": "stages.changes.rekey",
    "report": "stages.report",
    "reviews": "stages.changes.review",
    "scan": "stages.scan",
    "schema": "stages.authoring.schema",
    "serve": "web.server",
    "show": "stages.show",
    "solve": "stages.authoring.solve",
    "undo": "stages.changes.undo",
}


def __getattr__(name: str) -> object:
    if name not in _STAGES:
        raise AttributeError(f"module 'pauta' has no attribute '{name}'")
    return getattr(importlib.import_module(f"pauta.{_STAGES[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *_STAGES]
