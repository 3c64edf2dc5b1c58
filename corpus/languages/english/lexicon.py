"""The words of an amending instruction in English."""

from ..language import Token
from ..numbering import CITED

_BE = (
    r"(?:is|are|(?:shall|should|will|is to|are to) be|has been|have been|being) (?:hereby |also |further |then |now )?"
)
_CERTIFICATE = r"(?:Nuclear )?(?:Passenger|Cargo) Ship Safety(?: \w+)? Certificates?|Exemption Certificate"
_TITLED = r"(?-i:[A-Z][a-z]+(?: (?:of )?[A-Z][a-z]+)+)"
_NAMED_FORM = (
    r"(?:(?-i:I[A-Z]{2,4})|International (?:(?!Cert)[a-z]+ ){1,6}?(?:\((?-i:[A-Z]+)\))?) ?Certificate"
    r"(?: \((?-i:[A-Z]+)(?: Certificate)?\))?"
)
_SUPPLEMENTED = (
    rf"(?:forms? of (?:the )?)?(?:(?:Supplements? to (?:the )?)?{_NAMED_FORM}|Supplement(?! to)"
    r"|(?:Oil|Cargo|Garbage|Ballast Water) Record Book)"
)
_AMENDED = rf"{_BE}(?:amended|revised|modified)"
_WORDS = r"(?: the (?:words?|phrase|expression|term|figure|date|number|text|sentence))?"
_REFERENCE = r"(?:(?<=reference to )|(?<=references to )|(?<=reference to the ))"
_APPEARS = r"(?:it|they|th(?:at|is|e|ese|ose) (?:words?|terms?|phrase|expression))"
_OCCURS = r"(?:appears?|occurs?|(?:is|are) used)"

