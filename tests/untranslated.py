"""Finding English that no catalogue can reach.

`python -m tests.untranslated [PATH...]` lists it, for the whole package or for some of its files.
A statement whose English is not for users goes under a comment that starts `# Not translated:`.
"""

import ast
import re
import sys
from html.parser import HTMLParser
from pathlib import Path

import jinja2
from jinja2 import nodes

PACKAGE = Path(__file__).parent.parent / "src" / "pauta"

_BLANK = "§"
_EXEMPTING = "# Not translated:"
_TRANSLATING = {"tr", "trn", "Message", "Plural"}
# Their text is for programmers, or is not prose. Help is extracted with the messages.
_NOT_SAID = {"AssertionError", "NotImplementedError", "RuntimeError", "TypeError", "ValueError"}
_NOT_SAID |= {"AttributeError", "KeyError", "endswith", "startswith"}
_NOT_SAID |= {"Field", "compile", "findall", "finditer", "fullmatch", "match", "search", "sub"}
_NOT_SAID_KEYWORDS = {"help", "epilog", "metavar", "valid", "source"}
# What these calls take, and what these names hold, is said to the user.
_SAYING = re.compile(r"[A-Z]\w+Error|_?(error|fault|note|warn|warning|print|progress|require)")
_SAID = re.compile(r"(\w+_)?(cause|fix|hint|notes?|notices?|warnings?|faults?)")
# Files whose English is data: citations, units, words to recognise, the JSON Schema's descriptions.
_DATA = (
    "banks/machine_design/",
    "documents/key/working/unit_systems.py",
    "notation/typed/",
    "templates/schema/json_schema.py",
)

_SMALL_WORD = re.compile(
    r"(?i:(?<![\w\\.#{$-])(the|an|is|are|was|were|has|have|not|cannot|its?|this|of|to|for|with|yet)"
    r"(?![\w(={-]))"
)
_TWO_WORDS = re.compile(rf"(?<![\w\\.#-])([A-Za-z]+|{_BLANK})[,:']* '?[a-z]{{2,}}(?![\w(=:-])")
_CAPITALISED = re.compile(rf"\s*[A-Z][a-z]+([,:]? ([a-z{_BLANK}'0-9])|[.:!?…]+\s*$)")
_CODE = re.compile(r"\b(SELECT|INSERT|UPDATE|DELETE|PRAGMA|CREATE|WHERE)\b|^\s*[#\\<?%]|\\b|\(\?")
_SCRIPT_PART = re.compile(
    r"""//.*|/\*[\s\S]*?\*/|(?P<shown>(?:textContent|innerText|title) = |(?:alert|confirm)\()?"""
    r"""(?P<text>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\.|[^`\\])*`)"""
)
_SPOKEN_ATTRIBUTES = {"alt", "aria-label", "aria-description", "label", "placeholder", "title"}
_SAME_IN_ALL = re.compile(
    r"\b(Pauta|Moodle|Canvas|Blackboard|Brightspace|Excel|LaTeX|Typst|[A-Z]{2,5})\b"
)


def untranslated(path):
    """The line and the text of each piece."""
    reader = {".py": in_python, ".html": in_template, ".js": in_script}[path.suffix]
    return list(reader(path.read_text(encoding="utf-8")))


