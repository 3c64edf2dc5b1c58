"""Cross-references and small words in English running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="chapters?",
    regulation="regulations?",
    paragraph="(?:sub-?)?paragraphs?",
    rule="rules?",
    treaty_article="articles?",
    annex="annex(?:es)?",
    appendix="appendi(?:x|ces)",
    protocol="protocols?",
    joint=",? (?:and|or|to) ",
    rest_of_date=r"[A-Z][a-z]+ \d{4}",
    of="of",
    belongs=" (?:of|to) (?:the )?",
    attached="to",
    this="(?:this|these|present) ",
    convention="(?:Convention|[Rr]egulations|Rules)(?! (?:on|for|of|relating))",
    article="the|that",
    other_document="annex|resolu",
    abbreviations=r"nos?|paras?|regs?|fig|e\.g|i\.e|circ|art|cf|viz",
    conjunction="or|and",
    last_item="and",
    defines="is",
    verb="means| is ",
    negating="un|in|im|non|dis|de|a",
    weighty="no not or and may all any nor",
    opposites=(
        ("maximum", "minimum"),
        ("increase", "decrease"),
        ("inboard", "outboard"),
        ("internal", "external"),
        ("include", "exclude"),
        ("watertight", "weathertight"),
    ),
)
