"""A corpus to search: three instruments, one of them amended and in four languages."""

from drafting import base_text, blocks, build, resolution

HARBOUR = """
    ### Regulation 1
    #### Definitions
    1 "Weather deck" means the highest deck that is open to the sky, wherever in the barge it may lie and however long.
    2 Tanker is a barge that carries oil.
    ### Regulation 2
    #### Openings in the weather deck
    1 The weather deck shall be swept, and the weather deck shall be dry.
    2 Lifeboats of tankers shall be fitted with batteries, as regulation 3-1 requires.
    3 A liferaft shall have fire-fighting gear of class A-60.
    4 The ventilation of a tank is tested under resolution MSC.900(99).
    5 A deck in foul weather is wet.
    ### Regulation 3
    #### Oars
    1 An oar shall be of ash.
    2 A spare oar shall be carried.
    ### Regulation 3-1
    #### Cells
    1 A battery shall be kept as regulation I/3.1 says of an oar.
"""
OTHERS = {
    "es": """
        ### Regla 1
        #### Definiciones
        1 Por "cubierta de intemperie" se entiende la cubierta más alta que queda al aire, dondequiera que se halle.
        2 Por "tanque" se entiende una gabarra que lleva aceite.
        ### Regla 2
        #### Aberturas en la cubierta de intemperie
        1 La cubierta de intemperie se barrerá.
        2 Las embarcaciones llevarán luces instaladas junto a las puertas estancas.
        3 Una balsa llevará equipo de clase A-60 en el puerto.
        4 La ventilación se probará.
        5 Una cubierta con mal tiempo está mojada.
        ### Regla 3
        #### Remos
        1 Un remo será de fresno.
        2 Se llevará un remo de respeto.
        ### Regla 3-1
        #### Pilas
        1 Una batería se guardará como la regla I/3.1 dice de un remo.
        2 El ancla se izará despacio.
    """,
    "pt": """
        ### Regra 1
        #### Definições
        1 «Convés exposto» é o convés mais alto que fica ao ar livre, onde quer que se encontre.
        2 «Tanque» é uma barcaça que leva óleo.
        ### Regra 2
        #### Aberturas no convés exposto
        1 O convés exposto deve ser varrido.
        2 As embarcações devem ter sinais luminosos e homens.
    """,
    "zh": """
        ### 第1条
        #### 定义
        1 “露天甲板”系指驳船上不论位于何处、不论长短而向天空敞开的最高一层甲板。
        2 “油船”系指载油的驳船。
        ### 第2条
        #### 露天甲板的开口
        1 露天甲板应予清扫。
        2 油船的救生艇应装有电池。
    """,
}
POLLUTION = """
    # INTERNATIONAL CONVENTION FOR THE PREVENTION OF POLLUTION FROM SHIPS
    ## Article 4
    ### Duty
    (1) Each Party shall keep its ponds clean.
    ## ANNEX VI
    ## SMOKE
    #### Regulation 14
    ##### Funnels
    1 A funnel shall be swept under article 4 of the present Convention.
"""
COLLISIONS = """
    # CONVENTION ON THE INTERNATIONAL REGULATIONS FOR PREVENTING COLLISIONS AT SEA
    ## Article VIII
    ### Duty
    Each Party shall apply the Rules.
    ## PART A
    ## GENERAL
    ### Rule 19
    #### Punts
    (a) A punt shall go slowly.
    (b) A punt shall obey Rule 19(a) in fog.
"""
AMENDMENT = """
    ## CHAPTER I
    ### Regulation 3
    1 Paragraph 2 is deleted.
    2 The following new regulation 4 is added after regulation 3-1:
    "Regulation 4
    Poles
    1 A pole shall be straight."
"""

# What is typed, and the provision that it cites on any day.
CITATIONS = {
    "I/3-1": "SOLAS I/3-1",
    "i/3–1.1": "SOLAS I/3-1.1",
    "SOLAS regulation I/3-1.1": "SOLAS I/3-1.1",
    "reg. I/2(3)": "SOLAS I/2.3",
    "paragraph 3 of regulation I/2": "SOLAS I/2.3",
    "regulation 3-1 of chapter I of SOLAS": "SOLAS I/3-1",
    "chapter 1 regulation 2 para 3": "SOLAS I/2.3",
    "regulation 3-1": "SOLAS I/3-1",
    "chapter I": "SOLAS I",
    "SOLAS ch. 1": "SOLAS I",
    "capítulo I": "SOLAS I",
    "regra 2 do capítulo I": "SOLAS I/2",
    "第I/3-1条": "SOLAS I/3-1",
    "第一章第三条之一": "SOLAS I/3-1",
    "第一章": "SOLAS I",
    "regla 14 del Anexo VI": "MARPOL VI/14",
    "MARPOL Annex 6 regulation 14.1": "MARPOL VI/14.1",
    "附則VI第14條": "MARPOL VI/14",
    "Annex VI": "MARPOL VI",
    "artigo 4.º": "MARPOL Article 4",
    "MARPOL art. 4(1)": "MARPOL Article 4(1)",
    "COLREG Rule 19(b)": "COLREG Rule 19(b)",
    "colreg regla 19 a)": "COLREG Rule 19(a)",
    "Article VIII": "COLREG Article VIII",
    "article 8": "COLREG Article VIII",
    "COLREG Part A": "COLREG Part A",
}
SYMBOLS = ["MSC.901(70)", "msc 901", "msc901", "resolution MSC.901 (70)", "Res. MSC 901/70", "resolução MSC.901(70)"]
SYMBOLS += ["第MSC.901（70）号决议", "MSC.901(7"]
# Words, their language, and all that they find.
WORDS = [
    ("lifeboat tanker", "en", ["I/2.2"]),
    ("liferafts", "en", ["I/2.3"]),
    ("battery", "en", ["I/3-1.1", "I/2.2"]),
    ("fit", "en", ["I/2.2"]),
    ("ventilated", "en", ["I/2.4"]),
    ("tanks", "en", ["I/2.4"]),
    ('"lifeboat"', "en", []),
    ('"lifeboats of tankers"', "en", ["I/2.2"]),
    ("life raft", "en", ["I/2.3"]),
    ("life-boat", "en", ["I/2.2"]),
    ("firefighting", "en", ["I/2.3"]),
    ("SOLAS swept", "en", ["I/2.1"]),
    ("A-60", "en", ["I/2.3"]),
    ("lifeb*", "en", ["I/2.2"]),
    ("lifeb", "en", []),
    ("EMBARCACION luz", "es", ["I/2.2"]),
    ("instalar puerta estanco", "es", ["I/2.2"]),
    ("puertos", "es", ["I/2.3"]),
    ("embarcação sinal luminosa homem", "pt", ["I/2.2"]),
    ("embarcacao", "pt", ["I/2.2"]),
    ("救生艇 電池", "zh", ["I/2.2"]),
]
TERMS = {"en": "weather decks", "es": "cubierta de intemperie", "pt": "conves exposto", "zh": "露天甲板"}


def searched(folder):
    bases = [base_text(HARBOUR), *(base_text(body, lang) for lang, body in OTHERS.items())]
    return build(folder, resolution(AMENDMENT), bases=[*bases, blocks(POLLUTION), blocks(COLLISIONS)])
