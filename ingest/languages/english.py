"""English drafting."""

from .english_lexicon import LEXICON, SPELLINGS
from .language import Language
from .numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER

ENGLISH = Language(
    code="en",
    organ=r"(?i)the (?:[\w-]+ ){0,4}(?:committee|conference|assembly) ?[,.:;]?$",
    resolution=r"(?i)resolution",
    conference=r"(?i)resolution (?:no\.? ?)?(?P<n>\d+) of the .{0,20}conference",
    amendments=r"(?i)(?:\d{4} )?(?:adoption of |text of )?amendments (?:to |the )",
    certification=r"CERTIFIED TRUE COPY",
    common_words="the of and shall be to in is with for",
    recital=r"RECALLING|NOTING",
    adopted=r"(?i)\(?adopted on .{8,20}\)?$",
    in_force=r"(?i)(?:enter|come)s? into force",
    amended_by=r"(?:amended|adopted) by(?= resolutions?)",
    supersedes=r"(?i)amendments to (?P<what>.+?) adopted by (?P<whose>.+?) (?:shall be|are) (?:superseded|replaced)",
    annex=r"(?i)annex(?: (?P<n>\d+|[IVX]+))?(?: to resolution \S+)?$",
    annex_mention=r"(?i)\bannex (\d+)",
    contents=r"(?i)(?:table of )?contents$",
    page=r"(?i)page",
    act=r"(?i)(?:merchant shipping notice|marine (?:notice|order)|statutory instrument|notice no)",
    chapter=rf"(?i:c[hr]apter) ?(?P<n>{CHAPTER_NUMBER})\b",
    part=rf"(?:PART|Part) (?P<n>{PART_NUMBER})\b",
    section=r"(?:SECTION|Section) (?P<n>[IVX]+)\b",
    regulation=rf"(?i:regulations?|reg\.?) ?(?:(?P<chapter>{CHAPTER_NUMBER})/)?(?P<n>{REGULATION_NUMBER})\b"
    rf"(?: of (?i:chapter) (?P<of>{CHAPTER_NUMBER}))?",
    paragraph=r"Paragraphs? (?P<n>\d[\d.]*)",
    appendix=r"(?i)appendix(?: [-–]? ?certificates)?$",
    form_title=r"(?:FORM OF|RECORD OF EQUIPMENT)\b|^[A-Z ]+CERTIFICATE$",
    footnote=r"Reference is (?:also )?made to|Refer (?:also )?to\b|See (?:the|resolution|also)\b|Delete as appropriate",
    conjunctions=r"and|or|and/or",
    unfinished=r"the|an?|of|to|in|by|with|for|be|is|are|shall|may|on|at|which|such|that|than|from|not|any|each",
    notes=r"Notes?\b",
    said_in_force=r"(?i)in(?:to)? force|effective",
    where=r"(?i)where|in which|with\b",
    lexicon=LEXICON,
    spellings=SPELLINGS,
)
