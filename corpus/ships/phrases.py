"""A noun phrase that names ships: a list of kinds, each with its limits and exceptions.

The patterns are over the signs of `tokens.SIGNS`. No word within a phrase is dropped: what is not read is `Unknown`.
"""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from .conditions import AllOf, AnyShip, Condition, Limit, Not, OfType, Unknown, all_of, any_of, leaves, states_date
from .limits import read_limit
from .tokens import Terms

EVERY = AllOf(())  # ships, with no limit
KIND = re.compile(r"(?P<determiners>[AESOTgn]*(?:oT)?)(?P<adjectives>(?:[wr](?:[&/][wr])?){0,3})H")
_NEXT_KIND = re.compile(rf"(?:,?[&/]|,)n?(?P<again>[io]?)(?=(?:{KIND.pattern})|ST?[ofK])")
_JOINT = re.compile(r"(?P<comma>[,:]?)(?P<joint>[&/B]?)|")
_OR = re.compile(r"[,;]?/,?")
_ENDS = "MVJYZ;:.)"
_NARROWS = "rfoKCNUDRWPQGIcO"


class Phrase(NamedTuple):
    condition: Condition
    end: int


@dataclass
class _Kind:
    types: list[str] = field(default_factory=list)
    own: list[Condition] = field(default_factory=list)  # what the words before the noun say
    limits: list[Condition] = field(default_factory=list)
    shared: list[Condition] = field(default_factory=list)  # those of the limits that a comma sets off
    apart: bool = False  # it has a determiner or preposition of its own
    any_size: bool = False
    also: list[Condition] = field(default_factory=list)  # ships that are added to it


class _Reader(NamedTuple):
    terms: Terms
    loose: bool  # other words than the verb may follow the phrase
    strict: bool  # the ships are excepted, so that a limit on their equipment counts

    inner: bool = False  # within an exception, which a comma closes

    def unknown(self, start: int, end: int) -> Unknown:
        return Unknown(self.terms.quote(start, end))

    def run_end(self, at: int) -> int:
        """Where words that cannot be read end: at the verb, a stop, or the next kind of ship."""
        signs, depth = self.terms.signs, 0
        for end in range(at, len(signs)):
            sign = signs[end]
            depth += (sign == "(") - (sign == ")")
            if depth < 0 or (end > at and sign in ";.") or (not depth and sign != ")" and sign in _ENDS):
                return end
            if end > at and not depth and (_NEXT_KIND.match(signs, end) or (sign == "," and self.pauses(end))):
                return end
        return len(signs)

    def pauses(self, comma: int) -> bool:
        return self.loose or (self.terms.signs.startswith(",K", comma) and bool(read_limit(self.terms, comma + 1)))

    def noun(self, at: int) -> tuple[_Kind, int]:
        found = KIND.match(self.terms.signs, at)
        if not found:  # "those of less than 500 gross tonnage"
            return _Kind(apart=True), at + 1
        names = self.terms.tokens[found.end() - 1].value.split()
        kind = _Kind([name for name in names if name != "?"], apart=bool(found["determiners"].strip("Tn")))
        if "g" in found["determiners"] or "A" in found["determiners"]:
            kind.own.append(AnyShip("g" in found["determiners"]))
        if found["adjectives"] or "?" in names:
            kind.own.append(self.unknown(found.start("adjectives"), found.end()))
        return kind, found.end()

    def alternatives(self, at: int) -> Phrase | None:
        """Limits that are joined by `or`."""
        found = read_limit(self.terms, at)
        if not found:
            return None
        limbs, end = [found[0]], found[1]
        while (joint := _OR.match(self.terms.signs, end)) and (found := read_limit(self.terms, joint.end())):
            limbs.append(found[0])
            end = found[1]
        return Phrase(any_of(limbs), end)

    def exception(self, at: int) -> Phrase:
        signs = self.terms.signs
        start = at + 1 + (signs[at + 1 : at + 2] in ("i", "o") and bool(KIND.match(signs, at + 2)))
        inner = self._replace(loose=True, strict=True, inner=True)
        if KIND.match(signs, start) or re.match("S[ofKr]", signs[start:]):
            found = inner.kinds(start)
            if found.condition != EVERY:
                return Phrase(Not(found.condition), found.end)
        end = max(inner.run_end(at), at + 1)
        return Phrase(self.unknown(at, end), end)

    def limits(self, kind: _Kind, at: int) -> int:
        """Read what follows a noun into its kind, and return where that ends."""
        signs = self.terms.signs
        while at < len(signs):
            joint = _JOINT.match(signs, at)
            assert joint
            start, word = joint.end(), joint["joint"]
            sign = signs[start : start + 1]
            if _NEXT_KIND.match(signs, at) or not sign or (sign in _ENDS and start > at):
                break
            if re.fullmatch("X:?|f?K:", signs[start:]):  # the items under a chapeau go on from here
                return len(signs)
            if self.inner and (sign == "x" or (joint["comma"] and word != "B")):
                break
            bracket = sign == "(" and not word
            start += bracket
            sign = signs[start : start + 1]
            found = self.alternatives(start)
            if found is None and sign and sign in "nzgx" and not word:
                kind.any_size |= sign == "z"
                kind.own += [AnyShip(True)] * (sign == "g")
                at = start + 1 + (bracket and signs[start + 1 : start + 2] == ")")
                continue
            if found is None and sign == "X":
                found = self.exception(start)
            if (
                found is None
                and sign == "I"
                and (KIND.match(signs, start + 1) or signs.startswith(("ISK", "ISo"), start))
            ):
                more = self._replace(loose=True).kinds(start + 1)
                if kind.types or kind.limits:
                    same = signs[start + 1] == "S" and kind.types  # "including those built earlier"
                    kind.also.append(
                        all_of([any_of(map(OfType, kind.types)), more.condition]) if same else more.condition
                    )
                at = more.end + (bracket and signs[more.end : more.end + 1] == ")")
                continue
            if found is None:
                if (sign in _ENDS and not bracket) or joint["comma"] == ":" or self.leaves_off(joint, sign, bracket):
                    break
                end = max(self.run_end(start - bracket), start + 1)
                if sign == "G" and not self.strict and not word and not re.search("[HKUD]", signs[start:end]):
                    at = end
                    continue
                found, bracket = Phrase(self.unknown(start - bracket, end), end), False
                if word in ("&", "/") and sign not in _NARROWS:  # it may name other craft
                    kind.also.append(found.condition)
                    at = end
                    continue
                if kind.limits and re.search("/[ofTE]*[KQC]|/[of]*N", signs[start:end]):
                    word = "/"
            if word == "/" and kind.limits:
                kind.limits[:] = [any_of([all_of(kind.limits), found.condition])]
                kind.shared.clear()
            else:
                kind.limits.append(found.condition)
                kind.shared += [found.condition] * (joint["comma"] == ",")
            at = found.end + (bracket and signs[found.end : found.end + 1] == ")")
        return at

    def leaves_off(self, joint: re.Match[str], sign: str, bracket: bool) -> bool:
        """Whether words that are no limit belong to the rest of the sentence."""
        if bracket:
            return False
        if joint[0] == ",B" and sign == "i":  # "but for ships built earlier" opens another clause
            return True
        if not self.loose:  # an aside before the verb
            return joint[0] == "," and sign in "ciR"
        if joint["comma"]:
            return sign not in "fK" and not re.match("r[^,]*,", self.terms.signs[joint.end() :])
        if sign == "C" and not re.match("C[oT]?U?N", self.terms.signs[joint.end() :]):  # "above the margin line"
            return True
        return sign not in _NARROWS or (bool(joint["joint"]) and sign in "ioc")

    def kinds(self, at: int) -> Phrase:
        kinds, apart = [], False
        while True:
            kind, at = self.noun(at)
            kind.apart |= apart
            kinds.append(kind)
            at = self.limits(kind, at)
            joint = _NEXT_KIND.match(self.terms.signs, at)
            if not joint or self.new_subject(joint):
                return Phrase(_listed(kinds, self.unknown(0, at)), at)
            at, apart = joint.end(), bool(joint["again"])

    def new_subject(self, joint: re.Match[str]) -> bool:
        """Whether the ship after a comma opens the main clause: `In tankers, the ship shall`."""
        found = KIND.match(self.terms.signs, joint.end())
        bare = found is not None and not self.terms.tokens[found.end() - 1].value
        return self.loose and bare and joint[0] == ","


