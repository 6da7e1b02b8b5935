"""Pauta's own wording on sheets and keys."""

import datetime

from pauta.language import Language, Phrase
from pauta.notation.numbers import plain_points

NAME = Phrase("Name", "Nombre")
ID = Phrase("ID", "Identificador")
NAME_AND_ID = Phrase(
    "Your name and ID, in block capitals", "Su nombre y su identificador, en mayúsculas"
)
SIGNATURE = Phrase("Signature", "Firma")
SHEET = Phrase("Sheet {code}", "Hoja {code}")
CODE = Phrase("Sheet", "Hoja")
KEY = Phrase("Key", "Pauta de corrección")
PAGE = Phrase("page", "página")
OF = Phrase("of", "de")
DURATION = Phrase("Time allowed: {duration}", "Duración: {duration}")
TOTAL = Phrase("Total: {points}", "Total: {points}")
PROBLEM = Phrase("Problem {number}. ", "Problema {number}. ")
VERSION = Phrase("{number}, version {letter}", "{number}, versión {letter}")
LEAF_INSTRUCTIONS = Phrase(
    "These are your own data for the problems in the booklet. Copy your results into the boxes on "
    "the answer page.",
    "Estos son sus datos para los problemas del cuadernillo. Copie los resultados en las casillas "
    "de la hoja de respuestas.",
)
USUAL_INSTRUCTIONS = Phrase(
    "Show your work under each question, then copy your results into the boxes on the answer page.",
    "Desarrolle cada apartado en su espacio y copie los resultados en la hoja de respuestas.",
)
ANSWER_PAGE = Phrase("Answer page", "Hoja de respuestas")
HOW_TO_ANSWER = Phrase(
    "Write one answer in each box, to at least three significant figures, in the unit beside it "
    "or with a unit of your own. For a choice, cross one square.",
    "Escriba un resultado en cada casilla, con al menos tres cifras significativas, en la unidad "
    "indicada o con la suya propia. Si hay opciones, marque una sola.",
)
HOW_TO_ANSWER_WITH_UNITS = Phrase(
    "Write one answer in each box, to at least three significant figures, and always write its "
    "unit. For a choice, cross one square.",
    "Escriba un resultado en cada casilla, con al menos tres cifras significativas y siempre con "
    "su unidad. Si hay opciones, marque una sola.",
)
ANSWERS = Phrase("Answers", "Resultados")
STEP = Phrase("Step", "Paso")
ANSWER = Phrase("Answer", "Resultado")
RANGE = Phrase("Accepted range", "Intervalo aceptado")
POINTS = Phrase("Points", "Puntos")
TO = Phrase(" to ", " a ")
DATA = Phrase("Data. ", "Datos. ")
BECAUSE = Phrase("since", "pues")
READING = Phrase("reading", "lectura")
IN = Phrase(" in ", " en ")
MODEL_ANSWER = Phrase("Model answer: ", "Respuesta modelo: ")
BY_HAND = Phrase("marked by hand", "se corrige a mano")
FREE_TEXT = Phrase("free text", "texto libre")
FOR_THE_MARKER = Phrase("for the marker", "para quien corrige")
COMMON_MISTAKE = Phrase("Common mistake: ", "Error frecuente: ")
APPENDIX = Phrase("Charts and data", "Gráficas y datos")
ALSO = Phrase("Also right: ", "También es correcto: ")
ABOUT_RANGES = Phrase(
    "Each range allows for rounding and chart readings in the steps before it. Every earlier value "
    "that a student writes narrows it around their own work.",
    "Cada intervalo tiene en cuenta los redondeos y las lecturas de gráficas de los pasos previos. "
    "Cada valor previo que el estudiante escribe lo estrecha en torno a su propio desarrollo.",
)

_MONTHS = Phrase(
    "January February March April May June July August September October November December",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
)
_DATE = Phrase("{day} {month} {year}", "{day} de {month} de {year}")
_ONE_POINT, _POINTS = Phrase("1 point", "1 punto"), Phrase("{count} points", "{count} puntos")


def points(value: float, language: Language) -> str:
    count = plain_points(value, language)
    return (_ONE_POINT if count == "1" else _POINTS)(language, count=count)


def date(value: datetime.date | str, language: Language) -> str:
    if isinstance(value, str):
        return value
    month = _MONTHS(language).split()[value.month - 1]
    return _DATE(language, day=value.day, month=month, year=value.year)
