"""Writes the pages that are made from the code: bank.md, the pictures and the schemas.

Run: python docs/refresh.py
"""

import json
import random
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageOps

import pauta
from pauta.banks.machine_design.correlations import CORRELATIONS
from pauta.grader.simulation import worked
from pauta.record.store import open_record

DOCS = Path(__file__).parent
INTRODUCTION = """# The bank

Ten exam exercises from three machine-design courses, in English and Spanish. The two questions in
free text also come as multiple choice. Each has an example called `original`, with the data of its
exercise. To see them all worked: `pauta manual --out bank.pdf --example original`.

This page is written by `docs/refresh.py`.
"""
ABOUT_CORRELATIONS = """## Correlations

Any problem can call these, and a key prints the equation or names the chart. A variant outside a
correlation's range is drawn again. A word in a call goes in quotes, and may be left out to take its
default, which is shown in bold. `shigley-10` stands for the 8th to 10th editions.

| call | valid for | source |
|---|---|---|"""


def bank_page() -> str:
    lines = [INTRODUCTION]
    for entry in pauta.list_problems():
        lines.append(f"## `{entry.id}`\n")
        lines.append(f"Steps: {entry.steps}. Boxes: {entry.boxes}. Points: {entry.points:g}.\n")
        lines.append(f"![{entry.title}](gallery/{entry.id}.png)\n")
    lines.append(ABOUT_CORRELATIONS)
    for name, correlation in CORRELATIONS.items():
        call = f"`{name}({', '.join(each.name for each in correlation.parameters)})`"
        for each in correlation.parameters:
            words = (f"**{word}**" if word == each.default else word for word in each.options)
            call += f"<br>{each.name}: {', '.join(words)}" if each.options else ""
        valid = f"`{correlation.valid}`" if correlation.valid else "any"
        lines.append(f"| {call} | {valid} | {correlation.source} |")
    return "\n".join(lines) + "\n"


def schema_text(kind: str) -> str:
    return json.dumps(pauta.schema(kind), separators=(",", ":")) + "\n"


def write_picture(problem: str, folder: Path) -> None:
    path = pauta.manual(
        problem, out=folder / "m.pdf", student=True, example="original", engine="typst"
    )
    with pypdfium2.PdfDocument(path) as manual:
        page = manual[2].render(scale=1.6, crop=(0, 65, 0, 62)).to_pil().convert("L")
    picture = ImageOps.expand(page.crop(ImageOps.invert(page).getbbox()), 10, fill=255)
    picture.quantize(16).save(DOCS / "gallery" / f"{problem}.png", optimize=True)


def write_readme_pictures(folder: Path) -> None:
    """One student doubles the alternating moment, and works on correctly from it."""
    exam = "format: 1\ncourse: Machine design\ntitle: Midterm\nseed: readme\nscale: 0-10\n"
    (folder / "exam.yaml").write_text(f"{exam}problems: [cantilever-bar]\n", encoding="utf-8")
    (folder / "roster.csv").write_text("id,name\n001,Ada Example\n", encoding="utf-8")
    pauta.generate(folder / "exam.yaml", folder / "roster.csv", folder, engine="typst")
    with open_record(folder) as record:
        problem, variant = record.exam().positions[0][0], record.current_sheets()[0].variants[0]
    results = worked(problem, variant, random.Random(1), {"M_a": lambda right: 2 * right})
    rows = "".join(f"001,1,{step},{results[step]}\n" for step in problem.boxes)
    (folder / "answers.csv").write_text(f"student,problem,step,answer\n{rows}", encoding="utf-8")
    pauta.grade(folder, folder / "answers.csv")
    pauta.feedback(folder, engine="typst")
    for name, file, page in (
        ("sheet", "sheets", 0),
        ("key", "keys", 2),
        ("feedback", "feedback", 0),
    ):
        with pypdfium2.PdfDocument(folder / f"{file}.pdf") as pdf:
            picture = pdf[page].render(scale=1.5, crop=(45, 250, 45, 35)).to_pil()
        palette = picture.convert("RGB").quantize(64, Image.Quantize.FASTOCTREE)
        palette.save(DOCS / "pictures" / f"{name}.png", optimize=True)


def main() -> None:
    for folder in ("gallery", "pictures", "schemas"):
        (DOCS / folder).mkdir(exist_ok=True)
    (DOCS / "bank.md").write_text(bank_page(), encoding="utf-8")
    for kind in ("problem", "exam"):
        (DOCS / "schemas" / f"{kind}.json").write_text(schema_text(kind), encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        for entry in pauta.list_problems():
            write_picture(entry.id, Path(scratch))
        write_readme_pictures(Path(scratch))


if __name__ == "__main__":
    main()
