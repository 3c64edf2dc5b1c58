"""A document as the passages that alignment links."""

from collections.abc import Iterable, Iterator

from ...corpus.model.citation import Citation
from ...corpus.model.document import Document, Instruction, Passage
from ...corpus.model.operations import content_of
from ...corpus.model.provision import Provision
from ...corpus.text.folding import join
from .linking import Segment


def place_of(provision: Provision, above: Citation) -> Citation:
    """The address of a quoted provision, given that of the one above it."""
    if provision.kind == "paragraph":
        return above._replace(path=provision.path)
    if provision.kind == "chapter":
        return Citation(provision.path[0])
    if provision.kind in ("part", "section"):
        return Citation(above.chapter, part=provision.path[0] if provision.kind == "part" else above.part)
    return Citation(above.chapter, provision.path[0]) if provision.path else above


def _quoted(provisions: Iterable[Provision], above: Citation) -> Iterator[Segment]:
    for provision in provisions:
        place = place_of(provision, above)
        ref, label = str(place), provision.label
        if provision.heading:
            yield Segment(provision.heading, label, "heading", provision.line, ref)
        if provision.text:
            numbered = provision.kind == "paragraph" and not provision.heading
            yield Segment(provision.text, label if numbered else "", "", provision.line, ref)
        yield from _quoted(provision.children, place)
        if provision.closing:
            yield Segment(provision.closing, "", "", provision.line, ref)


def instruction_segments(instruction: Instruction) -> Iterator[Segment]:
    yield Segment(instruction.text, instruction.number, "instruction", instruction.line)
    for operation in instruction.operations:
        yield from _quoted(content_of(operation), operation.target)
        new = getattr(operation, "new", "")
        if new and new not in instruction.text:
            yield Segment(new, "", "", instruction.line, str(operation.target))


def _passages(passages: Iterable[Passage]) -> Iterator[Segment]:
    """Headings that stand together are one segment, since scans break them anywhere."""
    held: Segment | None = None
    for passage in passages:
        if passage.role in ("cover", "footnote"):
            continue
        if held and held.role == passage.role == "heading":
            held = held._replace(text=join(held.text, passage.text))
            continue
        if held:
            yield held
        held = Segment(passage.text, "", passage.role, passage.line)
    if held:
        yield held


def segments(document: Document) -> list[Segment]:
    """Preamble, operative paragraphs, headings, instructions and new text, in reading order."""
    found = list(_passages(document.preamble))
    for annex in document.annexes:
        run: list[Passage] = []
        for entry in annex.entries:
            if isinstance(entry, Passage):
                run.append(entry)
            else:
                found += [*_passages(run), *instruction_segments(entry)]
                run = []
        found += _passages(run)
    return found
