"""Moodle XML and QTI as their importers take them. Nothing here comes from the package."""

import base64
import html
import re
import zipfile
from dataclasses import dataclass, field
from html.parser import HTMLParser
from xml.etree import ElementTree

GAP_START = re.compile(r"\{(\d*):(NUMERICAL|NM|MULTICHOICE(?:_V)?|MC|SHORTANSWER|SA):")
NUMBER = r"-?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][-+]?\d+)?"
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}
MANIFEST = {"": "http://www.imsglobal.org/xsd/imscp_v1p1"}


class Page(HTMLParser):
    """What a browser makes of some HTML."""

    def __init__(self, source):
        super().__init__()
        self.runs, self.tags, self.images = [], set(), []
        self.feed(source)
        self.close()

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.images += [dict(attributes)["src"]] if tag == "img" else []

    def handle_data(self, data):
        self.runs.append(data)

    @property
    def text(self):
        return " ".join("".join(self.runs).split())

    @property
    def formulas(self):
        """MathJax looks for its delimiters within one run of text."""
        found = (re.findall(r"\\\((.*?)\\\)|\\\[(.*?)\\\]|\$\$(.*?)\$\$", run) for run in self.runs)
        return ["".join(each) for matches in found for each in matches]


@dataclass
class Option:
    share: float
    answer: str
    feedback: str


@dataclass
class Gap:
    weight: int
    kind: str
    options: list

    def matching(self, response):
        return next((each for each in self.options if self._fits(each, response)), None)

    def share(self, response):
        return option.share if (option := self.matching(str(response))) else 0

    def _fits(self, option, response):
        if self.kind == "NUMERICAL":
            value, margin = map(float, option.answer.split(":"))
            return abs(float(response) - value) <= margin + 1e-14 * abs(value)
        if self.kind == "SHORTANSWER":
            pieces = (each.replace(r"\*", "*") for each in re.split(r"(?<!\\)\*", option.answer))
            return re.fullmatch(".*".join(map(re.escape, pieces)), response, re.IGNORECASE)
        return Page(option.answer).text == response


@dataclass
class Question:
    kind: str
    category: str
    name: str
    # With {#1}, {#2} and so on where the gaps were.
    text: str
    solution: str
    files: dict
    gaps: list = field(default_factory=list)


def moodle_questions(path):
    questions, category, numbers = [], None, set()
    for element in ElementTree.parse(path).getroot():
        if element.get("type") == "category":
            category = element.findtext("category/text")
            continue
        number = (category, element.findtext("idnumber"))
        assert number not in numbers
        numbers.add(number)
        text, files = _with_files(element.find("questiontext"))
        solution, more_files = _with_files(element.find("generalfeedback"))
        name, kind = element.findtext("name/text"), element.get("type")
        question = Question(kind, category, name, text, solution, files | more_files)
        if kind == "cloze":
            _take_gaps(question)
        questions.append(question)
    return questions


def _with_files(element):
    if element is None:
        return "", {}
    text = element.findtext("text")
    files = {each.get("name"): base64.b64decode(each.text) for each in element.findall("file")}
    assert set(Page(text).images) == {f"@@PLUGINFILE@@/{name}" for name in files}
    return text, files


def _take_gaps(question):
    assert not re.search(r"\{#\d+\}", question.text)
    while start := GAP_START.search(question.text):
        body, rest = re.split(r"(?<!\\)\}", question.text[start.end() :], maxsplit=1)
        gap = Gap(int(start[1] or 1), start[2], [*map(_option, re.split(r"(?<!\\)~", body))])
        assert gap.weight > 0 and any(each.share == 1 for each in gap.options)
        assert len(gap.options) > 1 or not gap.kind.startswith("MULTICHOICE")
        if gap.kind == "NUMERICAL":
            assert all(re.fullmatch(f"{NUMBER}:{NUMBER}", each.answer) for each in gap.options)
        question.gaps.append(gap)
        question.text = f"{question.text[: start.start()]}{{#{len(question.gaps)}}}{rest}"
    assert question.gaps


def _option(text):
    prefix = re.match(r"=|%(-?\d+)%|", text)
    share = 1 if prefix[0] == "=" else int(prefix[1] or 0) / 100
    answer, feedback = [*re.split(r"(?<!\\)#", text[prefix.end() :], maxsplit=1), ""][:2]
    assert answer
    answer, feedback = (
        html.unescape(each).replace(r"\}", "}").replace(r"\#", "#") for each in (answer, feedback)
    )
    return Option(share, answer, feedback)


@dataclass
class Item:
    kind: str
    title: str
    text: str
    solution: str
    ranges: list
    # Each option's HTML, and whether it is right.
    options: dict

    def accepts(self, number):
        return any(low <= round(number, 4) <= high for low, high in self.ranges)


def canvas_quiz(path):
    """The title; each group's points and items; and the images by their path."""
    with zipfile.ZipFile(path) as archive:
        resources = ElementTree.fromstring(archive.read("imsmanifest.xml")).find(
            "resources", MANIFEST
        )
        kinds = {each.find("file", MANIFEST).get("href"): each.get("type") for each in resources}
        files = {name: archive.read(name) for name in kinds}
    (quiz_file,) = (name for name, kind in kinds.items() if kind == "imsqti_xmlv1p2")
    quiz = ElementTree.fromstring(files.pop(quiz_file)).find("assessment", QTI)
    idents = [each.get("ident") for each in quiz.iterfind(".//item", QTI)]
    assert len(set(idents)) == len(idents) and not any(":" in each for each in idents)
    groups = []
    for section in quiz.iterfind("section/section", QTI):
        assert section.findtext(".//selection_number", namespaces=QTI) == "1"
        items = [_item(each) for each in section.iterfind("item", QTI)]
        assert all(set(Page(each.text + each.solution).images) <= set(files) for each in items)
        groups.append((float(section.findtext(".//points_per_item", namespaces=QTI)), items))
    return quiz.get("title"), groups, files


def _item(element):
    def text(path, within=element):
        return within.findtext(path, namespaces=QTI)

    facts = {each[0].text: each[1].text for each in element.iterfind(".//qtimetadatafield", QTI)}
    rules = element.iterfind(".//respcondition", QTI)
    scoring = [each for each in rules if text("setvar", each) == "100"]
    ranges = []
    if facts["question_type"] == "numerical_question":
        assert element.find(".//render_fib", QTI).get("fibtype") == "Decimal"
        for rule in scoring:
            low, exact, high = (
                float(text(f".//var{tag}", rule)) for tag in ("gte", "equal", "lte")
            )
            assert abs((high - exact) - (exact - low)) <= 1e-9 * abs(exact)
            ranges.append((low, high))
    right = {text(".//varequal", rule) for rule in scoring}
    options = {
        text(".//mattext", label): label.get("ident") in right
        for label in element.iterfind(".//render_choice/response_label", QTI)
    }
    statement, solution = text("presentation/material/mattext"), text("itemfeedback//mattext")
    return Item(facts["question_type"], element.get("title"), statement, solution, ranges, options)