def _is_size(limit: Condition) -> bool:
    return not states_date(limit) and any(isinstance(each, Limit) for each in leaves(limit))


def _inherited(kind: _Kind, last: _Kind, doubt: Unknown) -> list[Condition]:
    """Those limits of a later kind that bind an earlier one too. Where they may or may not, only they can decide."""
    found: list[Condition] = []
    for limit in last.limits:
        size, dated = _is_size(limit), states_date(limit)
        if size and (kind.any_size or any(map(_is_size, kind.limits)) or kind.types == ["passenger"] != last.types):
            continue
        if dated and any(map(states_date, kind.limits + kind.own)):
            continue
        if (dated and (limit in last.shared or not last.apart)) or not (
            last.apart or kind.limits or isinstance(limit, Not | Unknown)
        ):
            found.append(limit)
        elif dated or (size and not last.apart):
            found.append(any_of([limit, doubt]))
        elif isinstance(limit, Unknown) and not (last.apart or kind.limits):
            found.append(limit)
    return found


def _listed(kinds: list[_Kind], doubt: Unknown) -> Condition:
    limbs: list[Condition] = []
    for place, kind in enumerate(kinds):
        limited = [each for each in kinds[place + 1 :] if each.limits]
        later = _inherited(kind, limited[0], doubt) if limited else []
        if len(limited) > 1 and not any(map(states_date, kind.limits + later)):
            later += [each for each in _inherited(kind, limited[-1], doubt) if states_date(each)]
        types = [any_of(map(OfType, kind.types))] if kind.types else []
        limbs += [all_of([*kind.own, *types, *kind.limits, *later]), *kind.also]
    return EVERY if EVERY in limbs else any_of(limbs)


def read_phrase(terms: Terms, at: int, loose: bool, strict: bool = False) -> Phrase:
    """The ships named from a token on, which `KIND` must match."""
    return _Reader(terms, loose, strict).kinds(at)


def read_limits(terms: Terms, at: int) -> Phrase | None:
    """Limits without a noun, as in an item under a chapeau that names the ships."""
    if not read_limit(terms, at):
        return None
    kind = _Kind()
    end = _Reader(terms, True, False).limits(kind, at)
    return Phrase(any_of([all_of(kind.own + kind.limits), *kind.also]), end)
