"""Filling in a page's template. Whatever is not marked as markup is escaped."""

import datetime
from functools import lru_cache, partial
from urllib.parse import quote

import jinja2
from markupsafe import Markup, escape
from starlette.requests import Request
from starlette.responses import HTMLResponse

from pauta.language import LANGUAGES, Language, Message, Plural
from pauta.notation.numbers import plain_points
from pauta.web.languages import language_of
from pauta.web.site import site_of

_PAGES = jinja2.Environment(
    loader=jinja2.PackageLoader("pauta.web", "pages"),
    autoescape=True,
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    auto_reload=False,
)


def render(request: Request, template: str, status: int = 200, **values: object) -> HTMLResponse:
    page = fragment(
        template,
        language_of(request),
        root=site_of(request).root,
        languages={code: conventions.name for code, conventions in LANGUAGES.items()},
        this_page=_address_of(request),
        **values,
    )
    return HTMLResponse(page, status)


def _address_of(request: Request) -> str:
    """To come back to after switching language. The reply to a form has no address of its own."""
    root, path = site_of(request).root, request.scope["path"]
    if request.method != "GET" or "/enter" in path:
        return root + ("/instructor" if path.startswith("/instructor") else "/")
    query = request.scope["query_string"].decode("latin-1")
    return root + quote(path) + (f"?{query}" if query else "")


def fragment(template: str, language: Language, **values: object) -> str:
    def translated(english: str, /, **blanks: object) -> Markup:
        text = _escaped(english, language)
        return text.format(**blanks) if blanks else text

    def counted(one: str, several: str, count: int | str, /, **blanks: object) -> Markup:
        return Markup(
            Plural(one, several)(
                language, count, **{name: escape(value) for name, value in blanks.items()}
            )
        )

    return _PAGES.get_template(template).render(
        {
            "language": language,
            "root": "",
            "_": translated,
            "_n": counted,
            "kbd": Markup("<kbd>{}</kbd>").format,
            "bold": Markup("<b>{}</b>").format,
            "code": Markup("<code>{}</code>").format,
            "points": partial(plain_points, language=language),
            "local": _local,
        }
        | values
    )


@lru_cache(maxsize=4096)
def _escaped(english: str, language: Language) -> Markup:
    """A list of the class says the same few words in each row."""
    return escape(Message(english)(language))


def _local(moment: datetime.datetime | str) -> str:
    """By the clock of the computer that serves the exam."""
    if isinstance(moment, str):
        moment = datetime.datetime.fromisoformat(moment)
    return moment.astimezone().strftime("%Y-%m-%d %H:%M:%S")
