"""The IRIs of documents and the identifiers of provisions, after the Akoma Ntoso naming convention."""

import re
import zlib

from ..languages.listing import NAMES
from ..model.addresses import ANNEX, APPENDIX, PREAMBLE, PROTOCOL, UNPRINTED
from ..model.citation import Citation
from ..model.symbols import slug

LANGUAGE_CODES = {code: names.three_letters or code for code, names in NAMES.items()}
UNKNOWN_DATE = "0001-01-01"

_NOUNS = {"Chapter": "chp", "Part": "part", "Section": "sec"}
_NOUNS |= {"Article": "art", "Rule": "rule", PROTOCOL: "prot", ANNEX: "annex", APPENDIX: "app"}
_NAMED = re.compile(rf"({'|'.join(_NOUNS)})\b(?: (?!Article\b)([\w-]+))?[ /]?")
_UNNUMBERED = re.compile(rf"(?:{'|'.join((PREAMBLE, *UNPRINTED))})\b")
_PARTS = re.compile(r"(?:/?(?:Part|Section) [\w-]+)+")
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


def _steps(address: str, numbers_unit: bool = True) -> list[str]:
    """The steps that have a noun, then the bare numbers. The first of those is a regulation's, unless a noun led it."""
    steps, address = [], address.lstrip("/")
    while named := _NAMED.match(address):
        steps.append("_".join(filter(None, (_NOUNS[named[1]], named[2]))))
        address, numbers_unit = address[named.end() :], named[0].endswith("/")
    for at, step in enumerate(_STEP.findall(address)):
        prefix = "point" if step[0] == "(" else "reg" if numbers_unit and not at else "para"
        steps.append(f"{prefix}_{step.lstrip('(')}")
    return steps


def identifier(ref: str) -> str:
    """A reference, or the lasting identity that was made from a provision's first one, as an `eId` or `wId`."""
    address, _, born = ref.partition("@")
    division, _, rest = address.partition("/")
    if opening := _UNNUMBERED.match(address):
        steps = [opening[0].lower(), *_steps(address[opening.end() :], numbers_unit=False)]
    elif division != APPENDIX and (_NAMED.match(division) or (not rest and re.match(r"\d|[A-H]-\d", division))):
        steps = _steps(address)  # it stands directly in the instrument, or in a protocol
    else:
        if groups := _PARTS.match(rest):  # a part's own paragraphs share its name, and differ by a suffix
            rest = groups[0]
        steps = [f"chp_{division.replace(' ', '-')}", *_steps(rest)]
    return "__".join(steps) + (f"__from_{born.replace('+', '_bis')}" if born else "")


def portion_uri(document: str, ref: str) -> str:
    """A provision in a work or an expression. A bare dot would start the name of a format."""
    return f"{document}/!main~{identifier(ref).replace('.', '%2E')}"


def target_uri(work: str, target: Citation) -> str:
    """What an instruction changes. A regulation that is known only by its title leaves its division."""
    place = target if target.regulation else Citation(target.chapter, part=target.part)
    return portion_uri(work, str(place)) if target.chapter else f"{work}/!main"
