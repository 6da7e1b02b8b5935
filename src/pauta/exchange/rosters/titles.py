"""What a roster's header may mean, from its words: "Ap. Paterno", "OrgDefinedId", "STU_NUM".

It is looser than `exchange.headers`, so a column's cells must bear it out.
"""

import functools
import re
from typing import Literal

from pauta.exchange import headers

Meaning = Literal[
    "number", "check digit", "login", "email", "full name", "given name", "second name",
    "surname", "second surname", "role", "status", "other", "unknown",
]  # fmt: skip
NAME_PARTS: tuple[Meaning, ...] = ("given name", "second name", "surname", "second surname")

_STUDENT = (
    r"(students?|stu|std|learner|candidate|participante?|alum?n[oa]s?|alu|estudiantes?|est|person)"
)
_GIVEN = r"(first|given|forenames?|firstname|fname|nombres?|nom)"
_SURNAME = r"(last|family|surnames?|lastname|lname|apellidos?|ap|ape|apel|apell|apellid|paterno)"
_SECOND = r"(2|2o|2do|2nd|second|segundo|seg)"
# The first that fits. Each is matched against whole words.
# Not translated: these are other programs' headers.
_MEANINGS: tuple[tuple[Meaning, str], ...] = (
    ("check digit", r"^(dv|d v|dig\w*( de)?( v\w*)?|verificador|check digit)( ru[nt]| rol)?$"),
    ("role", r"^(course |user )?(roles?|perfil|user type|tipo de usuario)$"),
    ("status", r"status|estado|estatus|situacion|situacao|condicion|availability|disponibilidad"),
    (
        "other",
        r"courses?|class|sections?|teachers?|instructors?|advis[eo]r|tutor|parent|guardian|group"
        r"|program\w*|major|plan|term|crn|type|submission|phone|mobile|date|birth|dob|zip|postal"
        r"|grade|points|score|total|real|quiz|access|city|school|department|institution|middle name"
        r"|cursos?|seccion|grupos?|profesora?|docente|apoderado|asignatura|materia|carrera|nrc|tipo"
        r"|periodo|tel|telefono|fono|celular|movil|fecha|nacimiento|nota|puntos|puntaje|acceso|sede"
        r"|ciudad|comuna|facultad|escuela|departamento|institucion|sexo|genero|sex|gender|level"
        r"|year|age|semester|ano|edad|semestre|ingreso|father|mother|padre|madre"
        r"|professor|lecturer|supervisor|asesor|acudiente|emergency|emergencia",
    ),
    ("email", r"e ?mail|mail|correo"),
    ("login", r"user ?name|user$|login|logon|net ?id|uniqname|usuario"),
    (
        "number",
        r"id|[suprnec]id|[pnr]uid|cwid|uin|emplid|orgdefinedid|studentid|perm|matric\w*|reg|roll"
        r"|enrol+ment|rut|run|rol|dni|d n i|nif|nie|ci|c i|cc|cui|curp|lu|l u|libreta|cedula"
        r"|carnet?|legajo|padron|expediente|documento|doc|identificacion|identifier|identificador|pasaporte"
        r"|codigo|cod|code|clave|cuenta|control|registro|ficha|nua|niub"
        rf"|{_STUDENT} (no|nr|num|number)|(n|no|nro|num|numero)( del?)? {_STUDENT}",
    ),
    ("full name", rf"{_GIVEN}\b.*\b{_SURNAME}|{_SURNAME}\b.*\b{_GIVEN}|full ?name|completo|nomina"),
    ("second surname", rf"materno|{_SURNAME} (mat|m|{_SECOND})|{_SECOND} {_SURNAME}"),
    ("surname", _SURNAME),
    ("second name", rf"{_SECOND} nombre|nombre {_SECOND}|otros nombres"),
    ("full name", rf"^{_STUDENT}( [as])?$|{_STUDENT} names?|(nombres?|nome|name)\b.*\b{_STUDENT}"),
    ("given name", rf"{_GIVEN}|^names?$"),
)
_RUN_TOGETHER = re.compile(
    "nombres?|apellidos?|[pm]aterno|documento|codigo|alumno|tipo|fecha|student|number|course"
)
_WORD_BREAK = re.compile(r"(?<=[a-z])(?=[A-Z\d])")


@functools.lru_cache(maxsize=4096)
def meaning_of(title: str) -> Meaning:
    words = headers.plain_header(_WORD_BREAK.sub(" ", title[:200]))
    # "First Middle Name" is still a first name.
    words = words.replace("first middle", "first").replace("first and middle", "first")
    fitting = (
        meaning
        for spelling in (words, " ".join(_RUN_TOGETHER.sub(r" \g<0> ", words).split()))
        for meaning, pattern in _MEANINGS
        if re.search(rf"\b({pattern})\b", spelling)
    )
    return next(fitting, "unknown")
