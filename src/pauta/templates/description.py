"""What a problem file says about itself, for lists and manuals. No sheet prints it."""

from collections.abc import Mapping
from typing import Literal, TypeVar

from pauta.language import Message
from pauta.templates.schema.fields import ANY_LANGUAGE

Difficulty = Literal["easy", "medium", "hard"]
DIFFICULTIES: Mapping[Difficulty, Message] = {
    "easy": Message("easy", "difficulty"),
    "medium": Message("medium", "difficulty"),
    "hard": Message("hard", "difficulty"),
}
# Plain text by language, with no markup. It is empty where the file has none.
ByLanguage = Mapping[str, str]
_Version = TypeVar("_Version")


def in_language(versions: Mapping[str, _Version], language: str) -> _Version | Literal[""]:
    """Failing that, the one for any language, the English, or the first."""
    codes = (code for code in (language, ANY_LANGUAGE, "en", *versions) if code in versions)
    return next((versions[code] for code in codes), "")


def tidied(names: ByLanguage | None) -> ByLanguage:
    return {code: " ".join(text.split()) for code, text in (names or {}).items() if text.strip()}
