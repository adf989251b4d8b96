"""The same pages from HTML that costs less to lay out."""

import re

_STYLED = re.compile(r'<(\w+)([^<>]*) style="((?:[a-z-]+: [\d.]+(?:pt|%)(?:; )?)+)">')
_BEFORE_TABLE_PART = re.compile(r"(?<=>)\s+(?=<(?:td|th|col|/?tr|/?thead|/?tbody|/table)\b)")


def lean(html: str) -> tuple[str, str]:
    """With the CSS that it needs. WeasyPrint shares computed styles among elements, but not those styled inline."""
    classes: dict[str, str] = {}

    def classed(tag: re.Match[str]) -> str:
        name = classes.setdefault(tag[3], f"sized-{len(classes)}")
        others = tag[2] if ' class="' in tag[2] else tag[2] + ' class=""'
        return "<" + tag[1] + others.replace(' class="', f' class="{name} ', 1) + ">"

    html = _STYLED.sub(classed, _BEFORE_TABLE_PART.sub("", html))
    rules = (f".{name} {{ {sizes.replace(';', ' !important;')} !important }}" for sizes, name in classes.items())
    return html, "\n".join(rules)
