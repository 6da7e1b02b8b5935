"""Compiling a free-text step's rubric."""

from pauta.templates.problem import Idea
from pauta.templates.problem_fields import RubricFields
from pauta.templates.workbench import Workbench
from pauta.templates.yaml_file import KeyPath


def compile_ideas(bench: Workbench, rubric: RubricFields, path: KeyPath) -> tuple[Idea, ...]:
    total = sum(idea.points for idea in rubric.ideas.values())
    ideas = []
    for name, idea in rubric.ideas.items():
        by_language = idea.phrases if isinstance(idea.phrases, dict) else {"": idea.phrases}
        phrases = tuple(phrase for listed in by_language.values() for phrase in listed)
        label = bench.optional_text(idea.label, (*path, "ideas", name, "label"), shows="steps")
        ideas.append(Idea(name, idea.points / total, phrases, label))
    return tuple(ideas)
