"""The base texts of one instrument, and what each means for the amendments around it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..languages.messages import say
from ..model.amendment import Amendment, Change
from ..model.citation import Citation
from ..model.operations import Replace
from ..model.provision import walk
from ..model.symbols import is_base
from ..text.dates import shift
from . import anticipation, failures, placing
from .evidence import lead
from .joining import Comparer, Join, compare_exactly, join
from .lagging import warn_of_lag, warn_of_short_chapters
from .session import Session, Unapplied
from .tree import UNITS, Node, nearest
from .versions import Recorder, match_by_address

Extent = set[tuple[str, str]]  # chapters and regulations; a whole chapter has no regulation


def _changes(amendment: Amendment) -> list[Change]:
    return [change for step in amendment.steps for change in step.changes]


def _placed(root: Node, amendment: Amendment) -> Amendment:
    """A copy whose changes cite the addresses that this tree gives."""
    steps = [replace(step, changes=[placing.place(root, each) for each in step.changes]) for step in amendment.steps]
    return replace(amendment, steps=steps)


def _extent(amendment: Amendment) -> Extent:
    """That of which it is an edition."""
    extent: Extent = set()
    for operation in map(lead, _changes(amendment)):
        if is_base(amendment.symbol) and isinstance(operation, Replace) and operation.opening:
            chapter, whole = operation.target.chapter, any(each.kind == "chapter" for each in operation.content)
            units = (each.path[0] for each in walk(operation.content) if each.kind in UNITS and each.path)
            extent |= {(chapter, "")} if whole else {(chapter, unit) for unit in units}
    return extent


@dataclass(slots=True)
class Editions:
    ordered: Sequence[Amendment]
    recorder: Recorder
    compare: Comparer
    joins: dict[str, Join] = field(default_factory=dict)  # by the edition's symbol
    addresses: dict[Node, str] = field(default_factory=dict)  # the tree before the edition that is being applied
    verdicts: dict[int, tuple[bool | None, Amendment]] = field(default_factory=dict)  # by the `id` of a change
    held: list[tuple[Amendment, Extent]] = field(init=False)

    @classmethod
    def none(cls, root: Node) -> "Editions":
        return cls((), Recorder(root, match_by_address, (), set()), compare_exactly)

    def __post_init__(self) -> None:
        self.held = [(each, extent) for each in self.ordered if (extent := _extent(each))]

    def begin(self, session: Session) -> None:
        """Before an annex or an edition is applied."""
        amendment, root = session.amendment, session.root
        self.verdicts = {}
        if is_base(amendment.symbol):
            self.addresses = {node: node.ref for node in root.walk()}
            return
        for edition, _ in (each for each in self.held if each[0].in_force < amendment.in_force):
            placed = _placed(root, amendment)
            verdicts = self._judge(root, placed, edition)
            for written, change in zip(_changes(amendment), _changes(placed), strict=True):
                if id(change) in verdicts:
                    self.verdicts[id(written)] = verdicts[id(change)], edition
            if amendment.adopted <= edition.in_force or self._may_show(edition, amendment):
                anticipation.end_early_warnings(root, amendment, edition)

    def _may_show(self, edition: Amendment, later: Amendment) -> bool:
        """Whether the text before an edition can show that it holds an amendment, whatever its day says."""
        joined = self.joins.get(edition.symbol)
        return bool(joined and joined.shifted) and any(anticipation.moves(lead(each)) for each in _changes(later))

    def _judge(self, root: Node, amendment: Amendment, edition: Amendment, day: str = "") -> anticipation.Verdicts:
        """Judge the changes that fall where an edition is the latest on `day`, or else before the amendment."""
        until = day or shift(amendment.in_force, -1)
        standing = [each for each in reversed(self.held) if each[0].in_force <= until]

        def covers(target: Citation) -> bool:
            near = nearest(root, target)[0]  # a citation may name its division otherwise than the tree does
            chapter = (near.above("chapter") or near).step
            places = {(chapter, ""), (chapter, target.regulation)}
            return next((each.symbol for each, extent in standing if extent & places), "") == edition.symbol

        joined = self.joins.get(edition.symbol) or Join({})
        return {} if amendment.caution else anticipation.judge(root, amendment, covers, edition, joined, self.compare)

    def settle(self, session: Session, written: Change, change: Change) -> str:
        """The outcome of a change that must not be made again; empty for any other. `change` is `written`, placed."""
        if id(written) not in self.verdicts:
            return ""
        (there, edition), (lang, operation) = self.verdicts[id(written)], next(iter(change.items()))
        if there:
            session.step.remarks.append(say("remark.in_edition", day=edition.in_force))
            anticipation.take_other_languages(session, change, edition)
            return "no-change"
        reason = say("reason.edition_unclear", day=edition.in_force)
        failures.refuse(session, operation, Unapplied(reason, nearest(session.root, operation.target)[0]), lang)
        return "unapplied"

    def finish(self, session: Session) -> None:
        """After an edition is applied: join it to the earlier text, and check it against the amendments held."""
        edition = session.amendment
        if not _extent(edition):
            return
        joined = self.joins[edition.symbol] = join(session, self.addresses, self.recorder.matcher, self.compare)
        self.recorder.reprinted = {node.uid for node in joined.pairs if node not in joined.changed}
        earlier = [each for each in self.ordered if each.in_force <= edition.in_force]
        warn_of_lag(session, joined, earlier, self.recorder.versions, self.compare)
        warn_of_short_chapters(session, joined)
        for later in self.ordered:
            foreseen = "" < later.adopted <= edition.in_force or self._may_show(edition, later)
            if foreseen and edition.in_force < later.in_force:
                placed = _placed(session.root, later)
                verdicts = self._judge(session.root, placed, edition, edition.in_force)
                anticipation.warn_early(replace(session, amendment=placed, before={}), edition, verdicts, joined)
        joined.accounted.clear()  # each amendment is judged again in its turn
