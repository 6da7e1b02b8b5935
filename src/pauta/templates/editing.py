"""Changing one field of a step in a problem file's text, keeping its comments and its order."""

import io

from ruamel.yaml.comments import CommentedMap

from pauta.templates.yaml_dialect import editor
from pauta.templates.yaml_file import plain_indent


def with_step_field(text: str, step: str, field: str, value: str) -> str:
    """`also` is added to any that the step has. Every other field is replaced."""
    yaml = editor()
    root = yaml.load("\n".join(map(plain_indent, text.split("\n"))))
    steps = next(part["steps"] for part in root["parts"] if step in part["steps"])
    # A copy, since another step may share these fields by an alias.
    written = steps[step]
    fields = CommentedMap(written.items() if isinstance(written, dict) else {"formula": written})
    if field == "also":
        others = fields.get("also") or []
        fields["also"] = [*(others if isinstance(others, list) else [others]), value]
    else:
        fields["solve" if field == "formula" and "solve" in fields else field] = value
    steps[step] = fields
    edited = io.StringIO()
    yaml.dump(root, edited)
    return edited.getvalue()
