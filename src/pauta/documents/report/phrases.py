"""The wording of the class report."""

from pauta.grader.marks import Verdict
from pauta.language import Phrase

TITLE = Phrase("Class report", "Informe del examen")
NOBODY = Phrase(
    "No answers have been entered, so there is nothing to report yet.",
    "No se ha introducido ninguna respuesta, así que aún no hay nada que informar.",
)
PENDING = Phrase(
    "Provisional. Answers awaiting review: {boxes}; students affected: {students}. They earn "
    "nothing yet in the totals, which may rise, and are left out of the other statistics.",
    "Provisional. Respuestas pendientes de revisión: {boxes}; estudiantes afectados: {students}. "
    "Aún no suman en los totales, que pueden subir, ni entran en las demás estadísticas.",
)
SO_FAR = Phrase("{what} (so far)", "{what} (provisional)")
OUT_OF = Phrase("{count} of {total}", "{count} de {total}")

MARKS = Phrase("Marks", "Calificaciones")
ATTENDANCE = Phrase(
    "Present: {present}. Absent: {absent}. Absent students are in none of these figures.",
    "Presentados: {present}. No presentados: {absent}, que no entran en ninguna cifra.",
)
PASSED = Phrase("Passed", "Aprobados")
GRADE = Phrase("Grade", "Nota")
STUDENTS = Phrase("Students", "Estudiantes")
SPREAD = (
    Phrase("Mean", "Media"),
    Phrase("Median", "Mediana"),
    Phrase("Standard deviation", "Desviación estándar"),
    Phrase("Lowest", "Mínimo"),
    Phrase("Highest", "Máximo"),
)
ABOUT_BARS = Phrase(
    "A grade on the line between two bars is in the higher one.",
    "Una nota en el límite entre dos barras cuenta en la superior.",
)
BAR = Phrase("{low} to {high}: {count}", "de {low} a {high}: {count}")
HISTOGRAM = Phrase("Students by grade. {bars}", "Estudiantes por nota. {bars}")

STEPS = Phrase("Step by step", "Paso a paso")
EARNED = Phrase("Earned", "Logro")
DISCRIMINATION = Phrase("Discr.", "Discr.")
FIRST_WRONG = Phrase("First wrong", "Primer error")
VERDICTS: dict[Verdict, Phrase] = {
    "correct": Phrase("Correct", "Bien"),
    "carried": Phrase("Carried", "Arrastre"),
    "wrong": Phrase("Wrong", "Mal"),
    "blank": Phrase("Blank", "En blanco"),
    "review": Phrase("Review", "Revisar"),
}
ABOUT_STEPS = Phrase(
    "Earned is a step's difficulty, as the share of its points that the class earned: the lower, "
    "the harder. Discr. is its discrimination, the correlation of its marks with those on the rest "
    "of the exam: near or below 0, good students did no better on it than weak ones. It has no "
    "value when either is the same for everyone. First wrong counts the students whose first "
    "wrong answer in the problem was there.",
    "El logro mide la dificultad de un paso: es la parte de sus puntos que obtuvo la clase, y "
    "cuanto menor, más difícil. Discr. es su discriminación, la correlación de sus puntos con los "
    "del resto del examen: cerca de 0 o por debajo, a los mejores estudiantes no les fue mejor que "
    "a los demás. No tiene valor si unos u otros son iguales para todos. Primer error cuenta a "
    "quienes dieron ahí su primera respuesta incorrecta del problema.",
)
FEW = Phrase(
    "With fewer than {count} students, discrimination is largely chance.",
    "Con menos de {count} estudiantes, la discriminación depende mucho del azar.",
)
SAT_BY = Phrase(
    "Students: {students}. {mean_is}: {mean} of {points}. "
    "Faultless: {faultless}. Left it all blank: {unattempted}.",
    "Estudiantes: {students}. {mean_is}: {mean} de {points}. "
    "Sin fallos: {faultless}. Todo en blanco: {unattempted}.",
)
MOST_FIRST_WRONG = Phrase(
    " The commonest place to first go wrong ({count}): ", " Primer error más frecuente ({count}): "
)
VOIDED = Phrase("Voided, and left out here: ", "Anulado, y excluido aquí: ")

MISTAKES = Phrase("Commonest mistakes", "Errores más frecuentes")
BOX = Phrase("Box", "Casilla")
MISTAKE = Phrase("Mistake", "Error")
NO_MISTAKES = Phrase(
    "No wrong answer has a known cause.", "Ninguna respuesta incorrecta tiene una causa conocida."
)
MORE_MISTAKES = Phrase(
    "Rarer mistakes not listed: {count}.", "Errores menos frecuentes no listados: {count}."
)

