"""What a Windows laptop has: a locale that is not UTF-8, accents in its folders, and no fork."""

import os
import subprocess
import sys

from tests.support import PIN, pages_of

# It has no main guard, as a beginner's script would not.
SCRIPT = """
import multiprocessing, pathlib, sys
import pauta
multiprocessing.set_start_method("spawn")
home = pathlib.Path(sys.argv[1])
out = home / "out"
pauta.generate(home / "exam.yaml", home / "roster.csv", out, engine="typst")
pauta.grade(out, *home.glob("respuestas*"))
pauta.override(out, "\\u00f11", "M", 1, reason="Apelaci\\u00f3n")
pauta.feedback(out, engine="typst")
pauta.report(out, engine="none")
pauta.export(out, "moodle-grades", home / "grades.csv")
pauta.new(home / "next", source=out)
"""


def test_the_whole_job_in_an_awkward_folder_and_locale(write, tmp_path):
    home = tmp_path / "Exámenes de diseño"
    for name, text in {
        "pin.yaml": PIN.read_text(encoding="utf-8"),
        "exam.yaml": "format: 1\ntitle: Diseño\nlanguage: es\nproblems: [./pin.yaml]\n",
        "roster.csv": "id,name\nñ1,Iñaki Ejemplo\n2,Zoë Ejemplo\n",
        "respuestas de mañana.csv": 'id,M\nñ1,"0,1 kN·m"\n',
    }.items():
        write(f"{home.name}/{name}", text)
    ascii_only = {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    script = write("job.py", SCRIPT)
    subprocess.run([sys.executable, script, home], env=os.environ | ascii_only, check=True)
    page = pages_of(home / "out" / "feedback.pdf")[0]
    assert "Iñaki Ejemplo" in page and "Apelación" in page and "0,1 kN·m" in page
    assert "Diseño" in (home / "out" / "report.html").read_text(encoding="utf-8")
    assert "ñ1,1" in (home / "grades.csv").read_text(encoding="utf-8")
