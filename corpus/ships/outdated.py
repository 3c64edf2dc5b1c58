"""What an `outdated` warning tells of an amendment that is held only in another language."""

import re
from functools import lru_cache

from ..text.dates import find_dates
from ..text.message_reading import Piece, read

_QUOTED = re.compile(r'["“]([^"“”]+)["”]')


def _parts(piece: Piece | None, key: str) -> dict[str, Piece]:
    """Empty unless the piece is of that template."""
    return dict(piece.parts) if piece and piece.key == key else {}


@lru_cache(maxsize=1024)
def moved_dates(message: str) -> dict[str, str]:
    """Each day that the amendment takes out, with the words of the date that it puts in."""
    swap = _parts(_parts(read(message), "warning.with_gist").get("gist"), "gist.values")
    if not swap:
        return {}
    old, new = ([each for _, each in swap[name].parts if each.kind == "date"] for name in ("values", "values2"))
    return {gone.key: come.text for gone, come in zip(old, new, strict=False) if len(old) in (1, len(new))}


@lru_cache(maxsize=1024)
def inserted_words(message: str) -> list[tuple[str, str]]:
    """Undated words and the dated ones that the amendment adds after them, with their language."""
    whole = read(message)
    warning = _parts(_parts(whole, "warning.with_gist").get("warning", whole), "warning.outdated")
    quotes = _QUOTED.findall(warning["instruction"].text) if warning else []
    if len(quotes) != 2 or any(find_dates(quotes[0])) or not any(find_dates(quotes[1])):
        return []
    return [(" ".join(quotes), warning["languages"].parts[-1][1].key)]
