"""What record.py has a release do, besides the examples in its docs. Every text is invented.

`inforce-demo` is the demo's corpus. `edited` is the same with `ADDITIONS` and `CORRECTIONS`. Both stand beside `files/`.
A use that a release refuses is left out of its record, unless it is among the `REFUSALS`.
"""

_TITLE = "INTERNATIONAL CONVENTION ON HARBOUR FERRIES, 2001"


def _resolution(symbol, year, annex, operative=""):
    return f"""# RESOLUTION {symbol}
(adopted on 4 May {year})
## AMENDMENTS TO THE {_TITLE}
THE FERRY SAFETY COMMITTEE,
RECALLING that this text is invented,
1 ADOPTS the amendments that are annexed below;
2 DECIDES that these amendments shall enter into force on 1 January {year + 2};{operative}
## ANNEX
### CHAPTER I
{annex}"""


_LATE = _resolution(
    "FSC.21(30)",
    2020,
    """#### Regulation 1
1 In paragraph 3, the words "at the stern" are replaced by the words "at the bow".
#### Regulation 3
2 Paragraph 1 is to be thought of more strictly.
#### Regulation 5
3 In paragraph 2.1, the words "non-slip" are replaced by the words "ribbed".
4 Paragraph 1 is amended in spirit.
#### Regulation 6
5 In paragraph 4, the words "nine fortnights" are replaced by the words "five years".
#### Regulation 2
6 Paragraph 2 is deleted.""",
)
_SECOND_THOUGHTS = _resolution(
    "FSC.23(30)",
    2020,
    """#### Regulation 4
1 The existing paragraph 1 is replaced by the following:
"1 Lifejackets shall be of a colour approved by the Administration.\\*"
\\* Refer to the chart of shades of orange.""",
    "\n3 DECIDES that the amendments to regulation I/2 adopted by resolution FSC.21(30) shall be superseded;",
)
_IN_FRENCH = "# RÉSOLUTION FSC.21(30)\nLE COMITÉ DE LA NAVETTE,\nLe paragraphe 1 de la règle 1 est supprimé."
_IN_SPANISH = """# RESOLUCIÓN MSC.901(70)
(adoptada el 4 de mayo de 2020)
## ENMIENDAS AL CONVENIO INTERNACIONAL PARA LA SEGURIDAD DE LA VIDA HUMANA EN EL MAR
EL COMITÉ DE ENSAYOS,
RECORDANDO que este texto es ficticio,
1 ADOPTA los cambios adjuntos;
2 DECIDE que los cambios entrarán en vigor el 1 de enero de 2022;
## ANEXO
### CAPÍTULO IV
#### Regla 1
1 En el párrafo 2, la palabra "rajado" se sustituye por la palabra "roto".
### CAPÍTULO VI
#### Regla 9
2 En el párrafo 1, la palabra "verde" se sustituye por la palabra "azul"."""
_GAZETTE = """# 第7/2013號行政長官公告 Aviso do Chefe do Executivo n.º 7/2013
鑑於渡船安全委員會於2009年6月5日通過了第FSC.3(8)號決議，而該決議涉及港口渡船所使用的救生衣及其存放；
現命令公佈上述決議的文本，所有長度超過24米的渡船的船東均應在90日內將其副本存放於船上，以備港口當局查閱。
Considerando que o Comité de Segurança adotou, em 5 de junho de 2009, a resolução FSC.3(8), que trata dos coletes dos ferries;
Publica-se a resolução, da qual os donos dos ferries com mais de 24 metros guardarão uma cópia no prazo de 90 dias."""
_OARS = """### Regulation 1
#### Oars
1 Every skiff shall carry two oars of ash.
2 A split oar shall be landed."""
_EDITION = """## CHAPTER II
#### Regulation 1
##### Stability booklet
1 Every ferry shall carry a stabi1ity booklet that shows how regulation II/2.2 is met in each condition of loading.
2 The booklet shall be revised after any alteration that changes the weight of the empty ferry by more than 7%.
3 The booklet shall be kept dry."""
_TEXTS = {
    "files/late.md": f"{_LATE}\n{_IN_FRENCH}",
    "files/second-thoughts.md": _SECOND_THOUGHTS,
    "files/remos.md": _IN_SPANISH,
    "files/gazette.md": _GAZETTE,
    "files/notes.md": f"# Explanatory notes\nThese notes help with chapter I of the {_TITLE}.\n"
    "## Regulation 4\n### Paragraph 3\nA whistle without a pea is still a whistle.",
    "files/oars.md": _OARS,
    "files/other/oars.md": _OARS.replace("two", "three"),
    "files/other/late.md": _LATE.replace("ribbed", "fluted"),
    "edition.md": _EDITION,
    "resolutions/later.md": _resolution("FSC.22(31)", 2021, "#### Regulation 5\n1 Paragraph 2.2 is deleted."),
}
FILES = {name: (text.replace("\n", "\n\n") + "\n").encode() for name, text in _TEXTS.items()} | {
    "aviso.txt": "Aviso n.º 3/2014\n\nLa campana del pontón se tañerá al mediodía.\n".encode("cp850"),
    "files/notice.html": b"<h1>Marine Notice 12/2013</h1><p>Owners of ferries shall observe resolution FSC.2(5).</p>",
    "files/empty.md": b"",
    "ferry.toml": b'type = "passenger"\nkeel = 2010-03-01\ngt = 600\n',
}
ADDITIONS = [
    "ingest files/late.md files/second-thoughts.md files/remos.md files/gazette.md files/notes.md files/notice.html",
    "ingest aviso.txt --encoding cp850",
    "ingest files/oars.md --base --on 1999-03-01 --chapter IV --instrument SOLAS",
]
CHAPTERS = ["FERRY I", "FERRY II", "SOLAS IV"]