LEXICON = {
    "no_change": r"\(?(?:Spanish|French|Chinese|Russian|Arabic|Portuguese) text only\)?"
    r"|by the text of .{5,40} annexed to resolution \S+",
    "form": rf"{_SUPPLEMENTED}(?: \(Form [A-H]\))?"
    rf"|(?:(?:Record of Equipment for|form of) (?:the )?)?(?:{_CERTIFICATE})(?: \(Form \w+\))?"
    rf"|Record of Equipment for [a-z ]{{5,40}} \(Form \w+\)|forms? of (?:the )?certificates?"
    rf"|forms? of the (?!Record|Passenger|Cargo|Nuclear|Exemption){_TITLED}(?: and {_TITLED})*"
    r"|records of equipment|Form (?-i:[A-Z]+)",
    "quote": rf"{_REFERENCE}(?:(?:sub-?)?paragraph|regulation|chapter|part|table|rule|article|annex|appendix)s? {CITED}",
    "keep": r"(?:remains?|remaining|(?:is|are|being) left) (?:unchanged|unaltered)|(?:is|are|being) (?:retained|unchanged)"
    r"|(?:is|are|shall) not (?:be )?re-?numbered|without re-?numbering",
    "within+insert": rf"{_BE}(?:supplemented|completed) (?:by|with)|{_AMENDED} (?:to|so as to) (?:add|include|insert)",
    "within": rf"{_AMENDED} (?:by|through|with|to)"
    r"(?= (?:the )?(?:replac|substitut|add|insert|delet|remov|omit|strik|re-?number))",
    "replace": rf"{_BE}(?:(?:deleted|removed|revoked|repealed)(?: in (?:its|their) entirety)? and (?:is |are )?)?"
    r"(?:replaced|substituted|superseded)|replace|replacing|substitute|substituting|the (?:replacement|substitution) of"
    r"|(?:(?<=\d )|(?<=\d and )|(?<=^ )|(?<=and ))replaced(?= by| with)",
    "replace+old": r"replaces",
    "insert": rf"{_BE}(?:added|inserted|introduced|included|appended)|add|insert|append|inserting|adding"
    r"|the (?:addition|insertion) of|(?<=^ )(?:added|inserted)",
    "delete": rf"{_BE}(?:deleted|removed|revoked|repealed|omitted|struck(?: out)?)|delete|deleting|remove|removing|omit"
    r"|omitting"
    r"|strik(?:e|ing) out|the (?:deletion|removal) of",
    "renumber+by": r"(?:shall |to )?becomes?|becoming",
    "title+amend+by": rf"{_BE}(?:renamed|retitled)",
    "renumber": rf"{_BE}(?:(?:consequently|consequentially) )?(?:re-?numbered|re-?lettered|numbered|re-?designated)"
    r"|re-?number(?:ing)?|re-?letter|number(?= the (?:present|existing))"
    r"|re-?(?:numbered|lettered)(?= as| accordingly| consequentially|\.?$|:)",
    "amend+by": r"(?:shall|should|is to|are to|will) (?:now )?read|(?:now )?reads(?= as follows|:)|(?<=^ )read"
    r"|(?<=^, )read",
    "amend": rf"{_BE}(?:amended|revised|modified|changed|corrected|reworded|redrafted|updated)"
    r"|amended(?= to read| as follows)|(?<!to )amend|correct|change|revise|modify",
    "move": rf"{_BE}(?:moved|transferred|relocated)|move",
    "modal": r"shall|may|should|must",
    "own": r"its|their|associated|accompanying|corresponding|related",
    "accordingly": r"accordingly|consequentially|consequently|as a consequence|as appropriate",
    "respectively": r"respectively",
    "twice": r"(?:in|at|on) (?:the )?(?:two|both) (?:places|instances|cases|occasions|occurrences)"
    rf"(?: (?:where|in which|that) {_APPEARS} {_OCCURS})?"
    rf"|(?:which {_OCCURS} )?twice|both (?:occurrences|instances) of|both times(?: {_APPEARS} {_OCCURS})?",
    "everywhere": r"(?:wherever|whenever|(?:in )?(?:each|every) (?:time|place|instance)(?: where"
    rf"| that)?) {_APPEARS} {_OCCURS}"
    r"|wherever (?:occurring|appearing|used)|(?:in|at) (?:all|each|every) (?:places?|instances?|cases?|occurrences?)"
    r"|(?:all|each|every) (?:occurrence|instance)s?(?: of)?",
    "everywhere+in": r"throughout",
    "everywhere+words": r"(?:(?:all|every|each|any) references?|references) to",
    "ordinal:1+occurrence": rf"where {_APPEARS} first {_OCCURS}|where first (?:occurring|appearing)",
    "occurrence": rf"occurrences?|instance|(?:time|place)(?: that| where)? {_APPEARS} {_OCCURS}",
    "stead": r"in (?:its|their) (?:place|stead)|in (?:place|lieu) thereof|therefor|instead(?! of)",
    "opening": r"(?:beginning|starting|commencing|(?:which|that) (?:begins|starts|commences))(?: with|(?= *$| the words))",
    "closing": r"(?:ending|(?:which|that) ends)(?: with| in)?",
    "holding": r"containing|(?:which|that) contains",
    "rest": r"all the words",
    "remaining": r"remaining|subsequent|succeeding|other(?= (?:sub-?)?paragraphs)|(?:that|which) follow"
    r"|following(?= (?:sub-?)?(?:paragraphs|regulations) (?:are |shall be )?re-?(?:numbered|lettered|designated))",
    "renumbered": r"(?:as )?re-?numbered",
    "new": r"new|additional",
    "aside": r"as amended|comprising regulations [\d-]+ to [\d-]+"
    r"|(?:of|to|in) (?:the|this|the present) (?:annex|Convention|Regulations)(?! (?-i:[\dIVX]))"
    r"|and (?:(?:its|the|their) numbers? )?(?:is |are )?(?:left (?:blank|vacant)|reserved)|in (?:its|their) entirety"
    r"|(?:of|to|in) (?:the|this) (?:regulation|chapter|rule|article)(?! [\dIVX])|thereafter|thereof|inclusive",
    "following": r"as follows|(?:as )?set out below|below(?= ?[:,.]| is | are )|(?<=the )following(?! the\b)"
    r"|following(?! the\b| existing| (?:sub-?)?paragraph [\d.(]| regulation \d)",
    "end": r"(?:at|to|from) the end",
    "start": r"(?:at|to|from) the (?:beginning|start)",
    "after": r"after|following|below|beneath",
    "before": r"before|preceding|in front of",
    "between": r"between",
    "instead": rf"in (?:place|lieu) of|instead of|(?<=substituted )for|for(?={_WORDS} *$)",
    "to": r"(?:including|together with) (?:its |the )?sub-?paragraphs (?:[\d.]+(?:,| and| to) )*(?=\d)"
    r"|to(?! read)|through",
    "and": r"and|(?:together|along) with|including|as well as"
    r"|with(?= (?:its|their|the (?:associated|related|subsequent|remaining)))",
    "by": r"(?:so as )?to read|by|with|as|reading|which reads?",
    "which": r"which",
    "caption": r"concerning|entitled|see",
    "in": r"in|of|from|on|under(?! the (?:title|heading) $)|into|within|for|at|(?:appearing|contained) in",
    "annex": r"annex(?:es)?",
    "protocol": r"protocols?(?= [IVX]+\b)",
    "appendix": r"appendix|appendices",
    "treaty_article": r"articles?",
    "rule": r"rules?",
    "chapter": r"chapters?",
    "part": r"parts?(?! of (?:the )?(?:para|sub|reg))",
    "regulation": r"regulations?|regs?\.",
    "subparagraph": r"sub-? ?paragraphs?|sub-?items?|items?|entry|entries",
    "paragraph": r"paragraphs?|sections?|paras?\.?",
    "table": r"tables?",
    "note": r"notes?|subscript",
    "row": r"rows?",
    "column": r"(?:vertical )?columns?",
    "title": r"titles?|(?:sub-?)?headings?",
    "chapeau": r"chapeaux?|(?:introductory|opening|lead-in) (?:sentence|text|phrase|words|wording|part|line)|lead-in",
    "sentence": r"sentences?",
    "line": r"lines?",
    "footnote": r"footnotes?",
    "definition": r"definitions?|notation",
    "asterisk": r"asterisk",
    "mark:.": r"full stop|period",
    "mark:,": r"comma",
    "mark:;": r"semi-?colon",
    "mark::": r"colon",
    "words": r"(?:cross-)?references?(?: to)?|words?|phrases?|expressions?|dates?|figures?|numbers?|terms?|characters?"
    r"|symbols?"
    r"|superscript|letters?|values?|units?|year|conjunction|numerals?",
    "count:2": r"two",
    "count:3": r"three",
    "count:4": r"four",
    "count:5": r"five",
    "ordinal:-2": r"penultimate|(?:second|next)[- ](?:to[- ])?last",
    "ordinal:1": r"first|opening",
    "ordinal:2": r"second",
    "ordinal:3": r"third",
    "ordinal:4": r"fourth",
    "ordinal:5": r"fifth",
    "ordinal:6": r"sixth",
    "ordinal:7": r"seventh",
    "ordinal:8": r"eighth",
    "ordinal:9": r"ninth",
    "ordinal:10": r"tenth",
    "ordinal:20": r"twentieth",
    "ordinal:-1": r"last|final|closing",
    "text": r"texts?|descriptions?|wording|parenthes[ie]s|whole",
    "filler": r"all|the|an?|this|these|that|it|there|existing|(?:former|old)(?= \w+ \.?\d)|present|current|entire"
    r"|separate|further|also|immediately",
}


def reorder(tokens: list[Token]) -> list[Token]:
    """In `the reference in regulation 4 to paragraph 2`, the last two words are the reference."""
    terms = [token.term for token in tokens]
    for at, token in enumerate(tokens):
        parted = token.text.lower() == "reference" and terms[at + 1 : at + 2] + terms[at + 3 : at + 5] == [
            "in",
            "number",
            "to",
        ]
        if parted and terms[at + 6 : at + 7] == ["number"]:
            cited = Token("quote", f"{tokens[at + 5].text} {tokens[at + 6].text}")
            return [*tokens[: at + 1], cited, *tokens[at + 1 : at + 4], *tokens[at + 7 :]]
    return tokens


SPELLINGS = (
    "replaced inserted deleted renumbered amended paragraph paragraphs subparagraph subparagraphs regulation regulations "
    "chapter following existing sentence footnote heading accordingly added replace insert delete substituted "
    "article appendix annex"
)
