import re
from typing import get_args

from ships import EXAMPLES

from booklet.ship import types
from booklet.ship.base import Spec
from booklet.ship.document import NoticeId

ROOT = EXAMPLES.parent
PAGES = {path: path.read_text(encoding="utf-8") for path in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md"))}


def specs(base=Spec):
    for spec in base.__subclasses__():
        yield spec
        yield from specs(spec)


def test_every_key_of_the_input_is_documented():
    code = " ".join(re.findall(r"```.*?```|`[^`]+`", " ".join(PAGES.values()), re.DOTALL))
    keys = {field.alias or name for spec in specs() for name, field in spec.model_fields.items()}
    assert keys - set(re.findall(r"\w+", code)) == set()


def test_the_notices_in_the_docs_and_the_templates_are_those_of_the_schema():
    templates = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates").glob("*.html"))
    of_types = " ".join(path.read_text(encoding="utf-8") for path in (ROOT / "templates" / "types").glob("*.html"))
    assert set(re.findall(r'notice\("(\w+)"', templates)) == set(get_args(NoticeId)) - set(types.NOTICES)
    assert set(re.findall(r"macro notice_(\w+)", of_types)) <= set(types.NOTICES)
    assert [key for key in get_args(NoticeId) if f"`{key}`" not in " ".join(PAGES.values())] == []


def anchors(page):
    headings = re.findall(r"^#+ (.+)", PAGES[page.resolve()], re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_to_headings_find_them():
    links = [(path, *link) for path, text in PAGES.items() for link in re.findall(r"\]\(([\w./-]*)#([^)]+)", text)]
    assert [(to, name) for path, to, name in links if name not in anchors(path.parent / (to or path.name))] == []


def test_links_lead_somewhere():
    links = [(path, link) for path, text in PAGES.items() for link in re.findall(r"\]\((?!http)([^)#]+)", text)]
    assert [link for path, link in links if not (path.parent / link).exists()] == []
