"""What clauses of application do, in English."""

from ..applying import Applying

_TERMS = r"(?:the (?:[\w-]+ ){0,4}?(?:requirements?|provisions?) (?:of |in |prescribed in )?)?"
APPLYING = Applying(
    this=r"\b(?:this|the present) (?:(?P<chapter>chapter)|(?P<annex>annex)|(?P<part>part)|(?P<section>section)"
    r"|(?P<regulation>regulation|rule)|(?P<paragraph>(?:sub)?paragraph|requirement))\b",
    whole=r"\b(?:these|the present) (?:regulations|rules)\b|\b(?:this|the present) convention\b",
    as_bound=r"to which (?:chapter I\b|[^,.]{0,16}(?:regulations|rules|convention) appl)",
    part=r"\bparts? ",
    synonyms=(
        (r" to which chapter I applies", ""),
        (r"(?<=,) subject to the provisions of (?:regulation|paragraph) [\d.]+,", ""),
        (r" of the International Convention for [^,]{5,60}, \d{4}", ""),
        (r"(?<=\d) through (?=\d)", " to "),
    ),
    joint=r",? ?(?:and |or )?",
    through=r" (?:to|through) ",
    owner=r" of ",
    cue=r"appl[yi]|compl[yi]|in lieu|refers|be fitted with",
    for_ships=r" (?:for|to) (?=(?:[\w-]+ ){0,2}(?:ships|tankers|carriers))",
    applies=r"(?<!which )§(?:, [^§,]*§?[^§,]*,|\))? (?:shall |is |are )?(?:also |only )?(?:appl(?:y|ies|icable)|refers)"
    r"(?: also| only)?(?: to\b| as follows|(?= not later| on | from |\W*$))",
    applies_not=r"§ (?:(?:shall|does|do|need) not (?:apply|be applied)|(?:is|are) not applicable) to\b",
    complies=rf"(?<!not )(?<!which )(?<!they )(?<!to )(?<!may )(?:shall (?:also )?)?(?:comply|and) with:? {_TERMS}§"
    r"|(?:shall )?be fitted with (?:the )?(?:[\w-]+ ){1,9}(?:required|prescribed) in §"
    rf"|ensure that {_TERMS}§ (?:is|are) complied with|requirements which are applicable under",
    complies_not=rf"need not comply with {_TERMS}§",
    in_lieu=rf"in lieu of (?:meeting )?{_TERMS}§,?",
    notwithstanding=rf"^notwithstanding {_TERMS}§,",
    excepting=r",? (?:except(?: for)?|with the exception of|other than) §(?: thereof)?",
    outside=r",? (?:for which § is not applicable|(?:which are )?not subject to (?:the provisions of )?§),?(?: but)?",
    former=r"(?:adopted|amended) by resolution|previously applicable|in force (?:prior to|before)|which are applicable under",
    by_default=r"(?:unless|except where) (?:expressly )?(?:provided otherwise|otherwise (?:expressly )?provided)[,:]?",
    discretion=r"to what extent|so far as is reasonable|as far as (?:is )?(?:reasonable|practicable)|may be considered",
    trade=r"^\W*(?:additional )?requirements\W*$|(?P<oil_tanker>^carrying crude oil (?:and|or) petroleum)"
    r"|(?P<container>^designed to carry containers)",
    any_type="all types of ships?",
    as_tankers=" shall comply with the requirements for tankers",
    also=r"\balso\b|\brefers\b",
    aside=r",? (?:but (?:shall |may |does |do )|except that|except:|unless |provided that|including those|not later than"
    r"|by the (?:date|first)|at the first|as indicated|as appropriate|the Administration shall)",
    must=r"\b(?:shall|must|need)\b",
    may=r"\bmay\b(?! \d)",
    ships="{} shall comply.",
    survey=r"survey|dry-?docking",
    rare_survey=r"renewal|periodical|intermediate|dry-?docking",
    deadline=r"but (?:not|in no case) later than",
)
