"""The languages that documents and verdicts are written in."""

import unicodedata
from dataclasses import dataclass
from typing import Literal

Language = Literal["en", "es"]
LANGUAGES: tuple[Language, ...] = ("en", "es")


@dataclass(frozen=True)
class Phrase:
    """A piece of Pauta's own wording, with `{blanks}` to fill in."""

    en: str
    es: str

    def __call__(self, language: Language, **blanks: object) -> str:
        return (self.es if language == "es" else self.en).format(**blanks)


def fold(text: str) -> str:
    """Text without case, accents, invisible marks or extra spaces, for matching what was typed."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    kept = (char for char in decomposed if unicodedata.category(char) not in ("Mn", "Cf"))
    return " ".join("".join(kept).split())
