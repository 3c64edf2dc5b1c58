"""The rules of a page's own style sheets that bear on its wording, as they fall to each element on a wide screen."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import tinycss2
from tinycss2.ast import FunctionBlock, IdentToken, LiteralToken, WhitespaceToken

from . import limits
from .css_values import Token, Value, is_call, keywords, listed, significant, tokens, written

Element = Any  # lxml's, whose stubs take text for bytes
Style = dict[str, Value]
_Said = tuple[str, Value, bool]  # a property, its value, and whether that is marked important

UNSURE = "unsure"  # in a style: a selector that was not understood, of a rule that may number the element
_COPIED = ("text-decoration", "text-decoration-line", "vertical-align", "font-family", "display")
_KEPT = (*_COPIED, "content", "visibility", "opacity", "list-style-type")
_NUMBERS = re.compile(r"^counter-|^content.*counters?\(|^list.*(?:decimal|lower|upper)")
_MAY_COUNT = re.compile(r"(?i)counter-|list-")
_EMBEDDED = re.compile(r";base64,[A-Za-z0-9+/=]+")
_DEEPEST = 8  # rules inside one another
_LONGEST = 500  # tokens in a selector, with those of the rules around it


@dataclass(slots=True)
class _Rule:
    selectors: list[Token]
    said: list[_Said]


def _on_screen(media: list[Token]) -> bool:
    def holds(term: Token) -> bool:
        if term.type == "() block":
            return keywords(significant(term.content)[:1]) == "min-width"
        return term.type == "ident" and term.lower_value in ("only", "screen", "all", "and")

    return any(all(map(holds, significant(query))) for query in listed(media))


def _applies(rule: Token) -> bool:
    """Whether what an at-rule holds is in effect."""
    if rule.lower_at_keyword == "media":
        return _on_screen(rule.prelude)
    return rule.lower_at_keyword in ("supports", "layer") and keywords(significant(rule.prelude)[:1]) != "not"


def _flat(said: list[Token]) -> Iterator[Token]:
    for token in said:
        yield token
        if token.type == "function":
            yield from _flat(token.arguments)


def _nested(selectors: list[Token], outer: list[Token]) -> list[Token]:
    """The selectors of a rule inside another, written out. One that grows too long is left as `&`, which is not understood."""
    parent, mark = [LiteralToken(0, 0, ":"), FunctionBlock(0, 0, "is", outer)], LiteralToken(0, 0, "&")

    def filled(said: list[Token]) -> Iterator[Token]:
        for token in said:
            if token.type == "function":
                yield FunctionBlock(0, 0, token.name, list(filled(token.arguments)))
            else:
                yield from parent if token == "&" else [token]

    whole: list[Token] = []
    for each in listed(selectors):
        whole += filled(each if "&" in _flat(each) else [mark, WhitespaceToken(0, 0, " "), *each])
        whole.append(LiteralToken(0, 0, ","))
    return whole[:-1] if all(at < _LONGEST for at, _ in enumerate(_flat(whole))) else [mark]


def _list_type(shorthand: Value) -> Value:
    words = [each for each in shorthand if each.type != "url" and not is_call(each, "url")]
    named = [each for each in words if keywords([each]) not in ("inside", "outside", "none")]
    return named[:1] or [IdentToken(0, 0, "none" if "none" in keywords(words) else "disc")]


def _contents(block: list[Token]) -> list[Token]:
    return list(tinycss2.parse_blocks_contents(block, skip_whitespace=True))


def _declared(contents: list[Token]) -> Iterator[_Said]:
    for each in contents:
        if each.type == "declaration":
            name, value = each.name if each.name.startswith("--") else each.lower_name, significant(each.value)
            if name == "list-style":
                name, value = "list-style-type", _list_type(value)
            yield name, value, each.important


def _bearing(contents: list[Token]) -> list[_Said]:
    """The declarations that may bear on wording."""
    return [each for each in _declared(contents) if each[0] in _KEPT or each[0].startswith(("counter-", "--"))]


def _variable(use: Token) -> str:
    return written(listed(use.arguments)[0])


class Styles:
    """The style of each element, and of what is drawn before it, after it and as its marker."""

    def __init__(self, page: str, root: Element) -> None:
        self._name, self._parsed = page, 0
        self.counter_styles: dict[str, Style] = {}
        self._styles: dict[tuple[Element, str], Style] = defaultdict(dict)
        rules: list[_Rule] = []
        for sheet in root.iter("style"):
            if _on_screen(self._tokens(sheet.get("media", ""))):
                rules += self._rules(tinycss2.parse_stylesheet(self._tokens(sheet.text or "")), [], 1)
        own: dict[str, set[Element]] = defaultdict(set)
        for element in root.xpath("//*[@style]"):
            own[element.get("style")].add(element)
        # What an element's own style says of type is read where it stands, so few of them need parsing.
        inline = {
            text: _bearing(_contents(self._tokens(text)))
            for text, elements in own.items()
            if _MAY_COUNT.search(text)
            or ("display" in text.lower() and (rules or any(each.tag == "li" for each in elements)))
        }
        variables = {
            _variable(token)
            for said in (*(rule.said for rule in rules), *inline.values())
            for name, value, _ in said
            if name not in _COPIED and not name.startswith("--")
            for token in _flat(value)
            if is_call(token, "var")
        }
        if variables:
            inline |= {
                text: _bearing(_contents(self._tokens(text))) for text in own if "--" in text and text not in inline
            }
        ranked = list(self._picked(root, rules, variables)) if rules else []
        for text, said in inline.items():
            ranked += [((first, True, ()), own[text], "", name, value) for name, value, first in said]
        for _, elements, part, name, value in sorted(ranked, key=lambda each: each[0]):
            for element in elements:
                self._styles[element, part][name] = value

    def _tokens(self, css: str) -> list[Token]:
        css = _EMBEDDED.sub("", css)
        self._parsed += len(css)
        limits.check_styles(self._name, self._parsed)
        return tokens(css)

    def _rules(self, contents: list[Token], selectors: list[Token], depth: int) -> Iterator[_Rule]:
        if selectors and (said := _bearing(contents)):
            yield _Rule(selectors, said)
        for each in contents if depth < _DEEPEST else ():
            if each.type == "qualified-rule" and each.prelude:
                inner = _nested(each.prelude, selectors) if selectors else each.prelude
                yield from self._rules(_contents(each.content), inner, depth + 1)
            elif each.type == "at-rule" and each.content:
                if each.lower_at_keyword == "counter-style":
                    style = {name: value for name, value, _ in _declared(_contents(each.content))}
                    self.counter_styles[keywords(each.prelude)] = style
                elif _applies(each):
                    yield from self._rules(_contents(each.content), selectors, depth + 1)

    @staticmethod
    def _picked(
        root: Element, rules: list[_Rule], variables: set[str]
    ) -> Iterator[tuple[tuple[bool, bool, tuple[int, ...]], set[Element], str, str, Value]]:
        """Each declaration after its rank (important, the element's own, specificity) and what it falls to."""
        from .selections import Selector

        selector = Selector(root)
        for rule in rules:
            said = [each for each in rule.said if each[0] in variables or not each[0].startswith("--")]
            for each in listed(rule.selectors) if said else ():
                picked = selector.select(each)
                for name, value, important in said if picked.elements else ():
                    if picked.sure:
                        yield (important, False, picked.weight), picked.elements, picked.part, name, value
                    elif _NUMBERS.search(name + keywords(value)):
                        yield (False, False, ()), picked.elements, "", UNSURE, each

    def of(self, element: Element, part: str = "") -> Style:
        if not (style := self._styles.get((element, part))):
            return {}

        def resolved(value: list[Token]) -> Iterator[Token]:
            for token in value:
                if is_call(token, "var"):
                    name, fallback = _variable(token), significant(token.arguments)[2:]
                    outer = (self._styles.get((each, ""), {}) for each in (element, *element.iterancestors()))
                    given = next((each[name] for each in (style, *outer) if name in each), None)
                    yield from resolved(fallback) if given is None else given
                elif token.type == "function":
                    yield FunctionBlock(0, 0, token.name, list(resolved(token.arguments)))
                else:
                    yield token

        return {name: list(resolved(value)) for name, value in style.items() if not name.startswith("--")}

    def copy_onto_elements(self) -> None:
        """Put before each element's own style what the sheets say of its type. What a sheet hides, a script may show."""
        for (element, part), style in self._styles.items():
            shown = re.match("block|inline|list-item", keywords(style.get("display", ())))
            names = (name for name in _COPIED if name in style and (shown or name != "display"))
            if not part and (said := "".join(f"{name}:{written(style[name])};" for name in names)):
                element.set("style", re.sub(r"[^ -~]", " ", said + element.get("style", "")))
