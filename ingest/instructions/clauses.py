"""A sentence's tokens to clauses, one for each verb, with the many ways of saying one thing brought to one."""

from collections.abc import Iterator
from dataclasses import replace

from ...corpus.languages.language import Token
from ...corpus.text.folding import squeeze
from .phrases import ANCHORS, PORTIONS, UNITS, Clause, Phrase, read_phrases
from .tokens import VERBS

DEPTH = {"chapter": 0, "form": 0, "part": 1, "regulation": 2, "paragraph": 3, "subparagraph": 4}
_JOINTS = ("and", "semicolon", "comma")


def _boundary(tokens: list[Token], first: int, second: int) -> int:
    """Where the clause of the verb at `first` ends and that of the verb at `second` begins."""
    joints = []
    pairing = False
    for at in range(first + 1, second):
        term = tokens[at].term
        pairing |= term == "between"
        listed = tokens[at - 1].term == tokens[at + 1].term and tokens[at + 1].term in ("number", "ordinal")
        if term == "and" and pairing:
            pairing = False
        elif term in ("and", "semicolon") and not listed:
            joints.append(at)
    if not joints:
        commas = [at for at in range(first + 1, second) if tokens[at].term == "comma"]
        apart = [at for at in commas if not tokens[at - 1].term == tokens[at + 1].term == "number"]
        return (apart or [second - (tokens[second - 1].term in ("within", "stead"))])[0]
    strong = [at for at in joints if tokens[at].term == "semicolon" or tokens[at - 1].term == "comma"]
    if joints[-1] == second - 1 and not strong:
        return joints[-1]
    apart = [at for at in joints if not tokens[at - 1].term == tokens[at + 1].term == "quote"]
    return (strong or apart or joints)[0]


def _gapped(verb: Token, tokens: list[Token]) -> Iterator[list[Token]]:
    """`3 is renumbered as 4 and 4 as 5`: a role that comes again opens a clause with the same verb."""
    terms = [token.term for token in tokens]
    for role in ANCHORS if verb.term == "insert" else ("by",):
        places = [at for at, term in enumerate(terms) if term == role and at > terms.index(verb.term)]
        between = range(places[0] + 2, places[1] - 1) if len(places) > 1 else ()
        joints = [at for at in between if terms[at] in _JOINTS and {"quote", "number"} & set(terms[at : places[1]])]
        if joints and (verb.term in ("insert", "renumber") or "in" in terms[joints[0] : places[1]]):
            nouns = [at for at in joints if terms[at + 1] != terms[at - 1]]
            cut = next((at for at in nouns if terms[at] != "comma"), nouns[0] if nouns else joints[-1])
            yield tokens[:cut]
            noun = [each for each in tokens[:cut] if each.term in UNITS][-1:] if terms[cut + 1] == "number" else []
            yield from _gapped(verb, [*noun, *tokens[cut + 1 : places[1]], verb, *tokens[places[1] :]])
            return
    for at in range(2, len(terms)) if verb.term == "delete" else ():  # "a" in paragraph 1 and "b" in paragraph 2
        halves = tokens[:at], tokens[at + 1 :]
        joint = terms[at - 1 : at + 2] in (["number", "and", "quote"], ["number", "and", "words"])
        if joint and all({"quote", "in"} <= {each.term for each in half} for half in halves):
            first, second = (half if verb in half else [*half, verb] for half in halves)
            yield first
            yield from _gapped(verb, second)
            return
    yield tokens


def _swap_roles(clause: Clause) -> None:
    """`Insert X instead of Y` and `for Y substitute X` replace Y by X."""
    if clause.verb in ("insert", "replace", "amend") and any(each.role == "instead" for each in clause.phrases):
        clause.verb = "replace"
        for phrase in clause.phrases:
            swapped = "by" if phrase.noun == "quote" or not phrase.early or "following" in phrase.marks else ""
            phrase.role = {"instead": "", "": swapped}.get(phrase.role, phrase.role)


def _announced_quote(clause: Clause) -> None:
    """The quotation that `as follows:` announces is the new wording."""
    last = clause.phrases[-1] if clause.phrases else None
    if clause.verb in ("replace", "amend") and last and (last.noun, last.role) == ("quote", "") and not last.early:
        announced = "following" in last.marks and len(clause.phrases) > 1 or "stead" in clause.flags
        last.role = "by" if announced else ""


