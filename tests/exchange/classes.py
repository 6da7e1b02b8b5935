"""Small classes for the exports' tests."""

import pauta
from tests.support import exam_text, roster_text


def generated(folder, *problems, files=None, roster=None, more="", **options):
    """The exam's folder. `files` are problem files by name."""
    folder.mkdir(exist_ok=True)
    texts = {
        "exam.yaml": exam_text(*problems, more=f"seed: 1\n{more}"),
        "roster.csv": roster or roster_text("a", "b"),
        **(files or {}),
    }
    for name, text in texts.items():
        (folder / name).write_text(text, encoding="utf-8")
    out = folder / "out"
    pauta.generate(folder / "exam.yaml", folder / "roster.csv", out, engine="none", **options)
    return out


def answered(out, *rows):
    """Each row is "student,problem,step,answer"."""
    table = out.parent / "typed.csv"
    table.write_text("\n".join(["student,problem,step,answer", *rows]), encoding="utf-8")
    pauta.grade(out, table)
    return out
