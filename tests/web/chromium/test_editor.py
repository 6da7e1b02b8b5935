"""The editor in a real browser, in Spanish."""

import math

import pytest
from playwright.sync_api import expect

import pauta
from pauta.templates.yaml.file import YamlFile
from tests.web.authoring import FILE, add, write_problem
from tests.web.browsing import app_for
from tests.web.chromium.test_exam import PHONE, check, signed_in

BEAM = """\
# A comment.
format: 1
title: Viga
statement: Una viga de {{ L }} lleva {{ F }}.
given:
  L: {from: 2, to: 4, unit: m}   # The span.
  F: 10 kN
parts:
  - steps:
      M: {formula: F * L / 4, unit: kN*m, points: 1}
"""


@pytest.fixture
def course(tmp_path, browser, serving):
    app = app_for(tmp_path)
    address = serving(app)
    page = signed_in(browser, address, app)
    page.goto(f"{address}/language/es?then=/instructor/name")
    return page, address


@pytest.fixture
def editor(course, tmp_path):
    page, address = course
    (tmp_path / "viga.yaml").write_bytes(BEAM.encode())
    page.goto(f"{address}/instructor/problems/edit/viga.yaml")
    return page


def save(page):
    page.keyboard.press("Control+s")
    expect(page.locator("#state")).to_have_text("Guardado")


def test_a_lecturer_writes_a_problem_for_a_class_and_tries_it(course, tmp_path):
    page, address = course
    write_problem(page, address)
    page.get_by_role("tab", name="Probar como estudiante").click()
    page.get_by_label("Datos que se muestran").select_option("original")
    expect(page.locator("#trial")).to_contain_text("25")
    # With the radius for the diameter, 25 kN over 1257 mm² is 19.9 MPa.
    page.locator("#trial [data-step=A] input").fill("1257")
    page.locator("#trial [data-step=sigma] input").fill("19,9")
    page.locator("#mark").click()
    expect(page.locator("#trial")).to_contain_text("2 de 3 puntos")
    page.set_viewport_size(PHONE)
    check(page)

    solutions = [pauta.solve(tmp_path / FILE, seed=seed) for seed in range(3)]
    assert len({solution.steps["sigma"].value for solution in solutions}) == 3
    for solution in solutions:
        force, diameter = (solution.given[name].value for name in ("F", "d"))
        stress = 4000 * force / (math.pi * diameter**2)
        assert solution.steps["sigma"].value == pytest.approx(stress)


def test_typing_outlives_an_error_a_reload_and_a_change_on_the_disk(editor, tmp_path):
    page, file = editor, tmp_path / "viga.yaml"
    formula = page.get_by_label("Fórmula", exact=True)
    formula.fill("F * Largo / ")
    expect(formula).to_have_attribute("aria-invalid", "true")
    page.reload()
    expect(formula).to_have_value("F * Largo /")
    formula.fill("F * L / sq")
    page.keyboard.press("Enter")
    page.keyboard.type("64)")
    page.get_by_role("group", name="L", exact=True).get_by_label("Nombre").fill("luz")
    save(page)
    edited = BEAM.replace("F * L / 4", "F * luz / sqrt(64)").replace(" L", " luz")
    assert file.read_text(encoding="utf-8") == edited

    file.write_bytes(BEAM.encode())
    page.get_by_label("Título", exact=True).fill("Mía")
    page.keyboard.press("Control+s")
    with page.expect_navigation():
        page.get_by_role("button", name="Guardar lo mío como problema nuevo").click()
    assert file.read_bytes() == BEAM.encode()
    assert (tmp_path / "viga-2.yaml").read_text(encoding="utf-8") == edited.replace("Viga", "Mía")


def test_choices_tables_and_drawings_come_from_the_forms(editor, tmp_path):
    page = editor
    page.get_by_role("heading", name="Tablas").click()
    table = add(page, "Agregar una tabla", "perfiles")
    table.get_by_label("Encabezado de la columna 2").fill("W [cm^3]")
    for row, cells in enumerate((("IPE 100", "34,2"), ("IPE 160", "109")), start=1):
        for column, text in enumerate(cells, start=1):
            table.get_by_label(f"Fila {row}, columna {column}").fill(text)
    pick = add(page, "Agregar un paso", "perfil")
    pick.get_by_label("Tipo").select_option(label="Elegir una fila de una tabla")
    pick.get_by_label("Tabla", exact=True).fill("perfiles")
    pick.get_by_label("La primera fila en que").fill("perfil.W >= M / 100 [MPa]")
    expect(pick.locator(".working")).to_contain_text("IPE 160")
    ticks = add(page, "Agregar un paso", "hechos")
    ticks.get_by_label("Tipo").select_option(label="Marcar varias opciones")
    ticks.get_by_label("Opción", exact=True).first.fill("Flexión")
    ticks.get_by_label("Tipo").nth(1).select_option(label="Correcta")
    expect(ticks.locator(".working")).to_contain_text("Flexión")
    page.get_by_role("button", name="Agregar un dibujo").first.click()
    page.get_by_role("button", name="Viga", exact=True).click()
    expect(page.locator("#sheet svg")).to_be_visible()
    save(page)
    data = YamlFile("", (tmp_path / "viga.yaml").read_text(encoding="utf-8")).data
    assert data["figure"][0] == {"beam": {"to": "L"}}
    page.get_by_role("tab", name="Texto del archivo").click()
    expect(page.locator("#text")).to_have_value(
        (tmp_path / "viga.yaml").read_text(encoding="utf-8")
    )
