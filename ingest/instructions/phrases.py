"""One clause's tokens to phrases that say what, where and by what. A token that finds no place is kept as `unknown`."""

import re
from dataclasses import dataclass, field

from ...corpus.languages.language import Token
from ...corpus.model.addresses import APPENDIX
from .tokens import VERBS

UNITS = frozenset({"chapter", "part", "regulation", "paragraph", "subparagraph", "form"})
PORTIONS = frozenset({"title", "chapeau", "sentence", "line", "footnote", "definition", "table", "note"})
ANCHORS = ("after", "before", "between")
_COUNTED = frozenset({"row", "column", "occurrence"})
_ROLES = frozenset({"in", "to", "by", "instead", *ANCHORS})
_FLAGS = frozenset(
    {"accordingly", "respectively", "twice", "everywhere", "rest", "following", "words", "text", "colon", "asterisk"}
    | {"start", "end", "no_change", "stead", "article", "which"}
)
_MARKS = frozenset({"new", "renumbered", "remaining", "own", "or_regulation"})
_NAMED = frozenset({"definition", "note"})
PICKED = {"opening": "{}…", "closing": "…{}", "holding": "…{}…"}  # how a sentence is named by its words


@dataclass(slots=True, eq=False)
class Phrase:
    """A noun with its numbers, or a run of quotations, and the role that its preposition gives it."""

    noun: str
    role: str = ""  # none for what the verb acts on
    values: list[str] = field(default_factory=list)
    ordinals: list[int] = field(default_factory=list)
    ranges: list[int] = field(default_factory=list)  # the places in `values` at which a range ends
    word: str = ""  # the noun as it is written
    marks: set[str] = field(default_factory=set)  # its adjectives, "following", and "and" where that leads it
    owner: "Phrase | None" = None  # the phrase that this one directly qualifies, as in "title of part B"
    count: int = 0  # "two new paragraphs"
    name: str = ""  # the words that pick a sentence out
    early: bool = False  # it stands before the verb

    @property
    def through(self) -> bool:
        return self.ranges == [1] and len(self.values) == 2


@dataclass(slots=True, eq=False)
class Clause:
    verb: str
    phrases: list[Phrase] = field(default_factory=list)
    flags: set[str] = field(default_factory=set)
    unknown: list[str] = field(default_factory=list)

    def find(self, nouns: frozenset[str] | set[str], *roles: str) -> list[Phrase]:
        return [phrase for phrase in self.phrases if phrase.noun in nouns and (not roles or phrase.role in roles)]

    def quotes(self, *roles: str) -> list[str]:
        return [value for phrase in self.find({"quote"}, *roles) for value in phrase.values]


def _add_number(phrase: Phrase, number: str, alone: bool) -> None:
    """After a plural, a lone `2-4` is a range; otherwise a dash belongs to the number."""
    number = number.replace("–", "-")
    ends = re.fullmatch(r"(\.?\d+)-(\.?\d+)|(\d+(?:\.\d+)+)-(\d+(?:\.\d+)+)", number)
    if ends and alone and phrase.word.lower().endswith("s"):
        phrase.values += filter(None, ends.groups())
        phrase.ranges.append(1)
    else:
        phrase.values.append(number)


def _take_numbers(tokens: list[Token], at: int, phrase: Phrase) -> int:
    """Read `2, 3 and 5` or `2 to 4` into a phrase; return the place after it."""
    while at < len(tokens):
        term = tokens[at].term
        ahead = [token.term for token in tokens[at + 1 : at + 3]]
        if term == "number" and (not phrase.values or tokens[at - 1].term != "number"):
            _add_number(phrase, tokens[at].text, not phrase.values and ahead[1:] != ["number"])
        elif term == "number" and tokens[at].text[0] in ".(" and phrase.noun in UNITS:  # "2 .3"
            phrase.values[-1] += tokens[at].text
        elif term == "number" and tokens[at].text[-1] == ")" and phrase.noun == "regulation":  # "4 2)"
            phrase.values[-1] += f" {tokens[at].text}"
        elif term in ("new", "following", "renumbered") and not phrase.values or term == "remaining":
            phrase.marks.add(term)
        elif (
            term in ("and", "comma", "to")
            and phrase.values
            and (ahead[:1] == ["number"] or ahead in (["and", "number"], ["to", "number"]))
        ):
            phrase.ranges += [len(phrase.values)] * (term == "to")
        elif (
            term == "to"
            and phrase.values
            and ahead == [phrase.noun, "number"]
            and phrase.noun in UNITS - {"chapter", "part"}
        ):
            phrase.ranges.append(len(phrase.values))
            at += 1
        else:
            break
        at += 1
    return at


