"""Pictures every page of a course, to look through. Run: python -m docs.page_survey FOLDER

Each is taken in each language, at a phone's and a laptop's width. It prints the pages that are too
wide, and what axe-core finds serious.
"""

import sys
import tempfile
from pathlib import Path

from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import Page

from benchmarks.speed.previewing import signed_in
from docs.browser_pictures import LAPTOP, PHONE
from docs.sample_courses import make_course
from pauta.language import LANGUAGES


def survey(page: Page, address: str, pages: dict[str, str], out: Path) -> None:
    out.mkdir(parents=True, exist_ok=True)
    for language in LANGUAGES:
        page.goto(f"{address}/language/{language}")
        for name, path in pages.items():
            page.goto(address + path)
            for device, size in (("laptop", LAPTOP), ("phone", PHONE)):
                page.set_viewport_size(size)
                page.screenshot(path=out / f"{name}-{language}-{device}.png", full_page=True)
                if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
                    print(name, language, device, "is too wide")
            for found in Axe().run(page).response["violations"]:
                if found["impact"] in ("serious", "critical"):
                    print(name, language, found["id"], found["nodes"][0]["html"][:120])


def main(out: str) -> None:
    with tempfile.TemporaryDirectory() as home:
        pages = make_course(Path(home))
        with signed_in(Path(home)) as (page, address):
            survey(page, address, pages, Path(out))


if __name__ == "__main__":
    main(*sys.argv[1:])
