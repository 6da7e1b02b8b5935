"""The languages that documents and verdicts are written in."""

import unicodedata
from dataclasses import dataclass
from typing import Literal

from pauta.errors import InputError

Language = Literal["en", "es"]
LANGUAGES: tuple[Language, ...] = ("en", "es")


@dataclass(frozen=True)
class Phrase:
    """A piece of Pauta's own wording, with `{blanks}` to fill in."""

    en: str
    es: str

    def __call__(self, language: Language, **blanks: object) -> str:
        text = self.es if language == "es" else self.en
        return text.format(**blanks) if blanks else text


def known_language(code: str) -> Language:
    if code not in LANGUAGES:
        raise InputError(f"the language '{code}' is not known.", "Use en or es.")
    return "es" if code == "es" else "en"


def fold(text: str) -> str:
    """Text without case, accents, invisible marks or extra spaces, for matching what was typed."""
    decomposed = unicodedata.normalize("NFKD", text.casefold())
    kept = (char for char in decomposed if unicodedata.category(char) not in ("Mn", "Cf"))
    return " ".join("".join(kept).split())
