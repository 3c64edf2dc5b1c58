"""Stored versions to the answer that `show` gives: one language chosen for each provision, and its warnings."""

from collections.abc import Iterable, Mapping
from typing import Any

from ..languages.listing import LANGUAGE_NAMES, LANGUAGES
from ..languages.messages import say
from ..model.addresses import called, place_in, within
from ..model.answer import Json, Row
from .misread import misread
from .unreadable import unreadable

_FIELDS = ("heading", "text", "closing")


def _pick(wordings: Mapping[str, Any], lang: str) -> str:
    return lang if lang in wordings else next((each for each in LANGUAGES if each in wordings), lang)


def distinct(warnings: Iterable[Json]) -> list[Json]:
    return list({tuple(each.values()): each for each in warnings}.values())


def _bears_on(row: Row, only: list[str] | None, below: str) -> bool:
    return not below or only is None or any(within(place_in(below, row.ref), place) for place in only)


def warnings_of(row: Row, lang: str, below: str = "", renewed: str = "") -> list[Json]:
    """A provision's warnings on its wording in one language.

    With `below`, those that bear on that reference under it, whose text was last supplied whole on the day `renewed`.
    """
    return distinct(
        {"kind": kind, "resolution": resolution, "message": message}
        for kind, resolution, message, since, langs, *scope in row.body.get("caveats", ())
        if (not langs or lang in langs) and since >= renewed and _bears_on(row, scope[0] if scope else None, below)
    )


def instrument_warnings(chapters: Iterable[Row]) -> list[Json]:
    """The warnings that concern every chapter, held or not."""
    return distinct(
        {"kind": kind, "resolution": resolution, "message": message}
        for chapter in chapters
        for kind, resolution, message, *rest in chapter.body.get("caveats", ())
        if rest[3:] == [True]
    )


def inherited(row: Row, above: Iterable[Row], lang: str) -> list[Json]:
    """The warnings on the provisions above one that bear on it."""
    return distinct(each for outer in above for each in warnings_of(outer, lang, row.ref, row.body.get("renewed", "")))


def language_of(row: Row, lang: str) -> str:
    """The language in which a provision's own text is given to a reader of `lang`."""
    return _pick(row.body.get("text") or row.body.get("heading", {}), lang)


def empty_answer(ref: str, status: str, lang: str) -> Json:
    answer: Json = {"ref": ref, "status": status, "lang": lang}
    answer |= dict.fromkeys(("id", "kind", "called", "num", "heading", "text", "closing", "source", "since", "until"))
    return answer | {"children": [], "footnotes": [], "inferred": False, "warnings": []}


def answer_for(
    row: Row, rows: Mapping[str, Row], lang: str, deep: bool = True, known: dict[Row, Json] | None = None
) -> Json:
    """A provision and, if `deep`, all below it, in `lang` where that is held.

    `known` keeps the answers made, for a caller that asks for many versions in one language and changes none.
    """
    if known and row in known:
        return known[row]
    body = row.body
    children = (
        [answer_for(rows[uid], rows, lang, True, known) for uid in body["children"] if uid in rows] if deep else []
    )
    own = {**body.get("heading", {}), **body.get("closing", {})}
    used = _pick(body.get("text") or own or {each["lang"]: 0 for each in children}, lang)
    answer = empty_answer(row.ref, "in-force", used)
    answer |= {
        "id": row.uid,
        "kind": row.kind,
        "called": body.get("called") or called(row.kind, row.chapter, body["num"]),
        "num": body["num"],
        "children": children,
        "inferred": body.get("inferred", False),
    }
    answer |= {"source": row.by[-1] if row.by else body["source"], "since": row.since, "until": row.until}
    answer |= {"worded_by": body["source"] or None, "worded_since": body["worded"], "born": body["born"]}
    foreign = set()
    for name in _FIELDS:
        if wordings := body.get(name):
            chosen = _pick(wordings, lang if lang in wordings and name == "heading" else used)
            answer[name] = wordings[chosen]
            foreign |= {chosen} - {lang}
            if chosen != used:
                answer[f"{name}_lang"] = chosen
    answer["text"] = answer["text"] or ""
    notes = body.get("footnotes", {})
    noted = _pick(notes, used)
    answer["footnotes"] = [
        {"marker": mark, "text": text, "after": after, "lang": noted} for mark, text, after in notes.get(noted, ())
    ]
    if origin := body.get("origin", {}).get(used):
        answer["file"], answer["line"] = origin
    if body.get("corrected"):
        answer["corrected"] = body["corrected"]
    answer["warnings"] = warnings_of(row, used) + unreadable(body, used) + misread(body, used)
    if foreign:
        given = " and ".join(LANGUAGE_NAMES[each] for each in sorted(foreign))
        message = say("warning.other_language", language=LANGUAGE_NAMES[lang], languages=given)
        answer["warnings"].append({"kind": "other-language", "resolution": body["source"], "message": message})
    if body.get("partial"):
        held = bool(own or body.get("text")) or any(child["status"] == "in-force" for child in children)
        answer["status"], answer["partial"] = "in-force" if held else "not-held", True
        message = say("warning.amendments_only" if held else "warning.no_base", ref=row.ref)
        if not any(each["kind"] == "gap" for each in answer["warnings"]) or held:
            answer["warnings"].append({"kind": "gap", "resolution": None, "message": message})
    return answer if known is None else known.setdefault(row, answer)


def running_text(answer: Json, numbered: bool = False) -> str:
    """All the words of an answer, a block to a line, with the numbers of the provisions below it."""
    opening = "\n".join(filter(None, (answer["heading"], answer["text"])))
    lines = [f"{answer['num']} {opening}" if numbered and opening else opening]
    lines += [running_text(child, True) for child in answer["children"]]
    return "\n".join(filter(None, (*lines, answer["closing"])))
