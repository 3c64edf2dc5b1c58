"""A badly read text given the numbering of a well-read one, block by block."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ...corpus.languages.prose import PROSE
from ...corpus.model.provision import Footnote, Provision
from ...corpus.text.folding import join
from ..passages.linking import Link, size
from .slots import Slot, ends, same_shape, sides, slots, stretches

_CONJUNCTION = PROSE.pattern("tight_conjunction")


def _skeleton(provision: Provision, twins: dict[int, Provision]) -> Provision:
    twin = twins[id(provision)] = Provision(provision.kind, provision.path, dots=provision.dots, inferred=True)
    twin.children = [_skeleton(child, twins) for child in provision.children]
    return twin


def _put(twins: dict[int, Provision], home: Slot, source: Slot, text: str, run_on: bool) -> None:
    twin = twins[id(home.provision)]
    held = getattr(twin, home.field)
    setattr(
        twin,
        home.field,
        join(held, text) if run_on or home.field == "heading" else "\n".join(filter(None, (held, text))),
    )
    twin.dealt = twin.dealt or (home.address, home.field) != (source.address, source.field)
    twin.line = twin.line or source.provision.line
    twin.corrected = twin.corrected or source.provision.corrected
    if source.first:
        twin.footnotes += source.provision.footnotes
        if source.provision.path == twin.path:
            twin.inferred = source.provision.inferred
        elif source.printed and home.printed and twin.path[:-1] == source.provision.path[:-1]:
            taken = any(each.path == source.provision.path for each in twins.values())  # else a slip of the scanner
            twin.printed_as = source.provision.label if taken and twin.kind == "paragraph" else ""


def _halves(text: str, first: Slot, second: Slot) -> tuple[str, str]:
    """A block that holds two paragraphs, parted at the second's number, or else at the one stop where the first would end."""
    number = second.provision.label.lstrip(".") if second.first and second.segment.label else ""
    joint = re.search(rf"(?<=[.;:。；： ]|{_CONJUNCTION}) ?[.·]? ?{re.escape(number)} (?=\D)", text) if number else None
    if not joint and number and ends(first.segment.text):
        share = size(first.segment.text) / (size(first.segment.text) + size(second.segment.text))
        stops = re.finditer(r"(?<=[.;:]) (?=\D\w+)|(?<=[。；：]) ?(?=\w\w)", text)
        near = [each for each in stops if abs(each.start() / len(text) - share) < 0.12]
        joint = near[0] if len(near) == 1 else None
    return (text[: joint.start()].rstrip(), text[joint.end() :]) if joint else (text, "")


def _caller(twins: dict[int, Provision], stray: Slot, noted: Provision | None) -> Provision | None:
    """Prose that the lead lacks, below an asterisk that no footnote answers, is that footnote. Give its holder."""
    if len(stray.segment.text) < 80 or "\t" in stray.segment.text or "$" in stray.segment.text:
        return None
    for twin in () if noted else reversed(twins.values()):
        if call := re.search(r"(?<=[^\s*])\*+", twin.text):
            twin.footnotes += (Footnote(call[0], "", twin.text[: call.start()][-20:].lstrip()),)
            twin.text = twin.text[: call.start()] + twin.text[call.end() :]
            return twin
    return noted


def _likelier(first: Slot, second: Slot, source: Slot) -> Slot:
    """Which of two homes takes a block that cannot be parted: the first, unless it is a mere heading or lead-in."""
    if second.first and source.first and source.address in (first.address, second.address):
        return first if source.address == first.address else second
    return second if second.field != "heading" and len(second.segment.text) > 3 * len(first.segment.text) else first


def _below(home: Slot, homes: list[Slot]) -> Slot:
    """Where stray words go after a heading: never into a field that the lead lacks, which other languages would show."""
    if home.field != "heading":
        return home
    following = homes[next(at for at, each in enumerate(homes) if each is home) :]
    return next((each for each in following if each.field != "heading"), home)


def deal(lead: Sequence[Provision], homes: list[Slot], sources: list[Slot], links: list[Link]) -> tuple[Provision, ...]:
    """The lead's provisions, filled with the other text's blocks. A block with no counterpart stays with the one before."""
    twins: dict[int, Provision] = {}
    shaped = tuple(_skeleton(provision, twins) for provision in lead)
    home = homes[0]
    noted: Provision | None = None
    for link in links:
        if len(link.left) == 2:
            source = sources[link.right[0]]
            first, second = (homes[at] for at in link.left)
            parts = (
                _halves(source.segment.text, first, second)
                if first.provision is not second.provision
                else (source.segment.text, "")
            )
            home = first if parts[1] else _likelier(first, second, source)
            _put(twins, home, source, parts[0], False)
            twins[id(home.provision)].dealt |= first.provision is not second.provision
            if parts[1]:
                home = second
                _put(twins, home, source._replace(first=False), parts[1], False)
        elif link.right and not link.left and (caller := _caller(twins, sources[link.right[0]], noted)):
            noted = caller
            held = caller.footnotes[-1]
            caller.footnotes = (
                *caller.footnotes[:-1],
                held._replace(text=join(held.text, sources[link.right[0]].segment.text)),
            )
        elif link.right:
            noted = None
            home = homes[link.left[0]] if link.left else _below(home, homes)
            for count, at in enumerate(link.right):
                cut = count > 0 and not re.search(r"[.:;。：；]\W?$", sources[at - 1].segment.text)
                _put(twins, home, sources[at], sources[at].segment.text, cut)
    return shaped


def _copied(provision: Provision) -> Provision:
    return replace(provision, children=[_copied(child) for child in provision.children])


def _settled(stretch: list[Link], homes: list[Slot], sources: list[Slot]) -> list[Link]:
    """Where a text has the very provisions of a stretch, or has them and lacks the rest, its blocks stay as they are."""
    left, right = sides(stretch)
    places = {(homes[at].address, homes[at].field): at for at in left}
    own = [(sources[at].address, sources[at].field) for at in right]
    answered = {(homes[at].address, homes[at].field) for link in stretch if link.right for at in link.left}
    repeats = sum(homes[at].first for at in left) > len({address for address, _ in places})
    if repeats:
        return stretch
    if not answered <= set(own) <= places.keys():  # at least a printed number keeps a block that found no counterpart
        numbered = {
            at: places[key] for key, at in zip(own, right, strict=True) if key in places and sources[at].printed
        }
        return [
            link._replace(left=(numbered[link.right[0]],)) if not link.left and link.right[0] in numbered else link
            for link in stretch
        ]
    return [Link((places[key],), (at,), 1.0) for key, at in zip(own, right, strict=True)]


def reshape(lead: Sequence[Provision], other: Sequence[Provision], overruns: bool = False) -> tuple[Provision, ...]:
    """The other text with exactly the lead's provisions. If it `overruns`, what follows the lead's end is not its own."""
    if same_shape(lead, other):
        return tuple(map(_copied, other))
    homes, sources = list(slots(lead)), list(slots(other))
    found = stretches(homes, sources)
    while overruns and found and len(found[-1]) > 1 and not found[-1][-1].left:
        found[-1].pop()
    links = [link for stretch in found for link in _settled(stretch, homes, sources)]
    return deal(lead, homes, sources, links) if homes else ()