def _merge_lists(clause: Clause) -> None:
    """`in paragraph 1 and in paragraph 2` is one list, and so is `the first sentence and the second`."""
    for earlier, phrase in zip(clause.phrases[-2::-1], clause.phrases[:0:-1], strict=True):
        same = (earlier.noun, earlier.role) == (phrase.noun, phrase.role) and "and" in phrase.marks
        placing = phrase.noun in UNITS and phrase.role == "in" and phrase.values and earlier.values
        counting = phrase.noun == "sentence" and phrase.ordinals and earlier.ordinals
        if same and (placing or counting) and not phrase.ranges:
            earlier.values += phrase.values
            earlier.ordinals += phrase.ordinals
            clause.phrases.remove(phrase)
            for each in clause.phrases:
                each.owner = earlier if each.owner is phrase else each.owner


def _places(clause: Clause) -> None:
    """Nouns that stand with no preposition, yet say where: `Paragraph 2, second sentence, delete "x"`."""
    heads = clause.find(UNITS | PORTIONS, "")
    for wider, narrower in zip(heads, heads[1:], strict=False):
        inside = wider.noun in UNITS and DEPTH.get(narrower.noun, 5) > DEPTH[wider.noun] and wider.values
        takes_new = clause.verb == "insert" and wider.early and not narrower.early and "new" in narrower.marks
        inside = inside or (takes_new and wider.noun in UNITS and wider.values)  # "Section 3: add a new paragraph"
        adjacent = clause.phrases.index(narrower) == clause.phrases.index(wider) + 1
        if inside and adjacent and "and" not in narrower.marks and "new" not in wider.marks:
            wider.role = "in"
    quoted = clause.find({"quote"}, "")
    for head in heads if quoted and clause.verb != "renumber" else ():
        leads = clause.phrases.index(head) < clause.phrases.index(quoted[0]) and "and" not in quoted[0].marks
        if not leads or head.marks & {"following", "new"} or "following" in quoted[0].marks and clause.verb != "insert":
            continue
        if clause.verb != "insert" or (head.early and (head.values or head.ordinals) and not quoted[0].early):
            head.role = "in"


def _caption(clause: Clause) -> None:
    """In `Regulation 3 "Drills" is deleted` the quotation is the regulation's title, not words to be changed."""
    for unit, quote in zip(clause.phrases, clause.phrases[1:], strict=False):
        titled = unit.noun in ("chapter", "part", "regulation") and unit.values and quote.noun == "quote"
        alone = not (unit.role or quote.role or quote.marks or "words" in clause.flags or clause.quotes("by"))
        if titled and alone and quote.early and quote.values[0][:1].isupper():
            clause.phrases.remove(quote)
            return


def _belongings(clause: Clause) -> None:
    """`Paragraph 2 and its footnote`: a whole provision takes its own title, items and notes with it."""
    heads = clause.find(UNITS | PORTIONS, "", "by")
    for phrase in heads[1:]:
        belongs = phrase.noun in ("footnote", "title", "subparagraph", "table", "note") and not phrase.values
        own = (
            "own" in phrase.marks
            or phrase.noun == "footnote"
            and not any(each.owner is phrase for each in clause.phrases)
        )
        if belongs and own and "and" in phrase.marks and heads[0].noun in UNITS and not clause.quotes(""):
            clause.phrases.remove(phrase)


def _edge_sentence(clause: Clause) -> None:
    """`The sentence at the end` is the last."""
    for phrase in clause.find({"sentence"}, "") if clause.verb != "insert" else ():
        for flag, number in (("start", 1), ("end", -1)):
            if flag in clause.flags and not phrase.ordinals and not clause.quotes(""):
                phrase.ordinals.append(number)
                clause.flags.remove(flag)


def _renumbering(clause: Clause) -> None:
    """With no new numbers, provisions are renumbered accordingly. In `1 and 2 to 2 and 3`, `to` leads the new ones."""
    units = clause.find(UNITS, "", "by")
    if clause.verb != "renumber":
        return
    if not units and (clause.quotes("by") or "following" in clause.flags and "remaining" not in clause.flags):
        clause.verb = "amend" if "accordingly" not in clause.flags else clause.verb  # the title becomes "..."
        return
    late = [unit for unit in units if not unit.early and unit.values]
    if late and units[0] is not late[-1] and not late[-1].role and "and" not in late[-1].marks:
        late[-1].role = "by"  # "paragraph 3 becomes paragraph 4"
    if len(units) == 1 and not units[0].role and len(units[0].values) in [2 * at for at in units[0].ranges]:
        both, half = units[0], len(units[0].values) // 2
        if not (both.through and ("accordingly" in clause.flags or both.word.endswith("s"))):
            ranges = [at for at in both.ranges if at < half]
            clause.phrases.append(Phrase(both.noun, "by", both.values[half:], ranges=ranges))
            both.values, both.ranges = both.values[:half], ranges
    elif not any(unit.values for unit in units) or any("remaining" in unit.marks for unit in units):
        clause.flags |= set() if clause.find(UNITS, "by") else {"accordingly"}


