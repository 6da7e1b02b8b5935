"""Text and mathematics in HTML. Whatever a user wrote comes out as characters, never as tags."""

from collections.abc import Callable

from pauta.documents.html.escaping import escaped
from pauta.documents.html.mathml import maths
from pauta.notation.markup import InlineMaths, Line
from pauta.notation.maths import Maths

__all__ = ["MathsWriter", "escaped", "line", "maths"]

# Takes the mathematics and whether its fractions are full size, and gives finished HTML.
MathsWriter = Callable[[Maths, bool], str]


def line(inlines: Line, *, maths: MathsWriter = maths) -> str:
    pieces = []
    for inline in inlines:
        if isinstance(inline, InlineMaths):
            pieces.append(maths(inline.maths, inline.display) if inline.maths else "")
            continue
        text = escaped(inline.text)
        text = f"<em>{text}</em>" if inline.italic else text
        pieces.append(f"<strong>{text}</strong>" if inline.bold else text)
    return "".join(pieces)
