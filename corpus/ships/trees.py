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
    __slots__ = ("children", "end", "lang", "order", "parent", "path", "row", "setting")

    def __init__(self, row: Row, parent: "Node | None", lang: str) -> None:
        self.parent = parent
        self.path: tuple[Node, ...] = (*parent.path, self) if parent else (self,)
        self.children: list[Node] = []
        self.order = self.end = 0
        self.take(row, lang)

    def take(self, row: Row, lang: str) -> None:
        self.row, self.lang, parent = row, _language(row, lang), self.parent
        # All that its own sentences are read from, since an item's words go on from its chapeau.
        self.setting: Setting = (row, self.lang, parent.row, parent.lang) if parent else (row, self.lang)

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


def standing(versions: list[Row], day: str) -> dict[str, Row]:
    return {row.uid: row for row in versions if row.holds(day)}


class Tree:
    def __init__(self, versions: list[Row], day: str, lang: str) -> None:
        self.versions, self._lang = versions, lang
        self.nodes: list[Node] = []
        self.by_uid: dict[str, Node] = {}
        self.move(day, standing(versions, day))

    def move(self, day: str, rows: dict[str, Row]) -> None:
        """Become the tree of another day, on which `rows` stand. Only the nodes in `renewed` are new or changed."""
        self.day, self._earlier, self.nodes, self.renewed = day, self.nodes, [], list[Node]()
        for row in [each for each in rows.values() if each.kind == "chapter"]:
            self._grow(row, None, rows)
        self.by_ref = {node.row.ref: node for node in reversed(self.nodes)}
        self.by_uid = {node.row.uid: node for node in self.nodes}

    def _grow(self, row: Row, parent: Node | None, rows: dict[str, Row]) -> Node:
        node, start = self.by_uid.get(row.uid), len(self.nodes)
        if not node or node.parent is not parent:
            node, same = Node(row, parent, self._lang), False
        else:
            same = node.row is row  # and so is all below it, since a change there begins another version
            node.take(row, self._lang)
        self.renewed.append(node)
        if same:
            below, offset = self._earlier[node.order : node.end + 1], start - node.order
            self.nodes += below
            for each in below if offset else ():
                each.order += offset
                each.end += offset
            return node
        self.nodes.append(node)
        below_it = (rows[uid] for uid in row.body["children"] if uid in rows)
        node.children = [self._grow(each, node, rows) for each in below_it if each.kind != "form"]
        node.order, node.end = start, len(self.nodes) - 1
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
