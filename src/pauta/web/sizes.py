"""How large the body of a request may be."""

from pauta.web.site import SIGN_IN

_KB, _MB, _GB = 2**10, 2**20, 2**30


def largest_body(path: str) -> int:
    if path == "/instructor/scans":  # Only this one goes to the disk as it arrives.
        return _GB
    if path.startswith("/instructor") and path != SIGN_IN:
        return 20 * _MB
    return 128 * _KB


def in_words(size: int) -> str:
    if size >= _GB:
        return f"{size // _GB} GB"
    return f"{size // _MB} MB" if size >= _MB else f"{size // _KB} kB"
