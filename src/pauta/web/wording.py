"""What students read on their pages, in both languages."""

from pauta.language import Language, Phrase

_WORDING = {
    "skip": Phrase("Skip to the content", "Saltar al contenido"),
    "failed": Phrase("That did not work", "No ha sido posible"),
    "home": Phrase("Go to the first page", "Ir a la página de inicio"),
}


def say(language: Language, name: str, **blanks: object) -> str:
    return _WORDING[name](language, **blanks)
