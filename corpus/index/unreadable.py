"""The `unreadable` warnings of a provision. They follow from its wording, so they last exactly as long as it does."""

import re
from collections import Counter
from collections.abc import Iterator

from ..languages.listing import LANGUAGE_NAMES, LANGUAGES
from ..languages.messages import say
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


def _offer(said: str, body: Json, lang: str, table: bool = False, pictures: bool = True) -> str:
    """A warning, with the same thing from a language that has it whole, unless one of them lacks an amendment."""
    behind = {each for caveat in body.get("caveats", ()) if caveat[0] == "outdated" for each in caveat[4]}
    others = {each: _words(body, each) for each in LANGUAGES if not {lang, each} & behind and each != lang}
    for other, words in others.items():
        if found := _intact(words, table):
            return say(
                "warning.words_offered", unreadable=said, language=LANGUAGE_NAMES[other], words=" ; ".join(found)
            )
    for other, words in others.items() if pictures else ():
        if names := names_in(words):
            files = ", ".join(f"{FOLDER}/{name}" for name in names)
            return say("warning.picture_offered", unreadable=said, language=LANGUAGE_NAMES[other], files=files)
    return said


def _messages(body: Json, lang: str, words: str) -> Iterator[str]:
    found = stand_ins(words)
    for mark in (each for each in found if each["name"]):
        said = say("unreadable.picture_kept", picture=mark["what"], file=f"{FOLDER}/{mark['name']}")
        yield _offer(said, body, lang, pictures=False) if mark["what"] == "formula" else said
    for what, count in Counter(each["what"] or "picture" for each in found if not each["name"]).items():
        said = say(
            "unreadable.picture_missing" if count == 1 else "unreadable.pictures_missing", count=count, picture=what
        )
        yield _offer(said, body, lang) if what != "page" else said
    for table in sorted({"=" not in line for line in words.split("\n") if SEAM in line}):
        said = say("unreadable.layout_lost", picture="table" if table else "formula", seam=SEAM)
        yield _offer(said, body, lang, table)


def unreadable(body: Json, lang: str) -> list[Json]:
    """The warnings on the stored wording of one provision in one language."""
    words = _words(body, lang)
    if not ("⟦" in words or "[" in words or SEAM in words):
        return []
    messages = dict.fromkeys(_messages(body, lang, words))
    return [{"kind": "unreadable", "resolution": body["source"], "message": message} for message in messages]