def _numbers_the_new(insertion: Clause, clause: Clause) -> bool:
    """`A paragraph is added, to become paragraph 6`."""
    unnumbered = not any(each.values for each in insertion.find(UNITS, ""))
    return unnumbered and "text" not in clause.flags and [each.role for each in clause.phrases] == ["by"]


def _antecedent(last: Clause, clause: Clause) -> None:
    """`before paragraph 1, which is renumbered as 2` renumbers paragraph 1."""
    named = [each for each in last.find(UNITS) if each.values and not each.owner]
    if "which" in clause.flags and named and not clause.find(UNITS | PORTIONS, ""):
        clause.phrases.insert(0, replace(named[-1], role="", early=True, marks=named[-1].marks - {"and"}))


def _fuse(last: Clause, clause: Clause) -> bool:
    """Make one clause of two that say one thing, as `delete "x" and insert "y" in its place` does."""
    anchored = any(each.role in ANCHORS for each in clause.phrases) or clause.flags & {"start", "end"}
    if last.quotes("") and not any(map(squeeze, last.quotes())) and not last.flags & {"start", "end"}:
        anchored = clause.flags & {"start", "end"}  # `delete comma and insert "x" after "y"`: the comma is there too
    bare = not anchored and not any(each.role == "in" or each.values for each in clause.find(UNITS | PORTIONS))
    puts = clause.verb in ("replace", "amend") and not clause.quotes("") and not clause.find(UNITS | PORTIONS, "")
    bare &= "end" not in last.flags or bool(clause.quotes())  # else the text is added to what is left
    adds = clause.verb == "insert" and (
        "stead" in clause.flags or bare and last.quotes("") and not clause.find(PORTIONS)
    )
    if last.verb == "delete" and not anchored and (puts or adds):
        last.verb = "replace"
        last.phrases += [replace(each, role=each.role or "by") for each in clause.phrases]
    elif last.verb == "renumber" and puts and not any(each.values for each in clause.find(UNITS)):
        last.verb = "replace"  # the new text bears the new number
        last.flags.discard("accordingly")
        last.phrases += clause.phrases
    elif last.verb == "move" and clause.verb == "renumber" and not clause.find(UNITS, "") and clause.find(UNITS):
        for phrase in last.find(UNITS, "by"):
            phrase.role = "into"
        last.phrases += clause.phrases
    elif last.verb == "amend" and puts and not last.quotes() and not clause.find(UNITS | PORTIONS):
        last.phrases += clause.phrases  # "amend paragraph 1, which shall read"
    elif last.verb == "insert" and clause.verb == "renumber" and _numbers_the_new(last, clause):
        last.phrases += [replace(each, role="") for each in clause.phrases]
    else:
        return False
    last.flags |= clause.flags
    last.unknown += clause.unknown
    return True


def read_clauses(tokens: list[Token]) -> list[Clause]:
    """One clause for each verb of a sentence."""
    verbs = [at for at, token in enumerate(tokens) if token.term in VERBS]
    bounds = [0, *(_boundary(tokens, a, b) for a, b in zip(verbs, verbs[1:], strict=False)), len(tokens)]
    clauses: list[Clause] = []
    for verb, start, end in zip(verbs, bounds, bounds[1:], strict=False):
        for own in _gapped(tokens[verb], tokens[start:end]):
            clause = read_phrases(tokens[verb].term, own)
            for rule in _RULES:
                rule(clause)
            if clauses and _fuse(clauses[-1], clause):
                continue
            if clauses:
                _antecedent(clauses[-1], clause)
            clauses.append(clause)
    return clauses


_RULES = (_swap_roles, _announced_quote, _merge_lists, _caption, _belongings, _edge_sentence, _places, _renumbering)
