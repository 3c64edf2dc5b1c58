"""One limit of size or date, with the other end of its range. The patterns are over the signs of `tokens.SIGNS`."""

import re

from .conditions import DATES, AnyShip, Condition, Limit, NoContract, Unknown, all_of, any_of
from .tokens import Terms

_BUILDING_YEARS = 5  # the most by which such a definition dates a contract before the delivery
_LEAD = "[ofTEn]*"
_UNIT = "(?:[mt]?o?U[mt]?|[mt])"
_SIZE = re.compile(rf"{_LEAD}(?:U[ofn]*)?(?:C[oT]?U?N{_UNIT}?|N{_UNIT}?P(?:o?{_UNIT})?)")
_SIZE_RANGE = re.compile(rf"{_LEAD}(?:U[of]*)?WN{_UNIT}?&N{_UNIT}?|{_LEAD}N{_UNIT}?,?B(?=o?C)")
_DAY = "(?:R[oT]*D|T?D,?R)"
_DATE = re.compile(rf"(?:{_LEAD}Q,?)?{_LEAD}(?:K[,fo]?{_DAY}|i?{_DAY}f?K|Kf?i?{_DAY})")
_DATE_RANGE = re.compile(rf"{_LEAD}KWT?D&T?D")
_DATE_END = re.compile(rf"i?{_DAY}K?")
_TURN = re.compile(r",?[B&]|,")
_BARE_RANGE = re.compile(rf"{_LEAD}(?:U[of]*)?(?:C?N|NP)(?P<turn>,?[B&])o?CN{_UNIT}")


def _particular(terms: Terms, start: int, end: int) -> str:
    named = set(terms.values("U", start, end))
    if named == {"passengers", "persons"}:  # "passengers numbering over 36 persons"
        return "passengers"
    signs = terms.signs[start:end]
    if "m" in signs:
        named.add("length")
    if len(named) != 1 or ("t" in signs and not named <= {"gt", "dwt"}):
        return ""
    return named.pop()


def _size(terms: Terms, at: int, particular: str = "") -> tuple[Limit, int] | None:
    found = _SIZE.match(terms.signs, at)
    if not found:
        return None
    end = found.end()
    if "U" in found[0] or "m" in found[0]:
        particular = _particular(terms, at, end)
    elif not particular and (whole := _BARE_RANGE.match(terms.signs, at)):
        particular = _particular(terms, at, whole.end())
    comparison = terms.values("C", at, end) or terms.values("P", at, end)
    return (Limit(particular, comparison[0], float(terms.values("N", at, end)[0])), end) if particular else None


def _dated(terms: Terms, start: int, end: int, event: str) -> Condition:
    relation, day = terms.values("R", start, end)[0], terms.values("D", start, end)[0]
    return AnyShip(True) if relation == "any" else Limit(event, relation, day)


def _as_defined(limit: Condition, quote: str) -> Condition:
    """`Delivered after a day, as defined in ...` also takes in ships by contract or keel, from some years before it."""
    if not isinstance(limit, Limit) or not limit.comparison.startswith(">"):
        return limit
    earliest = f"{int(str(limit.value)[:4]) - _BUILDING_YEARS}-01-01"
    return any_of([limit, all_of([Limit("delivered", ">=", earliest), Unknown(quote)])])


def _between(terms: Terms, start: int, end: int, particular: str) -> Condition:
    """Both ends are within a range. The upper end of a size may not be, and is then in doubt."""
    if particular in DATES:
        first, last = terms.values("D", start, end)
        return all_of([Limit(particular, ">=", first), Limit(particular, "<=", last)])
    low, *rest = map(float, terms.values("N", start, end))
    limbs: list[Condition] = [Limit(particular, ">=", low)]
    for high in rest:
        doubt = Unknown(terms.quote(start, end))
        limbs += [Limit(particular, "<=", high), any_of([Limit(particular, "<", high), doubt])]
    return all_of(limbs)


def read_limit(terms: Terms, at: int) -> tuple[Condition, int] | None:
    """The limit that starts at a token, and where it ends."""
    signs = terms.signs
    if signs.startswith("d", at):
        return any_of([]), at + 1
    if found := _DATE_RANGE.match(signs, at):
        return _between(terms, at, found.end(), terms.values("K", at, found.end())[0]), found.end()
    if found := _DATE.match(signs, at):
        end = found.end()
        event = terms.values("K", at, end)[0]
        limbs = [NoContract()] * ("Q" in found[0]) + [_dated(terms, at, end, event)]
        if event == "delivered" and "defined" in terms.values("n", end, end + 2):
            limbs[-1] = _as_defined(limbs[-1], terms.quote(at, end + 2))
        turn = _TURN.match(signs, end)
        if turn and turn[0] != "," and (rest := _DATE_END.match(signs, turn.end())) and "K" not in rest[0]:
            limbs.append(_dated(terms, rest.start(), rest.end(), event))
            end = rest.end()
        return all_of(limbs), end
    if signs.startswith("DR", at) and (turn := _TURN.match(signs, at + 2)):  # both ends precede the verb
        rest = _DATE_END.match(signs, turn.end())
        if rest and rest[0].endswith("K"):
            event = terms.tokens[rest.end() - 1].value
            return all_of([_dated(terms, at, at + 2, event), _dated(terms, *rest.span(), event)]), rest.end()
    first: Condition
    if size := _size(terms, at):
        first, end = size
        particular = size[0].particular
    elif (found := _SIZE_RANGE.match(signs, at)) and (particular := _particular(terms, at, found.end())):
        first, end = _between(terms, at, found.end(), particular), found.end() - found[0].endswith("B")
    else:
        return None
    turn = _TURN.match(signs, end)
    if (size := _size(terms, turn.end() if turn else end, particular)) and size[0].particular == particular:
        upper = size[0]
        if not isinstance(first, Limit) or _encloses(first, upper):
            return all_of([first, upper]), size[1]
    return first, end


def _encloses(one: Limit, other: Limit) -> bool:
    low, high = sorted((one, other), key=lambda limit: float(limit.value))
    return low.comparison.startswith(">") and high.comparison.startswith("<")
