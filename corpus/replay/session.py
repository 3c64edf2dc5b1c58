"""The state of applying one annex: where its citations pointed beforehand, and what it has done so far."""

from dataclasses import dataclass, field

from ..languages.messages import say
from ..model.amendment import Amendment, Step
from ..model.citation import Citation
from ..model.document import Finding
from ..model.operations import Operation
from ..model.provision import Doubt
from ..model.suspects import doubt
from .tree import Caveat, Node, nearest


class Unapplied(Exception):
    """An operation that cannot be carried out. `node` is the narrowest provision that it may affect."""

    def __init__(self, reason: str, node: Node) -> None:
        super().__init__(reason)
        self.node = node


class NotHeld(Exception):
    """An operation on text that the corpus does not hold."""

    def __init__(self, citation: Citation) -> None:
        super().__init__(str(citation))
        self.citation = citation


@dataclass(slots=True)
class Session:
    root: Node
    amendment: Amendment
    number: int
    findings: list[Finding]
    step: Step
    before: dict[Citation, Node] = field(default_factory=dict)
    last_edit: tuple[Node, str] | None = None  # the parent and step of the latest insertion or deletion
    edit_before_step: tuple[Node, str] | None = None  # what `last_edit` was when this step began
    failed_edit: Operation | None = None  # a change of shape that has failed since the last that was made
    refused: list[tuple[Operation, str]] = field(default_factory=list)  # in this step, each with its warning
    crowded: list[tuple[Node, Step]] = field(default_factory=list)  # nodes that may share their number
    doubted: list[tuple[Node, Doubt]] = field(default_factory=list)
    unheld: set[Citation] = field(default_factory=set)  # paragraphs cited that were not held before this annex
    wordings: dict[tuple[Node, str], Node] = field(default_factory=dict)  # copies from before their first edit

    def begin(self, step: Step) -> None:
        self.step, self.edit_before_step, self.refused = step, self.last_edit, []

    def remember(self, citation: Citation) -> None:
        """ "Existing" numbers mean the state before the annex, so targets are found before any edit."""
        node, found = nearest(self.root, citation)
        if found and not citation.renumbered:
            self.before[citation] = node
        elif citation.path and not citation.renumbered and (node.partial or node is self.root):
            self.unheld.add(citation)

    def look(self, citation: Citation) -> Node | None:
        node = self.before.get(citation)
        if node and node.attached:
            return node
        node, found = nearest(self.root, citation, self.number)
        return node if found and not (citation in self.unheld and node.settled == self.number) else None

    def find(self, citation: Citation) -> Node:
        if node := self.look(citation):
            return node
        near = nearest(self.root, citation, self.number)[0]
        if near.partial or citation in self.unheld:
            raise NotHeld(citation)
        lost = citation.title and near.kind == "chapter"
        raise Unapplied(
            say("reason.no_such_title", title=citation.title) if lost else say("reason.absent", ref=citation), near
        )

    def changed(self, node: Node) -> None:
        node.source = self.amendment.symbol
        node.corrected = next(filter(None, (each.corrected for each in self.step.readings.values())), node.corrected)
        for lang, reading in self.step.readings.items():
            self.suspect(node, lang, reading.suspect)
        node.touch()

    def suspect(self, node: Node, lang: str, words: tuple[str, ...]) -> None:
        """Warn of words that OCR probably misread. The warning is given for as long as they stand in the provision."""
        if words:
            self.warn(node, "suspect", doubt(words), (lang,), ())

    def name(self, node: Node) -> None:
        if node.ref not in self.step.refs:
            self.step.refs.append(node.ref)

    def warn(
        self, node: Node, kind: str, message: str, langs: tuple[str, ...] = (), only: tuple[str, ...] | None = None
    ) -> None:
        """`langs` and `only` are as in `Caveat`. A warning on the instrument goes to each of its chapters."""
        everywhere = node is self.root
        caveat = Caveat(kind, self.amendment.symbol, message, self.amendment.in_force, langs, only, everywhere)
        for each in node.children if everywhere else [node]:
            if caveat not in each.caveats:
                each.caveats.append(caveat)
                each.touch()

    def report(self, kind: str, message: str, ref: str, lang: str = "") -> None:
        step, lang = self.step, lang or self.step.lang
        instruction = step.readings[lang]
        step.remarks.append(message)
        mend = instruction.text if kind == "unapplied" else ""
        self.findings.append(
            Finding(kind, message, self.amendment.symbol, ref, step.files[lang], instruction.line, mend, mend)
        )
