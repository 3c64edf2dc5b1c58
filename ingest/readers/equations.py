"""Word's equations (OMML) and the web's (MathML) as LaTeX. Elements come without their namespaces."""

import re
from collections.abc import Callable, Iterable
from typing import Any

from ...corpus.text.formulas import escaped

Element = Any  # lxml's, whose stubs take text for bytes

_OMML = {
    "f": ("\\frac{{{}}}{{{}}}", "num", "den"),
    "sSub": ("{}_{{{}}}", "e", "sub"),
    "sSup": ("{}^{{{}}}", "e", "sup"),
    "sSubSup": ("{}_{{{}}}^{{{}}}", "e", "sub", "sup"),
    "sPre": ("{{}}_{{{}}}^{{{}}}{}", "sub", "sup", "e"),
    "rad": ("\\sqrt[{}]{{{}}}", "deg", "e"),
    "nary": ("_{{{}}}^{{{}}} {}", "sub", "sup", "e"),
    "limLow": ("\\underset{{{}}}{{{}}}", "lim", "e"),
    "limUpp": ("\\overset{{{}}}{{{}}}", "lim", "e"),
    "func": ("{} {}", "fName", "e"),
}
_ACCENTS = {"\u0302": "hat", "\u0303": "tilde", "\u0304": "bar", "\u0305": "bar", "\u0307": "dot", "\u0308": "ddot"}
_ACCENTS |= {"\u20d7": "vec"}
_MATHML = {
    "mfrac": "\\frac{{{0}}}{{{1}}}",
    "msub": "{0}_{{{1}}}",
    "msup": "{0}^{{{1}}}",
    "msubsup": "{0}_{{{1}}}^{{{2}}}",
    "mroot": "\\sqrt[{1}]{{{0}}}",
    "munder": "\\underset{{{1}}}{{{0}}}",
    "mover": "\\overset{{{1}}}{{{0}}}",
    "munderover": "{0}_{{{1}}}^{{{2}}}",
}


def formula(tex: str) -> str:
    """LaTeX between the signs that mark it in a text."""
    tex = " ".join(tex.split())
    if re.match(r"\d[^\\^_={]*(?:[ (][^\W\d]{2}|[^\x00-\u2fff])", tex):  # or it would read as an amount of money
        tex = f"{{{tex}}}"
    return f"${tex}$" if tex else ""


def _matrix(rows: Iterable[Iterable[str]]) -> str:
    return "\\begin{matrix} " + " \\\\ ".join(" & ".join(row) for row in rows) + " \\end{matrix}"


def _setting(element: Element, name: str, default: str) -> str:
    found = element.find(f"{element.tag}Pr/{name}")
    return default if found is None else str(found.get("val", ""))


def from_omml(element: Element, words: Callable[[Element], str]) -> str:
    """`words` gives what a run, or a tracked deletion, leaves to be read."""

    def tex(part: Element) -> str:
        return "" if part is None else from_omml(part, words)

    tag = element.tag
    if not isinstance(tag, str) or tag.endswith("Pr"):
        return ""
    if tag in ("r", "del", "moveFrom"):
        aligned = next(element.iterancestors("eqArr"), None) is not None
        return escaped(words(element).replace("&", "" if aligned else "&"))
    if element.find(f"{tag}Pr/ctrlPr/del") is not None:  # the structure was deleted, though perhaps not all in it
        return "".join(map(tex, element))
    if tag == "f" and _setting(element, "type", "") == "noBar":
        return _matrix([[tex(element.find("num"))], [tex(element.find("den"))]])
    if tag in _OMML:
        form, *names = _OMML[tag]
        parts = [tex(element.find(each)) for each in names]
        if tag in ("sSub", "sSup", "sSubSup") and re.search(r"[_^]\{[^{}]*\}$", parts[0]):
            parts[0] = f"{{{parts[0]}}}"
        sign = _setting(element, "chr", "∫") if tag == "nary" else ""
        return sign + re.sub(r"(?<=sqrt)\[\]|[_^]\{\}", "", form.format(*parts))
    if tag == "d":
        opening, between, closing = (
            escaped(_setting(element, *each)) for each in (("begChr", "("), ("sepChr", "|"), ("endChr", ")"))
        )
        return opening + between.join(map(tex, element.findall("e"))) + closing
    if tag == "eqArr":
        return _matrix([tex(row)] for row in element.findall("e"))
    if tag == "m":
        return _matrix(map(tex, row.findall("e")) for row in element.findall("mr"))
    inner = "".join(map(tex, element))
    if tag == "acc":
        accent = _setting(element, "chr", "\u0302")
        return f"\\{_ACCENTS[accent]}{{{inner}}}" if accent in _ACCENTS else f"\\overset{{{accent}}}{{{inner}}}"
    if tag == "bar":
        return f"\\{'over' if _setting(element, 'pos', '') == 'top' else 'under'}line{{{inner}}}"
    return "" if tag == "phant" and _setting(element, "show", "1") in ("0", "off", "false") else inner


def from_mathml(element: Element) -> str:
    tag = element.tag
    if not isinstance(tag, str) or tag in ("annotation", "annotation-xml", "mphantom"):
        return ""
    if tag == "mtable":
        return _matrix(map(from_mathml, row) for row in element)
    parts = [from_mathml(child) for child in element]
    if tag in _MATHML and len(parts) == len(re.findall(r"\d", _MATHML[tag])):
        return _MATHML[tag].format(*parts)
    if tag == "mfenced":
        between = element.get("separators", ",").strip()[:1]
        return f"{escaped(element.get('open', '('))}{between.join(parts)}{escaped(element.get('close', ')'))}"
    inner = escaped(re.sub("[\u2061-\u2064]", " ", (element.text or "").strip()))
    inner += " ".join(parts) if tag == "mmultiscripts" else "".join(parts)
    if tag == "mtext" and inner:
        return f"\\text{{ {inner} }}"
    return f"\\sqrt{{{inner}}}" if tag == "msqrt" else inner
