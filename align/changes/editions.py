"""Two texts that share no identities, compared: two resolutions, two files, or someone's edition against ours."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from ...corpus.index.answers import empty_answer, running_text
from ...corpus.model.addresses import called
from ...corpus.model.amendment import Amendment
from ...corpus.model.answer import Json, walk
from ...corpus.model.citation import Citation
from ...corpus.model.document import Passage
from ...corpus.model.operations import content_of
from ...corpus.model.pictures import names_in
from ...corpus.model.provision import Provision
from ...corpus.replay.versions import Candidate
from ..passages.linking import Segment, align
from ..passages.segments import place_of
from .lineage import match_by_wording
from .measures import marks_in
from .noise import essence, real_differences
from .subsequence import found_in
from .trees import Seat, changes, own_words, seats

PASSAGE = "passage"  # a recital, an instruction or other text that has no address in the instrument


def _node(ref: str, kind: str, num: str, lang: str, text: str = "", line: int = 0) -> Json:
    return empty_answer(ref, "in-force", lang) | {"kind": kind, "num": num, "text": text, "line": line}


def _place(provision: Provision, above: Citation) -> Citation:
    """As `place_of`, with each group under the noun that it bears."""
    if provision.kind not in ("part", "section"):
        return place_of(provision, above)
    outer = above.part.partition("/")[0] if provision.kind == "section" else ""
    own = f"{(provision.called or provision.kind).title()} {provision.path[0]}"
    return Citation(above.chapter, part=f"{outer}/{own}".lstrip("/"))


def as_tree(provision: Provision, above: Citation, lang: str) -> Json:
    """A quoted provision in the shape that `show` gives."""
    place = _place(provision, above)
    kind = provision.kind or "paragraph"
    node = _node(str(place), kind, provision.label, lang, provision.text, provision.line)
    node |= {"heading": provision.heading or None, "closing": provision.closing or None}
    node["called"] = provision.called or called(kind, place.chapter, provision.label)
    for child in provision.children:
        holder = node
        for depth in range(len(place.path) + 1, len(child.path)) if child.kind == "paragraph" else ():
            blank = str(place._replace(path=child.path[:depth]))
            if not holder["children"] or holder["children"][-1]["ref"] != blank:
                holder["children"].append(_node(blank, "paragraph", ".".join(child.path[:depth]), lang))
            holder = holder["children"][-1]
        holder["children"].append(as_tree(child, place, lang))
    return node


def passage_tree(name: str, passages: Iterable[Passage], lang: str) -> Json:
    """Unnumbered text, each passage known by its line."""
    holder = _node(name, "form", name, lang)
    holder["children"] = [_node(f"line {each.line}", PASSAGE, "", lang, each.text, each.line) for each in passages]
    return holder


def amendment_trees(amendments: Sequence[Amendment], lang: str) -> list[Json]:
    """The instructions of a resolution, and the provisions that they quote."""
    instructions: list[Passage] = []
    trees: list[Json] = []
    holders: dict[str, Json] = {}  # regulations of which only some paragraphs are quoted
    for step in (step for amendment in amendments for step in amendment.steps):
        own = lang if lang in step.readings else step.lang
        reading = step.readings[own]
        news = [new for each in reading.operations if (new := getattr(each, "new", "")) not in reading.text]
        instructions.append(Passage("\n".join([reading.text, *news]), reading.line))
        for operation in (change[own] for change in step.changes if own in change):
            for provision in content_of(operation):
                unit = str(operation.target._replace(path=()))
                if provision.kind == "paragraph" and unit not in holders:
                    trees.append(
                        holders.setdefault(
                            unit, _node(unit, "regulation", operation.target.regulation, own) | {"partial": True}
                        )
                    )
                (holders[unit]["children"] if provision.kind == "paragraph" else trees).append(
                    as_tree(provision, operation.target, own)
                )
    return [passage_tree("Instructions", instructions, lang), *trees]


def _flatten(trees: Sequence[Json], parent: int, nodes: list[Json], candidates: list[Candidate]) -> None:
    for tree in trees:
        words = own_words(tree)
        nodes.append(tree)
        candidates.append(Candidate(tree["ref"], tree["kind"], {tree["lang"]: words} if words else {}, parent))
        _flatten([each for each in tree["children"] if each["kind"] != PASSAGE], len(nodes) - 1, nodes, candidates)


def _match_passages(old: list[Json], new: list[Json]) -> Iterator[tuple[Json, Json]]:
    for left, right, confidence in align(
        [Segment(each["text"]) for each in old], [Segment(each["text"]) for each in new], {}
    ):
        if left and right and confidence >= 0.6:
            yield (
                max((old[at] for at in left), key=lambda each: len(each["text"])),
                max((new[at] for at in right), key=lambda each: len(each["text"])),
            )


def compare_trees(old: Sequence[Json], new: Sequence[Json]) -> tuple[list[Json], dict[str, Seat], dict[str, Seat]]:
    """Give the provisions of two texts identities, by wording and then by address, and list what differs."""
    numbers = count()
    for node in (each for tree in (*old, *new) for each in walk(tree)):
        node["id"] = f"n{next(numbers)}"
    sides: list[tuple[list[Json], list[Candidate]]] = [([], []), ([], [])]
    for trees, side in zip((old, new), sides, strict=True):
        _flatten(trees, -1, *side)
    pairs = [
        (sides[0][0][earlier], sides[1][0][index])
        for index, earlier in match_by_wording(sides[0][1], sides[1][1]).items()
    ]
    for before, after in list(pairs):
        pairs += _match_passages(
            *([each for each in side["children"] if each["kind"] == PASSAGE] for side in (before, after))
        )
    for before, after in pairs:
        after["id"] = before["id"]
    seated = seats(old), seats(new)
    return changes(*seated), *seated


def _unit_text(unit: Json, lang: str) -> str:
    notes = (note["text"] for each in walk(unit) for note in each["footnotes"])
    return essence("\n".join([running_text(unit), *map(own_words, walk(unit)), *notes]), lang)


def _elsewhere(runs: Iterable[tuple[Json, str]], own: dict[str, Seat], other: dict[str, Seat]) -> set[tuple[str, str]]:
    """Of the runs of words that changes have on one side, those that the other side has somewhere in that regulation."""
    sought: dict[tuple[str, str], dict[tuple[str, str], str]] = defaultdict(dict)
    for entry, words in runs:
        seat = own.get(entry["id"])
        unit = seat.unit["id"] if seat and seat.unit else ""
        sought[unit, entry["lang"]][entry["id"], words] = essence(words, entry["lang"])
    met = set()
    for (unit, lang), essences in sought.items():
        held = found_in(_unit_text(other[unit].answer, lang) if unit in other else "", essences.values())
        met |= {run for run, each in essences.items() if each in held}
    return met


def _may_have_moved(gone: str, come: str) -> bool:
    return len(gone + come) > 12 and not names_in(gone + come)


def sort_noise(found: list[Json], old: dict[str, Seat], new: dict[str, Seat]) -> None:
    """Mark each change as real or as noise: spelling, scanning, or the same words laid out otherwise."""
    sides = [
        ["".join(words for sign, words in each["words"] if sign in ("=", side)) for side in "-+"] for each in found
    ]
    real = [
        [] if entry.get("side_by_side") else real_differences(texts[0], texts[1], lang=entry["lang"])
        for entry, texts in zip(found, sides, strict=True)
    ]
    long = [(entry, pair) for entry, pairs in zip(found, real, strict=True) for pair in pairs if _may_have_moved(*pair)]
    theirs = _elsewhere(((entry, gone) for entry, (gone, _) in long), old, new)
    ours = _elsewhere(((entry, come) for entry, (_, come) in long), new, old)
    for entry, texts, pairs in zip(found, sides, real, strict=True):
        lang = entry["lang"]
        pairs = [
            (gone, come)
            for gone, come in pairs
            if not (_may_have_moved(gone, come) and (entry["id"], gone) in theirs and (entry["id"], come) in ours)
        ]
        entry["differences"] = [list(pair) for pair in pairs]
        structural = entry["change"] in ("renumbered", "moved") or (
            entry["change"] != "modified" and entry["kind"] != "paragraph"
        )
        if entry.get("footnote"):  # editors word footnotes freely, but not the measures in them
            pairs = [] if not all(texts) or marks_in(texts[0], lang) == marks_in(texts[1], lang) else pairs
        entry["noise"] = not (pairs or structural or entry.get("side_by_side"))
