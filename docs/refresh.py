"""Writes the pages that are made from the code: bank.md, figures.md, pictures and schemas.

Run: python -m docs.refresh. With `figures`, `bank` or `pictures` after it, only the pictures of
figures.md, of bank.md or of the other pages are drawn. The last need Chromium on the PATH.
"""

import dataclasses
import io
import json
import random
import sys
import tempfile
import textwrap
import typing
from pathlib import Path

import pypdfium2
from PIL import Image, PngImagePlugin
from ruamel.yaml import YAML

import pauta
from pauta.banks.loader import open_problem
from pauta.banks.machine_design.correlations import bank_correlations
from pauta.banks.topics import bank_topics
from pauta.documents.typst.png import drawing_png
from pauta.figures.fields import description, fields_of
from pauta.figures.kit import KIT
from pauta.figures.shapes import Drawing
from pauta.generator.single import one_variant
from pauta.grader.simulation import worked
from pauta.record.store import open_record
from pauta.stages.results import BankEntry
from pauta.templates.figure_drawing import drawings
from pauta.templates.printer import Printer

DOCS = Path(__file__).parent
KIT_MANUAL = Path(pauta.__file__).parent / "figures" / "kit.yaml"
FIGURES = YAML(typ="safe").load(KIT_MANUAL.read_text(encoding="utf-8"))
EXAMPLES = {name: item[name] for item in FIGURES["page"] if isinstance(item, dict) for name in item}
SHIGLEY = "Budynas and Nisbett, Shigley's Mechanical Engineering Design"
INTRODUCTION = """# The bank

The bank is {count} problems for a course in machine design, in English and Spanish, that come with
Pauta. To use one, put its id, such as `cantilever-bar`, in an [exam file](exams.md), or choose it
in [the browser](course.md). You can also [copy one and change it](manual.md#finding-a-problem).

Each student gets different data. The figures below show those of the exercise that the problem
comes from, which it keeps as an [example](problem-files.md#examples) called `original`.

```sh
pauta list --topic gears                          # find problems
pauta manual --out bank.pdf --example original    # see them all worked
```

A box is one answer that the student writes. The minutes are estimates, and have not been timed with
students.

<!-- docs/refresh.py writes this page. -->
"""
ABOUT_EXAMS = """## Ready exams

Three exams of 100 points are ready to print, and between them cover every topic below. Their
instructions allow a calculator and a sheet of formulas. Give an exam's id in place of an exam file:

```sh
pauta list --exams
pauta generate exam-1-stress --roster class.csv --out first       # in your language
pauta generate exam-1-stress-es --roster class.csv --out primero  # in Spanish; -en is for English
pauta new mine --from exam-1-stress                               # a copy to change
```

| id | title | minutes | problems |
|---|---|--:|---|"""
ABOUT_CORRELATIONS = """## Correlations

A correlation is a textbook's formula, fit or chart. Any problem can use these in a formula, as in
`goodman(sigma_a, sigma_m, Se, Sut)`. The key then prints the equation, or names the chart. If a
student's data would fall outside the valid range, Pauta draws other data.

Some take a word, in quotes: `size_factor(d, "norton")`. If you leave it out, the one in bold is
used. "Shigley" is Budynas and Nisbett, *Shigley's Mechanical Engineering Design*, and `shigley-10`
stands for its 8th to 10th editions.

| call | valid for | source |
|---|---|---|"""


