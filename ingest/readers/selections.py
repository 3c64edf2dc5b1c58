"""The elements of a page that a CSS selector picks, as the page stands before anyone points at it or types.

cssselect2 parses a selector, weighs it and tests attributes and pseudo-classes. What relates an element to others is
worked out here for whole sets, because the library searches afresh from every element.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise
from typing import Any

from cssselect2 import ElementWrapper, parser
from cssselect2.compiler import CompiledSelector
from tinycss2.nth import parse_nth

from .css_values import Token, is_call

Element = Any  # lxml's, whose stubs take text for bytes
_Node = Any  # cssselect2's, which ships no types

_PARTS = ("before", "after", "marker")
_ENDS = ("first-of-type", "last-of-type", "only-of-type")
# Besides its SelectorError, the library lets these out for such as `a|`, `[*|a]`, `:lang()` and `:nth-child(+)`.
_NOT_UNDERSTOOD = (ValueError, AttributeError, RuntimeError, SyntaxError, StopIteration)
_LONGEST_OPENING = 24  # tokens


@dataclass(slots=True)
class Selection:
    elements: set[Element] = field(default_factory=set)
    part: str = ""  # `before`, `after` or `marker`
    weight: tuple[int, ...] = ()  # its specificity
    sure: bool = True  # else the selector was not wholly understood, and may pick fewer


def _parsed(selector: list[Token]) -> list[_Node]:
    for token in selector:
        if is_call(token, "is", "where", "not"):  # the library passes over what it cannot parse in the first two
            _parsed(token.arguments)
    return list(parser.parse(selector))


def _picks_nothing(selector: list[Token]) -> bool:
    """Whether browsers drop it, as after a stray `}` or `;`, or it styles a part that holds no wording."""
    named = (name for (one, two), name in zip(pairwise(selector), selector[2:], strict=False) if one == two == ":")
    return any(each.type == "error" or each == ";" for each in selector) or any(
        each.type != "ident" or each.lower_value not in _PARTS for each in named
    )


class Selector:
    """Picks from one page."""

    def __init__(self, root: Element) -> None:
        self._root = root
        self._all = set(root.iter("*"))
        self._named: dict[tuple[str, str], set[Element]] = defaultdict(set)
        for element in self._all:
            classes = ((".", name) for name in element.get("class", "").split())
            for key in (("", element.tag), ("#", element.get("id", "")), *classes):
                self._named[key].add(element)

    @cached_property
    def _wrapped(self) -> dict[Element, Any]:
        return {each.etree_element: each for each in ElementWrapper.from_html_root(self._root).iter_subtree()}

    def select(self, selector: list[Token]) -> Selection:
        """Of a selector that cannot be parsed, what its opening picks: without that, the whole picks nothing."""
        if _picks_nothing(selector):
            return Selection()
        for end in (len(selector), *range(min(len(selector) - 1, _LONGEST_OPENING), 0, -1)):
            try:
                (parsed,) = _parsed(selector[:end])
                found = Selection(set(), parsed.pseudo_element or "", parsed.specificity, end == len(selector))
                if found.part in ("", *_PARTS):
                    found.elements = self._among(self._all, parsed.parsed_tree, found)
                return found
            except _NOT_UNDERSTOOD:
                continue
        return Selection({self._root}, sure=False)

    def _among(self, own: set[Element], node: _Node, found: Selection) -> set[Element]:
        match node:
            case _ if not own:
                return own
            case parser.CombinedSelector():
                before = self._among(self._all, node.left, found)
                return before and _related(self._among(own, node.right, found), node.combinator, before)
            case parser.CompoundSelector():
                for each in node.simple_selectors:
                    own = self._among(own, each, found)
                return own
            case parser.LocalNameSelector():
                return own & self._named["", node.lower_local_name]
            case parser.ClassSelector():
                return own & self._named[".", node.class_name]
            case parser.IDSelector():
                return own & self._named["#", node.ident]
            case parser.MatchesAnySelector() | parser.SpecificityAdjustmentSelector():
                return set().union(*(self._among(own, each.parsed_tree, found) for each in node.selector_list))
            case parser.NegationSelector():
                for each in node.selector_list:
                    inner = Selection()
                    picked = self._among(own, each.parsed_tree, inner)
                    own = own - picked if inner.sure else own
                    found.sure &= inner.sure
                return own
        try:
            passed = self._passing(own, node)
        except _NOT_UNDERSTOOD:
            passed = None
        found.sure &= passed is not None
        return own if passed is None else passed

    def _passing(self, own: set[Element], node: _Node) -> set[Element] | None:
        """None for `:has()` and `:nth-child(… of …)`, for which the library's time grows with the square of the page."""
        arguments = getattr(node, "arguments", ())
        if isinstance(node, parser.RelationalSelector) or any(getattr(each, "value", "") == "of" for each in arguments):
            return None
        if isinstance(node, parser.PseudoClassSelector) and node.name in _ENDS:
            return _of_type(own, node.name, 0, 1)
        if arguments and node.name in ("nth-of-type", "nth-last-of-type"):
            step = parse_nth(arguments)
            return _of_type(own, node.name, *step) if step else None
        test = CompiledSelector(parser.Selector(parser.CompoundSelector([node]))).test
        return {each for each in own if test(self._wrapped[each])}


def _of_type(own: set[Element], place: str, every: int, offset: int) -> set[Element]:
    """Those that are the first, last, only or every so-manieth among the siblings of their name."""
    rows = defaultdict(list)
    for parent in {each.getparent() for each in own}:
        siblings = (
            parent.iterchildren("*") if parent is not None else (each for each in own if each.getparent() is None)
        )
        for each in siblings:
            rows[parent, each.tag].append(each)
    picked = set()
    for row in rows.values():
        for at, each in enumerate(row[::-1] if "last" in place else row, 1):
            count, rest = divmod(at - offset, every) if every else (0, at - offset)
            if count >= 0 and not rest and ("only" not in place or len(row) == 1):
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
