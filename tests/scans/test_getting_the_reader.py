"""Downloading the reader from a stand-in for its hub, and doing without it."""

import hashlib
import http.server
import json
import sys
import threading

import pytest
from huggingface_hub import HfApi, constants

import pauta
from pauta.scans.reading.model import DEFAULT_MODEL, downloaded_default, find_model
from pauta.web.jobs import PageReporter
from tests.web.browsing import app_for, instructor

COMMIT = "1" * 40


class Hub(http.server.BaseHTTPRequestHandler):
    def do_GET(self):
        files, name = self.server.files, self.path.partition("?")[0].rpartition("/")[2]
        self.server.asked.append(self.path)
        if "/tree/" in self.path:
            listed = [
                {"type": "file", "path": path, "size": len(body), "oid": COMMIT}
                for path, body in files.items()
            ]
            body = json.dumps(listed).encode()
        elif self.path.startswith("/api/"):
            siblings = [{"rfilename": path} for path in files]
            body = json.dumps({"id": "a/b", "sha": COMMIT, "siblings": siblings}).encode()
        else:
            body = files[name]
        self.send_response(200 if files else 403)
        self.send_header("Content-Length", str(len(body)))
        self.send_header("ETag", hashlib.sha256(body).hexdigest())
        self.send_header("X-Repo-Commit", COMMIT)
        self.end_headers()
        if self.command == "GET":
            self.wfile.write(body)

    do_HEAD = do_GET

    def log_message(self, *arguments):
        pass


@pytest.fixture
def hub(model, tmp_path, monkeypatch):
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), Hub) as server:
        network = next(model.glob("*rec*.onnx")).read_bytes()
        listed = b"PostProcess:\n  character_dict:\n  - '0'\n  - 1\n  - ~\n"
        server.files, server.asked = {"inference.onnx": network, "inference.yml": listed}, []
        address = f"http://127.0.0.1:{server.server_port}"
        monkeypatch.setattr(constants, "ENDPOINT", address)
        template = address + "/{repo_id}/resolve/{revision}/{filename}"
        monkeypatch.setattr(constants, "HUGGINGFACE_CO_URL_TEMPLATE", template)
        monkeypatch.setattr(constants, "HF_HUB_CACHE", str(tmp_path / "cache"))
        monkeypatch.setenv("NO_PROXY", "127.0.0.1")
        monkeypatch.setenv("HF_HUB_DISABLE_IMPLICIT_TOKEN", "1")
        assert HfApi().endpoint == address
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield server
        server.shutdown()


def test_the_default_is_downloaded_once_and_with_progress(hub, folder, right_paper, run):
    assert "--read" in run("scan", folder, right_paper).out
    assert not hub.asked
    told, heard = [], PageReporter()
    heard.progress = lambda *said: told.append(said)
    assert pauta.scan(folder, read=True, reporter=heard).machine_read == 2
    megabytes = [done for task, done, _ in told if "Downloading" in task]
    assert megabytes[0] == 0 and max(megabytes) == 21 and len(set(megabytes)) > 2
    hub.asked.clear()
    again = run("scan", folder, "--read")
    assert again.status == 0 and "--read" not in again.out and not hub.asked


def test_one_button_downloads_it_and_reads(hub, folder, right_paper):
    pauta.scan(folder, right_paper)
    staff = instructor(app := app_for(folder))
    assert "Download the reader (21 MB)" in staff.get("/instructor/scans").text
    started = staff.post("/instructor/scans/read", follow_redirects=False)
    job = app.state.site.jobs.get(started.headers["location"].rpartition("/")[2])
    assert job.finished.wait(120) and not job.error
    page = staff.get("/instructor/scans").text
    assert "Machine-read as right: 2" in page and "Download the reader" not in page
    assert 'name="read" checked' in page


def test_offline_it_says_what_to_do(hub, folder, run, monkeypatch):
    monkeypatch.setattr(constants, "HF_HUB_OFFLINE", True)
    ran = run("scan", folder, "--read")
    assert ran.status == 2 and "on another computer" in ran.err and "--model" in ran.err


def test_an_interrupted_download_is_not_taken_for_the_reader(hub):
    find_model(DEFAULT_MODEL).network.unlink()
    assert downloaded_default() is None
    assert find_model(DEFAULT_MODEL).network.exists()


def test_only_a_model_named_as_the_hubs_is_downloaded(hub):
    with pytest.raises(pauta.InputError, match="no such model"):
        find_model("someone/reader")
    assert not hub.asked
    assert find_model("hf:someone/reader").alphabets == (("0", "1", "~"),)


def test_all_but_the_readings_works_without_onnxruntime(folder, right_paper, run, monkeypatch):
    monkeypatch.setitem(sys.modules, "onnxruntime", None)
    assert run("scan", folder, right_paper).status == 0
    refused = run("scan", folder, "--model", "anywhere")
    assert refused.status == 2 and "pip install --upgrade onnxruntime" in refused.err
    assert "Scanning works without it" in instructor(app_for(folder)).get("/instructor/scans").text
    monkeypatch.setattr("pauta.scans.reading.model._NEWEST_PYTHON", (3, 10))
    assert "install Pauta with Python 3.10" in run("scan", folder, "--model", "anywhere").err


def test_a_missing_dll_is_not_called_a_missing_package(folder, run, tmp_path, monkeypatch):
    failure = 'raise ImportError("DLL load failed while importing onnxruntime_pybind11_state")'
    (tmp_path / "onnxruntime.py").write_text(failure, encoding="utf-8")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "onnxruntime", raising=False)
    ran = run("scan", folder, "--model", "anywhere")
    assert "Visual C++ Redistributable" in ran.err and "pip install" not in ran.err
