"""The rules of a page's own style sheets that bear on its wording, as they fall to each element on a wide screen."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from .css_selectors import STRING, Element, Selector, listed

Style = dict[str, str]

UNSURE = "unsure"  # in a style: a selector that was not understood, of a rule that may number the element
_COPIED = ("text-decoration", "text-decoration-line", "vertical-align", "font-family", "display")
_KEPT = (*_COPIED, "content", "visibility", "opacity", "list-style-type")
_PIECE = re.compile(
    rf"{STRING}|/\*[\s\S]*?(?:\*/|\Z)|<!--|-->|url\([^()\"']*+\)|\\.|[{{}};]|[^\"'/<u\\{{}};-]++|[\s\S]"
)
_VARIABLE = re.compile(r"var\(\s*(--[\w-]+)\s*(?:,([^()]*))?\)")
_SCREEN = re.compile(r"(?:\s|only|screen|all|and|\(\s*min-width[^()]*\))*+")
_DEEPEST = 8  # rules inside one another


@dataclass(slots=True)
class _Rule:
    head: str
    said: list[tuple[str, str]] = field(default_factory=list)


def _on_screen(media: str) -> bool:
    return any(_SCREEN.fullmatch(each) for each in media.lower().split(","))


def _head(text: str, outer: str | None) -> str | None:
    """What a block selects, given the block around it. None where it does not apply."""
    if outer is None or len(outer) > 2000:
        return None
    if condition := re.match(r"(?is)@(media|supports|layer)\b(.*)", text):
        kind, query = condition[1].lower(), condition[2].strip()
        return outer if (_on_screen(query) if kind == "media" else not query.startswith("not ")) else None
    if text.startswith("@"):
        return text if text.lower().startswith("@counter-style") else None
    if not outer:
        return text
    inner = [each if "&" in each else f"& {each}" for each in listed(text)]
    return ",".join(each.replace("&", parent) for each in inner for parent in listed(outer))


def _rules(sheet: str) -> Iterator[_Rule]:
    blocks: list[_Rule | None] = [_Rule("")]
    pieces: list[str] = []
    for piece in (*_PIECE.findall(sheet), ";"):
        if piece not in ("{", "}", ";"):
            pieces += [] if piece.startswith(("/*", "<!--", "-->")) else [piece]
            continue
        text, pieces, rule = "".join(pieces).strip(), [], blocks[-1]
        if piece == "{":
            head = _head(text, rule.head if rule and len(blocks) < _DEEPEST else None)
            blocks.append(opened := None if head is None else _Rule(head))
            yield from [opened] if opened and head else []
            continue
        name, colon, value = text.partition(":")
        if rule and colon:
            rule.said.append((name.strip() if name.startswith("--") else name.strip().lower(), value.strip()))
        if piece == "}" and len(blocks) > 1:
            blocks.pop()


def _list_type(shorthand: str) -> str:
    words = re.findall(rf"url\([^()]*\)|{STRING}|[\w-]+(?:\([^()]*\))?", shorthand)
    named = [each for each in words if not re.match(r"(?i)url\(|(?:inside|outside|none)$", each)]
    return named[0] if named else "none" if "none" in shorthand.lower() else "disc"


def _bearing(rule: _Rule, variables: set[str]) -> Iterator[tuple[str, str, bool]]:
    """The declarations that bear on wording, each with whether it is marked important."""
    for name, said in rule.said:
        value, important = re.subn(r"(?i)!\s*important$", "", said)
        if name == "list-style":
            name, value = "list-style-type", _list_type(value)
        if name in _KEPT or name in variables or name.startswith("counter-"):
            yield name, value.strip(), bool(important)


class Styles:
    """The style of each element, and of what is drawn before it, after it and as its marker."""

    def __init__(self, root: Element) -> None:
        sheets = (each.text or "" for each in root.iter("style") if _on_screen(each.get("media", "")))
        rules = [rule for sheet in sheets for rule in list(_rules(sheet))]
        own = {each: list(_rules(f"*{{{each.get('style')}")) for each in root.xpath("//*[@style]")}
        self.counter_styles = {
            rule.head.split()[-1].lower(): dict(rule.said) for rule in rules if rule.head.startswith("@")
        }
        variables = {
            found[1]
            for rule in (*rules, *(each[0] for each in own.values()))
            for name, value, _ in _bearing(rule, set())
            if name not in _COPIED
            for found in _VARIABLE.finditer(value)
        }
        ranked: list[tuple[tuple[bool, float], set[Element], str, str, str]] = []
        selector = Selector(root) if rules else None
        for rule in rules:
            said = [] if rule.head.startswith("@") else list(_bearing(rule, variables))
            for text in listed(rule.head) if said else ():
                assert selector
                picked = selector.select(text)
                for name, value, important in said:
                    if picked.sure:
                        ranked.append(((important, picked.weight), picked.elements, picked.part, name, value))
                    elif re.search(r"^counter-|^content.*counters?\(|^list.*(?:decimal|lower|upper)", name + value):
                        ranked.append(((False, 0), picked.elements, "", UNSURE, text))
        for element, (rule, *_) in own.items():
            ranked += [((first, 1e18), {element}, "", name, value) for name, value, first in _bearing(rule, variables)]
        self._styles: dict[tuple[Element, str], Style] = defaultdict(dict)
        for _, elements, part, name, value in sorted(ranked, key=lambda each: each[0]):
            for element in elements:
                self._styles[element, part][name] = value

    def of(self, element: Element, part: str = "") -> Style:
        style = self._styles.get((element, part), {})

        def resolved(use: re.Match[str]) -> str:
            outer = (self._styles.get((each, ""), {}) for each in (element, *element.iterancestors()))
            return next((each[use[1]] for each in (style, *outer) if use[1] in each), use[2] or "").strip()

        return {name: _VARIABLE.sub(resolved, value) if "var(" in value else value for name, value in style.items()}

    def copy_onto_elements(self) -> None:
        """Put before each element's own style what the sheets say of its type. What a sheet hides, a script may show."""
        for (element, part), style in self._styles.items():
            shown = re.match("(?i)block|inline|list-item", style.get("display", ""))
            names = (name for name in _COPIED if name in style and (shown or name != "display"))
            if not part and (said := "".join(f"{name}:{style[name]};" for name in names)):
                element.set("style", re.sub(r"[^ -~]", " ", said + element.get("style", "")))
