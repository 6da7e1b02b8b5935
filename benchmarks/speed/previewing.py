"""How soon the editor's preview follows an edit. Run: python -m benchmarks.speed.previewing

It needs Chromium on the PATH. Each edit is timed in the page, from the keystroke until the frame
that shows its effect has been painted.
"""

import contextlib
import shutil
import statistics
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import Page, sync_playwright

from benchmarks.commands import cost_of
from benchmarks.serving import started

PROBLEM, AIM = "cantilever-bar", 0.25
CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "chrome"))), None)
# The field, what is typed in it, and where that must then show. No two edits are alike.
EDITS = {
    "the statement": (".key-statement textarea", "A bar of {{ d }}, number NUMBER.", "#sheet"),
    "a formula": ('[aria-label="n_gerber"] .key-formula input', "0.NUMBER * n_goodman", "#key"),
    "a formula, with an error": (
        '[aria-label="n_gerber"] .key-formula input',
        "xNUMBER * n_goodman",
        '[aria-label="n_gerber"] .controls',
    ),
}
_TIMED = """([field, text, where, number]) => new Promise((resolve) => {
  const [input, shown] = [field, where].map((selector) => document.querySelector(selector));
  const start = performance.now();
  const observer = new MutationObserver(() => {
    if (!shown.textContent.includes(number)) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve((performance.now() - start) / 1000)));
  });
  observer.observe(shown, { childList: true, subtree: true });
  input.value = text.replace("NUMBER", number);
  input.dispatchEvent(new Event("input"));
})"""


@contextlib.contextmanager
def signed_in(home: Path, language: str = "en") -> Iterator[tuple[Page, str]]:
    """A browser on a new `pauta serve`, and that server's address."""
    with (
        started("pauta", "serve", home, "--port", 0) as (address, link),
        sync_playwright() as driver,
    ):
        browser = driver.chromium.launch(executable_path=CHROMIUM)
        page = browser.new_page(locale=language, viewport={"width": 1366, "height": 768})
        page.goto(link)
        page.locator("input[name=name]").fill("Ada Example")
        with page.expect_navigation():
            page.keyboard.press("Enter")
        yield page, address
        browser.close()


def main(runs: int = 11) -> None:
    if not CHROMIUM:
        print("The editor's preview is not timed, since there is no Chromium on the PATH.")
        return
    seconds: dict[str, list[float]] = {name: [] for name in EDITS}
    cold = []
    with (
        tempfile.TemporaryDirectory(prefix="pauta-") as home,
        signed_in(Path(home)) as (page, address),
    ):
        page.goto(f"{address}/instructor/problems/show/{PROBLEM}")
        page.get_by_role("button", name="Copy and change").click()
        page.locator("#sheet svg").wait_for()
        # In turns, so that a busy moment slows both.
        for run in range(runs):
            cold.append(cost_of([sys.executable, "-m", "pauta", "solve", PROBLEM], Path()).seconds)
            for name, (field, text, where) in EDITS.items():
                page.locator("#key-tab" if where == "#key" else "#sheet-tab").click()
                page.locator(field).first.focus()
                seconds[name].append(
                    page.evaluate(_TIMED, [field, text, where, str(901 + 2 * run)])
                )
            page.evaluate(_TIMED, [*EDITS["a formula"], str(801 + 2 * run)])
    baseline = statistics.median(cold)
    print(f"A cold `pauta solve {PROBLEM}` takes {baseline:.2f} s. The aim is {AIM:.0%} of that.\n")
    print("| an edit to | median seconds | share |\n|---|---:|---:|")
    for name, times in seconds.items():
        print(f"| {name} | {(median := statistics.median(times)):.2f} | {median / baseline:.0%} |")


if __name__ == "__main__":
    main()