# By kind, for a release whose docs name that kind.
CORRECTIONS = {
    "words": [
        'file = "fsc-2.en.md"\nold = "after dark"\nnew = "after sunset"\nreason = "The certified copy has sunset."',
        'file = "oars.md"\nline = 5\nold = " of ash"\nnew = ""\nreason = "A gloss."',
    ],
    "instruction": [
        'file = "late.md"\nline = 21\nold = "at the stern"\nreason = "Misquoted."\n'
        """new = 'In paragraph 3, the words "at each entrance" are replaced by the words "at the bow".'""",
        'file = "late.md"\nline = 31\nold = "amended in spirit"\nignore = true\nreason = "It amends nothing."',
    ],
    "date": [
        'resolution = "FSC.2(5)"\nin_force = 2009-01-01\nwas = 2008-07-01\nreason = "Put off."',
        'resolution = "FSC.4(11)"\nannex = 2\nin_force = 2016-09-01\nreason = "Put off too."',
        'resolution = "FSC.5(14)"\nadopted = 2018-11-24\nreason = "The meeting ran past midnight."',
    ],
    "clause": [
        'ref = "III/3"\nold = "Ro-ro passenger ships"\nnew = "Passenger ships"\nreason = "The Administration reads it so."'
    ],
}

# On `edited`. Each is also run with `--format json`, unless it names a format or a file.
LINES = [
    "ingest files/other/oars.md --base --on 2005-01-01 --chapter V --instrument SOLAS",
    "ingest resolutions files/empty.md",
    "ingest files/other/late.md",
    "remove gazette.md",
    "rebuild",
    "list",
    "list --other",
    "list --missing",
    "show I II --on 2023-01-01 --lang en --with zh --notes",
    "show I/5 --on 2023-01-01 --lang es",
    "show I/4-1 --on 2003-01-01",
    "show 'SOLAS V/1'",
    "show 'I/Part B' 'FERRY II/3(a)(i)' 'regulation i/4' 'regla I/4' 第I/4条 --on today",
    *(f"show I/4 --on '{day}'" for day in ("1 July 2002", "1 de julio de 2002", "1 de julho de 2002", "2002年7月1日")),
    *(f"show I/4 --format {name}" for name in ("text", "md", "xml")),
    "history I/6.4 --on 2023-01-01 --lang pt",
    "history I/2.3 --on 2005-01-01",
    "history I/4-1 --on 2003-01-01",
    "diff --from 2002-01-01",
    "diff I --from 'FSC.5(14)' --to 2023-01-01 --lang es",
    "diff --by 'fsc 21'",
    "diff --by 'fsc 23'",
    "diff --by 'fsc 23' --lang zh",
    "diff 'SOLAS IV' --by 'msc 901'",
    *(f"diff --by 'fsc 3' --format {name}" for name in ("html", "docx")),
    *(f"diff --by 'fsc 3' -o out.{name}" for name in ("html", "docx", "json", "txt")),
    "compare 'fsc 2' 'fsc 3' --lang es --noise",
    "compare files/late.md files/other/late.md",
    "compare 'fsc 2' 'fsc 3' --output out.html",
    "compare 'fsc 2' 'fsc 3' -o out.docx",
    "verify edition.md --on 2011-01-01 --noise",
    "verify files/other/oars.md --on 2011-01-01 --chapter IV --instrument SOLAS",
    "verify edition.md --on 2011-01-01 --output out.html",
    "verify edition.md --on 2011-01-01 -o out.docx",
    "search '\"boarding ramp\"' OR 'lifejack*' --all --limit 0",
    "search passengers --on 2023-01-01 --lang en --limit 5",
    "search -nothing-of-the-kind",
    "export akn",
    "export akn --on 1990-01-01",
    "site public",
    "align 'fsc 3' --langs en,zh",
    "align 7/2013 --langs zh,pt",
    "explain 'fsc 21'",
    "explain 'msc 901'",
    "explain 'FSC.4(11)' II/2",
    "check",
    "applies --ship ferry.toml --on 2017-01-01 --all",
]
WHOLE_LINES = [
    "inforce",
    "inforce --version",
    "inforce --help",
    "inforce --corpus edited list",
    "inforce demo",
    "inforce demo elsewhere",
    "inforce ingest resolutions",
    "inforce check --corpus inforce-demo --format json",
    "INFORCE_CORPUS=edited inforce explain 'fsc 21'",
    "inforce compare files/late.md files/other/late.md",
]
REFUSALS = [
    "inforce list",
    "inforce lisst --corpus edited",
    "inforce show --corpus edited",
    "inforce show I/4 --on 01/07/2002 --corpus edited",
    "inforce explain 'fsc 99' --corpus edited",
    "inforce ingest files/empty.md --corpus edited",
    "inforce ingest files/oars.md --base --corpus edited",
    "inforce remove absent.md --corpus edited",
]

