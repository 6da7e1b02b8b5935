import json
import re

import pytest

import pauta
from docs import refresh
from pauta.figures.kit import KIT
from tests.support import ROOT

DOCS = ROOT / "docs"


def test_the_generated_pages_are_up_to_date():
    assert (DOCS / "bank.md").read_text(encoding="utf-8") == refresh.bank_page(), (
        "run docs/refresh.py"
    )
    for kind in ("problem", "exam"):
        published = json.loads((DOCS / "schemas" / f"{kind}.json").read_text(encoding="utf-8"))
        assert published["properties"].keys() == pauta.schema(kind)["properties"].keys()


def test_every_element_of_the_kit_is_described():
    page = (DOCS / "figures.md").read_text(encoding="utf-8")
    assert [name for name in KIT if f"`{name}`" not in page] == []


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
