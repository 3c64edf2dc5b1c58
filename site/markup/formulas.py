"""Formulas, written `$...$` in LaTeX: as MathML that is safe in a page, or as one line of text."""

import re
from collections.abc import Iterator
from functools import lru_cache
from html import unescape
from xml.etree.ElementTree import Element

from latex2mathml.converter import convert_to_element
from markupsafe import Markup

_ELEMENTS = re.compile(
    "math|m(?:i|n|o|text|space|row|style|padded|phantom|enclose|frac|sqrt|root|sub|sup|subsup|under|over|underover|table|tr|td)"
)
_ATTRIBUTES = re.compile(
    "accent|accentunder|columnalign|displaystyle|fence|form|largeop|linethickness|lspace|mathvariant|maxsize|minsize"
    "|movablelimits|notation|rspace|scriptlevel|separator|stretchy|width"
)
_VALUE = re.compile(r"[\w .%+-]{1,60}", re.ASCII)
_SCRIPTS = {"msub": "_", "munder": "_", "msup": "^", "mover": "^", "msubsup": "_^", "munderover": "_^"}
_ARITY = {"mfrac": 2, "mroot": 2} | {tag: len(marks) + 1 for tag, marks in _SCRIPTS.items()}

Piece = tuple[str, str]  # "" on the line, "_" below it or "^" above it, and the characters


def _is_sound(node: Element) -> bool:
    """Only known elements, each with the parts it needs, and no command that the converter left as it was."""
    return (
        bool(_ELEMENTS.fullmatch(node.tag))
        and len(node) == _ARITY.get(node.tag, len(node))
        and not re.match(r"\\[a-zA-Z]", node.text or "")
    )


@lru_cache(maxsize=4096)
def _parsed(formula: str) -> Element | None:
    try:
        tree = convert_to_element(re.sub(r"(?<!\\)%", r"\\%", formula.strip("$")))  # never a comment
    except Exception:  # the converter's errors share no base class, and broken input also raises built-in ones
        return None
    return tree if all(map(_is_sound, tree.iter())) else None


def _written(node: Element) -> Markup:
    attributes = Markup().join(
        Markup(' {}="{}"').format(name, value)
        for name, value in node.attrib.items()
        if _ATTRIBUTES.fullmatch(name) and _VALUE.fullmatch(value)
    )
    inside = Markup().join([unescape(node.text or ""), *map(_written, node)])
    return Markup("<{0}{1}>{2}</{0}>").format(node.tag, attributes, inside)


@lru_cache(maxsize=4096)
def mathml(formula: str) -> Markup:
    """A formula, with its dollar signs, as MathML; as its escaped source if it cannot be read."""
    tree = _parsed(formula)
    try:
        if tree is not None:
            return _written(tree)
    except RecursionError:
        pass
    return Markup('<code class="formula">{}</code>').format(formula)


def _bracketed(node: Element, level: str) -> list[Piece]:
    pieces = list(_flat(node, level))
    simple = sum(each.tag in ("mi", "mn", "mo", "mtext") for each in node.iter()) <= 1
    return pieces if simple else [(level, "("), *pieces, (level, ")")]


def _flat(node: Element, level: str) -> Iterator[Piece]:
    if node.tag in _SCRIPTS:
        yield from _flat(node[0], level)
        for mark, script in zip(_SCRIPTS[node.tag], node[1:], strict=True):
            yield from [(level, mark), *_bracketed(script, level)] if level else _flat(script, mark)
    elif node.tag == "mfrac":
        bar = " " if node.get("linethickness") == "0" else "/"
        yield from [(level, "("), *_bracketed(node[0], level), (level, bar), *_bracketed(node[1], level), (level, ")")]
    elif node.tag == "mroot":
        yield from [*_flat(node[1], "^"), (level, "√"), *_bracketed(node[0], level)]
    elif node.tag != "mphantom":
        words = unescape(node.text or "")
        spaced = node.tag == "mo" and not level and words in tuple("=<>≤≥≈+−×·⋅")
        opening, closing = {"msqrt": ("√(", ")"), "mtr": ("", "; "), "mtd": ("", " "), "mspace": (" ", "")}.get(
            node.tag, (" ", " ") if spaced else ("", "")
        )
        yield level, opening + words
        for child in node:
            yield from _flat(child, level)
        yield level, closing


def linear(formula: str) -> list[Piece]:
    """A formula as characters on, below and above one line; as its source if it cannot be read."""
    tree = _parsed(formula)
    try:
        if tree is not None:
            return [piece for piece in _flat(tree, "") if piece[1]]
    except RecursionError:
        pass
    return [("", formula)]
