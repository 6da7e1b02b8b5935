"""Each piece of YAML in the pages on writing problems works, once a problem is put round it."""

import io
import re

import pytest
from ruamel.yaml import YAML

import pauta
from tests.support import PIN, ROOT, values

PAGES = ("problem-files", "steps", "tables", "figures", "manual")
PIECES = [
    piece
    for page in PAGES
    for piece in re.findall(
        r"```yaml\n(.*?)```", (ROOT / "docs" / f"{page}.md").read_text(encoding="utf-8"), re.S
    )
    # The single elements of a figure are drawn in figures/test_kit.py.
    if not piece.startswith("- ")
]
# The data that the pages' sentences speak of.
GIVEN = """{F: 1 kN, L: 1 m, a: 0.25 m, d: 20 mm, M: 9 kN*m, Sy: 100 MPa, P: 12 kN, w_0: 2 kN/m,
  Re: 1600, n: 0.5, N_min: 7.93, d_min: 20.4 mm, m_min: 2.6 mm, A_min: 70 mm^2, T: 30 degC,
  sigma_1: 9 MPa, sigma_2: 5 MPa, alpha_1: 0.2, alpha_2: 0.8}"""
# What those sentences say that a piece gives, by a line of that piece.
STATED = {
    "ceil(N_min)": {"N": 8, "d": 20.5, "m": 3},
    "accept:": {"d": 21},
    "z * tan(z)": {"z_1": 1.3138},
    "R_A + R_B": {"R_A": 9, "R_B": 3},
    "pick: bolts": {"bolt": "M12"},
    "water.T": {"mu": 0.8275},
}
FIELDS = pauta.schema("problem")["properties"]


def read(text):
    return YAML(typ="safe").load(text)


def in_a_problem(piece):
    fields = read(piece)
    if "format" in fields:
        return fields
    if "examples" in fields:
        pin = read(PIN.read_text(encoding="utf-8"))
        return pin | fields | {"parts": [*pin["parts"], {"steps": {"K_t": 1.6}}]}
    if not fields.keys() <= FIELDS.keys():
        fields = {"parts": [{"steps": fields}]}
    tables = [read(each)["tables"] for each in PIECES if each.startswith("tables:")]
    whole = {
        "format": 1,
        "title": "Trial",
        "statement": "Solve it.",
        "tables": {name: table for each in tables for name, table in each.items()},
        "parts": [{"steps": {"answer": {"formula": 1, "points": 1}}}],
    } | fields
    steps = whole["parts"][0]["steps"]
    given = {name: value for name, value in read(GIVEN).items() if name not in steps}
    return whole | {"given": given | fields.get("given", {})}


@pytest.mark.parametrize("piece", PIECES, ids=lambda piece: piece.split(":")[0])
def test_a_piece_works_in_a_problem(write, piece):
    text, writer = io.StringIO(), YAML()
    writer.dump(in_a_problem(piece), text)
    solved = pauta.solve(write("p.yaml", text.getvalue()))
    assert any(step.points for step in solved.steps.values())
    for stated in (STATED[line] for line in STATED if line in piece):
        for name, value in stated.items():
            assert values(solved)[name] == (value if name == "bolt" else pytest.approx(value, 1e-4))


def test_each_stated_result_has_its_piece():
    assert [sum(line in piece for piece in PIECES) for line in STATED] == [1] * len(STATED)
