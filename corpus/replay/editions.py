"""The base texts of one instrument, and what each means for the amendments around it."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ..model.amendment import Amendment, Change
from ..model.operations import Replace
from ..model.symbols import is_base
from . import anticipation, failures
from .evidence import lead
from .joining import Comparer, Join, compare_exactly, join
from .lagging import warn_of_lag
from .session import Session, Unapplied
from .tree import Node, nearest
from .versions import Recorder, match_by_address


def _chapters(amendment: Amendment) -> set[str]:
    """The chapters of which it is an edition."""
    operations = (lead(change) for step in amendment.steps for change in step.changes)
    opened = {each.target.chapter for each in operations if isinstance(each, Replace) and each.opening}
    return opened if is_base(amendment.symbol) else set()


@dataclass(slots=True)
class Editions:
    ordered: Sequence[Amendment]
    recorder: Recorder
    compare: Comparer
    joins: dict[str, Join] = field(default_factory=dict)  # by the edition's symbol
    addresses: dict[Node, str] = field(default_factory=dict)  # the tree before the edition that is being applied
    verdicts: dict[int, tuple[bool | None, Amendment]] = field(default_factory=dict)  # on the annex that is
    held: list[tuple[Amendment, set[str]]] = field(init=False)

    @classmethod
    def none(cls, root: Node) -> "Editions":
        return cls((), Recorder(root, match_by_address, (), set()), compare_exactly)

    def __post_init__(self) -> None:
        self.held = [(each, chapters) for each in self.ordered if (chapters := _chapters(each))]

    def begin(self, session: Session) -> None:
        """Before an annex or an edition is applied."""
        amendment, root = session.amendment, session.root
        self.verdicts = {}
        if is_base(amendment.symbol):
            self.addresses = {node: node.ref for node in root.walk()}
            return
        covered: set[str] = set()
        for edition, chapters in reversed([each for each in self.held if each[0].in_force < amendment.in_force]):
            if chapters - covered and not amendment.caution:
                joined = self.joins.get(edition.symbol) or Join({})
                verdicts = anticipation.judge(root, amendment, chapters - covered, edition, joined, self.compare)
                self.verdicts |= {key: (verdict, edition) for key, verdict in verdicts.items()}
            if amendment.adopted <= edition.in_force:
                anticipation.end_early_warnings(root, amendment, edition)
            covered |= chapters

    def settle(self, session: Session, change: Change) -> str:
        """The outcome of a change that must not be made again; empty for any other."""
        if id(change) not in self.verdicts:
            return ""
        (there, edition), (lang, operation) = self.verdicts[id(change)], next(iter(change.items()))
        if there:
            session.step.remarks.append(f"the edition of {edition.in_force} already holds this change")
            anticipation.take_other_languages(session, change, edition)
            return "no-change"
        reason = f"it cannot be told whether the edition of {edition.in_force} already holds this change"
        failures.refuse(session, operation, Unapplied(reason, nearest(session.root, operation.target)[0]), lang)
        return "unapplied"

    def finish(self, session: Session) -> None:
        """After an edition is applied: join it to the earlier text, and check it against the amendments held."""
        edition = session.amendment
        if not (chapters := _chapters(edition)):
            return
        joined = self.joins[edition.symbol] = join(session, self.addresses, self.recorder.matcher, self.compare)
        self.recorder.reprinted = {node.uid for node in joined.pairs if node not in joined.changed}
        earlier = [each for each in self.ordered if each.in_force <= edition.in_force]
        warn_of_lag(session, joined, earlier, self.recorder.versions, self.compare)
        for later in self.ordered:
            if "" < later.adopted <= edition.in_force < later.in_force and not later.caution:
                verdicts = anticipation.judge(session.root, later, chapters, edition, joined, self.compare)
                anticipation.warn_early(replace(session, amendment=later, before={}), edition, verdicts, joined)