class _Reader:
    """Walks one clause's tokens, keeping the role and the adjectives that wait for their noun."""

    def __init__(self, verb: str) -> None:
        self.clause = Clause(verb)
        self.role = self.preposition_word = ""
        self.marks: set[str] = set()
        self.ordinals: list[int] = []
        self.count = 0
        self.name = self.picking = ""
        self.last: Phrase | None = None  # the phrase that ended at the token before
        self.owner: Phrase | None = None
        self.worded = False  # the last noun was "words" or the like, still waiting for its quotation
        self.worded_in = False  # and "in" stood before that noun
        self.text_of = False
        self.verb_seen = False

    @property
    def latest(self) -> Phrase | None:
        return self.clause.phrases[-1] if self.clause.phrases else None

    def add(self, noun: str) -> Phrase:
        phrase = Phrase(noun, self.role, [], self.ordinals, marks=self.marks, owner=self.owner, count=self.count)
        phrase.name, phrase.early = self.name, not self.verb_seen
        self.clause.phrases.append(phrase)
        self.marks, self.ordinals, self.owner, self.last, self.count, self.name = set(), [], None, phrase, 0, ""
        self.preposition_word = ""
        if self.role != "between":
            self.role = ""
        return phrase

    def drop_role(self) -> None:
        """A preposition of place that meets no noun is left over."""
        if self.role in (*ANCHORS, "instead") and self.preposition_word:
            self.clause.unknown.append(self.preposition_word)
        self.role, self.last = "", None

    def quote(self, text: str, joined: bool) -> None:
        last = self.latest
        if self.picking and last:
            last.name, self.picking, self.role = self.picking.format(text.strip("…. ")), "", ""
        elif last and last.noun in _NAMED and not last.values and self.role in ("", "in") and not self.worded:
            last.values.append(text)
            self.role, self.last = "", last
        elif last and last.noun == "quote" and (joined or (last.role == "between" and len(last.values) == 1)):
            last.values.append(text)
            self.role = ""
        else:
            role = "" if self.role == "in" and self.worded and not self.worded_in else self.role
            if self.ordinals:  # the second "and"
                self.role = ""
                self.add("occurrence")
            self.role, self.count = role, 0
            self.add("quote").values.append(text)
        self.worded = False

    def listed(self, tokens: list[Token], at: int) -> bool:
        """Whether a quotation carries on a list. In `"a" by "b" and "c" by "d"`, "c" does not."""
        if at < 2 or tokens[at - 1].term not in ("and", "comma") or tokens[at - 2].term != "quote":
            return False
        return not (self.clause.quotes("by") and [token.term for token in tokens[at + 1 : at + 2]] == ["by"])

    def preposition(self, term: str, text: str) -> None:
        if term in ("in", "to") and self.role not in ("", "in"):
            return  # "after the end of", "by reference to"
        if term == "in" and self.text_of:  # "the text of paragraph 2" is paragraph 2
            self.text_of = False
            return
        if term == "to" and self.clause.verb in ("renumber", "move", "amend") and self.verb_seen:
            term = "by"
        last = self.last
        self.drop_role()
        self.marks |= {"to"} if term == "to" else set()
        self.role, self.preposition_word = "in" if term == "to" else term, text or term
        self.last, self.owner = last, last if self.role == "in" else None

    def counted(self, count: int) -> None:
        if self.ordinals == [1]:
            self.ordinals = list(range(1, count + 1))
        elif self.ordinals == [-1]:
            self.ordinals = list(range(-count, 0))
        else:
            self.count = count

    def step(self, tokens: list[Token], at: int) -> int:
        """Place one token, or several that belong together; return where the next begins."""
        term, text = tokens[at]
        previous = tokens[at - 1].term if at else ""
        at += 1
        following = tokens[at].term if at < len(tokens) else ""
        self.text_of &= term in ("in", "following", "new")
        if term in VERBS:
            self.drop_role()
            self.verb_seen = True
        elif term in ("within", "old"):  # "paragraph 2 is amended by adding", "the following replaces paragraph 2"
            for phrase in self.clause.phrases:
                phrase.role = phrase.role or ("in" if term == "within" else "by")
        elif term == "sentence" and following == "quote" and not self.ordinals:  # "the sentence" as "the words"
            self.flag("words")
        elif term in UNITS | PORTIONS | _COUNTED:
            return self.noun(tokens, at, term, text)
        elif (
            term == "word"
            and text[0].isupper()
            and [each.term for each in tokens[max(0, at - 3) : at - 1]] == ["text", "in"]
        ):
            end = next((n for n in range(at, len(tokens)) if tokens[n].term not in ("word", "number")), len(tokens))
            self.role = "in"  # "the text for Class 9"
            self.add("quote").values.append(" ".join(each.text for each in tokens[at - 1 : end]))
            return end
        elif term == "number":
            return self.bare_number(tokens, at - 1)
        elif term == "quote":
            self.quote(text, self.listed(tokens, at - 1))
        elif term == "to" and previous == "ordinal" == following:
            self.ordinals += range(self.ordinals[-1] + 1, int(tokens[at].text))
        elif term in _ROLES:
            self.preposition(term, text)
        elif term == "ordinal":
            self.ordinals.append(int(text))
        elif term == "count":
            self.counted(int(text))
        elif term in PICKED and self.latest and not self.latest.name:
            self.picking = PICKED[term]
        elif term == "picked":
            self.name = text
        elif term in _MARKS:
            self.marks.add(term)
        elif term in _FLAGS:
            self.flag(term)
        elif term in ("comma", "semicolon", "and"):
            self.last = None
            self.marks |= {"and"} if term != "comma" else set()
        else:
            self.unknown(text or term)
        return at

    def read(self, tokens: list[Token]) -> Clause:
        at = 0
        while at < len(tokens):
            at = self.step(tokens, at)
        if self.ordinals and self.clause.find({"sentence"}):  # "between the first and the second"
            self.add("sentence")
        if "remaining" in self.marks:  # "the rest are renumbered"
            self.add("paragraph")
        self.drop_role()
        self.clause.unknown += [*map(str, self.ordinals), *[str(self.count)] * bool(self.count)]
        self.clause.unknown += filter(None, (self.picking.format(""), self.name))
        return self.clause

    def flag(self, term: str) -> None:
        self.clause.flags.add(term)
        self.worded |= term == "words"
        self.worded_in = term == "words" and self.role == "in" and self.owner is None
        if term == "words" and self.role != "by":
            self.clause.flags.add("old_words")
        if term == "following":
            self.marks.add(term)
        elif term in ("start", "end"):
            self.role = "" if self.role == "after" and term == "end" else self.role
            self.drop_role()
        elif term == "text":
            self.text_of = not self.role and self.clause.verb != "insert" and not self.clause.quotes()
            self.role = "" if self.role == "in" else self.role

    def unknown(self, text: str) -> None:
        last = self.latest
        if (
            last
            and last.noun in _NAMED
            and (len(text) < 3 or last.noun == "definition")
            and last is (self.last or self.owner)
        ):
            last.values[:] = [f"{' '.join(last.values)} {text}".strip()]
            self.last, self.owner, self.role = last, None, ""
        else:
            self.clause.unknown.append(text)
            self.clause.flags |= {"open_ended"} if "and" in self.marks else set()

    def noun(self, tokens: list[Token], at: int, term: str, text: str) -> int:
        earlier = self.latest
        if earlier and not self.role and "and" in self.marks and earlier.role in ("by", "between"):
            self.role = earlier.role
        elif earlier and not self.role and "and" in self.marks and (earlier.role, earlier.noun) == ("in", term):
            self.role = "" if earlier.owner else "in"  # "in paragraph 1 and paragraph 2"
        if term in ("row", "column", "line") and not self.role and self.clause.phrases:
            self.role = "in"
        role = self.role
        phrase = self.add(term)
        if term == "occurrence" and role in ("after", "before"):  # the role is that of the words which occur
            self.role = role
        phrase.word = text
        if term == "form":
            phrase.values.append(text)
            return at
        at = _take_numbers(tokens, at, phrase) if term not in ("title", "chapeau", "definition") else at
        if role == "between" and len(phrase.values) > 1:
            self.role = ""
        return at

    def bare_number(self, tokens: list[Token], at: int) -> int:
        last, text = self.latest, tokens[at].text
        kinds = self.clause.find(UNITS)
        unquoted = self.worded or self.role == "by" and self.clause.quotes("")
        if last and last.noun in _NAMED and not last.values:
            last.values.append(text)
            self.role = ""
        elif (
            self.clause.verb != "renumber"
            and unquoted
            and "quote" not in [each.term for each in tokens[at + 1 : at + 2]]
        ):
            self.quote(text, False)  # "the figure 50 is replaced by 80"
        elif kinds and (self.clause.verb in ("renumber", "move") and self.verb_seen or self.role in ANCHORS):
            noun = "paragraph" if kinds[-1].values == [APPENDIX] else kinds[-1].noun
            return _take_numbers(tokens, at, self.add(noun))
        elif re.match(r"\d+\.\d|\.\d|\(", text) and (self.role in ("in", *ANCHORS) or not kinds or self.marks):
            return _take_numbers(
                tokens, at, self.add("subparagraph" if text[0] == "." else "paragraph")
            )  # "in 2.1", "new .4"
        else:
            self.clause.unknown.append(text)
            self.clause.flags.add("open_ended")
        return at + 1


def read_phrases(verb: str, tokens: list[Token]) -> Clause:
    return _Reader(verb).read(tokens)
