"""A term in a real browser, in Spanish, from an empty folder to the course's gradebook."""

import re
from pathlib import Path

from playwright.sync_api import expect

from tests.web.authoring import TITLE, write_problem
from tests.web.browsing import app_for
from tests.web.chromium.test_exam import check


def press(page, name, role="button"):
    page.get_by_role(role, name=name).first.click()


def test_a_whole_term(serving, browser, tmp_path):
    app = app_for(tmp_path / "curso")
    address = serving(app)
    page = browser(f"{address}/instructor/enter?secret={app.state.site.secret}")
    press(page, "Español", "link")
    page.get_by_label("Su nombre").fill("Profesora Ejemplo")
    press(page, "Continuar")
    page.get_by_label("Nombre del curso").fill("Diseño de máquinas")
    page.get_by_label("Notas").select_option("1-7")
    page.get_by_label("O pegue").fill(
        "rut\tnombre\tsección\n11-1\tAna Ejemplo\t1\n22-2\tBeto Muestra\t2"
    )
    press(page, "Crear el curso")
    expect(page.get_by_role("heading", name="2 estudiantes")).to_be_visible()
    write_problem(page, address)

    press(page, "Exámenes", "link")
    page.get_by_label("Título").fill("Control 1")
    press(page, "Crear el examen")
    press(page, f"Agregar {TITLE}")
    expect(page.get_by_role("heading", name=f"1. {TITLE}")).to_be_visible()
    check(page)
    press(page, "Exámenes", "link")
    page.get_by_label("Nombre de la copia").fill("Control 2")
    press(page, "Copiarlo")
    for exam in ("control-1", "control-2"):
        page.goto(f"{address}/exams/{exam}/instructor/print")
        page.get_by_label("PDF").select_option("none")
        press(page, "Generar las hojas")
        press(page, "Abrir el examen")
        expect(page.get_by_text("Abierto ahora")).to_be_visible()
    press(page, "Estudiantes", "link")
    press(page, "Ana Ejemplo", "link")
    code = page.locator(".receipt").text_content()

    page.goto(address)
    page.get_by_label("Código de acceso").fill(code)
    press(page, "Entrar")
    for exam, stress_is_right in (("Control 1", False), ("Control 2", True)):
        press(page, f"Responder {exam}", "link")
        expect(page.locator("#finish")).to_be_enabled()
        force, diameter = data_on(page)
        area = 3.14159 * diameter**2 / 4
        page.locator("[data-step=A] input").fill(f"{area:.1f}".replace(".", ","))
        stress = 1000 * force / area * (1 if stress_is_right else 3)
        page.locator("[data-step=sigma] input").fill(f"{stress:.2f}".replace(".", ","))
        press(page, "Revisar y entregar")
        page.get_by_role("button", name="Entregar", exact=True).click()
        press(page, "Mi curso", "link")
    for exam in ("control-1", "control-2"):
        page.goto(f"{address}/exams/{exam}/instructor")
        press(page, "Cerrar el examen")
        press(page, "Publicar la corrección")
        expect(page.get_by_text("Publicada", exact=True)).to_be_visible()

    page.goto(address)
    press(page, "Su nota y su corrección Control 1", "link")
    page.locator("[name=box]").select_option("1.sigma")
    page.get_by_label("Explique por qué").fill("Solo me equivoqué al dividir.")
    press(page, "Enviar la apelación")
    expect(page.get_by_text("Aún no tiene respuesta")).to_be_visible()
    page.goto(f"{address}/instructor")
    check(page)
    press(page, "Responder 1 apelación", "link")
    page.get_by_label("Su respuesta").fill("El método está bien.")
    page.get_by_label("Nuevo puntaje").fill("0,8")
    press(page, "Enviar la respuesta")

    press(page, "Notas", "link")
    page.get_by_label("Control 1").fill("40")
    page.get_by_label("Control 2").fill("60")
    press(page, "Guardar las ponderaciones")
    expect(page.get_by_role("columnheader", name="Control 1 (40")).to_be_visible()
    check(page)
    with page.expect_download() as download:
        press(page, "Exportar")
    # 1.8 of 3 points is 60 %, which earns 4.0; and 0.4 × 4 + 0.6 × 7 = 5.8. Beto missed both.
    rows = Path(download.value.path()).read_text(encoding="utf-8-sig").splitlines()
    assert rows[1:] == ["11-1,5.8", "22-2,1"]


def data_on(page):
    """The force in kN and the diameter in mm, as the student reads them."""
    text = "".join(page.locator("#sheet").text_content().split()).replace(",", ".")
    return (float(re.search(rf"([\d.]+){unit}", text)[1]) for unit in ("kN", "mm"))
