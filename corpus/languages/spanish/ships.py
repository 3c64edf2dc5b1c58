"""Conditions of application in Spanish."""

from ..ships import Ships

_SHIP = "buques?"
_RORO = "de transb[oa]rdo rodado"
_STAGE = r"(?:,? o (?:cuya construccion|que) se (?:hall|encuentr)\w+ en una fase (?:equivalente|similar)(?: de construccion)?)?"
_NOUNS = (
    "para|manera|primera|tercera|cualquiera|camara|escalera|caldera|lampara|fuera|bandera|madera|manguera|atmosfera"
)

SHIPS = Ships(
    cue="buques|(?<!el )buque|petrolero|granelero|quimiquero|gasero|quilla|contrato|entreg|construid|arqueo|eslora"
    "|peso muerto|pasajeros",
    due=r"(?:a mas tardar|a partir|desde)(?: en| el| del)? @"
    r"|primer[ao]? (?:reconocimiento|entrada|inspeccion)(?: [\w,]+){0,12}? (?:despues del?|posterior al?|a partir del) @",
    word=r"tipos? de buque(?!s)|(?:certificado de seguridad (?:\w+ )?para) buques?|buques? gemelos?|en (?:todo|ningun) caso",
    defined=r"(?:(?:segun|tal como) se definen?|definidos?) (?:est[oae]s? )?en (?:la regla|el parrafo) [\divx][\w./-]*(?<!\.)",
    neutral=r"(?:que (?:realicen?|efectuen?)|dedicados? a|en) viajes internacionales(?! cortos)|segun proceda|no obstante(?=,)"
    r"|sin embargo|ademas(?=,)|tambien|solo|unicamente|salvo disposicion expresa en otro sentido",
    domestic="(?:que no (?:realicen|efectuen)|no dedicados a) viajes internacionales(?! cortos)",
    any_size=r"(?:independientemente de|sea cual (?:sea|fuere)|cualquiera que sea) su (?:tamano|arqueo|eslora)",
    any_age=r"(?:independientemente de|sea cual (?:sea|fuere)|cualquiera que sea) (?:su|la) fecha de construccion"
    "|nuevos [yo] existentes",
    no_contract=r"(?:en ausencia de|a falta de|de no haber|si no (?:hay|existe|se ha formalizado)) (?:un )?contrato"
    "(?: de construccion)?",
    kinds={
        "passenger cargo": f"{_SHIP} de (?:pasaje [yo] de carga|carga [yo] de pasaje)",
        "ro-ro-passenger": f"{_SHIP} de pasaje {_RORO}",
        "ro-ro-cargo": f"{_SHIP} de carga (?:{_RORO}|rodada)",
        "ro-ro": f"{_SHIP} {_RORO}",
        "passenger": f"{_SHIP} de pasaj(?:e|eros)",
        "cargo": f"{_SHIP} de carga",
        "container": f"(?:{_SHIP} )?portacontenedores",
        "bulk-carrier": f"(?:{_SHIP} )?graneleros?",
        "oil-tanker ?": "petroleros? para (?:crudos|productos)",
        "oil-tanker": f"(?:{_SHIP} )?petroleros?",
        "chemical-tanker": f"(?:{_SHIP} (?:tanque )?)?quimiqueros?",
        "gas-carrier": f"(?:{_SHIP} )?gaseros?",
        "ro-ro-cargo ?": f"{_SHIP} para el transporte de vehiculos",
        "tanker": f"{_SHIP} tanques?",
    },
    ship=f"(?:tipos de )?{_SHIP}",
    applies_not=r"no (?:se aplica(?:ra)?n?|(?:es|son|seran?) (?:aplicables?|de aplicacion))(?: al?)?",
    applies=r"(?:se aplica(?:ra)?n?|(?:es|son|seran?) (?:aplicables?|de aplicacion))(?: tambien| unicamente)?(?: al?|(?= ?:))",
    excused=r"no (?:esta(?:ra)?n? obligad[oa]s?|(?:es|sera) (?:necesario|preciso)|necesita(?:ra)?n?|(?:tendran?|tienen?) que"
    r"|se exigira)|(?:queda|esta)(?:ra)?n? exent[oa]s?",
    provided="se (?:instalaran?|proveeran?|llevaran?)",
    modal=rf"(?:no )?(?:se )?(?:(?!(?:{_NOUNS})\b)[a-z]*(?:[aei]|[bdn]d?)ran?|deben?|pueden?|deberian?|han? de|cumplen)",
    events={
        "keel": rf"quillas? (?:se coloquen?|se hayan? colocado|(?:hayan? sido|sean?) colocadas?){_STAGE}|construid[oa]s?",
        "contract": r"(?:el )?contrato de construccion se (?:adjudique|formalice|firme|haya (?:adjudicado|formalizado))"
        r"|se (?:adjudique|formalice|haya adjudicado) el (?:oportuno )?contrato de construccion",
        "delivered": r"entrega (?:tenga lugar|se produzca|se efectue|se realice)|entregad[oa]s?",
    },
    trailing={
        ">=": "o (?:mas|superior|mayor)(?! de \\d| a )|como minimo",
        "<=": "o (?:menos|inferior)(?! de \\d| a )|como maximo",
    },
    relations={
        "any": "o antes o despues de esa fecha|(?:o )?anteriormente o posteriormente|antes,? (?:o )?(?:en o )?despues del?",
        ">=": "o (?:posteriormente|despues(?: de esa fecha)?|con posterioridad|en fecha posterior)(?! del? | al? )|a partir del?",
        "<=": "o (?:anteriormente|antes(?: de esa fecha)?|con anterioridad)(?! del? | al? )",
        "<": "antes del?|con anterioridad al?",
        ">": "despues del?|con posterioridad al?",
    },
    comparisons={
        ">=": "igual o (?:superior a|mayor (?:que|de))|no (?:inferior a|menos de)|al menos|por lo menos",
        "<=": "igual o (?:inferior a|menor (?:que|de))|no (?:superior a|(?:transporten? |lleven? )?mas de|exceda de)|hasta",
        "<": "inferior a|menos de|menor (?:que|de)",
        ">": "superior a|mas de|mayor (?:que|de)|exceda de",
    },
    particulars={
        "gt": "arqueo bruto",
        "dwt": "peso muerto|tpm",
        "length": r"eslora(?: \(?l ?s?\)?(?![a-z]))?",
        "passengers": "pasajeros",
        "persons": "personas(?: a bordo)?",
    },
    metres="m|metros?",
    tons="toneladas?(?: metricas)?|t",
    between="entre",
    exception="que no sean?|distintos? de|(?:salvo|excepto)(?! que| cuando| si)|(?:a|con(?: la)?) excepcion de|excluidos",
    including="incluidos|incluyendo",
    equipped="(?:provist|dotad|equipad)os? (?:de|con)|(?:con|que tengan?) espacios?",
    condition="ademas del?|en lugar del?|si|cuando|siempre|salvo|excepto|como|a menos",
    place="en el caso de|a bordo de|respecto (?:de|a)(?! los cuales)|por lo que respecta a|(?:en|para)(?! l[oa]s (?:que|cuales)| viajes)",
    all="todos(?: los)?",
    every="todo|cada|cualquier|una?",
    such="tales|dichos?|estos|esos|aquellos|los(?= construidos)",
    other="otros?|demas",
    the="el|los|las?|sus?",
    both="y|e|asi como",
    either="o|u",
    but="pero",
    of="del?|al?(?! los que| que)",
    link="cuy[oa]s?|que|sean?|tengan?|con|transporten?|lleven?|(?:respecto de|para) los cuales"
    "|(?:autorizad|certificad|destinad)os? (?:a|para) (?:transportar|llevar)",
    narrowing=r"[a-z]{2,}(?:[ai]dos?|[ae]ntes?|ales|ares|bles?|icos?)|nuevos?|nuclear|sin|no|por|en|para|al?|sujetos?",
)
