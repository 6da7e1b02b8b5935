"""A problem's formulas as its author typed them, for someone who is about to correct one."""

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError

from pauta.templates.problem import Problem
from pauta.templates.yaml_file import plain_indent


def written_formulas(problem: Problem) -> dict[str, str]:
    """By step. It is empty for a file that loads only after being repaired."""
    text = "\n".join(map(plain_indent, problem.source.text.split("\n")))
    try:
        parts = YAML(typ="base", pure=True).load(text)["parts"]
        steps = [step for part in parts for step in part["steps"].items()]
    except (YAMLError, LookupError, TypeError, AttributeError):
        return {}
    return {
        name: str(step.get("formula", step.get("solve", "")) if isinstance(step, dict) else step)
        for name, step in steps
    }
