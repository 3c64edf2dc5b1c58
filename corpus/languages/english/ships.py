"""Conditions of application in English."""

from ..ships import Ships

_SHIP = "(?:ships?|vessels?)"
_RORO = "(?:ro[-/ ]{0,2}ro|roll-on[/ -]+roll-off)"
_STAGE = r"(?:,? or (?:which |that )?(?:(?:is|are|was|were) )?(?:at|in) a similar stage of construction)?"
_CITED = (
    r"(?:(?:sub)?paragraphs?|regulations?|chapter|article) [\divx(][\w./()-]*(?<!\.)"
    r"(?: of (?:this|the present) (?:annex|chapter|regulation|convention))?"
)
_SURVEY = r"(?:the )?(?:date of (?:the|its)(?: first)?|first) (?:[\w-]+,? ){0,6}?(?:survey|dry[- ]?docking|inspection)"

SHIPS = Ships(
    cue=r"^(?:on or after|before) |ships|vessels|tanker|carrier|(?<!the )(?<!the\n)ship\b|keel"
    r"|contract\b|deliver|constructed (?:on|bef|aft)"
    r"|tonnage|deadweight|passengers|persons|in length",
    due=rf"(?:(?:not?|at the) (?:later than|latest)(?: on| by)?|by|(?:with effect|as) from|as of|from) @"
    rf"|{_SURVEY},? (?:[\w-]+ ){{0,12}}?(?:after|following) @|^(?:on (?:or|and) )?after @",
    word=r"ships?['’]s?|ship(?:-[a-z]+)+|pressure vessels?|pollution from ships|(?:sister|other side of the) ships?"
    r"|ships? (?:earth )?stations?|ship (?:security|reporting|construction file|identification|types?|structures?)"
    r"|types? of ships?|etc\.|abandon ship|(?:passenger|cargo) ship (?:safety|certificate)|in so far as"
    r"|in addition(?! to)|in general|for example|in (?:any|no) case",
    defined=rf"as defined (?:in|by) {_CITED}",
    neutral=r"(?:(?:when |which are )?engaged )?[oi]n (?:an )?international voyages?"
    r"|(?:engaged )?on (?:all|any) voyages?|to which (?:this|the present) (?:chapter|part|regulations?|annex|convention"
    r"|section) appl(?:y|ies)|to which (?:these|the present) regulations apply|of (?:all|any) types?|as (?:appropriate|applicable)"
    rf"|(?:subject to|notwithstanding|except as provided (?:for )?in) (?:the (?:provisions|requirements) of )?{_CITED}"
    r"|unless expressly provided otherwise|however|also|only|respectively",
    domestic="(?:which are )?not engaged [oi]n international voyages",
    any_size=r"(?:irrespective|regardless) of (?:their |its )?(?:size|tonnage|length)|of (?:any|whatever|all) (?:sizes?|length|tonnage)",
    any_age=r"(?:irrespective|regardless) of (?:the |their |its )?date of (?:construction|build)|whenever (?:built|constructed)"
    r"|new (?:and|or) existing|existing (?:and|or) new|including existing (?:ships|ones)",
    no_contract=r"in the absence of (?:a|such a|any) (?:building )?contract",
    kinds={
        "passenger cargo": f"(?:passenger (?:and|or) cargo|cargo (?:and|or) passenger) {_SHIP}",
        "oil-tanker chemical-tanker": "oil (?:and|or) chemical tankers?",
        "ro-ro-passenger": f"(?:{_RORO} passenger|passenger {_RORO}) {_SHIP}"
        f"|passenger {_SHIP} with {_RORO} (?:cargo )?spaces or special category spaces",
        "ro-ro-cargo": f"{_RORO} cargo {_SHIP}",
        "ro-ro": f"{_RORO} {_SHIP}",
        "passenger": f"passenger[ -]{_SHIP}",
        "cargo": f"cargo[ -]{_SHIP}",
        "container": f"container[ -]?{_SHIP}",
        "bulk-carrier": "bulk[ -]?carriers?",
        "oil-tanker ?": "crude oil (?:tankers?|carriers?)|product (?:carriers?|tankers?)",
        "oil-tanker": "oil[ -]tankers?",
        "chemical-tanker": "chemical (?:tankers?|carriers?)",
        "gas-carrier": "(?:liquefied )?gas (?:carriers?|tankers?)",
        "oil-tanker bulk-carrier ?": "combination carriers?",
        "bulk-carrier ?": "ore carriers?",
        "ro-ro-cargo ?": "(?:vehicle|car) carriers?",
        "tanker": "tankers?|tank ?ships?",
    },
    ship=f"(?:following )?(?:types of )?{_SHIP}",
    applies_not=r"(?:(?:shall|does|do|need|will) not (?:apply|be applied|be applicable)|(?:is|are) not applicable)(?: to)?",
    applies=r"(?:(?:shall|will) (?:also |only )?)?(?:appl(?:y|ies)|(?:be|is|are) (?:also )?(?:applicable|applied))"
    r"(?: also| only)? to|(?:shall (?:also )?apply|applies)(?= ?:)",
    excused=r"needs? not|(?:is|are|shall) not (?:be )?required|(?:is|are|shall be) exempt(?:ed)?",
    provided=r"(?:shall|must) (?:also )?be (?:fitted|provided|installed|carried)",
    modal="shall|should|must|may|will|means|is an?|(?:is|are) (?:to|required to)(?! be certified| carry)",
    events={
        "keel": rf"(?:the )?keels? (?:of which )?(?:is|are|was|were|has been|have been) laid{_STAGE}|constructed|built",
        "contract": r"(?:the |a )?(?:building|construction) contract (?:is|was|has been) (?:placed|signed)"
        r"|contracted(?: for construction)?",
        "delivered": r"(?:the )?delivery (?:of which )?(?:is|was|takes place)|delivered",
    },
    trailing={
        ">=": "(?:and|or) (?:upwards?|above|over|more|greater|longer)(?! than| \\d)",
        "<=": "(?:and|or) (?:less|under|below|fewer)(?! than| \\d)",
    },
    relations={
        "any": "before,? on,? or after|on,? before,? or after",
        ">=": "on (?:or|and) after|or (?:later|thereafter)(?! than)|not (?:before|earlier than)",
        "<=": "on (?:or|and) before|or earlier(?! than)|not (?:after|later than)",
        "<": "before|prior to|earlier than",
        ">": "after|later than",
    },
    comparisons={
        ">=": "not? (?:less|fewer) than|at least|equal to or (?:greater|more) than",
        "<=": "not? (?:more|greater) than|not exceeding|up to(?: and including)?|at most|equal to or less than",
        "<": "(?:[lt1i]ess|fewer) than|under|below",
        ">": "(?:more|greater) than|over|above|exceeding|in excess of",
    },
    particulars={
        "gt": r"gross (?:registered )?(?:t[oe][nm]{1,2}age|tons?)|gt|grt",
        "dwt": r"dead[ -]?weight(?: \(dwt\))?|dwt",
        "length": r"(?:in )?length(?: \(?[\"“$ ]*l[ _]?s?[\"”$]*\)?(?![a-z]))?|in l",
        "passengers": "passengers",
        "persons": "persons(?: on board(?! (?:all|every|an?|passenger|cargo|ships)\\b))?",
    },
    metres="m|met(?:re|er)s?",
    tons="(?:metric )?ton(?:ne)?s?",
    between="between",
    exception="other than|except(?:ing)?(?: for| in| on)?(?! that| as| where| when)|excluding"
    "|with the exception of|not being|(?:that|which) are not(?= (?:tankers|passenger|cargo|bulk|oil|ro-ro))",
    including="including",
    equipped="(?:(?:which|that) (?:is|are) )?(?:fitted|provided|equipped) with"
    r"|(?:with|having) (?:[\w/-]+ ){1,3}?(?:spaces?|systems?|doors?|decks?|installations?)",
    condition="in addition to|in lieu of|instead of|if(?! constructed| built| delivered)|where|when"
    "|whenever|unless|provided|except|as|than",
    place="in the case of|on ?board(?: of)?|aboard|(?:for|in|on)(?! which| (?:[\\w-]+ ){0,3}(?:voyages?|service"
    "|trades?|routes?|waters|areas?)\\b)|with (?:respect|regard) to|in respect of",
    all="all",
    every="every|each|any|an?",
    such="such(?: an?)?|these|this|those",
    other="other",
    the="the|its|their",
    both="and|as well as",
    either="or|and/or",
    but="but",
    of="of|to(?= (?:all|every|any|each|an?|the|those|such|new|existing|ships|tankers|passenger|cargo|oil|bulk"
    "|chemical|gas|container|ro-ro)\\b)",
    link="if|(?:for |of )?which|that|whose|is|are|was|were|has|have|having|with|carrying|carr(?:y|ies)"
    "|(?:certifi(?:cat)?ed|permitted|designed|intended) to carry",
    narrowing=r"[a-z]{2,}(?:ed|ing|ly|able)|not|without|subject|at|from|by|within|(?:to|in|on) which|in|on|for|whether|so|already",
)
