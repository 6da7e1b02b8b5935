"""A step that a person marks, such as a diagram."""

from pauta.templates.answer_forms import (
    HandMark,
)
from pauta.templates.kinds.base import StepBase


class HandStep(StepBase):
    @property
    def form(self) -> HandMark:
        return HandMark()
