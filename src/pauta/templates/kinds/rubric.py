"""A step that is answered in words, and marked by the ideas that they hold."""

from dataclasses import dataclass
from typing import Any

from pauta.templates.answer_forms import (
    FreeText,
    Idea,
)
from pauta.templates.compiling.context import CompileContext
from pauta.templates.kinds.base import StepBase
from pauta.templates.schema.problem import RubricFields
from pauta.templates.text import Text
from pauta.templates.yaml.file import KeyPath


@dataclass(frozen=True, eq=False, kw_only=True)
class RubricStep(StepBase):
    ideas: tuple[Idea, ...]
    answer: Text

    @property
    def form(self) -> FreeText:
        return FreeText(self.ideas, self.answer)


def rubric_step(
    context: CompileContext, rubric: RubricFields, path: KeyPath, common: dict[str, Any]
) -> RubricStep:
    answer = context.text(rubric.answer, (*path, "answer"), shows="steps")
    total = sum(idea.points for idea in rubric.ideas.values())
    ideas = []
    for name, idea in rubric.ideas.items():
        by_language = idea.phrases if isinstance(idea.phrases, dict) else {"": idea.phrases}
        phrases = tuple(phrase for listed in by_language.values() for phrase in listed)
        label = context.optional_text(idea.label, (*path, "ideas", name, "label"), shows="steps")
        ideas.append(Idea(name, idea.points / total, phrases, label))
    return RubricStep(**common, answer=answer, ideas=tuple(ideas))
