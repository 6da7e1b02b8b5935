"""Compiling a free-text step's rubric."""

from pauta.templates.compiling.context import CompileContext
from pauta.templates.problem import Idea
from pauta.templates.schema.problem import RubricFields
from pauta.templates.yaml.file import KeyPath


def compile_ideas(context: CompileContext, rubric: RubricFields, path: KeyPath) -> tuple[Idea, ...]:
    total = sum(idea.points for idea in rubric.ideas.values())
    ideas = []
    for name, idea in rubric.ideas.items():
        by_language = idea.phrases if isinstance(idea.phrases, dict) else {"": idea.phrases}
        phrases = tuple(phrase for listed in by_language.values() for phrase in listed)
        label = context.optional_text(idea.label, (*path, "ideas", name, "label"), shows="steps")
        ideas.append(Idea(name, idea.points / total, phrases, label))
    return tuple(ideas)
