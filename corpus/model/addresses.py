"""One model of addresses for all instruments: a division, a unit in it, and a path of paragraphs in the unit.

| Division (kind `chapter`)       | Unit (kind `regulation` or `form`) | Reference                          |
| A chapter or an annex: `VI`     | `14`, `12A`, `Appendix VII`        | `VI/14.1`, `VI/Appendix VII`       |
| `Articles`, `Protocol I`        | `4`, `II`                          | `Article 4(1)`, `Protocol I Article II` |
| `Rules`, `Regulations`          | `19`, `B-3`                        | `Rule 19(d)`, `B-3.1`              |
| `Annexes`, which hold no regulations | `Annex I`                     | `Annex I.2(a)`                     |
| `Appendix`, of the whole instrument | a form's name, `Appendix II`   | `Appendix/passenger`, `Appendix II` |
| `Preamble`                      |                                    | `Preamble`                         |

Kinds `part` and `section` are the two levels that group units without addressing them. What a provision is *called*,
such as annex or article, follows from its address, unless the text says otherwise.
"""

import re
from functools import lru_cache

PREAMBLE, ARTICLES, RULES, REGULATIONS = "Preamble", "Articles", "Rules", "Regulations"
ANNEXES, APPENDIX = "Annexes", "Appendix"
PROTOCOL, ANNEX = "Protocol", "Annex"  # each is followed by its number, if it has one
# Divisions that no text prints. They hold the units that stand directly in an instrument.
UNPRINTED = (ARTICLES, RULES, REGULATIONS, ANNEXES)

_NAMED = re.compile(rf"({PROTOCOL}|{ANNEX}|{APPENDIX})(?: (\w+))?")
_GROUP = re.compile(r"(?:(Chapter|Part|Section) )?(.+)")


def named_step(step: str) -> tuple[str, str]:
    """The noun and number of a step such as `Appendix VII`. A plain number has no noun."""
    found = _NAMED.fullmatch(step)
    return (found[1], found[2] or "") if found else ("", step)


def holds_articles(division: str) -> bool:
    return division == ARTICLES or named_step(division)[0] == PROTOCOL


def unit_ref(division: str, unit: str) -> str:
    """The reference of a regulation, article, rule, appendix or form."""
    if holds_articles(division) and not named_step(unit)[0]:
        return f"Article {unit}" if division == ARTICLES else f"{division} Article {unit}"
    if division in UNPRINTED or (division == APPENDIX and all(named_step(unit))):
        return f"Rule {unit}" if division == RULES and not named_step(unit)[0] else unit
    return f"{division}/{unit}"


def group_steps(part: str) -> list[tuple[str, str]]:
    """The noun and number of each level in `B-1/Section I` or `Chapter 3/Part A`."""
    found = (_GROUP.fullmatch(level) for level in part.split("/") if level)
    return [(each[1] or "Part", each[2]) for each in found if each]


def group_ref(division: str, part: str) -> str:
    """The reference of a part, a section, or a chapter of an annex."""
    levels = [f"{noun} {number}" for noun, number in group_steps(part)]
    return "/".join(levels if division in UNPRINTED else [division, *levels])


def called(kind: str, division: str, step: str) -> str:
    """The noun for a provision whose text gives it no other."""
    if kind in ("chapter", "regulation", "form") and (noun := named_step(step)[0]):
        return noun.lower()
    if kind == "chapter" and step in (PREAMBLE, *UNPRINTED):
        return step.lower()
    if kind == "regulation":
        return "article" if holds_articles(division) else "rule" if division == RULES else kind
    return kind


@lru_cache(maxsize=4096)
def division_of(ref: str) -> str:
    """The division in which a reference lies."""
    if found := re.match(rf"{PROTOCOL}(?: (?!Article)\w+)?", ref):
        return found[0]
    opening = ((r"Article ", ARTICLES), (r"Rule ", RULES), (rf"{ANNEX}\b", ANNEXES), (rf"{APPENDIX}\b", APPENDIX))
    for pattern, division in opening:
        if re.match(pattern, ref):
            return division
    if re.match(r"(?:\d|[A-H]-\d)[^/]*$|(?:Chapter|Part|Section) ", ref):
        return REGULATIONS
    return re.split(r"[/.(]", ref)[0]


def place_in(ref: str, outer: str) -> str:
    """What a reference adds to one above it: `.5` or `(c)`; to any division, `/7(c)`, however its units are cited."""
    if ref == outer or (ref.startswith(outer) and ref[len(outer)] in "./("):
        return ref.removeprefix(outer)
    if outer in UNPRINTED or division_of(ref) == outer:
        return "/" + re.sub(r"^(?:.*Article|Rule) ", "", ref)
    return ref


def within(ref: str, outer: str) -> bool:
    """Whether a reference is another, or lies inside it."""
    return ref == outer or (ref.startswith(outer) and ref[len(outer)] in "./(") or division_of(ref) == outer