def sources():
    """By their paths in the package."""
    paths = [*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.html"), *PACKAGE.glob("web/**/*.js")]
    named = {path.relative_to(PACKAGE).as_posix(): path for path in sorted(paths)}
    return {name: path for name, path in named.items() if not name.startswith(_DATA)}


def _is_sentence(text):
    is_english = _SMALL_WORD.search(text) and _TWO_WORDS.search(text)
    return bool(is_english or _CAPITALISED.match(text)) and not _CODE.search(text)


def in_python(source):
    tree, lines = ast.parse(source), ["", *source.split("\n")]
    exempt = {
        line
        for node in (ast.walk(tree) if _EXEMPTING in source else ())
        if isinstance(node, ast.stmt) and lines[node.lineno - 1].lstrip().startswith(_EXEMPTING)
        for line in range(node.lineno, node.end_lineno + 1)
    }
    found = _in_node(tree, is_said=False, in_function=False)
    return ((line, text) for line, text in found if line not in exempt)


def _in_node(node, is_said, in_function):
    children = list(ast.iter_child_nodes(node))
    match node:
        case ast.Expr(ast.Constant()) | ast.Assert() | ast.Compare() | ast.MatchValue():
            return
        case ast.keyword(arg) if arg in _NOT_SAID_KEYWORDS:
            return
        case ast.Constant(str()) | ast.JoinedStr():
            parts = getattr(node, "values", [node])
            text = "".join(part.value if type(part) is ast.Constant else _BLANK for part in parts)
            is_word = re.fullmatch(r"[A-Z][a-z]+", text) or _TWO_WORDS.search(text)
            if _is_sentence(text) or (is_said and is_word and not text.startswith("  pauta ")):
                yield node.lineno, text
            children = [part.value for part in parts if isinstance(part, ast.FormattedValue)]
        case ast.Call(function, arguments):
            name = _name(function)
            if name in _NOT_SAID:
                return
            if name in _TRANSLATING and isinstance(function, ast.Name):
                if any(isinstance(text, ast.JoinedStr | ast.BinOp) for text in arguments[:1]):
                    yield node.lineno, f"{name}() of a text that is put together"
                if name.startswith("tr") and not in_function:
                    yield node.lineno, f"{name}() at import time"
                children = [*arguments[2:], *node.keywords]
            if name == "suggest" and isinstance(noun := arguments[-1], ast.Constant):
                yield node.lineno, noun.value
            is_kept = isinstance(function, ast.Attribute) and _SAID.fullmatch(_name(function.value))
            is_said = is_said or bool(_SAYING.fullmatch(name) or is_kept)
        case ast.Assign([target]) | ast.AugAssign(target) | ast.AnnAssign(target):
            is_said = bool(_SAID.fullmatch(_name(target)))
        case ast.FunctionDef() | ast.AsyncFunctionDef() | ast.Lambda():
            in_function = True
    for child in children:
        yield from _in_node(child, is_said, in_function)


def _name(node):
    return getattr(node, "id", None) or getattr(node, "attr", "")


def in_template(source):
    # That block holds a class.
    source = re.sub(r"{% block width %}\w*", "{% block width %}", source)
    environment = jinja2.Environment()
    pending = [environment.parse(source)]
    while pending:
        node = pending.pop()
        children = list(node.iter_child_nodes())
        if isinstance(node, nodes.Call) and getattr(node.node, "name", "") in ("_", "_n"):
            children = [*node.args[2:], *node.kwargs]
        elif isinstance(node, nodes.Const) and _is_sentence(str(node.value)):
            yield node.lineno, node.value
        pending += children
    page = _Page()
    # What a tag of the template held is dropped, but not its line breaks.
    page.feed(
        "".join(
            text if kind == "data" else _BLANK * (kind == "variable_end") + "\n" * text.count("\n")
            for _, kind, text in environment.lex(source)
        )
    )
    page.close()
    yield from page.found


class _Page(HTMLParser):
    def __init__(self):
        super().__init__()
        self.found, self._is_literal = [], False

    def handle_starttag(self, tag, attributes):
        self._is_literal = tag in ("code", "kbd", "script", "style")
        is_button = tag == "input" and ("type", "submit") in attributes
        for name, text in attributes:
            is_spoken = name in _SPOKEN_ATTRIBUTES or (is_button and name == "value")
            if is_spoken or (name.startswith("data-") and _is_sentence(text or "")):
                self._check(text or "")

    def handle_endtag(self, tag):
        self._is_literal = False

    def handle_data(self, text):
        if not self._is_literal:
            self._check(text)

    def _check(self, text):
        if re.search(r"[A-Za-z]{2}", _SAME_IN_ALL.sub("", text)):
            self.found.append((self.getpos()[0], " ".join(text.split())))


def in_script(source):
    for part in _SCRIPT_PART.finditer(source):
        text = re.sub(r"\$\{.*?\}", _BLANK, (part["text"] or "")[1:-1])
        if _is_sentence(text) or (part["shown"] and re.search(r"[A-Za-z]{2}", text)):
            yield source.count("\n", 0, part.start()) + 1, text


if __name__ == "__main__":
    for name, path in sources().items():
        if any(wanted in path.as_posix() for wanted in sys.argv[1:] or [""]):
            for line, text in untranslated(path):
                print(f"{name}:{line}: {text[:100]!r}")
