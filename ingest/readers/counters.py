"""The numbers and words that a browser draws and a page's text lacks: list markers, `::before` and `::after`."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from string import ascii_lowercase, ascii_uppercase

from ...corpus.model.errors import InforceError
from .css_values import Value, characters, is_call, keywords, significant, written
from .lines import numeral
from .style_sheets import UNSURE, Element, Style, Styles

BULLETED = "•"
_ITEM = "list-item"  # the counter that lists keep by themselves
_LISTS = ("ol", "ul", "menu")
_TYPES = {"a": "lower-alpha", "A": "upper-alpha", "i": "lower-roman", "I": "upper-roman"}
_ALPHABETS = dict.fromkeys(("lower-alpha", "lower-latin"), ascii_lowercase)
_ALPHABETS |= dict.fromkeys(("upper-alpha", "upper-latin"), ascii_uppercase)
_ALPHABETS["lower-greek"] = "".join(chr(code) for code in range(0x3B1, 0x3CA) if code != 0x3C2)
_BULLETS = re.compile("disc|circle|square|disclosure-.*|initial")
_CHINESE = re.compile("cjk-ideographic|(?:simp|trad)-chinese-informal")
_WORDING = re.compile(r"(?s).*[^\W_].*|\s*[()\[\].,;:]+\s*")  # anything else is an ornament


@dataclass(slots=True)
class _Counter:
    value: int
    holder: Element  # it lasts to the end of this element
    concealed: Element  # the element hidden by a sheet in which it began, if any
    step: int = 1
    used: bool = False


def _says(style: Style, name: str, default: str = "") -> str:
    return keywords(style[name]) if name in style else default


def _symbols(style: Style, name: str) -> list[str]:
    return [characters(each) for each in style.get(name, ())]


def _lettered(number: int, letters: list[str]) -> str:
    if number < 1 or len(letters) < 2:
        return str(number)
    higher, last = divmod(number - 1, len(letters))
    return (_lettered(higher, letters) if higher else "") + letters[last]


def _attribute(element: Element, name: str) -> int | None:
    value = element.get(name, "").strip()
    return int(value) if re.fullmatch(r"-?\d{1,6}", value) else None


class Drawn:
    """What is drawn with each element. One for which `unseen` holds counts nothing, nor does anything in it."""

    def __init__(self, name: str, root: Element, styles: Styles, unseen: Callable[[Element], bool]) -> None:
        self.markers: dict[Element, str] = {}
        self.before: dict[Element, str] = {}
        self.after: dict[Element, str] = {}
        self._name, self._styles, self._unseen = name, styles, unseen
        self._counters: dict[str, list[_Counter]] = {}
        self._visit(root, None)

    def _refusal(self, what: str) -> InforceError:
        return InforceError(
            f"{self._name} is numbered by its style sheet in a way that is not read ({what[:80]}); "
            "print it to PDF from a browser and ingest that"
        )

    def _visit(self, element: Element, concealed: Element) -> None:
        style = self._styles.of(element)
        if UNSURE in style:
            raise self._refusal(f"the selector {written(style[UNSURE], '')}")
        concealed = element if _says(style, "display") == "none" else concealed
        is_item = element.tag == "li" or _ITEM in _says(style, "display")
        begun = self._count(element, style, element.getparent(), concealed, is_item)
        if is_item:
            self.markers[element] = self._marker(element, style)
        self._generate(element, "before", self.before, concealed)
        for child in element.iterchildren("*"):
            if not self._unseen(child):
                self._visit(child, concealed)
        self._generate(element, "after", self.after, concealed)
        for name, stack in self._counters.items():
            while stack and stack[-1].holder is element:
                stack.pop()
            if name in begun and (name == _ITEM or (len(stack) > 1 and stack[-1].used)):
                stack.pop()  # an inner list has ended, whereas a heading resets the counter for what follows it

    def _changes(self, style: Style, kind: str, default: int) -> dict[str, int]:
        if not (said := style.get(f"counter-{kind}")):
            return {}
        changes, name = {}, ""
        for token in said:
            if token.type == "ident":
                name = token.value
                changes[name] = default
            elif name and token.type == "number" and token.is_integer and abs(token.int_value) < 10**9:
                changes[name], name = token.int_value, ""
            else:
                raise self._refusal(f"counter-{kind}: {written(said)}")
        return {name: by for name, by in changes.items() if name not in ("none", "initial", "unset", "inherit")}

    def _count(self, element: Element, style: Style, holder: Element, concealed: Element, is_item: bool) -> list[str]:
        """Change the counters as an element does, or a part drawn inside `holder`. Return those that it begins."""
        resets, steps, sets = (self._changes(style, *each) for each in (("reset", 0), ("increment", 1), ("set", 0)))
        step = 1
        if element is not holder and element.tag in _LISTS:
            step, start = 1 if element.get("reversed") is None else -1, _attribute(element, "start")
            first = start if start is not None else 1 if step > 0 else len(element.findall("li"))
            resets.setdefault(_ITEM, first - step)
        for name, value in resets.items():
            stack = self._counters.setdefault(name, [])
            if stack and stack[-1].holder is holder:
                stack.pop()
            stack.append(_Counter(value, holder, concealed, step))
        if is_item:
            steps.setdefault(_ITEM, self._counter(_ITEM, holder, concealed).step)
            if (given := _attribute(element, "value")) is not None:
                sets.setdefault(_ITEM, given)
        for name in (*steps, *sets):
            counter = self._counter(name, element.getparent(), concealed)  # never reset, it runs among siblings
            if name != _ITEM and counter.concealed is not concealed and element is concealed:
                raise self._refusal(f"a hidden element changes the counter {name}")
            counter.value = sets[name] if name in sets else counter.value + steps[name]
            counter.used = True
        return list(resets)

    def _counter(self, name: str, holder: Element, concealed: Element) -> _Counter:
        stack = self._counters.setdefault(name, [])
        if not stack:
            stack.append(_Counter(0, holder, concealed))
        return stack[-1]

    def _spelt(self, number: int, kind: str, depth: int = 0) -> str:
        kind = kind.lower()
        if (own := self._styles.counter_styles.get(kind)) and depth < 5:
            system, *rest = _says(own, "system", "symbolic").split() or [""]
            symbols = _symbols(own, "symbols")
            if system == "extends" and rest:
                return self._spelt(number, rest[0], depth + 1)
            if system == "alphabetic":
                return _lettered(number, symbols)
            if system == "cyclic" and symbols:
                return symbols[(number - 1) % len(symbols)]
            if system == "fixed" and not rest:
                return symbols[number - 1] if 0 < number <= len(symbols) else str(number)
        elif kind in _ALPHABETS:
            return _lettered(number, list(_ALPHABETS[kind]))
        elif kind in ("decimal", "decimal-leading-zero", "lower-roman", "upper-roman"):
            return numeral(number, {"lower-roman": "i", "upper-roman": "I"}.get(kind, "1"))
        elif _CHINESE.fullmatch(kind):
            from cn2an import an2cn

            return str(an2cn(number))
        elif kind == "none" or _BULLETS.fullmatch(kind):
            return "" if kind == "none" else BULLETED
        raise self._refusal(f"the counter style {kind}")

    def _content(self, element: Element, content: Value) -> str:
        pieces = []
        for token in content:
            if token == "/":  # what follows is for a screen reader
                break
            if token.type == "string":
                pieces.append(characters(token))
            elif is_call(token, "attr", "counter", "counters"):
                name, *rest = [characters(each) for each in significant(token.arguments) if each != ","] or [""]
                if token.lower_name == "attr":
                    pieces.append(element.get(name.lower(), "") if re.fullmatch(r"\w[\w-]*", name) else "")
                    continue
                values = [each.value for each in self._counters.get(name, ())] or [0]
                between, values = (
                    (rest.pop(0), values) if token.lower_name == "counters" and rest else ("", values[-1:])
                )
                pieces.append(between.join(self._spelt(each, [*rest, "decimal"][0]) for each in values))
        return "".join(pieces)

    def _marker(self, item: Element, style: Style) -> str:
        marker = self._styles.of(item, "marker")
        content = marker["content"] if _says(marker, "content", "normal") != "normal" else None
        parent = item.getparent()
        kind = "decimal" if parent is not None and parent.tag == "ol" else "disc"
        for each in (item, *item.iterancestors()):
            outer = self._styles.of(each)
            if (said := _says(outer, "list-style-type", "inherit")) not in ("inherit", "unset"):
                kind = said
                if content is None and kind.startswith('"'):
                    content = outer["list-style-type"]
                break
            if each.tag in _LISTS or each.get("type"):
                kind = _TYPES.get(each.get("type"), kind)
                break
        if content is not None:
            text = self._content(item, content)
        else:
            own = self._styles.counter_styles.get(kind, {})
            number = self._spelt(self._counters[_ITEM][-1].value, kind or "disc")
            text = number and "".join((*_symbols(own, "prefix"), number, *(_symbols(own, "suffix") or ".")))
        if not any(map(str.isalnum, text)):
            return BULLETED if text.strip() or parent is None or parent.tag != "ol" else ""
        return "" if _says(style, "display") in ("block", "flex", "grid") else text.strip()

    def _generate(self, element: Element, part: str, into: dict[Element, str], concealed: Element) -> None:
        style = self._styles.of(element, part)
        if _says(style, "content", "none") in ("none", "normal") or _says(style, "display") == "none":
            return
        self._count(element, style, element, concealed, False)
        text = self._content(element, style["content"])
        if _WORDING.fullmatch(text) and _says(style, "visibility") != "hidden" and _says(style, "opacity") != "0":
            apart = "\n" if _says(style, "display") == "block" else " " * any(map(str.isalnum, text))
            into[element] = text + apart if part == "before" else apart.strip(" ") + text
