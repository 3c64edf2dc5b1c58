"""Stored messages, which are English, in each language. What they quote stays as it is."""

from functools import lru_cache
from typing import TYPE_CHECKING

from ..languages.interface import phrases
from ..languages.listing import DEFAULT
from ..languages.messages import MESSAGES
from .dates import spell_date

if TYPE_CHECKING:
    from .message_reading import Piece


def _read(text: str) -> "Piece | None":
    from .message_reading import read  # an answer in English has no need of it

    return read(text)


def understood(text: str) -> tuple[str, dict[str, str]] | None:
    """The key and values from which `say` makes a text; None if no template does."""
    piece = _read(text)
    return (piece.key, {name: part.text for name, part in piece.parts}) if piece else None


def _joined(said: str, value: str, lang: str) -> str:
    lead, preposition = said[:-1].rpartition(" ")[::2]
    article, _, rest = value.partition(" ")
    contracted = MESSAGES[lang].contractions.get(f"{preposition} {article}")
    return f"{lead} {contracted} {rest}".lstrip() if contracted and said.endswith(" ") else said + value


def _listed(items: list[str], separator: str, lang: str) -> str:
    templates = MESSAGES[lang].templates
    if separator in ("list.and", "list.or") and items[2:]:
        items = [templates["list.comma"].join(items[:-1]), items[-1]]
    return templates[separator].join(items)


def _worded(piece: "Piece", lang: str) -> str:
    """Raises KeyError where the language lacks a template."""
    from .message_reading import split_template

    match piece.kind:
        case "date":
            return spell_date(piece.key, lang)
        case "language":
            return phrases(lang).get(piece.key, piece.text)
        case "list":
            return _listed([_worded(part, lang) for _, part in piece.parts], piece.key, lang)
        case "template":
            said, parts = "", dict(piece.parts)
            for words, name in split_template(MESSAGES[lang].templates[piece.key]):
                said += words
                if name:
                    value = _worded(parts[name], lang)
                    said = said + value if parts[name].kind == "verbatim" else _joined(said, value, lang)
            return said
    return piece.text


@lru_cache(maxsize=20_000)
def _translation(text: str, lang: str) -> str | None:
    try:
        return _worded(piece, lang) if lang != DEFAULT and (piece := _read(text)) else None
    except KeyError:
        return None


def translated(message: str, lang: str) -> str:
    """A stored message as it reads in a language. One that is not understood stays as it is."""
    return _translation(message, lang) or message


def language_of(message: str, lang: str) -> str:
    """The language of `translated(message, lang)`, for a page to mark."""
    return lang if _translation(message, lang) else DEFAULT


def without_instruction(message: str, lang: str) -> str:
    """`translated`, less the instruction that ends a message, for where that stands beside it."""
    said, found = translated(message, lang), _read(message)
    while found and "instruction" not in (parts := dict(found.parts)):
        found = parts.get("warning")
    return said.removesuffix(parts["instruction"].text).rstrip(":： ") if found else said
