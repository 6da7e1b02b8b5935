"""The shape of the source that CONTRIBUTING.md describes."""

import ast
from collections import Counter

from tests.support import ROOT

PACKAGE = ROOT / "src" / "pauta"


def defined_in(path):
    for node in ast.parse(path.read_text(encoding="utf-8")).body:
        if isinstance(node, ast.ClassDef | ast.FunctionDef):
            yield node.name
        elif isinstance(node, ast.Assign):
            yield from (target.id for target in node.targets if isinstance(target, ast.Name))


def test_a_name_is_defined_once_in_a_module_and_a_type_once_in_all():
    types = Counter()
    for path in PACKAGE.rglob("*.py"):
        names = Counter(defined_in(path))
        assert [name for name, count in names.items() if count > 1] == [], path
        types.update(name for name in names if name[0].isupper() and not name.isupper())
    assert [name for name, count in types.items() if count > 1] == []


def test_no_folder_is_too_long_to_read():
    counts = Counter(path.parent for path in PACKAGE.rglob("*.py"))
    assert [folder for folder, count in counts.items() if count > 20] == []
