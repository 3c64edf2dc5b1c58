"""The versions of one resolution, ranked by how well each reads."""

import re
from collections import Counter
from collections.abc import Sequence

from ...corpus.languages.listing import LANGUAGES
from ...corpus.model.document import Document
from ...corpus.model.operations import Unread, content_of
from ...corpus.model.provision import walk
from ..passages.segments import segments
from .steps import flaws


def _words(document: Document) -> Counter[str]:
    return Counter(
        re.findall(r"[^\W\d]{3,}", " ".join(re.sub(r"\$[^$]*\$", "", each.text) for each in segments(document)).lower())
    )


def best_first(versions: Sequence[Document]) -> list[Document]:
    """By how well each reads: instructions understood, numbers that follow on, and among copies the fewest odd words."""
    if len(versions) < 2:
        return list(versions)
    copies = [each for each in versions if sum(other.lang == each.lang for other in versions) > 1]
    words = {id(each): _words(each) for each in copies}
    everywhere = sum(words.values(), Counter())

    def damage(document: Document) -> tuple[float, str, int]:
        operations = [each for instruction in document.instructions() for each in instruction.operations]
        understood = len(list(document.instructions())) - sum(isinstance(each, Unread) for each in operations)
        size = sum(1 for each in operations for _ in walk(content_of(each))) or 1
        own = words.get(id(document), Counter())
        odd = sum(everywhere[word] == 1 for word in own) / (len(own) or 1)
        misnumbered = sum(flaws(content_of(each)) for each in operations) / size
        return (
            20 * (misnumbered + odd) + 0.5 * LANGUAGES.index(document.lang) - understood,
            document.source,
            document.line,
        )

    return sorted(versions, key=damage)
