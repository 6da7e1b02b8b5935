"""Pauta: a different exam for each student, worked keys, and marks step by step.

The names in `__all__` are the public API. Every module below this one is internal.
"""

import importlib
from typing import TYPE_CHECKING

from pauta.errors import AuthorError, InputError, MachineError, PautaError, RecordError
from pauta.stages.reporting import Reporter

if TYPE_CHECKING:
    from pauta.stages.amending import confirm, correct, override, reviews
    from pauta.stages.checking import check
    from pauta.stages.class_report import report
    from pauta.stages.demonstrating import demo
    from pauta.stages.exporting import export
    from pauta.stages.feedback import feedback
    from pauta.stages.generating import generate
    from pauta.stages.grading import grade
    from pauta.stages.history import history, undo
    from pauta.stages.manuals import manual
    from pauta.stages.previewing import preview
    from pauta.stages.rekeying import rekey
    from pauta.stages.scanning import scan
    from pauta.stages.showing import show
    from pauta.stages.starting import new, schema
    from pauta.stages.trying import list_problems, mark, solve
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
    "check": "stages.checking",
    "confirm": "stages.amending",
    "correct": "stages.amending",
    "demo": "stages.demonstrating",
    "export": "stages.exporting",
    "feedback": "stages.feedback",
    "generate": "stages.generating",
    "grade": "stages.grading",
    "history": "stages.history",
    "list_problems": "stages.trying",
    "manual": "stages.manuals",
    "mark": "stages.trying",
    "new": "stages.starting",
    "override": "stages.amending",
    "preview": "stages.previewing",
    "rekey": "stages.rekeying",
    "report": "stages.class_report",
    "reviews": "stages.amending",
    "scan": "stages.scanning",
    "schema": "stages.starting",
    "serve": "web.server",
    "show": "stages.showing",
    "solve": "stages.trying",
    "undo": "stages.history",
}


def __getattr__(name: str) -> object:
    if name not in _STAGES:
        raise AttributeError(f"module 'pauta' has no attribute '{name}'")
    return getattr(importlib.import_module(f"pauta.{_STAGES[name]}"), name)


def __dir__() -> list[str]:
    return [*globals(), *_STAGES]
