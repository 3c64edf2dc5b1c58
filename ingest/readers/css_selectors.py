"""The elements of a page that a CSS selector picks, as the page stands before anyone points at it or types."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

Element = Any  # lxml's, whose stubs take text for bytes

STRING = r""""(?:[^"\\\n]|\\[\s\S])*+"|'(?:[^'\\\n]|\\[\s\S])*+'"""
_NAME = r"(?:[\w-]|\\.)++"
_PART = re.compile(
    rf"\s*+(?P<combinator>[>+~])\s*|(?P<space>\s+)|(?P<kind>::|[.#:]?)(?P<name>{_NAME}|\*)"
    r"(?:\((?P<argument>(?:[^()]|\([^()]*+\))*+)\))?"
    rf"|\[\s*(?P<attribute>[\w-]+)\s*(?:(?P<test>[~|^$*]?=)\s*(?P<value>{STRING}|{_NAME})\s*(?P<flag>[is])?\s*)?\]"
)
_STATES = re.compile("hover|focus.*|active|visited|target|checked|disabled|(?:in)?valid|first-l.*")
_PLACE = re.compile(r"(first|last|only|nth|nth-last)-(child|of-type)")
_STEP = re.compile(r"(?:([+-]?)(\d{0,6})n)?([+-]?\d{1,6})?")
_TESTS = {"=": "{}", "~=": r"(?:.*\s)?{}(?:\s.*)?", "|=": "{}(?:-.*)?", "^=": "{}.*", "$=": ".*{}", "*=": ".*{}.*"}


@dataclass(slots=True)
class Selection:
    elements: set[Element] = field(default_factory=set)
    part: str = ""  # `before`, `after` or `marker`
    weight: int = 0  # its specificity
    sure: bool = True  # else the selector was not wholly understood, and may pick fewer


def listed(selectors: str) -> Iterator[str]:
    """The selectors between the commas."""
    depth = start = 0
    for found in re.finditer(rf"{STRING}|\\.|[(),]", selectors):
        depth += (found[0] == "(") - (found[0] == ")")
        if found[0] == "," and not depth:
            yield selectors[start : found.start()].strip()
            start = found.end()
    yield selectors[start:].strip()


class Selector:
    """Picks from one page."""

    def __init__(self, root: Element) -> None:
        self.root = root
        self.named: dict[str, set[Element]] = defaultdict(set)
        for element in root.iter("*"):
            classes = (f".{name}" for name in element.get("class", "").split())
            for key in ("*", element.tag, f"#{element.get('id', '')}", *classes):
                self.named[key].add(element)

    def select(self, selector: str) -> Selection:
        found = Selection()
        compounds: list[tuple[str, list[re.Match[str]]]] = [("", [])]
        end = 0
        for part in _PART.finditer(selector):
            found.sure &= part.start() == end
            end = part.end()
            if part["combinator"] or part["space"]:
                compounds.append((part["combinator"] or " ", []))
            else:
                compounds[-1][1].append(part)
        if not all(parts for _, parts in compounds):
            return Selection()
        found.sure &= end == len(selector)
        for combinator, parts in compounds:
            own = self._compound(parts, found)
            found.elements = _related(own, combinator, found.elements) if combinator else own
            if not found.elements:
                break
        return found

    def _compound(self, parts: list[re.Match[str]], found: Selection) -> set[Element]:
        own = self.named["*"]
        for part in parts:
            kind, name = part["kind"], re.sub(r"\\(.)", r"\1", part["name"] or "")
            if part["attribute"]:
                own = _with_attribute(own, part)
                found.weight += 1000
            elif kind in (".", "#"):
                own = own & self.named[kind + name]
                found.weight += 1000 if kind == "." else 1000_000
            elif not kind:
                own = own & self.named[name.lower()]
                found.weight += name != "*"
            elif name.lower() in ("before", "after", "marker"):
                found.part = name.lower()
            elif kind == "::" or _STATES.fullmatch(name.lower()):
                return set()
            elif own:
                own = self._in_class(own, name.lower(), (part["argument"] or "").strip(), found)
        return own

    def _in_class(self, own: set[Element], name: str, argument: str, found: Selection) -> set[Element]:
        if name in ("not", "is", "where"):
            inner = [self.select(each) for each in listed(argument)]
            found.weight += max(each.weight for each in inner) * (name != "where")
            found.sure &= all(each.sure for each in inner)
            picked = set().union(*(each.elements for each in inner if each.sure or name != "not"))
            return own - picked if name == "not" else own & picked
        found.weight += 1000
        if name == "root":
            return own & {self.root}
        if name == "empty":
            return {each for each in own if not (len(each) or each.text)}
        step = _STEP.fullmatch({"odd": "2n+1", "even": "2n"}.get(argument, argument.replace(" ", "") or "1"))
        if (place := _PLACE.fullmatch(name)) and step:
            return _at_place(own, place[1], place[2] == "of-type", step)
        found.sure = False
        return own


def _with_attribute(own: set[Element], part: re.Match[str]) -> set[Element]:
    name, value = part["attribute"].lower(), part["value"] or ""
    value = re.escape(value[1:-1] if value[:1] in ("'", '"') else value)
    test = re.compile("(?si)" * (part["flag"] == "i") + _TESTS.get(part["test"], ".*").format(value))
    return {each for each in own if name in each.attrib and test.fullmatch(each.get(name))}


def _at_place(own: set[Element], place: str, of_type: bool, step: re.Match[str]) -> set[Element]:
    """Those that are the first, last, only or every so-manieth among their siblings."""
    every, offset = 0 if step[1] is None else int(step[1] + (step[2] or "1")), int(step[3] or 0)
    picked = set()
    for parent, tag in {(each.getparent(), each.tag if of_type else "*") for each in own}:
        row = [] if parent is None else [each for each in parent.iterchildren("*") if tag in ("*", each.tag)]
        for at, each in enumerate(row[::-1] if "last" in place else row, 1):
            count, rest = divmod(at - offset, every) if every else (0, at - offset)
            if count >= 0 and not rest and (place != "only" or len(row) == 1):
                picked.add(each)
    return own & picked


def _related(own: set[Element], combinator: str, before: set[Element]) -> set[Element]:
    if combinator == " ":
        return {each for each in own if not before.isdisjoint(each.iterancestors())}
    if combinator == ">":
        return {each for each in own if each.getparent() in before}
    if combinator == "+":
        return {each for each in own if next(each.itersiblings("*", preceding=True), None) in before}
    later: set[Element] = set()
    for each in before:
        for sibling in each.itersiblings("*"):
            if sibling in later:
                break
            later.add(sibling)
    return own & later
