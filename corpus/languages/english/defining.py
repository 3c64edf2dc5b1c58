"""How English defines a term."""

from ..defining import Defining

DEFINING = Defining(
    heading=r"\bdefinitions?\b",
    purpose="for (?:the )?purposes? of|(?:when |as )?used in|in(?= (?:this|these|the present) )",
    proviso="(?:unless|except where) (?:expressly|otherwise|the context) [a-z ]{1,30}?(?=[,:])",
    announces="following (?:definitions|terms)|definitions (?:shall )?apply",
    named="the (?:terms?|expressions?|words?|phrase) ",
    means=r" (?:means(?! (?:of|for|to|shall|should|may|must|is|are|by|which|provided|as)\b)"
    r"|shall mean|mean(?= (?:an?|the|those|any|all|her)\b)"
    r"|(?:is|are) defined (?:as|to be)|(?:has|have|shall have) the (?:same )?meanings?)\b",
    copula=r" (?:is|are|includes?|refers to|comprises?|consists? of|mean)\b(?! (?:not|to be|required|also)\b)"
    r"| (?:is|are) to be taken as\b|:$",
    determiner=r"(?:an?|the|any|all|those|that|every|one|either)\b",
    article="(?:the|an?) ",
    qualifier=r"(?:in relation to|in the (?:context|case) of|in respect of|with (?:respect|regard) to|referred to in"
    r"|for (?:the )?purposes? of|as (?:used|applied)|when used|(?:in|for|(?<=\) )of) an?|at any)\b",
    joint=",? (?:and|or) |, ",
    opener="this|that|these|those|it|they|there|which|where|when|if|in|for|on|at|by|with|to|as|such|any|each|every"
    "|other|no|unless|however|and|or|but|of|nothing|both|its|their|following|wherever|whenever|notwithstanding",
    clause="shall|should|may|must|which|that|where|when|if|(?-i:is)|are|be|does|do|it|has|have|such|this|these|by(?! (?:her|the) )",
    part="parts?",
    body="code",
    alternative=" or ",
    elsewhere=r",? \(?(?:as |(?:is|are) (?:as )?)?defined (?:in|by)\b",
    everyday="length breadth depth height width area volume constructed manual detection locating person regulation approved"
    " annex installed",
    proper="administration organization convention code company party committee",
    endings=(("ies", "y"), ("sses", "ss"), ("ches", "ch"), ("shes", "sh"), ("xes", "x"), ("ss", "ss"), ("s", "")),
)
