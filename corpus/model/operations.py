"""The typed operations that an instruction in any language is read into."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..languages.messages import say
from .citation import Citation
from .numbers import spell
from .provision import Footnote, Provision


class Portion(NamedTuple):
    """A piece of one provision. With no kind, it is all the words of the provision and those below it."""

    kind: str = ""  # title, preface, chapeau, sentence, line, block, definition, footnote, table, note, passage
    numbers: tuple[int, ...] = ()  # which sentences, lines or blocks: 1 is the first, -1 the last
    name: str = ""  # a defined term, a table's number, a note's mark, or words that pick it out, as in `The fan…`

    def __str__(self) -> str:
        which = " and ".join("last" if number == -1 else str(number) for number in self.numbers)
        return " ".join(filter(None, (self.kind, which, self.name)))


WHOLE = Portion()


@dataclass(frozen=True, slots=True)
class Insert:
    """Add provisions inside `target`. Their own numbers place them; `after` tells a regulation its part."""

    target: Citation
    content: tuple[Provision, ...]
    after: Citation | None = None


@dataclass(frozen=True, slots=True)
class Replace:
    """Put new provisions in the place of `target` and `others`, or of all from `target` to the last of `others`."""

    target: Citation
    content: tuple[Provision, ...]
    others: tuple[Citation, ...] = ()
    through: bool = False
    chapeaux: tuple[Citation, ...] = ()  # provisions of which only the opening words are replaced
    opening: bool = False  # a base text: it starts the record and amends nothing


@dataclass(frozen=True, slots=True)
class Delete:
    target: Citation
    others: tuple[Citation, ...] = ()
    through: bool = False


@dataclass(frozen=True, slots=True)
class Renumber:
    """Give one provision a new number. The regulation itself as target means its unnumbered text."""

    target: Citation
    to: Citation


@dataclass(frozen=True, slots=True)
class CloseUp:
    """ "Renumbered accordingly": number on from the last change inside `target`, or from `first` where one is named."""

    target: Citation
    first: Citation | None = None


@dataclass(frozen=True, slots=True)
class ReplaceWords:
    """`old` gives way to `new`, which may be empty. With no `old`, all that follows `after` goes."""

    target: Citation
    old: str
    new: str
    portion: Portion = WHOLE
    after: str = ""
    before: str = ""
    edge: str = ""  # "start" or "end" of the portion
    occurrence: int = 0  # which match, where the instruction says
    count: int = 1  # how many matches are expected; 0 for all
    lines: tuple[int, ...] = ()  # printed line numbers: a hint where several match


@dataclass(frozen=True, slots=True)
class InsertWords:
    """Add words next to a quoted phrase, at the "start" or "end" of a portion, or "below" a provision and its items."""

    target: Citation
    new: str
    portion: Portion = WHOLE
    after: str = ""
    before: str = ""
    edge: str = ""
    lines: tuple[int, ...] = ()
    footnotes: tuple[Footnote, ...] = ()


@dataclass(frozen=True, slots=True)
class ReplacePortion:
    """Swap a title, chapeau, sentence, definition, footnote, table or note; delete it when `new` is empty."""

    target: Citation
    portion: Portion
    new: str
    footnotes: tuple[Footnote, ...] = ()


@dataclass(frozen=True, slots=True)
class MoveSentence:
    """Make a new paragraph of a sentence."""

    target: Citation
    portion: Portion
    to: Citation


@dataclass(frozen=True, slots=True)
class EditCells:
    """Swap `old` for `new` in cells of a table, or add `new` to them when `old` is empty."""

    target: Citation
    portion: Portion
    rows: tuple[int, ...]
    columns: tuple[int, ...]
    old: str
    new: str


@dataclass(frozen=True, slots=True)
class Unread:
    """An instruction that was not understood, kept with what it quotes so that it can be reported."""

    target: Citation
    reason: str
    content: tuple[Provision, ...] = ()


@dataclass(frozen=True, slots=True)
class NoChange:
    """An instruction that leaves this language's text as it is."""

    target: Citation
    reason: str


Structural = Insert | Replace | Delete | Renumber | CloseUp
Verbal = ReplaceWords | InsertWords | ReplacePortion | MoveSentence | EditCells
Operation = Structural | Verbal | Unread | NoChange


def content_of(operation: Operation) -> tuple[Provision, ...]:
    return operation.content if isinstance(operation, Insert | Replace | Unread) else ()


def recited(operation: Operation, change: Callable[[Citation], Citation]) -> Operation:
    """An operation with each of its citations changed."""
    changed: dict[str, Any] = {}
    for name in operation.__slots__:
        value = getattr(operation, name)
        if isinstance(value, Citation):
            changed[name] = change(value)
        elif name in ("others", "chapeaux"):
            changed[name] = tuple(map(change, value))
    same = all(getattr(operation, name) == value for name, value in changed.items())
    return operation if same else replace(operation, **changed)


def _short(words: str) -> str:
    words = " ".join(words.split())
    return words if len(words) <= 70 else words[:45] + " … " + words[-20:]


def _named(provision: Provision) -> str:
    number = spell(provision.path).lstrip(".")
    return f"{provision.kind} {number}" if number else "text"


def describe(operation: Operation) -> str:
    """An operation in a few English words."""
    portion = getattr(operation, "portion", WHOLE)
    place = say("place.portion", portion=portion, ref=operation.target) if portion.kind else str(operation.target)
    if isinstance(operation, Replace | Delete) and operation.others:
        through = say("place.range", place=place, ref=operation.others[-1])
        place = through if operation.through else ", ".join([place, *map(str, operation.others)])
    match operation:
        case Insert(content=content):
            return say("operation.insert", units=", ".join(map(_named, content)), place=place)
        case Replace(content=content):
            return say("operation.replace", units=", ".join(map(_named, content)), place=place)
        case Delete() | ReplacePortion(new=""):
            return say("operation.delete", place=place)
        case Renumber(to=to):
            return say("operation.renumber", place=place, ref=to)
        case CloseUp(first=first):
            return say("operation.close_up_from", ref=first) if first else say("operation.close_up", place=place)
        case ReplaceWords(old=old, new=new, after=after):
            key = f"operation.{'replace' if new else 'delete'}_{'words' if old else 'rest'}"
            return say(key, old=_short(old or after), new=_short(new), place=place)
        case InsertWords(new=new, after=after, before=before, edge=edge):
            where = "after" if after else "before" if before else edge or "end"
            return say(f"operation.insert_{where}", new=_short(new), old=_short(after or before), place=place)
        case ReplacePortion(new=new):
            return say("operation.replace_portion", place=place, new=_short(new))
        case MoveSentence(to=to):
            return say("operation.move", place=place, ref=to)
        case EditCells(rows=rows, columns=columns, old=old, new=new):
            return say(
                "operation.cells", new=_short(new), old=_short(old), rows=list(rows), columns=list(columns), place=place
            )
        case Unread(reason=reason):
            return say("operation.unread", reason=reason)
        case NoChange(reason=reason):
            return say("operation.no_change", reason=reason)
