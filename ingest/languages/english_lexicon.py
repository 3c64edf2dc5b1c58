"""The words of an amending instruction in English."""

_BE = r"(?:is|are|shall be|should be|has been|have been) (?:hereby |also |further )?"
_CERTIFICATE = r"(?:Nuclear )?(?:Passenger|Cargo) Ship Safety(?: \w+)? Certificates?|Exemption Certificate"

LEXICON = {
    "no_change": r"\(?(?:Spanish|French|Chinese|Russian|Arabic|Portuguese) text only\)?|by the text of .{5,40} annexed to",
    "form": rf"(?:Record of Equipment for (?:the )?)?(?:{_CERTIFICATE})(?: \(Form \w+\))?"
    r"|forms? of (?:the )?certificates?|records of equipment|Form [A-Z]+",
    "replace": rf"{_BE}(?:(?:deleted|removed)(?: in (?:its|their) entirety)? and (?:is |are )?)?(?:replaced|substituted)"
    rf"|{_BE}(?:amended|revised) by replacing|replace|replacing|(?:(?<=\d )|(?<=\d and ))replaced(?= by| with)",
    "insert": rf"{_BE}(?:amended|revised) (?:to add|by adding|by inserting)|{_BE}(?:added|inserted|introduced|included)"
    r"|add|insert|inserting|adding",
    "delete": rf"{_BE}(?:amended|revised) by deleting|{_BE}(?:deleted|removed|revoked|repealed)|delete|deleting|remove",
    "renumber": rf"{_BE}(?:re-?numbered|re-?lettered|numbered|redesignated)|re-?number|re-?letter|becomes?"
    r"|number(?= the (?:present|existing))",
    "amend": rf"{_BE}(?:amended|revised|modified|changed|corrected|reworded)|amended(?= to read| as follows)|amend|correct",
    "move": rf"{_BE}moved|move",
    "modal": r"shall|may|should|must",
    "with_notes": r"(?:(?:together |along )?with |including |(?<=\d and ))(?:the |its |their )?"
    r"(?:associated|accompanying|corresponding|related|(?<=its )|(?<=their )) ?footnotes?",
    "accordingly": r"accordingly|consequentially",
    "respectively": r"respectively",
    "twice": r"in (?:two|both) places|twice",
    "everywhere": r"wherever (?:it|they) (?:appears?|occurs?)|in all places|throughout|references to",
    "span": r"(?:text|words|wording|passage|phrase) (?:from|(?:beginning|starting|commencing)(?: with| from| at)?)"
    r"(?: the words?)?(?= *$)|(?<=^ )and (?:the (?:rest|remainder) of|(?:all|everything) (?:that follows|after))",
    "proviso": r"except(?:ing)?|other than|with the exception of|apart from|with effect from|as from",
    "rest": r"all the words",
    "remaining": r"remaining|subsequent|following(?= (?:sub-?)?paragraphs (?:are )?re-?numbered)",
    "renumbered": r"re-?numbered",
    "new": r"new|additional",
    "aside": r"as amended|comprising regulations [\d-]+ to [\d-]+|of (?:the|this) Convention|and (?:is )?left blank"
    r"|(?<=\d, )including (?:its|the) (?:title|heading)|in (?:its|their) entirety"
    r"|(?:of|to|in) (?:the|this) (?:regulation|chapter)(?! [\dIVX])",
    "following": r"as follows|following(?! the (?:title|heading|words?)\b)",
    "end": r"at the end",
    "start": r"at the (?:beginning|start)",
    "after": r"after|following|below|beneath",
    "before": r"before|preceding",
    "between": r"between",
    "by": r"to read|by|with|as|(?<=amend )to|reading",
    "instead": r"in (?:place|lieu) of|instead of",
    "to": r"(?:including|together with) (?:its |the )?sub-?paragraphs (?:[\d.]+(?:,| and| to) )*(?=\d)|to|through",
    "in": r"in|of|from|on|under|into|within|for",
    "and": r"and",
    "chapter": r"chapters?",
    "part": r"parts?",
    "regulation": r"regulations?",
    "subparagraph": r"sub-? ?paragraphs?|items?",
    "paragraph": r"paragraphs?|sections?|paras?\.?",
    "table": r"tables?",
    "note": r"notes?|subscript",
    "row": r"rows?",
    "column": r"(?:vertical )?columns?",
    "title": r"titles?|headings?",
    "chapeau": r"chapeaux?|introductory (?:sentence|text|phrase|words)|lead-in",
    "sentence": r"sentences?",
    "line": r"lines?",
    "footnote": r"footnotes?",
    "definition": r"definitions?|notation",
    "occurrence": r"occurrences?",
    "asterisk": r"asterisk",
    "mark:.": r"full stop",
    "mark:,": r"comma",
    "mark:;": r"semi-?colon",
    "words": r"references?(?: to)?|words?|phrases?|expressions?|dates?|figures?|numbers?|terms?|characters?|symbols?"
    r"|superscript|letters?|values?",
    "count:2": r"two",
    "count:3": r"three",
    "count:4": r"four",
    "ordinal:1": r"first",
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
    "ordinal:-2": r"penultimate",
    "ordinal:-1": r"last|final",
    "text": r"texts?|descriptions?|wording|parenthes[ie]s|whole",
    "filler": r"all|the|an?|this|these|its?|existing|present|current|thereafter|separate|related|further|inclusive|also",
}

SPELLINGS = (
    "replaced inserted deleted renumbered amended paragraph paragraphs subparagraph regulation regulations "
    "chapter following existing sentence footnote heading accordingly"
)
