"""Pauta: a different exam for each student, worked keys, and marks step by step.

The names in `__all__` are the public API. Every module below this one is internal.
"""

import importlib
from typing import TYPE_CHECKING

from pauta.errors import AuthorError, InputError, MachineError, PautaError, RecordError
from pauta.stages.reporting import Reporter

if TYPE_CHECKING:
    from pauta.stages.checking import check
    from pauta.stages.class_report import report
    from pauta.stages.demonstrating import demo
    from pauta.stages.exporting import export
    from pauta.stages.generating import generate
    from pauta.stages.grading import grade
    from pauta.stages.manuals import manual
    from pauta.stages.previewing import preview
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
    "demo",
    "export",
    "generate",
    "grade",
    "list_problems",
    "manual",
    "mark",
    "new",
    "preview",
    "report",
    "scan",
    "schema",
    "serve",
    "show",
    "solve",
]

# A stage is imported when it is first used, so that `pauta --help` does not wait for sympy.
_STAGES = {
    "check": "stages.checking",
    "demo": "stages.demonstrating",
    "export": "stages.exporting",
    "generate": "stages.generating",
    "grade": "stages.grading",
    "list_problems": "stages.trying",
    "manual": "stages.manuals",
    "mark": "stages.trying",
    "new": "stages.starting",
    "preview": "stages.previewing",
    "report": "stages.class_report",
    "scan": "stages.scanning",
    "schema": "stages.starting",
    "serve": "web.server",
    "show": "stages.showing",
    "solve": "stages.trying",
}


def __getattr__(name: str) -> object:
    if name not in _STAGES:
        raise AttributeError(f"module 'pauta' has no attribute '{name}'")
    return getattr(importlib.import_module(f"pauta.{_STAGES[name]}"), name)
