"""Keeping a grammar's tables beside Python's bytecode, since building them slows every command."""

import contextlib
import functools
import hashlib
import os
import sys
from pathlib import Path
from typing import Any

import lark


def cached_parser(grammar: str, transformer: lark.Transformer[Any, Any]) -> lark.Lark:
    """Lark checks that the tables are for this grammar and version, and else builds them again."""
    parser = functools.partial(lark.Lark, grammar, parser="lalr", transformer=transformer)
    if not __spec__.cached:
        return parser()
    digest = hashlib.sha256(f"{lark.__version__}{grammar}".encode()).hexdigest()[:16]
    tables = Path(__spec__.cached).with_suffix(f".{digest}.lark")
    # Lark would write its file in place, where another command may be reading it.
    draft = tables.with_suffix(f".{os.urandom(4).hex()}.part")
    with contextlib.suppress(OSError):
        if tables.is_file():
            return parser(cache=str(tables))
        if not sys.dont_write_bytecode:
            draft.touch()  # In a read-only folder, this fails before anything is built.
            try:
                built = parser(cache=str(draft))
                draft.replace(tables)
            finally:
                draft.unlink(missing_ok=True)
            return built
    return parser()
