"""The results of a search, as text."""

from collections.abc import Iterator

from ...corpus.languages.interface import phrases
from ...corpus.languages.listing import DEFAULT, LANGUAGE_NAMES
from ...corpus.model.answer import Json
from ...corpus.text.completeness import statement
from ...corpus.text.dates import spell_date
from .columns import styled, wrap

_MATCHES = {"citation": " (cited)", "definition": " (definition)"}


def _say(key: str, **values: object) -> str:
    return phrases(DEFAULT)[key].format(**values)


def _hit_lines(hit: Json) -> Iterator[str]:
    until = f" to {spell_date(hit['until'])}" if hit["until"] else ""
    ref = f"{hit['instrument']} {hit['ref']}"
    about = ", ".join(filter(None, (hit["lang"], hit["source"])))
    yield f"{styled(ref, 'bold')}  " + styled(
        f"{about}, {spell_date(hit['since'])}{until}{_MATCHES.get(hit['match'], '')}", "dim"
    )
    yield from wrap(hit["snippet"], "    ")
    if kinds := sorted({warning["kind"] for warning in hit["warnings"]}):
        yield styled(f"    ! {', '.join(kinds)}: see `inforce show`", "yellow")
    if hit["missing"]:
        yield from (styled(line, "dim") for line in wrap(statement(hit), "    "))


def _absent_sentences(absent: Json, day: str) -> Iterator[str]:
    if not absent["instrument"]:
        yield _say("cited_unknown", ref=absent["ref"])
        return
    key = "cited_not_in_force" if absent["status"] == "not-in-force" else "cited_not_held"
    yield _say(key, ref=f"{absent['instrument']} {absent['ref']}", date=spell_date(day))
    yield from (
        _say(f"cited_{key}", date=spell_date(absent[key])) for key in ("stood_until", "held_from") if absent[key]
    )


def _resolution_sentences(resolution: Json) -> Iterator[str]:
    symbol = resolution["symbol"]
    yield _say("cited_resolution", symbol=symbol) + "." if resolution["held"] else _say("cited_lacking", symbol=symbol)
    if resolution["amends"]:
        yield _say("cited_amends", instrument=resolution["amends"])
    if resolution["in_force"]:
        yield _say("cited_in_force", dates=", ".join(map(spell_date, resolution["in_force"])))
    if resolution["held"]:
        yield f"`inforce explain '{symbol}'` lists its instructions."


def cited_lines(found: Json, day: str) -> Iterator[str]:
    """Of a citation that leads to no text, and of the resolutions that a symbol names."""
    for absent in found["absent"]:
        yield from wrap(" ".join(_absent_sentences(absent, day)))
    for resolution in found["resolutions"]:
        yield from wrap(" ".join(_resolution_sentences(resolution)))


def unread_lines(found: Json) -> Iterator[str]:
    for each in found["unread"]:
        lacking, held = LANGUAGE_NAMES[each["lacking"]], LANGUAGE_NAMES[each["lang"]]
        sentences = [_say("unread", count=each["provisions"], lacking=lacking, held=held)]
        sentences += [_say("unread_matches", count=each["matches"])] if each["matches"] else []
        yield from wrap(" ".join([*sentences, f"Search them in {held} words, with --lang {each['lang']}."]))


def search_lines(found: Json, day: str, every: bool) -> Iterator[str]:
    cited, hits = list(cited_lines(found, day)), found["hits"]
    yield from [*cited, ""] if cited else []
    for hit in hits:
        yield from _hit_lines(hit)
    if not hits:
        none = "No text mentions it." if cited else "Nothing is found."
        yield none + ("" if every else " --all searches every version.")
    elif found["total"] > len(hits):
        yield f"These are the best {len(hits)} of {found['total']}; --limit 0 lists all."
    yield ""
    yield from (styled(line, "yellow") for line in unread_lines(found))
