"""What clauses of application do, in Chinese."""

from ..applying import Applying

_TERMS = r"(?:的?(?:要求|规定))?"
APPLYING = Applying(
    this=r"本(?:(?P<chapter>章)|(?P<annex>附则)|(?P<part>部分)|(?P<section>节)|(?P<regulation>条)|(?P<paragraph>款|段|要求))",
    part=r"(?=[A-H](?:-\d)?(?:[、和及至][A-H](?:-\d)?)* ?部分)",
    synonyms=((r"(?<=部分)(?=[A-H])", "、"),),
    joint=r"[条款段]?(?:[、和及或]|以及)第?",
    through=r"[条款段]?至第?",
    owner=r"[条款段]?的?第?",
    owner_leads=True,
    around=r"第?(§) ?(?:[条款段]|部分)?",
    cue=r"适用|符合|遵守|满足|代替|取代",
    applies=rf"§{_TERMS}[应须也还仅只]*适用于",
    applies_not=rf"§{_TERMS}不适用于",
    complies=r"(?<!不)[还也]?[应须][^，。§]{0,40}?(?:符合|遵守|满足)：? ?§|适用的要求",
    complies_not=r"(?:不必|无需|无须|不需)(?:符合|遵守|满足)§",
    in_lieu=rf"(?:代替|取代)§{_TERMS}",
    notwithstanding=rf"^尽管有?§{_TERMS}，",
    excepting=rf"{_TERMS}[，（(]但?§除外",
    outside=rf"不适用§{_TERMS}但?的?",
    former=r"决议(?:通过|修正)|(?:以前|先前|原先)适用|之前生效|适用的要求",
    by_default=r"除(?:非)?另有(?:明文|明确)?规定外?，?",
    discretion=r"何种程度|合理可行的?范围",
    trade=r"^\W*(?:附加要求|适用第I章的?)\W*$|(?P<oil_tanker>载运.*原油[和或])|(?P<container>载运集装箱)",
    any_type="所有类型的?船舶",
    as_tankers="应符合对?液货船的要求",
    also=r"[也还]",
    aside=r"，?(?:但不适用|除非|条件是|不迟于|不晚于)",
    must=r"[应须]|不必",
    may=r"可(?![燃能])",
    ships="{}应符合要求。",
    survey=r"检验|进坞",
    rare_survey=r"换证|换新|定期|中间|进坞",
    deadline=r"但不得?[迟晚]于",
)
