"""Stretches of a resolution's annex that hold no instructions for the convention: a revised annex, or a code's changes."""

from ...corpus.languages.language import Language
from ...corpus.model.addresses import ANNEX, named_step
from ...corpus.model.citation import Citation
from ...corpus.model.document import Instruction
from ...corpus.model.operations import Replace
from ...corpus.text.folding import simplified
from ..readers.blocks import Block
from ..structure.headings import read_heading
from .addressing import addressed
from .context import divisions_in, names_place
from .named_content import read_named
from .reading import parse

_OPENING = 12  # blocks within which a revised annex reaches its first regulation


def revised_annex(blocks: list[Block], language: Language, title: str) -> tuple[int, Instruction] | None:
    """Where the text starts of an annex that is printed whole as "revised", and the replacement that it stands for."""
    headings = ((at, read_heading(block, language)) for at, block in enumerate(blocks[:_OPENING]))
    first = next(((at, found) for at, found in headings if found and found.kind == "regulation"), None)
    if not first or first[1].number != "1":
        return None
    said = language.patterns["revised_annex"]
    named = next((at for at in reversed(range(first[0])) if said.search(simplified(blocks[at].text))), None)
    words = title if named is None else blocks[named].text
    annexes = [each for each in divisions_in(words, language) if named_step(each)[0] == ANNEX]
    if not said.search(simplified(words)) or len(annexes) != 1:
        return None
    if any(parse(block.text, language) for block in blocks[: first[0] + 4]):
        return None
    start = int(bool(language.patterns["annex"].match(blocks[0].key))) if named is None else named + 1
    place = Citation(annexes[0])
    replacement = addressed(Replace(place, read_named(place, blocks[start:], language)))
    return start, Instruction(words[:300], blocks[start].line, (replacement,))


def code_stretch(blocks: list[Block], language: Language, title: str) -> range:
    """The blocks that amend a code, in a resolution that amends annexes of the convention as well."""
    starts = (at for at, block in enumerate(blocks) if language.patterns["code_changes"].match(block.key))
    start = next((at for at in starts if not divisions_in(blocks[at].text, language)), None)
    if start is None or not divisions_in(title, language):
        return range(0)
    resumed = (at for at in range(start + 1, len(blocks)) if names_place(blocks[at], language))
    return range(start, next((at for at in resumed if divisions_in(blocks[at].text[:50], language)), len(blocks)))
