"""English drafting."""

from ..language import Language
from ..numbering import CHAPTER_NUMBER, PART_NUMBER, REGULATION_NUMBER
from .lexicon import LEXICON, SPELLINGS, reorder

DRAFTING = Language(
    code="en",
    organ=r"(?i)the (?:[\w-]+ ){0,4}(?:committee|conference|assembly) ?[,.:;]?$",
    resolution=r"(?i)resolution",
    conference=r"(?i)resolution (?:no\.? ?)?(?P<n>\d+) of the .{0,20}conference",
    amendments=r"(?i)(?:\d{4} )?(?:adoption of |text of )?amendment(?:s (?:to |the )| to the )",
    certification=r"CERTIFIED TRUE COPY",
    common_words="the of and shall be to in is with for",
    recital=r"RECALLING|NOTING",
    adopted=r"(?i)\(?adopted on .{8,20}\)?$",
    in_force=r"(?i)(?:enter|come)s? into force",
    amended_by=r"(?:amended|adopted) by(?= resolutions?)",
    supersedes=r"(?i)amendments to (?P<what>.+?) adopted by (?P<whose>.+?) (?:shall be|are) (?:superseded|replaced)",
    changes=r"(?i)\b(?:amendments?|modifications|additions?)\b",
    draft=r"(?i)\b(?:draft|proposed|proposals?)\b",
    protocol=r"(?i)(?:\d{4} )?protocol\b",
    corrigendum=r"(?i)(?:corrigend(?:um|a)|errat(?:um|a))\b",
    rectification=r"(?i)(?:\w+ )?proc[eè]s[- ]verbal of (?:rectification|correction)",
    framing=r"(?i)(?:(?:in|on|at|of|to) )?(?:the )?(?:pages? \d+|annex(?: \d+)?|(?:item|instruction|amendment) (?:no\. ?)?(?P<item>\d+)"
    r"|(?:said |present )?resolution(?: [A-Z]+\. ?\d+ ?\(\w+\))?)(?![\w/]|\.\d)",
    misprint=r"(?i:for|instead of|where it (?:reads|says)):? (?i:the \w+ )?Q[,;.]? (?i:(?:please |it should )?read):? Q"
    r"|(?i:the \w+ )?Q (?:should (?:be corrected to )?read|(?:is|are|should be|shall be) corrected to(?: read)?):? Q",
    swap="the words “{}” are replaced by “{}”",
    version=r"(?i)\(?(?:in )?(?:the )?(?:authentic )?(?:(?P<en>English)|(?P<es>Spanish)|(?P<zh>Chinese)|(?P<pt>Portuguese)"
    r"|(?P<fr>French)|(?P<ru>Russian)|(?P<ar>Arabic)) (?:(?:authentic )?(?:text|version)(?: only)?|only)\)?",
    signed=r"(?i)done (?:at|in)\b|in witness whereof",
    amends_resolution=r"(?i)(?:amendments?|modifications?|corrections?|rectification|revision) (?:to|of) (?:the annex to "
    r"|the amendments\b.{0,140}?)?resolution $",
    entry=r"(?i)(?:ent(?:ry|er|ers|ering)|com(?:e|es|ing)) into (?:force|effect)|entry-into-force|takes? effect",
    postpones=r"(?i)postpon|defer|delay|suspen[ds]|instead of|rather than|br(?:ing|ought) forward|new date",
    revokes=r"(?i)\b(?:revokes?|revocation|rescinds?|annuls?|withdraws?)\b",
    some_ships=r"(?i)\b(?:for|in respect of|as regards|to|except) (?:(?!from )[\w-]+ ){0,3}(?:ships|tankers|carriers|vessels)\b",
    regulation_heading="Regulation {}",
    annex=r"(?i)annex(?: (?P<n>\d+|[IVX]+))?(?: to resolution \S+)?$",
    address=r"(?i)\b(?:annex|appendix|protocol|article|rule|regulation|section|supplement|form)",
    revised_annex=r"(?i)\brevised (?:\w+ )?annex [IVX]+\b",
    code_changes=r"(?i:amendments to the) [^.;:]{0,50}\b(?:CODE|Code)\b[^.;:]{0,90}$",
    other_day=r"(?i)\b(?:unless|deemed|accepted|months after)\b",
    applied_early=r"(?i)\bas soon as|\bearl(?:y|ier)\b|\b(?:prior to|before|pending|in advance of|ahead of|as if) (?:\w+ ){0,3}$",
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
    reorder=reorder,
)
