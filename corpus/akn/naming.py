"""The IRIs of documents and the identifiers of provisions, after the Akoma Ntoso naming convention."""

import re
import zlib

from ..languages.listing import NAMES
from ..model.addresses import ANNEX, APPENDIX, PREAMBLE, PROTOCOL, UNPRINTED
from ..model.citation import Citation
from ..model.symbols import slug

LANGUAGE_CODES = {code: names.three_letters or code for code, names in NAMES.items()}
UNKNOWN_DATE = "0001-01-01"

_GROUPS = {"Chapter": "chp", "Part": "part", "Section": "sec"}
_NOUNS = {**_GROUPS, "Article": "art", "Rule": "rule", PROTOCOL: "prot", ANNEX: "annex", APPENDIX: "app"}
_NAMED = re.compile(rf"({'|'.join(_NOUNS)})\b(?: (?!Article\b)([\w-]+))?[ /]?")
_STEP = re.compile(r"(?:\((?=\d))?[\w-]+")  # 10(1) is not 10.1


def short_name(name: str) -> str:
    """A name as one step of an IRI or a file name. One without Latin letters or digits gets a checksum."""
    return slug(name) or f"x{zlib.crc32(name.encode()):08x}"


def instrument_uri(instrument: str, day: str) -> str:
    return f"/akn/un/act/convention/imo/{day or UNKNOWN_DATE}/{short_name(instrument)}"


def resolution_uri(symbol: str, adopted: str) -> str:
    return f"/akn/un/statement/deliberation/imo/{adopted or UNKNOWN_DATE}/{short_name(symbol)}"


def expression_uri(work: str, lang: str, day: str) -> str:
    return f"{work}/{LANGUAGE_CODES[lang]}@{day}"


def identifier(ref: str) -> str:
    """A reference, or the lasting identity that was made from a provision's first one, as an `eId` or `wId`."""
    address, _, born = ref.partition("@")
    division, slash, rest = address.partition("/")
    if division in (PREAMBLE, *UNPRINTED):
        steps = [division.lower()]
    elif division == APPENDIX or not (_NAMED.match(division) or not slash and re.match(r"\d|[A-H]-\d", division)):
        steps = ["chp_" + "-".join(_STEP.findall(division))]
    else:  # it stands directly in the instrument, or in a protocol
        steps, rest = [], address
    in_unit = False
    while named := _NAMED.match(rest):
        steps.append("_".join(filter(None, (_NOUNS[named[1]], named[2]))))
        rest, in_unit = rest[named.end() :], named[1] not in _GROUPS and not named[0].endswith("/")
    for step in _STEP.findall(rest):
        prefix = "point" if step[0] == "(" else "para" if in_unit else "reg"
        steps.append(f"{prefix}_{step.lstrip('(')}")
        in_unit = True
    return "__".join(steps) + (f"__from_{born.replace('+', '_bis')}" if born else "")


def target_uri(work: str, target: Citation) -> str:
    """What an instruction changes. A regulation that is known only by its title leaves its division."""
    place = target if target.regulation else Citation(target.chapter, part=target.part)
    return f"{work}/!main~{identifier(str(place))}" if target.chapter else f"{work}/!main"
