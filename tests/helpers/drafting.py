"""Invented texts for tests: a base text, resolutions that amend it, and ways to look at the result."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from timed_files import put_back, taken

from inforce.cli import Corpus
from inforce.corpus.languages.drafting import APPLIED
from inforce.corpus.model.document import Instruction
from inforce.corpus.text.dates import spell_date
from inforce.ingest.instructions.annex import read_annex
from inforce.ingest.readers.blocks import Block

Json = dict[str, Any]

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "data"
BASE_DAY, ADOPTED, BEFORE, IN_FORCE, LATER = "2000-01-01", "2008-05-16", "2009-12-31", "2010-01-01", "2012-07-01"
SYMBOL = "MSC.901(70)"
STARTS: dict[tuple[str, ...], list[tuple[str, bytes, int]]] = {}  # by base texts, the files of their corpus

_TITLES = {
    "en": "INTERNATIONAL CONVENTION FOR THE SAFETY OF LIFE AT SEA",
    "es": "CONVENIO INTERNACIONAL PARA LA SEGURIDAD DE LA VIDA HUMANA EN EL MAR",
    "pt": "CONVENÇÃO INTERNACIONAL PARA A SALVAGUARDA DA VIDA HUMANA NO MAR",
    "zh": "国际海上人命安全公约",
}
_CHAPTERS = {"en": "CHAPTER {}", "es": "CAPÍTULO {}", "pt": "CAPÍTULO {}", "zh": "第{}章"}
_ANNEXES = {"en": "ANNEX", "es": "ANEXO", "pt": "ANEXO", "zh": "附件"}
_PREAMBLES = {
    "en": "# RESOLUTION {symbol}\n(adopted on {adopted})\n## AMENDMENTS TO THE {title}\nTHE TRIAL COMMITTEE,\n"
    "RECALLING that this text is invented,\n1 ADOPTS the changes annexed below;",
    "es": "# RESOLUCIÓN {symbol}\n(adoptada el {adopted})\n## ENMIENDAS AL {title}\nEL COMITÉ DE ENSAYOS,\n"
    "RECORDANDO que este texto es ficticio,\n1 ADOPTA los cambios adjuntos;",
    "pt": "# RESOLUÇÃO {symbol}\n(adotada em {adopted})\n## EMENDAS À {title}\nO COMITÉ DE ENSAIOS,\n"
    "RECORDANDO que este texto é fictício,\n1 ADOTA as alterações anexas;",
    "zh": "# 第{symbol}号决议\n({adopted}通过)\n## {title}修正案\n试验安全委员会，\n忆及本文纯属虚构，\n1 通过后附的修正案；",
}
_DECISIONS = {
    "en": "{n} DECIDES that the changes in {annex} shall enter into force on {day};",
    "es": "{n} DECIDE que los cambios del {annex} entrarán en vigor el {day};",
    "pt": "{n} DECIDE que as alterações do {annex} entrarão em vigor em {day};",
    "zh": "{n} 决定{annex}中的修正案应于{day}生效；",
}

# Chapter I of the text that most tests amend.
LAMPS = {
    "en": """
        ### Regulation 1
        #### Lamps
        1 Every barge shall show a green lamp.
        2 The lamp shall be cleaned weekly. The wick shall be trimmed daily. Spare oil shall be kept aft.
        3 The keeper shall record:
        .1 the hour of lighting;
        .2 the state of the glass; and
        .3 the oil remaining,
        unless the barge is laid up.
        4 A cracked glass shall be renewed in port.
        ### Regulation 2
        #### Bells
        1 Every barge shall carry a brass bell.
        2 Ringing
        2.1 The bell shall be rung in fog.
        2.2 The bell shall be muffled at night.
        ### Regulation 3
        #### Ropes
        (a) A tow rope shall be:
        (i) dry when stowed; and
        (ii) free of knots.
        (b) A frayed rope shall be landed.
    """,
    "es": """
        ### Regla 1
        #### Faroles
        1 Toda gabarra mostrará un farol verde.
        2 El farol se limpiará cada semana. La mecha se recortará a diario. El aceite se guardará a popa.
        3 El farolero anotará:
        .1 la hora de encendido;
        .2 el estado del cristal; y
        .3 el aceite restante,
        salvo que la gabarra esté amarrada.
        4 Todo cristal rajado se cambiará en puerto.
        ### Regla 2
        #### Campanas
        1 Toda gabarra llevará una campana de latón.
        2 Toques
        2.1 La campana se tocará con niebla.
        2.2 La campana se silenciará de noche.
        ### Regla 3
        #### Cabos
        a) Todo cabo de remolque estará:
        i) seco al estibarlo; y
        ii) libre de nudos.
        b) Todo cabo gastado se desembarcará.
    """,
    "pt": """
        ### Regra 1
        #### Faróis
        1 Toda a barcaça mostra um farol verde.
        2 O farol é limpo à sexta. O pavio é aparado ao meio-dia. O óleo fica à ré.
        3 O faroleiro anota:
        .1 a hora de acender;
        .2 o estado do vidro; e
        .3 o óleo que sobra,
        salvo com a barcaça varada.
        4 Um vidro rachado é trocado no porto.
        ### Regra 2
        #### Sinos
        1 Toda a barcaça leva um sino de latão.
        2 Toques
        2.1 O sino toca com nevoeiro.
        2.2 O sino cala de noite.
        ### Regra 3
        #### Cabos
        a) Um cabo de reboque está:
        i) seco ao ser colhido; e
        ii) livre de nós.
        b) Um cabo gasto vai para terra.
    """,
    "zh": """
        ### 第1条
        #### 号灯
        1 每艘驳船应显示一盏绿灯。
        2 灯应每周擦洗。灯芯应每日修剪。灯油应存于船尾。
        3 看灯人应记录：
        .1 点灯时刻；
        .2 灯罩状况；和
        .3 剩余油量，
        但驳船闲置时除外。
        4 破裂的灯罩应在港内换新。
        ### 第2条
        #### 号钟
        1 每艘驳船应配备一口铜钟。
        2 敲钟
        2.1 有雾时应敲钟。
        2.2 夜间应将钟裹住。
        ### 第3条
        #### 缆绳
        (a) 拖缆应：
        (i) 干燥存放；和
        (ii) 没有绳结。
        (b) 磨损的缆绳应送上岸。
    """,
}


def blocks(*texts: str) -> str:
    """Markdown with each line, less its indentation, as a block. Rows of a table stay together."""
    lines = [line.strip() for text in texts for line in text.split("\n") if line.strip()]
    return "\n\n".join(lines).replace("|\n\n|", "|\n|") + "\n"


def base_text(body: str = "", lang: str = "en", chapter: str = "I") -> str:
    """A base text of one chapter, by default `LAMPS`. `body` is written a block to a line."""
    return blocks(f"# {_TITLES[lang]}", f"## {_CHAPTERS[lang].format(chapter)}", body or LAMPS[lang])


def resolution(
    annex: str | Sequence[str],
    symbol: str = SYMBOL,
    adopted: str = ADOPTED,
    in_force: str | Sequence[str] = IN_FORCE,
    lang: str = "en",
    chapter: str = "I",
    title: str = "",
    operative: str = "",
) -> str:
    """A resolution with one annex, or several with a day each, written a block to a line.

    Each annex opens with the heading of `chapter`, unless that is empty. `title` names another instrument than SOLAS;
    `operative` is a further operative paragraph.
    """
    annexes, days = ([annex], [in_force]) if isinstance(annex, str) else (annex, in_force)
    names = [_ANNEXES[lang] + (f" {n}" if len(annexes) > 1 else "") for n in range(1, len(annexes) + 1)]
    parts = [_PREAMBLES[lang].format(symbol=symbol, adopted=spell_date(adopted, lang), title=title or _TITLES[lang])]
    for n, (name, day) in enumerate(zip(names, days, strict=True), 2):
        parts.append(_DECISIONS[lang].format(n=n, annex=name.lower(), day=spell_date(day, lang)))
    parts.append(operative)
    for name, text in zip(names, annexes, strict=True):
        parts += [f"## {name}", chapter and f"### {_CHAPTERS[lang].format(chapter)}", text]
    return blocks(*parts)


_HEADINGS = {
    "en": ("CHAPTER I", "Regulation 3"),
    "es": ("CAPÍTULO I", "Regla 3"),
    "pt": ("CAPÍTULO I", "Regra 3"),
    "zh": ("第I章", "第3条"),
}


def operations(text, lang):
    """What an instruction under regulation I/3 is read as. ¶ starts a block."""
    lines = [*_HEADINGS[lang], *f"1 {text}".split("¶")]
    entries = read_annex(
        [Block(line, number) for number, line in enumerate(lines)], next(each for each in APPLIED if each.code == lang)
    )
    return [each for entry in entries if isinstance(entry, Instruction) for each in entry.operations]


def write(folder: Path, name: str, text: str) -> Path:
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text(text, "utf-8")
    return folder / name


def files(folder: Path, *tops: str) -> dict[str, bytes]:
    """Every file in a folder, or under these of its sub-folders."""
    paths = (path for top in tops or ("",) for path in (folder / top).rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}


def _ingest_bases(corpus: Corpus, paths: list[Path], texts: tuple[str, ...]) -> None:
    """Hundreds of tests start from the same base texts, so a new corpus of them is ingested once and then copied."""
    new = not corpus.folder.exists()
    if new and texts in STARTS:
        put_back(corpus.folder, STARTS[texts])
        return
    assert corpus.ingest(*paths, base_on=BASE_DAY)["skipped"] == []
    if new:
        STARTS[texts] = taken(corpus.folder)


def build(folder: Path, *sources: str, bases: Sequence[str] | None = None) -> Corpus:
    """A corpus under `folder` of `bases` (by default the English `LAMPS`), in force from `BASE_DAY`, and `sources`."""
    corpus, texts = Corpus(folder / "corpus"), (base_text(),) if bases is None else tuple(bases)
    if texts:
        _ingest_bases(corpus, [write(folder, f"base-{n}.md", text) for n, text in enumerate(texts, 1)], texts)
    if paths := [write(folder, f"source-{n}.md", text) for n, text in enumerate(sources, 1)]:
        assert corpus.ingest(*paths)["skipped"] == []
    return corpus


def walk(answer: Json) -> Iterator[Json]:
    yield answer
    for child in answer["children"]:
        yield from walk(child)


def words(answer: Json) -> str:
    """Heading, text, descendants and closing words, with single spaces."""
    parts = [answer["heading"], answer["text"], *map(words, answer["children"]), answer["closing"]]
    return " ".join(" ".join(filter(None, parts)).split())


def outline(answer: Json) -> dict[str, str]:
    """The text, or else the heading, of each provision at or below an answer, by reference."""
    return {each["ref"]: each["text"] or each["heading"] or "" for each in walk(answer)}


def changes(corpus: Corpus, lang: str = "en", ref: str = "I", on: str = IN_FORCE) -> dict[str, str | None]:
    """The entries of the outline that differ from those of `BASE_DAY`; None for one that has gone."""
    old, new = (outline(corpus.show(ref, day, lang)) for day in (BASE_DAY, on))
    return {each: new.get(each) for each in old | new if old.get(each) != new.get(each)}


def warnings(answer: Json) -> set[str]:
    """The kinds of warning on a provision itself."""
    return {each["kind"] for each in answer["warnings"]}


def numbered(count):
    return [f"Rule {'abcdefghijkl'[n] * 3} shall be obeyed." for n in range(count)]


def regulation(lines):
    return base_text("\n".join(["### Regulation 1", "#### Rules", *lines]))
