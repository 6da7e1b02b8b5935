"""Fuzzing one group of parsers. Needs atheris. Run: python -m benchmarks.fuzzing TARGET [SECONDS]

A parser may refuse its input with a PautaError. Anything else that a check raises, or ten seconds
of the processor on one input, is a finding. The shortest input for each place that fails is saved
in `findings`, and belongs in a test.
"""

import contextlib
import importlib
import os
import random
import shutil
import signal
import sys
import tempfile
import time
import traceback
from collections import Counter
from pathlib import Path

import atheris

# For each, the folders and modules that guide its search. Tracing the rest would only slow it.
TARGETS = {
    "typed": "notation/typed templates/answer_forms",
    "formula": "notation/formulas notation/typesetting/prose notation/units/grammar",
    "problem": "templates/compiling templates/definitions templates/kinds",
    "yaml": "templates/yaml",
    "course": "stages/course templates/schema templates/compiling/exam",
    "roster": "exchange/rosters files",
    "answers": "exchange/answers",
    # Not scans/identifying: traced, it keeps a whole picture in memory for each input.
    "pictures": "scans/photographs documents/sheet/page_codes",
}
LONGEST_SECONDS = 10


class TooSlow(BaseException):
    """Not an Exception, which some readers catch."""


class Run:
    def __init__(self, name, seconds):
        with atheris.instrument_imports(include=["pauta"], exclude=untraced_modules(name)):
            self.target = importlib.import_module(f"benchmarks.fuzzing.{name}").TARGET
            self.refusal = importlib.import_module("pauta.errors").PautaError
        self.name, self.inputs, self.accepted, self.findings = name, 0, Counter(), {}
        self.deadline = time.monotonic() + seconds

    def try_input(self, content):
        self.inputs += 1
        for check in self.target.checks:
            signal.setitimer(signal.ITIMER_VIRTUAL, LONGEST_SECONDS)
            try:
                with contextlib.suppress(self.refusal):
                    self.accepted[check.__name__] += bool(check(self.target.given(content)))
            except (Exception, TooSlow) as error:
                self._keep(content, error)
        if time.monotonic() > self.deadline:
            self._finish()

    def _finish(self):
        print(f"{self.name}: {self.inputs:,} inputs, {len(self.findings)} findings")
        print(f"  {time.process_time():.0f} s of the processor")
        for check, count in self.accepted.items():
            print(f"  {check} accepted {count:,}", flush=True)
        shutil.rmtree(tempfile.tempdir)
        os._exit(bool(self.findings))  # libFuzzer takes any other way out for a crash.

    def _keep(self, content, error):
        frames = traceback.extract_tb(error.__traceback__)
        ours = [frame for frame in frames if "site-packages" not in frame.filename]
        place = f"{Path(ours[-1].filename).stem}-{ours[-1].lineno}-{type(error).__name__}"
        if len(content) < self.findings.get(place, sys.maxsize):
            self.findings[place] = len(content)
            Path("findings").mkdir(exist_ok=True)
            Path("findings", f"{self.name}-{place}").write_bytes(content)
            trace = "".join(traceback.format_exception(error)).encode(errors="replace")
            Path("findings", f"{self.name}-{place}.log").write_bytes(trace)

    def mutated(self, content, longest, seed):
        """Random bytes seldom pass a parser's first check, so most changes swap whole pieces."""
        dice = random.Random(seed)
        # Most of what the search keeps is refused, so it often goes back to a sound input.
        content = dice.choice(self.target.seed_bytes) if dice.random() < 0.3 else content
        if self.target.pieces and dice.random() < 0.8:
            return self.target.with_a_piece_changed(content, dice)[:longest]
        return atheris.Mutate(content, longest)


def untraced_modules(name):
    source = Path(__file__).parent.parent.parent / "src"
    paths = (path.relative_to(source).with_suffix("").as_posix() for path in source.rglob("*.py"))
    places = tuple(f"pauta/{place}" for place in TARGETS[name].split())
    return [path.replace("/", ".") for path in paths if not path.startswith(places)]


def too_slow(*_):
    raise TooSlow


def dictionary(words):
    """In libFuzzer's format."""
    escaped = ("".join(f"\\x{byte:02x}" for byte in word.encode()) for word in words)
    return "".join(f'"{word}"\n' for word in escaped)


def main():
    if len(sys.argv) < 2 or sys.argv[1] not in TARGETS:
        sys.exit(f"Name a target: {', '.join(TARGETS)}.")
    folder = tempfile.tempdir = tempfile.mkdtemp()
    run = Run(sys.argv[1], int(sys.argv[2]) if len(sys.argv) > 2 else 600)
    signal.signal(signal.SIGVTALRM, too_slow)
    corpus, words = Path(folder, "corpus"), Path(folder, "words")
    corpus.mkdir()
    for at, seed in enumerate(run.target.seed_bytes):
        (corpus / str(at)).write_bytes(seed)
    words.write_text(dictionary(run.target.words), encoding="ascii")
    options = [f"-max_len={run.target.longest}", f"-dict={words}", "-verbosity=0"]
    atheris.Setup([sys.argv[0], str(corpus), *options], run.try_input, custom_mutator=run.mutated)
    atheris.Fuzz()


main()