# On `edited`, by position and by name.
CALLS = [
    "ingest('resolutions', Path('files/empty.md'))",
    "ingest('files/other/oars.md', base_on='2005-01-01', chapter='V', instrument='SOLAS', encoding='utf-8')",
    "remove('gazette.md')",
    "rebuild()",
    "resolutions()",
    "others()",
    "show('I/4')",
    "show('I', '2023-01-01', 'en', 'zh', True)",
    "show(ref='I/4-1', on='2003-01-01', lang='es', beside='pt', notes=True)",
    "show('I/4', on='01/07/2002')",
    "history('I/6.4', '2023-01-01', 'pt')",
    "history('I/99')",
    "align('fsc 3')",
    "align('7/2013', 'zh', 'pt')",
    "diff('I', '2002-01-01', '2023-01-01', '', 'es')",
    "diff(by='fsc 23')",
    "compare('fsc 2', 'fsc 3', 'es', True)",
    "compare(Path('files/late.md'), Path('files/other/late.md'))",
    "verify('edition.md', '2011-01-01', '', '', True)",
    "verify(Path('files/other/oars.md'), on='2011-01-01', chapter='IV', instrument='SOLAS')",
    "search('passengers', '2023-01-01', 'en', True, 0)",
    "export(Path('akn'), '2011-01-01')",
    "site('public', lambda done, total: None)",
    "explain('fsc 21', 'I/3')",
    "explain('fsc 99')",
    "check()",
    "close()",
    "missing()",
    "completeness()",
    "search_report('ferry')",
    "applies('III', 'ferry.toml', '2017-01-01')",
    "survey('III', 'ferry.toml', '2017-01-01')",
]
WHOLE_CALLS = ["Corpus(Path('new'), lambda message: None).ingest('resolutions')", "Corpus(folder='absent').check()"]
