import inspect
import json
import re

import polib
import pytest
from PIL import Image

import pauta
from docs import refresh
from pauta.figures.kit import KIT
from tests.support import ROOT

DOCS = ROOT / "docs"


def test_the_generated_pages_are_up_to_date():
    assert (DOCS / "bank.md").read_text(encoding="utf-8") == refresh.bank_page(), (
        "run python -m docs.refresh"
    )
    for kind in ("problem", "exam"):
        published = json.loads((DOCS / "schemas" / f"{kind}.json").read_text(encoding="utf-8"))
        assert published["properties"].keys() == pauta.schema(kind)["properties"].keys()


def test_the_page_of_figures_shows_every_element_as_it_is_written():
    assert (DOCS / "figures.md").read_text(encoding="utf-8") == refresh.figures_page()
    assert refresh.EXAMPLES.keys() == KIT.keys()
    assert {path.stem for path in (DOCS / "elements").iterdir()} == KIT.keys()
    for name, lines in refresh.EXAMPLES.items():
        assert f"- {name}:" in lines
        with Image.open(DOCS / "elements" / f"{name}.png") as picture:
            assert picture.info["Source"] == lines, "run python -m docs.refresh figures"


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w -]", "", each).lower().replace(" ", "-") for each in headings}


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(DOCS.glob("*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    text = page.read_text(encoding="utf-8")
    for path, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)\)", text):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors_of(target), f"{path}#{anchor}"


def test_the_api_page_has_each_public_function_with_its_arguments():
    page = (DOCS / "api.md").read_text(encoding="utf-8")
    listed = dict(re.findall(r" \| `(\w+)\((.*?)\)` \| ", page))
    assert listed.keys() == {name for name in pauta.__all__ if name.islower()}
    common = {"reporter", "by", "reason"}
    for name, arguments in listed.items():
        real = inspect.signature(getattr(pauta, name)).parameters.keys()
        assert set(re.findall(r"\w+", arguments)) - common == real - common, name


def test_the_buttons_that_the_instructors_pages_name_exist():
    """On these pages, bold is only for the product's own words."""
    pages = "tutorial install course editor exams printing students serving lms files working "
    pages += "changes report copying record"
    catalogue = (ROOT / "src/pauta/locales/es.po").read_text(encoding="utf-8")
    shown = {entry.msgid.lower() for entry in polib.pofile(catalogue)}
    for page in pages.split():
        text = (DOCS / f"{page}.md").read_text(encoding="utf-8")
        text = re.sub(r"^>.*|`[^`\n]*`", "", text, flags=re.M)
        named = {" ".join(name.lower().split()) for name in re.findall(r"\*\*([^*]+)\*\*", text)}
        assert not named - shown, page


def test_every_picture_is_on_some_page():
    text = "".join(page.read_text("utf-8") for page in (ROOT / "README.md", *DOCS.glob("*.md")))
    used = set(re.findall(r"pictures/([\w-]+\.png)", text))
    assert {path.name for path in (DOCS / "pictures").iterdir()} == used
