"""A class saving answers at once. Run: python -m benchmarks.serving [STUDENTS [SECONDS]]

Each student has a connection of their own on the loopback, and saves an answer every two seconds.
A wait runs from when a save was due, so a slow reply also counts against the saves behind it. The
same load then goes to a bare FastAPI route that commits one SQLite row on the same disk.
"""

import asyncio
import json
import random
import re
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path

import httpx
from fastapi import FastAPI, Request

import pauta
from pauta.record.online.autosaves import autosaves_of
from pauta.record.store import open_record
from pauta.stages.course.exams import print_exam
from pauta.stages.course.file import open_course
from pauta.templates.kinds import FormulaStep
from pauta.web.listening import Listener, WebServer, listening

PROBLEMS = ("cantilever-bar", "notched-shaft", "cracked-shaft")
EXAMS = ("first", "second", "third", "fourth", "fifth")
ROOT = f"/exams/{EXAMS[-1]}"
# SQLite's default, which the record uses and the target is against; and its faster one.
JOURNALS = ("DELETE", "WAL")
INTERVAL, OVERVIEW_INTERVAL, MOST_TIMES_THE_BARE = 2.0, 15.0, 5.0


@dataclass
class Writer:
    code: str
    access: str
    boxes: list[tuple[int, str]]
    cookie: str = ""
    # What was acknowledged: the latest text of each box, and every text in order.
    held: dict[tuple[int, str], str] = field(default_factory=dict)
    saved: list[str] = field(default_factory=list)


@dataclass
class Tally:
    waits: list[float] = field(default_factory=list)
    refused: int = 0

    def milliseconds(self, percentile: int) -> float:
        return 1000 * statistics.quantiles(self.waits, n=100)[percentile - 1]


def make_class(home: Path, count: int) -> list[Writer]:
    """A course of five exams, of which the last is the one that is sat."""
    roster = "id,name\n" + "".join(f"{at},S {at}\n" for at in range(count))
    (home / "roster.csv").write_text(roster, "utf-8")
    (home / "course.yaml").write_text("format: 1\ntitle: Load\nroster: roster.csv\n", "utf-8")
    for name in EXAMS:
        (home / name).mkdir()
        text = f"format: 1\ntitle: {name}\nproblems: [{', '.join(PROBLEMS)}]\n"
        (home / name / "exam.yaml").write_text(text, "utf-8")
        print_exam(open_course(home), name, "none", pauta.Reporter())
    with open_record(home / EXAMS[-1]) as record:
        positions, sheets = record.exam().positions, record.current_sheets()
    boxes = [
        (position, name)
        for position, (problem,) in enumerate(positions, start=1)
        for name in problem.boxes
        if isinstance(problem.steps[name], FormulaStep)
    ]
    return [Writer(sheet.code, sheet.access, boxes) for sheet in sheets]


async def write(writer: Writer, port: int, start: float, seconds: float, tally: Tally) -> None:
    """Speaks HTTP itself, since a client library would take more of the CPU than the server."""
    reader, stream = await asyncio.open_connection("127.0.0.1", port)
    chance = random.Random(f"{writer.code} {len(writer.saved)}")
    due = start + chance.uniform(0, INTERVAL)
    for _ in range(round(seconds / INTERVAL)):
        await asyncio.sleep(due - time.perf_counter())
        box, text = chance.choice(writer.boxes), f"{chance.uniform(1, 999):.6f}"
        typed = {"position": box[0], "step": box[1], "text": text, "was": writer.held.get(box, "")}
        body = json.dumps(typed)
        stream.write(
            f"POST {ROOT}/sheet/{writer.code}/answers HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\n"
            f"Origin: http://127.0.0.1:{port}\r\nCookie: {writer.cookie}\r\n"
            f"Content-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()
        )
        head = (await reader.readuntil(b"\r\n\r\n")).decode()
        await reader.readexactly(int(re.search(r"content-length: (\d+)", head)[1]))
        tally.waits.append(time.perf_counter() - due)
        if head.split()[1] == "200":
            writer.held[box] = text
            writer.saved.append(text)
        else:
            tally.refused += 1
        due += INTERVAL
    stream.close()


def load(writers: list[Writer], address: str, seconds: float) -> Tally:
    async def everyone() -> None:
        start, port = time.perf_counter() + 1, int(address.rpartition(":")[2])
        saving = asyncio.gather(*(write(each, port, start, seconds, tally) for each in writers))
        await asyncio.wait_for(saving, 10 * seconds + 60)

    tally = Tally()
    asyncio.run(everyone())
    return tally