KEY_FAULTS = Phrase("Likely faults in the key", "Posibles fallos de la pauta")
NO_KEY_FAULTS = Phrase(
    "No step was answered wrongly in the same way by most of the class.",
    "En ningún paso se equivocó del mismo modo la mayoría de la clase.",
)
SAME_RATIO = Phrase(
    "{students} of the {answered} who answered have {ratio} times what the key's formula gives.",
    "{students} de los {answered} que respondieron obtienen {ratio} veces lo que da la fórmula de "
    "la pauta.",
)
SAME_OPTION = Phrase(
    "{students} of the {answered} who answered agree on another option: ",
    "{students} de los {answered} que respondieron coinciden en otra opción: ",
)
INSTEAD_OF = Phrase(", where the key has ", ", donde la pauta dice ")
KNOWN_MISTAKE = Phrase(
    " That is also a known mistake, so the key may be right: ",
    " Es también un error conocido, así que la pauta puede estar bien: ",
)
MAY_BE_EARLIER = Phrase(
    " The fault may be in an earlier step that has no box ({steps}).",
    " El fallo puede estar en un paso anterior sin casilla ({steps}).",
)
CHECK_FORMULA = Phrase(
    "Check the statement and the formula. If the class is right, consider:",
    "Revise el enunciado y la fórmula. Si la clase tiene razón, considere:",
)
CHECK_FILE = Phrase(
    "If the class is right, correct the problem's file and consider:",
    "Si la clase tiene razón, corrija el archivo del problema y considere:",
)
ABOUT_REKEY = Phrase(
    "DIR is the exam's folder. The command shows whose marks would change before it writes.",
    "DIR es la carpeta del examen. La orden muestra qué notas cambiarían antes de escribir nada.",
)

FAIRNESS = Phrase("Were the variants equally hard?", "¿Fueron igual de difíciles las variantes?")
NOTHING_TO_COMPARE = Phrase(
    "There is nothing to compare: that takes two groups of {count} students with "
    "different variants.",
    "No hay nada que comparar: hacen falta dos grupos de {count} estudiantes con "
    "variantes distintas.",
)
NONE_HARDER = Phrase(
    "No variant, and no choice of problem, proved harder than chance would explain.",
    "Ninguna variante, ni ningún problema alternativo, resultó más difícil de lo que "
    "explica el azar.",
)
WITH = Phrase(", with ", ", con ")
WHERE_ANSWER = Phrase(", where the answer to “", ", cuando la respuesta a «")
IS = {"=": Phrase("” is ", "» es "), "!=": Phrase("” is not ", "» no es ")}
OTHER_THAN = Phrase("anything but ", "cualquiera salvo ")
HARDER = Phrase(
    ": these {students} students earned {gap} less than the other {others}, at equal marks on the "
    "rest of the exam. In a fair exam, the chance of so clear a gap is {chance}.",
    ": estos {students} estudiantes obtuvieron {gap} menos que los otros {others}, a igualdad de "
    "puntos en el resto del examen. En un examen equitativo, la probabilidad de una diferencia tan "
    "clara es {chance}.",
)
TINY_CHANCE = Phrase("under 0.1\xa0%", "menor del 0,1\xa0%")
CHANCE = Phrase("{percent}\xa0%", "del {percent}\xa0%")
ABOUT_FAIRNESS = Phrase(
    "Comparisons made: {count}, by givens, materials, the right option of a choice, and "
    "the problem "
    "dealt. They allow for each student's marks elsewhere and for their own number: about one fair "
    "exam in 20 shows a false alarm. A small class can hide a real difference.",
    "Comparaciones hechas: {count}, por datos, materiales, opción correcta y problema asignado. "
    "Tienen en cuenta los demás puntos de cada estudiante y que son muchas: uno de cada "
    "20 exámenes "
    "equitativos da una falsa alarma. En una clase pequeña puede no verse una diferencia real.",
)

COPYING = Phrase("Possible copying", "Posibles copias")
NO_COPYING = Phrase("No student is flagged.", "No se señala a ningún estudiante.")
ABOUT_COPYING = Phrase(
    "A flag is evidence for a person to weigh. It has changed no mark.",
    "Un aviso es un indicio que debe valorar una persona. No ha cambiado ninguna nota.",
)
