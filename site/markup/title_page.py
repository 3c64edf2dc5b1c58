"""What a printed text says of itself before its wording: its period, its sources and the signs that it uses."""

from typing import NamedTuple

from ...corpus.model.answer import Json, walk
from ...corpus.text.dates import spell_date
from .passages import source_name, words_in


class Particulars(NamedTuple):
    period: str
    sources: str  # of the wording, oldest first
    legend: str  # of the signs that the text uses


def _period(since: str, until: str | None, lang: str) -> str:
    """It is not said to be in force throughout, as an amendment that is missing may fall within it."""
    key = "held_between" if until else "held_from"
    return words_in(lang)[key].format(since=spell_date(since, lang), until=until and spell_date(until, lang))


def particulars(answer: Json, lang: str) -> Particulars:
    words, nodes = words_in(lang), list(walk(answer))
    dated = {(each["worded_since"], each["worded_by"]) for each in nodes if each["worded_by"]}
    dated |= {(answer["since"], answer["source"])} if answer["source"] else set()
    names = dict.fromkeys(source_name(symbol, lang) for _, symbol in sorted(dated))
    inferred = any(each["inferred"] and each["kind"] == "paragraph" for each in nodes)
    period = _period(answer["since"], answer["until"], lang)
    return Particulars(period, words["missing_comma"].join(names), words["print_inferred"] * inferred)
