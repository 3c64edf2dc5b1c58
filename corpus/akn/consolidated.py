"""The text in force on a day as an Akoma Ntoso `act`.

Its body uses only what bluebell's plain-text markup can express: no `hcontainer`, and no attribute of our own.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from ..languages.listing import DEFAULT
from ..languages.messages import say
from ..model.addresses import PREAMBLE, UNPRINTED
from ..model.answer import Json, Row, walk
from ..model.provision import Footnote, Provision
from ..text.captions import caption
from ..text.completeness import statement
from .elements import AKN, OWN, Dated, Element, add, identify, organizations, root, serialise
from .hierarchy import fill
from .history import History, ever_within, is_base, modifications
from .naming import identifier, instrument_uri
from .pictures import embed_pictures

_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
# By what a provision is called. The standard has no element for any other noun, which gets a `division`.
_TAGS = {"regulation": "rule"} | {noun: noun for noun in ("chapter", "part", "section", "article", "rule", "paragraph")}


class Work(NamedTuple):
    """An instrument, whatever the day."""

    name: str
    title: str
    title_lang: str  # empty if it is not known
    adopted: str  # empty if it is not known
    earliest: str  # the first day for which any of it is held
    resolutions: Mapping[str, str]  # the day of adoption of each

    @property
    def date(self) -> Dated:
        return Dated(self.adopted, "adoption") if self.adopted else Dated(self.earliest, "earliestTextHeld")


def _unused(name: str, used: set[str]) -> str:
    while name in used:  # two provisions in conflict over one number
        name += "_bis"
    used.add(name)
    return name


def _remarks(answer: Json) -> Iterator[tuple[str, str]]:
    yield from ((each["kind"], each["message"]) for each in answer["warnings"])
    if answer["inferred"]:
        yield "inferred", say("warning.number_inferred")
    if answer.get("corrected"):
        yield "corrected", answer["corrected"]


class _Writer:
    def __init__(self, lang: str, periods: Mapping[str, str]) -> None:
        self.lang, self.periods = lang, periods
        self.eids: set[str] = set()
        self.wids: set[str] = set()
        self.places: dict[str, str] = {}
        self.remarks: list[tuple[str, str, str]] = []

    def _open(self, parent: Element, tag: str, answer: Json) -> Element:
        eid = self.places[answer["id"]] = _unused(identifier(answer["ref"]), self.eids)
        element = add(parent, tag, eId=eid, wId=_unused(identifier(answer["id"]), self.wids))
        if answer["worded_by"]:
            element.set("period", f"#{self.periods[answer['worded_since']]}")
        self.remarks += [(eid, *each) for each in _remarks(answer)]
        return element

    def _words(self, element: Element, answer: Json) -> Element | None:
        """A provision's own words. Each piece names its language, so that none passes to the provisions below."""
        notes = tuple(Footnote(note["marker"], note["text"], note["after"]) for note in answer["footnotes"])
        own = Provision("", (), answer["heading"] or "", answer["text"] or "", answer["closing"] or "", footnotes=notes)
        wrap_up = fill(element, own, element.get("eId", ""), bool(answer["children"]))
        langs = {f"{AKN}heading": answer.get("heading_lang"), f"{AKN}wrapUp": answer.get("closing_lang")}
        for piece in element:
            lang = langs.get(piece.tag) or answer["lang"]
            if lang != self.lang:
                piece.set(_LANG, lang)
            for note in piece.iter(f"{AKN}authorialNote"):
                note.attrib.pop(f"{OWN}after", "")
                if (noted := answer["footnotes"][0]["lang"]) != lang:
                    note.set(_LANG, noted)
        return wrap_up

    def write(self, parent: Element, answer: Json) -> None:
        noun = answer["called"] or answer["kind"]
        tag = _TAGS.get(noun, "division")
        element = self._open(parent, tag, answer)
        if noun != tag:
            element.set("class", noun)
        if answer["kind"] != "chapter" or answer["num"] not in UNPRINTED:
            add(element, "num", caption(answer))
        wrap_up = self._words(element, answer)
        for child in answer["children"]:
            self.write(element, child)
        if wrap_up is not None:
            element.append(wrap_up)

    def write_preamble(self, act: Element, answer: Json) -> None:
        """The standard's `preamble` holds blocks alone."""
        preamble = self._open(act, "preamble", answer)
        self._words(preamble, answer)
        [content] = preamble
        preamble[:] = list(content)
        for block in preamble if content.get(_LANG) else ():
            block.set(_LANG, answer["lang"])


def _is_plain_preamble(answer: Json) -> bool:
    return answer["ref"] == PREAMBLE and not (answer["children"] or answer["heading"] or answer["closing"])


def to_act(
    answers: Sequence[Json],
    work: Work,
    day: str,
    lang: str,
    past: Sequence[Row],
    whole: bool = True,
    others: Sequence[Json] = (),
) -> bytes:
    """Answers of `show` as one document. `past` holds the versions up to the day.

    Unless the answers are the `whole` instrument, the history is theirs alone. Each answer's completeness is a note
    on it. `others` gives that of what has no element, by `ref`: the instrument, or a provision that is not held.
    """
    asked = answers
    provisions = [each for answer in answers for each in walk(answer)]
    own = {row.uid for row in past} if whole else ever_within(past, [each["id"] for each in provisions])
    changes = [each for each in modifications(past, day) if each.version.uid in own and not is_base(each.symbol)]
    events = {(row.since, symbol) for row in past if row.uid in own for symbol in row.by}
    events |= {(each["worded_since"], each["worded_by"]) for each in provisions if each["worded_by"]}
    uri = instrument_uri(work.name, work.date.day)
    history = History(uri, lang, work.resolutions, events | {(each.day, each.symbol) for each in changes})

    top = root()
    act = add(top, "act", name="convention", contains="singleVersion")
    meta, title = add(act, "meta"), add(add(act, "preface"), "longTitle", eId="preface__longTitle")
    add(title, "p", work.title)
    if work.title_lang not in ("", lang):
        title.set(_LANG, work.title_lang)
    writer = _Writer(lang, history.periods)
    if len(answers) > 1 and _is_plain_preamble(answers[0]):
        writer.write_preamble(act, answers[0])
        answers = answers[1:]
    body = add(act, "body")
    for answer in answers:
        writer.write(body, answer)
    if not answers:
        add(body, "division", eId="none")
    embed_pictures(act)

    identify(meta, uri, work.date, lang, day, title=work.title, symbol=work.name)
    if history.events:
        history.write_lifecycle(meta, work.earliest)
        history.write_modifications(meta, changes, writer.places)
        history.write_periods(meta)
    references = add(meta, "references", source="#editor")
    history.write_references(references)
    organizations(references)
    stated = [each for each in (*others, *asked) if "missing" in each]
    notes = add(meta, "notes", source="#editor") if writer.remarks or stated else meta
    for number, (eid, kind, message) in enumerate(writer.remarks, 1):
        note = add(notes, "note", eId=f"note_{number}", placementBase=f"#{eid}", **{"class": kind})
        if kind != "corrected" and lang != DEFAULT:
            note.set(_LANG, DEFAULT)
        add(note, "p", message)
    for number, each in enumerate(stated, len(writer.remarks) + 1):
        note = add(notes, "note", eId=f"note_{number}", **{"class": "completeness"})
        if place := writer.places.get(each.get("id") or ""):
            note.set("placementBase", f"#{place}")
        add(note, "p", ("" if place else f"{each['ref']}: ") + statement(each, lang, every=True))
    return serialise(top)
