"""YAML: the three readers must agree, and an edit must change its own lines and no others."""

import copy
import difflib
import random
import re

from benchmarks.fuzzing.target import FIELD, LINE, SIGN, WORD, Target
from pauta.errors import AuthorError, InputError
from pauta.files.text import decode, reencoded
from pauta.templates.yaml.editing import with_data
from pauta.templates.yaml.file import YamlFile
from pauta.templates.yaml.quick import reading_quickly
from pauta.templates.yaml.spans import written_values

_EXOTIC = re.compile(r"[?!%\t\x85\u2028\u2029]|<<|\.\.\.|[|>]\d?\+|[&*]\S* *:")


def _data(text):
    try:
        return repr(YamlFile("", text).data)
    except AuthorError:
        return None


def both_parsers(text):
    text = decode(text.encode(), "")
    slowly = _data(text)
    with reading_quickly():
        quickly = _data(text)
    assert quickly == slowly, (quickly, slowly)
    assert slowly is None or repr(written_values(text).data) == slowly
    return slowly


def _collections(data):
    if isinstance(data, dict | list):
        yield data
        for value in data.values() if isinstance(data, dict) else data:
            yield from _collections(value)


def _edit(data, dice, text):
    """Gives what was done."""
    within = dice.choice(list(_collections(data)))
    start = dice.randrange(len(text))
    words = dice.choice([text[start : start + dice.randrange(20)], dice.choice(_WORDS), "new"])
    value = dice.choice([words, words, words, None, [words, "2"], {"k": words}, [], {}])
    places = list(within if isinstance(within, dict) else range(len(within)))
    action = dice.choice(["set", "set", "add", "remove", "reverse"]) if places else "add"
    place = dice.choice(places or [0])
    if action == "set":
        is_one_value = not isinstance(within[place], dict | list)
        within[place] = value
        return action if is_one_value else "replace"
    if action == "remove":
        del within[place]
    elif isinstance(within, list):
        within.reverse() if action == "reverse" else within.insert(place, value)
    elif action == "reverse":
        within.update([(key, within.pop(key)) for key in reversed(places)])
    else:
        within["added"] = value
    return action


def _check_the_rest_stays(text, result):
    if "# note" not in _data(text):
        assert result.count("# note") >= text.count("# note"), result
    # A block of text may be folded again, and a value in brackets may take a comma from above.
    if not re.search("[|>]", text):
        lines = difflib.SequenceMatcher(None, text.split("\n"), result.split("\n"), False)
        assert sum(kind != "equal" for kind, *_ in lines.get_opcodes()) <= 2, result


def edited(text):
    text, dice = decode(text.encode(), ""), random.Random(text)
    if not isinstance(data := copy.deepcopy(YamlFile("", text).data), dict):
        return False
    assert with_data(text, data) == text
    action = _edit(data, dice, text)
    try:
        result = with_data(text, data)
    except InputError:
        # It is safe to refuse, but no ordinary file should need it.
        assert _EXOTIC.search(text), (action, data)
        return False
    assert YamlFile("", result).data == data
    assert "<<" in text or _data(result) == repr(data), (action, result)
    if action in ("set", "add") and not re.search("[&*?]", text):
        _check_the_rest_stays(text, result)
    encoding = dice.choice(["utf-8", "utf-8-sig", "utf-16"])
    original = text.replace("\n", dice.choice(["\n", "\r\n"])).encode(encoding)
    assert _data(decode(reencoded(result, original), "")) == _data(result), result
    return True


_SEEDS = [
    '# note\ntitle: "Lever"   # note\ns: >-\n  A {{ L }}\n  at é.\n\nrows: |\n  a, b\n  1, 2\n',
    "given:\n  # note\n  F: 25 kN  # note\n  L: {from: 1, to: 3,   unit: m}\n  empty:\n",
    "parts:\n- ask: First\n  steps:\n    M: F * L\n      + 2\n    # note\n# note\n- steps: {}\n",
    "a: &base {f: F, u: kN}\nP:\n  <<: *base\n  says: &s\n    en: It's\nq: *s\n",
    "---\nmine: [x, {y: z}, 'a: b', [1, 2],\n  last]  # note\nexams:\n  - one\n  - - two\n  -\n",
    "{a: 'x ''y''', b: \"\\u00e9\\n\", c: [1:2, ~], d: http://x/y?z}\n",
    "a: |+\n  kept\n\nb: >2\n    deep\n  flat\nc: 'two\n  lines'\nd:\n  -   k: v\n      l: w",
]
_WORDS = [*":-?#&*!|>'\"%@`,[]{}\\\t\n\xa0\x85\u2028\u3000😀", ": ", "- ", " #", "? ", "&a ", "*a"]
_WORDS += [
    "<<: ",
    "!!str ",
    "null",
    "~",
    "---\n",
    "...\n",
    "%YAML 1.1\n---\n",
    "|-\n",
    ">+\n",
    "  ",
]
_WORDS += ["\\/", "\\ud83d", "\\x41", "word " * 30 + "end", "$\\tau$\n\nand", "1,5", "e\u0301"]
TARGET = Target([both_parsers, edited], _SEEDS, _WORDS, [WORD, SIGN, r"()\s", FIELD, LINE], 300)
