"""The rules of a page's own style sheets that bear on its wording, copied onto the elements that they select."""

import re
from collections import defaultdict
from typing import Any

Element = Any  # lxml's, whose stubs take text for bytes

_MEANINGFUL = re.compile(
    r"(?i)(?<![\w-])(?:text-decoration(?:-line)?|vertical-align|font-family|list-style-type"
    r"|display(?=\s*:\s*(?:block|inline|list-item)))\s*:[^;]*"  # what a sheet hides, a script may show
)
_SIMPLE = re.compile(r"([a-zA-Z][a-zA-Z\d]*)?([.#][\w-]+)?")


def _rules(sheet: str) -> dict[str, str]:
    """The declarations for each selector of one tag, class or id. Rules under a condition are passed over."""
    rules: dict[str, str] = defaultdict(str)
    heads: list[str] = []
    pieces = re.split("([{}])", re.sub(r"(?s)/\*.*?(?:\*/|\Z)|<!--|-->", "", sheet))
    for text, brace in zip(pieces[::2], pieces[1::2], strict=False):
        if brace == "{":
            heads.append(text.rpartition(";")[2])
        elif heads:
            selectors, said = heads.pop(), ";".join(_MEANINGFUL.findall(text))
            for selector in selectors.split(",") if said and not heads else ():
                if (simple := _SIMPLE.fullmatch(selector.strip())) and simple[0]:
                    key = (simple[1] or "").lower() + (simple[2] or "")
                    rules[key] = f"{rules[key]}{said};"[-1000:]
    return rules


def apply_style_sheets(root: Element) -> None:
    rules = _rules("\n".join(each.text or "" for each in root.iter("style") if each.get("media") != "print"))
    for element in root.iter("*") if rules else ():
        marks = [*(f".{name}" for name in element.get("class", "").split()), f"#{element.get('id', '')}"]
        selectors = [element.tag, *(tag + mark for mark in marks for tag in ("", element.tag))]
        if said := "".join(rules.get(each, "") for each in selectors):
            element.set("style", re.sub(r"[^ -~]", " ", said + element.get("style", "")))
