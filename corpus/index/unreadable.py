"""The `unreadable` warnings of a provision. They follow from its wording, so they last exactly as long as it does."""

import re
from collections import Counter
from collections.abc import Iterator

from ..languages.listing import LANGUAGE_NAMES, LANGUAGES
from ..model.answer import Json
from ..model.pictures import FOLDER, names_in
from ..text.stand_ins import SEAM, equations, stand_ins

_STACKED = re.compile(r"\\[dt]?frac|\\sqrt|\\sum|\\begin|\^")  # what a line of plain text cannot hold


def _words(body: Json, lang: str) -> str:
    own = [body[name].get(lang, "") for name in ("heading", "text", "closing") if name in body]
    return "\n".join(own + [note[1] for note in body.get("footnotes", {}).get(lang, ())])


def _intact(words: str, table: bool) -> list[str]:
    if table:
        return [line.replace("\t", " | ") for line in words.split("\n") if "\t" in line]
    whole = equations(words)
    return [each for each in whole if _STACKED.search(each)] or whole


def _offer(body: Json, lang: str, table: bool = False, pictures: bool = True) -> str:
    """The same thing from a language that has it whole. Nothing is offered across an amendment that one of them lacks."""
    behind = {each for caveat in body.get("caveats", ()) if caveat[0] == "outdated" for each in caveat[4]}
    others = {each: _words(body, each) for each in LANGUAGES if not {lang, each} & behind and each != lang}
    for other, words in others.items():
        if found := _intact(words, table):
            return f"; the {LANGUAGE_NAMES[other]} has {' ; '.join(found)}"
    for other, words in others.items() if pictures else ():
        if names := names_in(words):
            return f"; the {LANGUAGE_NAMES[other]} has a picture: {', '.join(f'{FOLDER}/{name}' for name in names)}"
    return ""


def _messages(body: Json, lang: str, words: str) -> Iterator[str]:
    found = stand_ins(words)
    for mark in (each for each in found if each["name"]):
        offer = _offer(body, lang, pictures=False) if mark["what"] == "formula" else ""
        yield f"a {mark['what']} here could not be read as text and is kept as {FOLDER}/{mark['name']}{offer}"
    for what, count in Counter(each["what"] or "picture" for each in found if not each["name"]).items():
        subject = f"a {what} here is" if count == 1 else f"{count} {what}s here are"
        yield f"{subject} missing from the source or could not be read{_offer(body, lang) if what != 'page' else ''}"
    for table in sorted({"=" not in line for line in words.split("\n") if SEAM in line}):
        yield (
            f"the source has lost the layout of a {'table' if table else 'formula'}; "
            f"its pieces are given as they came, parted by {SEAM}{_offer(body, lang, table)}"
        )


def unreadable(body: Json, lang: str) -> list[Json]:
    """The warnings on the stored wording of one provision in one language."""
    words = _words(body, lang)
    if not ("⟦" in words or "[" in words or SEAM in words):
        return []
    messages = dict.fromkeys(_messages(body, lang, words))
    return [{"kind": "unreadable", "resolution": body["source"], "message": message} for message in messages]
