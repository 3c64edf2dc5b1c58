"""Citations brought to the addresses of the instrument in hand, which the reader of a resolution cannot know."""

from dataclasses import replace

from ..languages.messages import say
from ..model.addresses import ANNEX, ANNEXES, APPENDIX, ARTICLES, REGULATIONS, RULES, holds_articles, named_step
from ..model.amendment import Change
from ..model.citation import Citation
from ..model.operations import Insert, NoChange, Operation, Replace, Unread, content_of, recited
from .session import Unapplied
from .tree import UNITS, Node, nearest, numbered_through


def as_regulation(citation: Citation) -> Citation | None:
    """An article's `part` is the chapter under whose heading it is cited, by a noun that regulations have too."""
    if citation.chapter != ARTICLES or not citation.regulation or not citation.part:
        return None
    return citation._replace(chapter=named_step(citation.part)[1], part="")


def _placed(root: Node, citation: Citation) -> Citation:
    if regulation := as_regulation(citation):
        citation = citation._replace(part="")
        articles, found = nearest(root, citation._replace(path=()))
        if not found and articles.step == ARTICLES and not articles.partial:
            citation = regulation
    unnumbered = root.child(RULES) or root.child(REGULATIONS)
    plain = citation.regulation[:1].isdecimal() or (citation.part and not citation.regulation)
    if unnumbered and plain and not root.child(citation.chapter) and not holds_articles(citation.chapter):
        return citation._replace(chapter=unnumbered.step)
    if citation.regulation == APPENDIX and citation.title and not root.child(citation.chapter):
        annex = citation._replace(chapter=ANNEXES, regulation=f"{ANNEX} {citation.chapter}", title="")
        return annex if nearest(root, annex._replace(path=()))[1] else citation  # an annex that holds only forms
    node, found = nearest(root, citation._replace(path=()))
    if found and node.kind in UNITS and (not citation.title or named_step(citation.regulation)[0]):
        return citation._replace(chapter=(node.above("chapter") or node).step, regulation=node.step, title="")
    return citation


def _beside(root: Node, operation: Insert) -> Insert:
    """New regulations and parts go to the division of the one that they follow."""
    kind = operation.content[0].kind if operation.content else ""
    if kind not in ("regulation", "part") or named_step(operation.content[0].path[0])[0]:
        return operation
    if operation.after and root.child(operation.after.chapter) and operation.after.regulation[:1].isdecimal():
        strayed = operation.target.chapter == ARTICLES and not holds_articles(operation.after.chapter)
        division = operation.after.chapter if strayed or numbered_through(root) else ""
    else:
        division = ""
    if not (division or root.child(operation.target.chapter) or holds_articles(operation.target.chapter)):
        division = next((each for each in (RULES, REGULATIONS) if root.child(each)), "")
    return replace(operation, target=operation.target._replace(chapter=division)) if division else operation


def _in_operation(root: Node, operation: Operation) -> Operation:
    placed = recited(operation, lambda citation: _placed(root, citation))
    if isinstance(placed, Insert):
        return _beside(root, placed)
    content, unit = content_of(placed), placed.target.regulation
    respelt = unit != operation.target.regulation or placed.target.chapter == ANNEXES  # `Appendix 2` for `Appendix II`
    if (
        isinstance(placed, Replace)
        and respelt
        and named_step(unit)[0]
        and [each.kind in UNITS for each in content] == [True]
    ):
        return replace(placed, content=(replace(content[0], path=(unit,)),))
    return placed


def require_division(root: Node, operation: Operation) -> None:
    """Refuse a change to a regulation that more than one chapter or annex could hold."""
    whole = any(each.kind == "chapter" for each in content_of(operation))
    if not operation.target.chapter and not whole and not isinstance(operation, Unread | NoChange):
        raise Unapplied(say("reason.which_division"), root)


def place(root: Node, change: Change) -> Change:
    """A change whose citations name provisions as the tree does."""
    return {lang: _in_operation(root, operation) for lang, operation in change.items()}