def bank_page() -> str:
    entries = pauta.list_problems()
    lines = [INTRODUCTION.format(count=len(entries)), ABOUT_EXAMS]
    for exam in pauta.list_exams():
        problems = ", ".join(f"`{problem}`" for problem in exam.problems)
        lines.append(f"| `{exam.id}` | {exam.title} | {exam.minutes} | {problems} |")
    lines.append("")
    for topic in bank_topics():
        if rows := [_bank_row(entry) for entry in entries if entry.topic == topic.key]:
            lines += [f"## {topic.title('en')}\n", "| problem | figure |", "|---|---|", *rows, ""]
    lines.append(ABOUT_CORRELATIONS)
    for name, correlation in sorted(bank_correlations().items()):
        call = f"`{name}({', '.join(each.name for each in correlation.parameters)})`"
        for each in correlation.parameters:
            words = (f"**{word}**" if word == each.default else word for word in each.options)
            call += f"<br>{each.name}: {', '.join(words)}" if each.options else ""
        valid = f"`{correlation.valid}`" if correlation.valid else "any"
        source = correlation.source.replace(SHIGLEY, "Shigley")
        lines.append(f"| {call} | {valid} | {source} |")
    return "\n".join(lines) + "\n"


def _bank_row(entry: BankEntry) -> str:
    boxes = f"{entry.boxes} {'box' if entry.boxes == 1 else 'boxes'}"
    facts = f"{entry.difficulty}, {entry.minutes} minutes, {boxes}"
    picture = f"gallery/{entry.id}.png"
    figure = f"![{entry.title}]({picture})" if (DOCS / picture).exists() else ""
    return f"| `{entry.id}`<br>**{entry.title}**<br>{facts}<br>{entry.source} | {figure} |"


def figures_page() -> str:
    parts = []
    for item in FIGURES["page"]:
        if isinstance(item, str):
            parts.append(item.strip())
            continue
        (name,) = item
        about = f"{description(KIT[name])} Fields: {_listed_fields(KIT[name])}."
        parts += [
            f"### `{name}`",
            textwrap.fill(about, 100, break_on_hyphens=False),
            "<table><tr><td>",
            f"```yaml\n{item[name]}```",
            "</td><td>",
            f"![{name}](elements/{name}.png)",
            "</td></tr></table>",
        ]
    return "\n\n".join(parts) + "\n"


def _listed_fields(kind: type) -> str:
    listed = []
    for name, field in fields_of(kind).items():
        hint = field.forms[0].hint
        # A plot's x has a default that the compiler fills in.
        is_required = field.is_required and (kind, name) != (KIT["plot"], "x")
        text = f"**`{name}`**" if is_required else f"`{name}`"
        inner = typing.get_args(hint)
        if typing.get_origin(hint) is typing.Literal:
            text += f" ({', '.join(inner)})"
        elif inner and dataclasses.is_dataclass(inner[0]) and kind is not KIT["truss"]:
            text += f" (each with {_listed_fields(inner[0])})"
        listed.append(text)
    return ", ".join(listed)


def drawn(lines: str, folder: Path, given: str = FIGURES["given"]) -> list[Drawing]:
    """What a figure's lines draw, in a problem with these givens."""
    text = "format: 1\ntitle: Figure\nstatement: See the figure.\n"
    text += f"given:\n{textwrap.indent(given, '  ')}\nfigure:\n{textwrap.indent(lines, '  ')}\n"
    text += "parts: [{steps: {answer: {formula: 1, points: 1}}}]\n"
    (folder / "figure.yaml").write_text(text, encoding="utf-8")
    problem = open_problem("figure.yaml", folder)
    variant, _ = one_variant(problem, "figure", None, {})
    return drawings(Printer(problem, "en", variant.given), problem.figure)


def write_element_picture(name: str, folder: Path) -> None:
    (drawing,) = drawn(EXAMPLES[name], folder)
    picture = Image.open(io.BytesIO(drawing_png(drawing, 96))).convert("L")
    # The picture keeps its lines, so that a test can tell when it is out of date.
    notes = PngImagePlugin.PngInfo()
    notes.add_text("Source", EXAMPLES[name], zip=True)
    picture.quantize(16).save(DOCS / "elements" / f"{name}.png", optimize=True, pnginfo=notes)


def schema_text(kind: str) -> str:
    return json.dumps(pauta.schema(kind), separators=(",", ":")) + "\n"


