"""A problem's formulas as its author typed them, for someone who is about to correct one."""

from pauta.templates.fields import validated
from pauta.templates.problem import Problem
from pauta.templates.problem_fields import ProblemFields
from pauta.templates.yaml_file import YamlFile


def written_formulas(problem: Problem) -> dict[str, str]:
    """By step. A step that has no formula or equation has an empty one."""
    fields = validated(YamlFile(problem.source.file, problem.source.text), ProblemFields)
    return {
        name: step.formula or step.solve or ""
        for part in fields.parts
        for name, step in part.steps.items()
    }
