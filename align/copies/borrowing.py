"""Numbers that a scan lost, taken from another resolution that enacts the same regulation in the same words."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator

from rapidfuzz import fuzz

from ...corpus.model.amendment import Amendment
from ...corpus.model.operations import Operation, content_of
from ...corpus.model.provision import Provision, walk
from ..passages.linking import align
from .reshape import deal
from .slots import slots

Lender = Callable[[Provision, Provision], Provision | None]
_DOUBTFUL = 0.05  # the share of inferred numbers from which a regulation borrows, and below which it lends


def _regulations_in(operation: Operation) -> Iterator[Provision]:
    stack = list(content_of(operation))
    while stack:
        provision = stack.pop()
        if provision.kind == "regulation":
            yield provision
        elif provision.kind != "paragraph":
            stack += provision.children


def _regulations(amendments: Iterable[Amendment]) -> Iterator[tuple[tuple[str, str, str, str], Provision]]:
    for amendment in amendments:
        for change in (change for step in amendment.steps for change in step.changes if len(change) == 1):
            for lang, operation in change.items():
                for regulation in _regulations_in(operation):
                    yield (amendment.instrument, operation.target.chapter, regulation.path[0], lang), regulation


def _doubt(regulation: Provision) -> float:
    below = list(walk(regulation.children))
    return sum(each.inferred for each in below) / (len(below) or 1)


def _size(regulation: Provision) -> int:
    return sum(len(each.heading) + len(each.text) + len(each.closing) for each in walk([regulation]))


def _may_lend(donor: int, borrower: int) -> bool:
    """Whether two regulations are near enough in size to be the same text."""
    return 0.8 * borrower < donor < 1.25 * borrower


def _outline(regulation: Provision) -> list[tuple[tuple[str, ...], int]]:
    return [(each.path, each.text.count("\n")) for each in walk([regulation])]


def renumbered(regulation: Provision, donor: Provision) -> Provision | None:
    """A regulation with the donor's numbering, if every paragraph has its counterpart and no printed number changes."""
    homes, sources = ([each for each in slots([side]) if each.segment.text] for side in (donor, regulation))
    texts = [" ".join(slot.segment.text for slot in side) for side in (homes, sources)]
    if not sources or fuzz.ratio(*(text[:3000] for text in texts)) < 80:
        return None
    links = align([each.segment._replace(label="") for each in homes], [each.segment for each in sources], {})
    for left, right, _ in links:
        opened = [homes[at].provision for at in left if homes[at].first]
        own = [sources[at].provision for at in right if sources[at].first]
        printed = [each.path for each in own if not each.inferred and not each.dots]
        if (
            (opened and not right)
            or (own and not left)
            or len(opened) > 1
            or printed not in ([], [each.path for each in opened])
        ):
            return None
    return deal([donor], homes, sources, links)[0]


def borrow_numbers(amendments: Iterable[Amendment], lend: Lender = renumbered) -> None:
    enacted = defaultdict(list)
    for key, regulation in _regulations(amendments):
        enacted[key].append(regulation)
    for same in (each for each in enacted.values() if len(each) > 1):
        doubts = [_doubt(each) for each in same]
        donors = [each for each, share in zip(same, doubts, strict=True) if share < _DOUBTFUL]
        for regulation in (each for each, share in zip(same, doubts, strict=True) if share >= _DOUBTFUL):
            for donor in donors:
                differs = _may_lend(_size(donor), _size(regulation)) and _outline(donor) != _outline(regulation)
                if differs and (shaped := lend(regulation, donor)):
                    regulation.text, regulation.closing = shaped.text, shaped.closing
                    regulation.children, regulation.footnotes = shaped.children, shaped.footnotes
