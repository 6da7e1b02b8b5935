"""The reason given with each verdict."""

from pauta.language import Phrase

CORRECT = Phrase("Correct.", "Correcto.")
FOLLOWS_ROUNDING = Phrase(
    "Correct, allowing for rounding and readings in the earlier steps.",
    "Correcto, teniendo en cuenta los redondeos y las lecturas de los pasos anteriores.",
)
CARRIED = Phrase("This follows from your {steps}.", "Se deduce de su {steps}.")
SAME_SLIP = Phrase(
    "This follows from the same slip as your {box}: both fit {step} = {value}.",
    "Se deduce del mismo error que su {box}: ambos corresponden a {step} = {value}.",
)
BLANK = Phrase("No answer.", "Sin respuesta.")
EXPECTED = Phrase("The answer is {value}.", "La respuesta es {value}.")
OWN_VALUES_GIVE = Phrase(
    "Your own earlier values give {value}.", "Con sus valores anteriores resulta {value}."
)
UNREADABLE = Phrase("'{part}' was not understood.", "No se entiende «{part}».")
NOT_AN_OPTION = Phrase(
    "'{part}' is not one of the options: {options}.",
    "«{part}» no es una de las opciones: {options}.",
)
RESTS_ON_REVIEW = Phrase(
    "This may follow from {steps}, which a person must look at first.",
    "Puede deducirse de {steps}, que una persona debe revisar antes.",
)
CANNOT_RECOMPUTE = Phrase(
    "This could not be worked out again from your {steps}.",
    "No se ha podido recalcular a partir de su {steps}.",
)
FORMULA_CHANGED = Phrase(
    "This may follow from {steps} as it was worked out on the day, which has since been revised.",
    "Puede deducirse de {steps} tal como se calculaba el día del examen, que después se revisó.",
)
DOUBTS = {
    "mangled": Phrase(
        "The spreadsheet turned what was typed into '{part}'. Type it again in a text cell.",
        "La hoja de cálculo convirtió lo escrito en «{part}». Escríbalo en una celda de texto.",
    ),
    "unread": Phrase(
        "This box is on paper, and a person has yet to read it.",
        "Esta casilla está en papel y falta que una persona la lea.",
    ),
    "conflict": Phrase(
        "The answer was entered twice, differently: {part}.",
        "La respuesta se introdujo dos veces, de forma distinta: {part}.",
    ),
}
NAMED_MISTAKE = Phrase("This is a known mistake: {name}.", "Es un error conocido: {name}.")
MISSING_UNIT = Phrase("The unit must be written.", "Hay que escribir la unidad.")
DIAGNOSES = {
    "unit": Phrase("The unit is wrong.", "La unidad es incorrecta."),
    "sign": Phrase("The sign is wrong.", "El signo es incorrecto."),
    "power-of-ten": Phrase(
        "It is off by a power of ten: check the units.",
        "Hay un error de una potencia de diez: revise las unidades.",
    ),
    "degrees-radians": Phrase(
        "Degrees and radians are mixed up.", "Se han confundido grados y radianes."
    ),
    "swapped": Phrase("That is the value of {steps}.", "Ese es el valor de {steps}."),
}
VERDICTS = {
    "correct": Phrase("correct", "correcto"),
    "carried": Phrase("carried", "arrastrado"),
    "wrong": Phrase("wrong", "incorrecto"),
    "blank": Phrase("blank", "en blanco"),
    "review": Phrase("review", "revisar"),
}
BY_HAND = Phrase("Marked by hand.", "Corregido a mano.")
AWAITS_MARK = Phrase(
    "A person marks this: type its points in its box, or - if there is nothing to mark.",
    "Lo corrige una persona: escriba sus puntos en la casilla, o - si no hay nada que corregir.",
)
NOT_A_MARK = Phrase(
    "'{part}' is not a mark. Type points from 0 to {points}, or a percentage.",
    "«{part}» no es una puntuación. Escriba de 0 a {points} puntos, o un porcentaje.",
)
NOT_AN_IDEA = Phrase(
    "'{part}' is not one of the ideas, which are numbered from 1 to {count}.",
    "«{part}» no es una de las ideas, que van de 1 a {count}.",
)
IDEAS_TICKED = Phrase("Ideas credited: {ideas}.", "Ideas reconocidas: {ideas}.")
SUGGESTED = Phrase(
    "Suggested: {score} of {points} ({evidence}).", "Sugerencia: {score} de {points} ({evidence})."
)
NO_IDEAS = Phrase("no key idea was found", "no se encontró ninguna idea clave")
A_TURN_AWAY = Phrase(
    "This is the key's angle plus or minus a whole turn.",
    "Es el ángulo correcto más o menos una vuelta entera.",
)
MACHINE_READ = Phrase("Machine-read from the scan.", "Leído automáticamente del escaneo.")
