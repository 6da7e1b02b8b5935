"""File names made from users' text."""

import hashlib
import re

from pauta.language import fold

_PLAIN = re.compile(r"[A-Za-z0-9][A-Za-z0-9._@+-]{0,59}(?<!\.)")
_WINDOWS_DEVICE = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


def safe_name(text: str) -> str:
    """`text` itself if it is a harmless file name everywhere, else a distinct one that is."""
    if _PLAIN.fullmatch(text) and not _WINDOWS_DEVICE.fullmatch(text):
        return text
    readable = re.sub(r"[^a-z0-9]+", "-", fold(text)).strip("-")[:40] or "id"
    return f"{readable}-{hashlib.sha256(text.encode()).hexdigest()[:8]}"
