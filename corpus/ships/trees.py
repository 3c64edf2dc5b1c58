"""A chapter as it stood on any day, with the words from which its conditions are read."""

from collections.abc import Iterator
from functools import lru_cache

from ..index.answers import language_of
from ..model.answer import Row
from ..model.citation import Citation
from ..text.dates import find_dates
from ..text.folding import fold
from .outdated import inserted_words, moved_dates

Setting = tuple[Row | str, ...]


def _overtaken(row: Row, lang: str) -> list[str]:
    return [each[2] for each in row.body.get("caveats", ()) if each[0] == "outdated" and lang in each[4]]


@lru_cache(maxsize=8192)
def _language(row: Row, wanted: str) -> str:
    """The reader's language, unless another is held that an amendment has not left behind."""
    first = language_of(row, wanted)
    return next((each for each in (first, *row.body.get("text", ())) if not _overtaken(row, each)), first)


class Node:
    __slots__ = ("children", "end", "lang", "order", "parent", "path", "row")

    def __init__(self, row: Row, parent: "Node | None", lang: str) -> None:
        self.row, self.parent, self.lang = row, parent, _language(row, lang)
        self.path: tuple[Node, ...] = (*parent.path, self) if parent else (self,)
        self.children: list[Node] = []
        self.order = self.end = 0

    @property
    def setting(self) -> Setting:
        """All that its own sentences are read from, since an item's words go on from its chapeau."""
        return (self.row, self.lang, self.parent.row, self.parent.lang) if self.parent else (self.row, self.lang)

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def above(self, kind: str) -> "Node | None":
        return next((each for each in reversed(self.path) if each.row.kind == kind), None)

    @property
    def citation(self) -> Citation:
        return Citation(self.row.chapter, self.row.regulation)

    def words(self, field: str) -> tuple[str, str]:
        held = self.row.body.get(field) or {self.lang: ""}
        lang = self.lang if self.lang in held else next(iter(held))
        return held[lang], lang

    def folded(self) -> str:
        """Its own words, as they are compared with those of another day."""
        return fold(self.words("heading")[0] + self.words("text")[0])

    def moved(self, text: str) -> str:
        """Words with the dates that amendments held in another language only have put in place of theirs."""
        for message in _overtaken(self.row, self.lang):
            moves = moved_dates(message)
            for each in reversed(list(find_dates(text))) if moves else ():
                text = text[: each.start] + moves.get(each.day, text[each.start : each.end]) + text[each.end :]
        return text

    def inserted(self) -> list[tuple[str, str]]:
        """Dated words that such amendments add after the opening ones, with their language."""
        return [each for message in _overtaken(self.row, self.lang) for each in inserted_words(message)]


class Tree:
    def __init__(self, versions: list[Row], day: str, lang: str) -> None:
        self.versions, self.day = versions, day
        rows = {row.uid: row for row in versions if row.holds(day)}
        self.nodes: list[Node] = []
        for row in rows.values():
            if row.kind == "chapter":
                self._grow(row, None, rows, lang)
        self.by_ref = {node.row.ref: node for node in reversed(self.nodes)}
        self.by_uid = {node.row.uid: node for node in self.nodes}

    def _grow(self, row: Row, parent: Node | None, rows: dict[str, Row], lang: str) -> Node:
        node = Node(row, parent, lang)
        node.order = len(self.nodes)
        self.nodes.append(node)
        for uid in row.body["children"]:
            if uid in rows and rows[uid].kind != "form":
                node.children.append(self._grow(rows[uid], node, rows, lang))
        node.end = len(self.nodes) - 1
        return node

    def between(self, first: Node, last: Node) -> list[Node]:
        """The outermost provisions that lie wholly in a range."""
        found, at = [], first.order
        while at <= last.end:
            node = self.nodes[at]
            inside = node.end <= last.end
            found += [node] * inside
            at = (node.end if inside else at) + 1
        return found

    def counterpart(self, node: Node) -> Node | None:
        """What stood in the place of a provision of another day."""
        if found := self.by_uid.get(node.row.uid):
            return found
        found = self.by_ref.get(node.row.ref)
        if not found or node.row.body.get("inserted"):
            return None
        units = [each.above("regulation") for each in (found, node)]
        titles = {each.words("heading")[0].lower() for each in units if each}
        return found if len(titles) < 2 or len({each.row.uid for each in units if each}) == 1 else None
