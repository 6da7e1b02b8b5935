"""An answer typed in LaTeX, rewritten as one typed plainly."""

import re

# Each pattern, and its plain form.
_PLAIN_FORMS = (
    (r"\{,\}", ","),
    # A dollar sign alone is money.
    (r"(?<!\\)\$+(.*?[^\\])\$+", r" \1 "),
    (r"\\(?:left|right|[,;! ])|\\(?=\$)", " "),
    (r"\\Omega\b", "Ω"),
    (r"\\mu ?(?=[A-Zms]\b|Ω)", "µ"),
    (r"\\(?:text|mathrm|operatorname)\s*\{([^{}]*)\}", r" \1"),
    (r"\\(?:cdot|times)", "*"),
    (r"\\approx", "≈"),
    (r"\^ ?(?:\\circ|\{\\circ\})", "°"),
    (r"_\{(\w+)\}", r"_\1"),
    (r"\\(d?dot|bar|hat|tilde) ?(?:\{\\?(\w+)\}|(?<= )(\w))", r" \2\3_\1"),
)
_FRACTION = re.compile(r"\\[dt]?frac\s*(?=\{)")
_ROOT = re.compile(r"\\sqrt\s*(?:\[(\w+)\]\s*)?(?=\{)")


def without_latex(text: str) -> str:
    if not re.search(r"[\\${]", text):
        return text
    for pattern, plain in _PLAIN_FORMS:
        text = re.sub(pattern, plain, text)
    text = _without_roots(_without_fractions(text))
    text = re.sub(r"\^\{([^{}]*)\}", r"^(\1)", text)
    return " ".join(re.sub(r"\\(?=[A-Za-z%{}])", " ", text).split())


def _without_fractions(text: str) -> str:
    while command := _FRACTION.search(text):
        top, rest = _group(text[command.end() :])
        bottom, rest = _group(rest)
        if not top or not bottom:
            break
        text = f"{text[: command.start()]}(({top})/({bottom})){rest}"
    return text


def _without_roots(text: str) -> str:
    while command := _ROOT.search(text):
        body, rest = _group(text[command.end() :])
        if not body:
            break
        root = f"(({body})^(1/{command[1]}))" if command[1] else f"√({body})"
        text = text[: command.start()] + root + rest
    return text


def _group(text: str) -> tuple[str, str]:
    """What the braces that start the text hold (empty if none do), and what follows them."""
    text, depth = text.lstrip(), 0
    for at, char in enumerate(text):
        depth += (char == "{") - (char == "}")
        if depth <= 0:
            return text[1:at], text[at + 1 :]
    return "", text
