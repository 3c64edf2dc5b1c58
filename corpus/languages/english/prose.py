"""Cross-references and small words in English running text."""

from ..prose import Prose

PROSE = Prose(
    chapter="chapters?",
    regulation="regulations?",
    paragraph="(?:sub-?)?paragraphs?",
    joint=",? (?:and|or|to) ",
    rest_of_date=r"[A-Z][a-z]+ \d{4}",
    of="of",
    of_chapter="of (?i:chapter)",
    of_regulation="of (?i:regulation)",
    this_instrument=r"(?:this|the present)\b|(?:chapter|regulation) ",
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
