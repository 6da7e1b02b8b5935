"""The server as its own process."""

import re
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

import pauta
from pauta.web.server import listening
from tests.web import lever
from tests.web.browsing import app_for, typed, visitor


def test_acknowledged_answers_survive_a_kill_and_are_marked_meanwhile(folder, sheets):
    command = [sys.executable, "-m", "pauta", "serve", str(folder), "--port", "0"]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "encoding": "utf-8"}
    acknowledged, cookies, all_writing = {}, {}, threading.Barrier(5, timeout=60)

    def browser():
        return httpx.Client(
            base_url=address, headers={"Origin": address}, trust_env=False, timeout=60
        )

    def write(sheet):
        with browser() as client, pytest.raises(httpx.TransportError):
            (cookies[sheet.code],) = client.get(f"/enter/{sheet.access}").cookies.values()
            for number in range(1, 100_000):
                body = typed("1.M", str(number), str(number - 1 or ""))
                assert client.post(f"/sheet/{sheet.code}/answers", json=body).status_code == 200
                acknowledged[sheet.code] = number
                if number == 3:
                    all_writing.wait()

    with subprocess.Popen(command, **pipes) as server, ThreadPoolExecutor(4) as pool:
        try:
            link = re.search(r"(http://127\.0\.0\.1:\d+)\S+secret=(\S+)", server.stdout.readline())
            address = link[1]
            with browser() as staff:
                staff.get(link[0])
                staff.post("/instructor/name", data={"name": "Ana"})
                staff.post("/instructor/open")
            writers = [pool.submit(write, sheet) for sheet in sheets[:4]]
            all_writing.wait()
            assert not any(student.absent for student in pauta.grade(folder).students)
        finally:
            server.kill()
        for writer in writers:
            writer.result()
        log = server.stdout.read()
    assert not any(secret in log for secret in (link[2], *(sheet.access for sheet in sheets)))
    restarted = visitor(app_for(folder))
    for sheet in sheets[:4]:
        # One more may have been written and not yet acknowledged.
        assert int(lever.answers_in(folder, sheet)["M"]) - acknowledged[sheet.code] in (0, 1)
        cookie = {"Cookie": f"pauta-student-80={cookies[sheet.code]}"}
        assert (
            restarted.get(f"/sheet/{sheet.code}/status", headers=cookie).json()["phase"] == "open"
        )


def test_what_cannot_be_served_is_explained(run, folder, lever_exam, monkeypatch):
    exam = lever_exam.parent / "exam.yaml"
    with listening("127.0.0.1", 0) as taken:
        assert "is in use" in run("serve", folder, "--port", taken.getsockname()[1]).err
    assert "cannot be served together" in run("serve", folder, "--practice", exam).err
    assert "add --practice" in run("serve", exam).err
    assert "no port 70000" in run("serve", folder, "--port", 70000).err
    monkeypatch.setenv("PAUTA_SECRET", "1234")
    refused = run("serve", folder)
    assert refused.status == 2 and "short enough to guess" in refused.err
