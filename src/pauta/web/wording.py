"""What students read on their pages, in both languages."""

from pauta.language import Language, Phrase

_WORDING = {
    "skip": Phrase("Skip to the content", "Saltar al contenido"),
    "failed": Phrase("That did not work", "No ha sido posible"),
    "home": Phrase("Go to the first page", "Ir a la página de inicio"),
    # Entering.
    "access-code": Phrase("Access code", "Código de acceso"),
    "code-help": Phrase(
        "It has twelve letters and digits. It is on your sheet, or your instructor sent it to you.",
        "Tiene doce letras y cifras. Está en su hoja, o se lo ha enviado su profesor.",
    ),
    "enter": Phrase("Open my exam", "Abrir mi examen"),
    "wrong-code": Phrase(
        "That code opens no sheet. Check each character.",
        "Ese código no abre ninguna hoja. Compruebe cada carácter.",
    ),
    "sheet-code": Phrase(
        "That is the sheet's code. The access code is the longer one.",
        "Ese es el código de la hoja. El código de acceso es el más largo.",
    ),
    "too-many": Phrase(
        "That code was not accepted. Check each character, and if it is right, wait a minute.",
        "No se ha aceptado ese código. Compruebe cada carácter y, si está bien, espere un minuto.",
    ),
    "leave": Phrase("Sign out", "Salir"),
    "sheet": Phrase("Sheet {code}", "Hoja {code}"),
    # Answering.
    "needs-script": Phrase(
        "Turn on JavaScript: without it, your answers cannot be saved.",
        "Active JavaScript: sin él no se pueden guardar sus respuestas.",
    ),
    "how": Phrase(
        "Give at least three significant figures, in the unit beside the box or with a unit of "
        "your own. Under each box you see how it was read.",
        "Dé al menos tres cifras significativas, en la unidad indicada o con la suya propia. "
        "Debajo de cada casilla verá cómo se ha leído.",
    ),
    "how-with-units": Phrase(
        "Give at least three significant figures, and always write the unit. Under each box you "
        "see how it was read.",
        "Dé al menos tres cifras significativas y escriba siempre la unidad. Debajo de cada "
        "casilla verá cómo se ha leído.",
    ),
    "autosave": Phrase("Answers are saved as you type.", "Las respuestas se guardan al escribir."),
    "read-as": Phrase("Read as:", "Se lee:"),
    "no-option": Phrase("No answer", "Sin respuesta"),
    "on-paper": Phrase(
        "Do this on paper. A person marks it.", "Hágalo en papel. Lo corrige una persona."
    ),
    "saved": Phrase("All saved", "Todo guardado"),
    "box-saved": Phrase("saved", "guardado"),
    "box-unsaved": Phrase("not saved", "sin guardar"),
    "box-late": Phrase(
        "Typed too late, so it does not count. Your instructor can see it.",
        "Llegó fuera de plazo y no cuenta. Su profesor puede verlo.",
    ),
    "saving": Phrase("Saving…", "Guardando…"),
    "offline": Phrase(
        "No connection. Keep working: your answers are kept on this device, and will be sent.",
        "Sin conexión. Siga trabajando: sus respuestas quedan en este dispositivo y se enviarán.",
    ),
    "signed-out": Phrase(
        "Not saved: you are signed out. What you typed is kept.",
        "Sin guardar: se ha cerrado su sesión. Lo escrito se conserva.",
    ),
    "enter-again": Phrase("Enter your code again", "Introduzca de nuevo su código"),
    "attend": Phrase("A box is not saved: look at it.", "Hay una casilla sin guardar: revísela."),
    "too-late": Phrase(
        "The exam takes no more answers from you.", "El examen ya no admite respuestas suyas."
    ),
    "conflict": Phrase(
        "Not saved. Meanwhile, another tab or device changed this box to:",
        "Sin guardar. Mientras tanto, otra pestaña o dispositivo cambió esta casilla a:",
    ),
    "keep-mine": Phrase("Keep what I typed here", "Conservar lo escrito aquí"),
    "use-theirs": Phrase("Use the other", "Usar lo otro"),
    "time-left": Phrase("Time left", "Tiempo restante"),
    # Handing in.
    "finish": Phrase("Review and hand in", "Revisar y entregar"),
    "check-first": Phrase(
        "These are your saved answers. Once you hand them in, you cannot change them.",
        "Estas son sus respuestas guardadas. Una vez entregadas, no podrá cambiarlas.",
    ),
    "changed": Phrase(
        "Not handed in yet: an answer has just changed in another tab. Check them again.",
        "Aún sin entregar: una respuesta acaba de cambiar en otra pestaña. Revíselas de nuevo.",
    ),
    "blanks": Phrase("Empty boxes: {count}.", "Casillas vacías: {count}."),
    "hand-in": Phrase("Hand in", "Entregar"),
    "back": Phrase("Back to the exam", "Volver al examen"),
    "waiting": Phrase("The exam has not started", "El examen no ha empezado"),
    "waiting-help": Phrase(
        "Your code is right. This page will show the exam when your instructor opens it.",
        "Su código es correcto. Esta página mostrará el examen cuando su profesor lo abra.",
    ),
    "handed-in": Phrase("Handed in", "Entregado"),
    "receipt": Phrase("Receipt", "Comprobante"),
    "receipt-help": Phrase(
        "Received on {time}. Keep this number, or print this page.",
        "Recibido el {time}. Guarde este número o imprima esta página.",
    ),
    "closed": Phrase("The exam is closed", "El examen está cerrado"),
    "closed-help": Phrase(
        "The answers that you saved count, even though you did not hand them in here.",
        "Las respuestas que guardó cuentan, aunque no las haya entregado aquí.",
    ),
    "closed-empty": Phrase("You have no saved answers.", "No tiene respuestas guardadas."),
    "feedback": Phrase("Your marks and feedback", "Su nota y su corrección"),
    # Practice.
    "practice": Phrase("Practice", "Práctica"),
    "practice-help": Phrase(
        "Pick a problem. Its data are new every time, it is marked at once, and nothing is kept.",
        "Elija un problema. Sus datos cambian cada vez, se corrige al instante y no se guarda.",
    ),
    "mark": Phrase("Mark my answers", "Corregir mis respuestas"),
    "score": Phrase("{score} of {most} points", "{score} de {most} puntos"),
    "mark-yourself": Phrase(
        "What a person would mark is left out: compare it with the solution.",
        "No se cuenta lo que corregiría una persona: compárelo con la solución.",
    ),
    "solution": Phrase("Worked solution", "Solución desarrollada"),
    "another": Phrase("Try it with new data", "Repetir con otros datos"),
    "all-problems": Phrase("All problems", "Todos los problemas"),
}


def say(language: Language, name: str, **blanks: object) -> str:
    return _WORDING[name](language, **blanks)
