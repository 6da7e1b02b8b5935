"""Whatever a user wrote, as characters that are only text in both HTML and XML."""

import html
import re

_FORBIDDEN = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


def escaped(text: str) -> str:
    """Safe between tags and inside a quoted attribute."""
    return html.escape(_FORBIDDEN.sub(" ", text))
