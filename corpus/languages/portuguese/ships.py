"""Conditions of application in Portuguese."""

from ..ships import Ships

_SHIP = "navios?"
_RORO = "ro[-/ ]?ro"
_STAGE = (
    r"(?:,? ou que se encontrem? (?:em|numa) fase (?:de construcao )?(?:equivalente|semelhante)(?: de construcao)?)?"
)

SHIPS = Ships(
    cue="navios|(?<!o )navio|todo o navio|petroleiro|graneleiro|quilha|contrato|entreg|construid|arqueacao|porte bruto"
    "|passageiros|comprimento",
    due=r"(?:o mais tardar|nao mais tarde do que|a partir de|ate)(?: em| ate| a)? @"
    r"|primeira (?:vistoria|inspecc?ao|docagem)(?: [\w,]+){0,12}? (?:apos|depois de|a partir de) @",
    word=r"tipos? de navio(?!s)|terrena de navio|certificado de (?:\w+ ){1,3}para navio",
    defined=r"(?:tal como|conforme|como) definidos? n[ao] (?:regra|paragrafo) [\divx][\w./-]*(?<!\.)",
    neutral=r"(?:que (?:efec?tuem|realizem)|(?:utilizados |empregados )?em) viagens internacionais(?! curtas)"
    "|contudo|no entanto|tambem|apenas|salvo disposicao expressa em contrario",
    domestic="que nao (?:efec?tuem|realizem) viagens internacionais(?! curtas)",
    any_size="independentemente d[ao] (?:sua |seu )?(?:dimensao|arqueacao|comprimento|tamanho)",
    any_age="independentemente da (?:sua )?data de construcao|novos (?:e|ou) existentes",
    no_contract="na (?:ausencia|falta) de (?:um )?contrato(?: de construcao)?",
    kinds={
        "passenger cargo": f"{_SHIP} de (?:passageiros (?:e|ou) de carga|carga (?:e|ou) de passageiros)",
        "ro-ro-passenger": f"{_SHIP} (?:{_RORO} de passageiros|de passageiros {_RORO})",
        "ro-ro-cargo": f"{_SHIP} (?:{_RORO} de carga|de carga {_RORO})",
        "ro-ro": f"{_SHIP} {_RORO}",
        "passenger": f"{_SHIP} de passageiros",
        "cargo": f"{_SHIP} de carga",
        "container": f"(?:{_SHIP} )?porta-cont(?:entor|einer)es",
        "bulk-carrier": f"(?:{_SHIP} )?graneleiros?",
        "oil-tanker": f"(?:{_SHIP}[ -])?petroleiros?",
        "chemical-tanker": f"{_SHIP}(?:[ -]tanques?)? quimicos?|quimiqueiros?",
        "gas-carrier": f"{_SHIP} (?:de transporte|transportador(?:es)?) de gas(?:es)?(?: liquefeitos?)?|(?:{_SHIP} )?gaseiros?",
        "tanker": f"{_SHIP}[ -]tanques?",
    },
    ship=f"(?:tipos de )?{_SHIP}",
    applies_not="nao (?:se aplicam?|(?:e|sao) aplicave(?:l|is))(?: a| aos?)?",
    applies="(?:aplicam?-se|se aplicam?|(?:e|sao) aplicave(?:l|is))(?: tambem| apenas)?(?: a| aos?|(?= ?:))",
    excused="nao (?:necessitam?|precisam?|(?:sao|e|estao) obrigados?|tem de)|(?:estao|ficam) (?:isentos|dispensados)",
    provided="deve(?:m|ra|rao)? ser (?:instalad|colocad)[oa]s?",
    modal="(?:nao )?(?:deve(?:m|ra|rao)?|pode(?:m|ra|rao)?|[a-z]+[aei]rao|sera|tera|estara)",
    events={
        "keel": rf"quilhas? (?:(?:tenham? sido|sejam?|foi|for) )?(?:assentes?|assentadas?|batidas?){_STAGE}|construid[oa]s?",
        "contract": "contrato de construcao (?:seja|tenha sido|for|foi) (?:celebrado|assinado|adjudicado)",
        "delivered": "entrega (?:ocorra|tenha lugar|seja (?:feita|efec?tuada))|entregues?",
    },
    trailing={">=": "ou (?:mais|superior)(?! de \\d| a )|e acima", "<=": "ou (?:menos|inferior)(?! de \\d| a )"},
    relations={
        "any": "antes,? em ou (?:apos|depois de)",
        ">=": "em ou (?:apos|depois de)|a partir de|ou (?:posteriormente|(?:apos|depois d)(?: ?essa data)|em data posterior|depois(?! de))",
        "<=": "em ou antes de|ou (?:anteriormente|antes(?! de))",
        "<": "antes de",
        ">": "apos|depois de",
    },
    comparisons={
        ">=": "igual ou superior a|nao (?:inferior a|menos de)|pelo menos",
        "<=": "igual ou inferior a|nao (?:superior a|(?:transportem? )?mais de)|ate",
        "<": "inferior a|menos de",
        ">": "superior a|mais de",
    },
    particulars={
        "gt": "arqueacao bruta|tab",
        "dwt": "porte(?: bruto)?|tpb",
        "length": "comprimento",
        "passengers": "passageiros",
        "persons": "pessoas(?: a bordo)?",
    },
    metres="m|metros?",
    tons="toneladas?|t",
    between="entre",
    exception="que nao sejam?|(?:salvo|excep?to)(?! que| quando| se)|(?:a|com) excep?c?ao d(?:e|os)|excluindo",
    including="incluindo",
    equipped="(?:provid|dotad|equipad)os? (?:de|com)|com espacos?",
    condition="se|quando|sempre|salvo|como|desde que",
    place="no caso d(?:e|os?)|a bordo d(?:e|os?)|em(?! \ue000| que| viage)|nos?(?! quais)|num|para",
    all="todos(?: os)?",
    every="todo(?: o)?|cada|qualquer|uma?",
    such="tais|estes|esses|aqueles",
    other="outros?|restantes",
    the="os?|as?|em(?= \ue000)",
    both="e|bem como",
    either="ou",
    but="mas",
    of="de|d[oa]s?|aos?",
    link="cuj[oa]s?|que|sejam?|tenham?|com|transportem?|transportando|(?:autorizad|certificad)os? (?:a|para) transportar",
    narrowing=r"[a-z]{2,}(?:[ai]dos?|[ae]ntes?|ais|ares|veis|icos?|ndo)|novos?|nuclear|sem|nao|por|em|nos?|sujeitos?",
)