def write_bank_pictures() -> None:
    for entry in pauta.list_problems():
        problem, path = open_problem(entry.id), DOCS / "gallery" / f"{entry.id}.png"
        path.unlink(missing_ok=True)
        variant, _ = one_variant(problem, "figure", "original", {})
        for drawing in drawings(Printer(problem, "en", variant.given), problem.figure)[:1]:
            picture = Image.open(io.BytesIO(drawing_png(drawing, 96))).convert("L")
            picture.quantize(16).save(path, optimize=True)


def write_manual_picture(folder: Path) -> None:
    path = pauta.manual("cantilever-bar", out=folder / "m.pdf", engine="typst")
    with pypdfium2.PdfDocument(path) as pdf:
        pages = [pdf[at].render(scale=1.2).to_pil().convert("L") for at in (2, 5)]
    both = Image.new("L", (2 * pages[0].width + 6, pages[0].height), 200)
    for at, page in enumerate(pages):
        both.paste(page, (at * (page.width + 6), 0))
    both.quantize(16).save(DOCS / "pictures" / "manual.png", optimize=True)


def write_paper_pictures(folder: Path) -> None:
    """One student doubles the alternating moment, and works on correctly from it."""
    exam = "format: 1\ncourse: Machine design\ntitle: Midterm\nseed: readme\nscale: 0-10\n"
    (folder / "exam.yaml").write_text(f"{exam}problems: [cantilever-bar]\n", encoding="utf-8")
    (folder / "roster.csv").write_text("id,name\n001,Ada Example\n", encoding="utf-8")
    roster, codes = folder / "roster.csv", {"001": "K7MP4WXA9RTE"}
    pauta.generate(folder / "exam.yaml", roster, folder, engine="typst", access_codes=codes)
    with open_record(folder) as record:
        problem, variant = record.exam().positions[0][0], record.current_sheets()[0].variants[0]
    results = worked(problem, variant, random.Random(1), {"M_a": lambda right: 2 * right})
    rows = "".join(f"001,1,{step},{results[step]}\n" for step in problem.boxes)
    (folder / "answers.csv").write_text(f"student,problem,step,answer\n{rows}", encoding="utf-8")
    pauta.grade(folder, folder / "answers.csv")
    pauta.feedback(folder, engine="typst")
    # The last is how many points are cut from the foot of the page.
    for name, file, page, cut in (
        ("sheet", "sheets", 0, 380),
        ("key", "keys", 1, 420),
        ("feedback", "feedback", 0, 250),
    ):
        with pypdfium2.PdfDocument(folder / f"{file}.pdf") as pdf:
            picture = pdf[page].render(scale=1.5, crop=(15, cut, 15, 15)).to_pil()
        palette = picture.convert("RGB").quantize(64, Image.Quantize.FASTOCTREE)
        palette.save(DOCS / "pictures" / f"{name}.png", optimize=True)


def main() -> None:
    for folder in ("elements", "gallery", "pictures", "schemas"):
        (DOCS / folder).mkdir(exist_ok=True)
    only = sys.argv[1:]
    if only in ([], ["bank"]):
        write_bank_pictures()
    (DOCS / "bank.md").write_text(bank_page(), encoding="utf-8")
    (DOCS / "figures.md").write_text(figures_page(), encoding="utf-8")
    for kind in ("problem", "exam"):
        (DOCS / "schemas" / f"{kind}.json").write_text(schema_text(kind), encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        for name in EXAMPLES if only in ([], ["figures"]) else ():
            write_element_picture(name, Path(scratch))
        if only in ([], ["pictures"]):
            # Imported here, since the tests use this module without a browser.
            from docs.browser_pictures import write_browser_pictures

            write_browser_pictures()
            write_manual_picture(Path(scratch))
            write_paper_pictures(Path(scratch))


if __name__ == "__main__":
    main()