@contextmanager
def started(*arguments: object) -> Iterator[tuple[str, str]]:
    """Gives a server's address and its link. It ends with a kill, so it can flush nothing."""
    command = [sys.executable, "-m", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, encoding="utf-8") as server:
        try:
            link = re.search(r"(http://127\.0\.0\.1:\d+)\S*", server.stdout.readline())
            yield link[1], link[0]
        finally:
            server.kill()


@contextmanager
def overview_open(staff: httpx.Client) -> Iterator[None]:
    def refresh() -> None:
        while not stop.wait(OVERVIEW_INTERVAL):
            staff.get(f"{ROOT}/instructor", headers={"X-Refresh": "1"}).raise_for_status()

    staff.get(f"{ROOT}/instructor").raise_for_status()
    stop = threading.Event()
    thread = threading.Thread(target=refresh)
    thread.start()
    try:
        yield
    finally:
        stop.set()
        thread.join()


def count_lost(folder: Path, writers: list[Writer]) -> int:
    """Acknowledged saves that the record lacks, and boxes that do not hold their last."""
    lost = 0
    with open_record(folder) as record:
        for writer in writers:
            answers = record.ledger.answers(writer.code).get(writer.code, {})
            lost += len(
                set(writer.saved) - {each.text for each in autosaves_of(record, writer.code)}
            )
            lost += sum(
                box not in answers or answers[box].text != text for box, text in writer.held.items()
            )
    return lost


def serve_bare(path: str, journal: str) -> None:
    app, db = FastAPI(), sqlite3.connect(path)
    db.execute(f"PRAGMA journal_mode = {journal}")
    db.execute("PRAGMA synchronous = FULL")
    db.execute("CREATE TABLE answers (sheet TEXT, text TEXT)")

    @app.post(ROOT + "/sheet/{code}/answers")
    async def save(code: str, request: Request) -> None:
        row = (code, (await request.json())["text"])
        with db:
            db.execute("INSERT INTO answers VALUES (?, ?)", row)

    with listening("127.0.0.1", 0) as listener:
        print(f"http://127.0.0.1:{listener.getsockname()[1]}", flush=True)
        WebServer(app, Listener(listener)).run()


def main(students: int = 300, seconds: int = 60) -> int:
    with tempfile.TemporaryDirectory(prefix="pauta-") as name:
        home, tallies = Path(name), {}
        writers = make_class(home, students)
        with (
            started("pauta", "serve", home, "--port", 0) as (address, link),
            httpx.Client(base_url=address, headers={"Origin": address}, trust_env=False) as staff,
        ):
            staff.timeout = httpx.Timeout(60)
            staff.get(link)
            staff.post("/instructor/name", data={"name": "Benchmark"})
            for exam in EXAMS:
                staff.post(f"/exams/{exam}/instructor/open")
            began = time.perf_counter()
            for writer in writers:
                entered = staff.get(f"/enter/{writer.access}")
                writer.cookie = entered.headers["set-cookie"].partition(";")[0]
            entering = 1000 * (time.perf_counter() - began) / students
            tallies["pauta serve"] = load(writers, address, seconds)
            with overview_open(staff):
                tallies["with the overview open"] = load(writers, address, seconds)
        lost = count_lost(home / EXAMS[-1], writers)
        for journal in JOURNALS:
            with started("benchmarks.serving", "bare", home / journal, journal) as (address, _):
                tallies[f"bare route, {journal}"] = load(writers, address, seconds)
    bare = [tallies[f"bare route, {journal}"].milliseconds(95) for journal in JOURNALS]
    print(f"{students} students, each saving every {INTERVAL:g} s for {seconds} s. Lost: {lost}")
    print(f"Entering an access code takes {entering:.0f} ms.")
    print(f"{'':24}  saves  refused  median ms  95th ms  × DELETE   × WAL")
    for title, tally in tallies.items():
        median, slow = tally.milliseconds(50), tally.milliseconds(95)
        print(
            f"{title:24}{len(tally.waits):7}{tally.refused:9}{median:11.1f}{slow:9.1f}"
            f"{slow / bare[0]:10.2f}{slow / bare[1]:8.2f}"
        )
    ratio = tallies["pauta serve"].milliseconds(95) / bare[0]
    refused = sum(tally.refused for tally in tallies.values())
    return int(bool(lost or refused or ratio > MOST_TIMES_THE_BARE))


if __name__ == "__main__":
    if sys.argv[1:2] == ["bare"]:
        serve_bare(*sys.argv[2:])
    else:
        sys.exit(main(*map(int, sys.argv[1:])))
