"""Invented instruments of several chapters, with amendments drawn by chance, and all that an index holds of them."""

import json
import sqlite3
from contextlib import closing

from drafting import BASE_DAY, LAMPS, base_text, blocks, resolution

from inforce.corpus.model.answer import IN_ORDER

CHAPTERS = ("I", "II", "III")
DAYS = ("2004-01-01", "2006-07-01", "2008-01-01", "2010-01-01", "2012-07-01")
_OWN = "Regulation {}\n{{n}} "
INSTRUCTIONS = [
    _OWN.format(regulation) + words
    for regulation, words in (
        (1, 'In paragraph 1, the word "green" is replaced by "amber".'),
        (1, 'In paragraph 1, the word "amber" is replaced by "blue".'),
        (1, 'The following new paragraph 5 is added:\n"5 Soot shall be wiped off weekly."'),
        (1, 'In paragraph 5, the word "weekly" is replaced by "daily".'),
        (1, "Paragraph 2 is deleted and the subsequent paragraphs are renumbered accordingly."),
        (1, "Paragraph 4 is deleted."),
        (1, "Paragraph 4 is renumbered as paragraph 7."),
        (1, 'Paragraph 4 is replaced by the following:\n"4 A glass shall be as regulation II/2.2.1 or III/1.5 says."'),
        (2, 'Paragraph 1 is replaced by the following:\n"1 A bell shall hang where regulation I/1.4 or I/4 says."'),
        (2, 'The following new paragraph 1 is inserted:\n"1 A gong will do, as in regulation III/3(b)."'),
        (2, "Paragraph 2 is deleted."),
        (2, "Paragraph 1 shall henceforth be thought of more kindly."),
        (3, "Regulation 3 is deleted."),
        (3, "Regulation 3 is renumbered as regulation 4."),
        (3, 'The following new regulation is added after regulation 3:\n"Regulation 4\nOars\n1 Oars shall be paired."'),
    )
]
RARE = [  # these reach beyond the chapter under which they stand
    "{n} Regulation II/3 is renumbered as regulation III/5.",
    "{n} Chapter III is renumbered as chapter V.",
    "{n} Chapter III is deleted.",
    '{n} The following new chapter IV is added:\n"CHAPTER IV\nPOLES\nRegulation 1\nLength\n1 A pole shall reach the bed."',
    '{n} In regulation VI/2.1, the word "long" is replaced by "short".',
    "{n} Regulations I/2 and II/2 are deleted.",
]
STRAY = '{n} Throughout the Convention, the word "barge" is replaced by "lighter".'


def convention(lang="en", word=""):
    """A base text of all the chapters; with `word`, an edition in which the lamp is of that colour."""
    body = LAMPS[lang].replace("green", word or "green")
    rest = (base_text(body, lang, chapter).partition("\n\n")[2] for chapter in CHAPTERS[1:])
    return "\n".join([base_text(body, lang), *rest])


def _annex(chance):
    lines = [STRAY] if chance.random() < 0.1 else []
    for chapter in sorted(chance.sample(CHAPTERS, chance.choice((1, 1, 2, 3)))):
        lines += [f"### CHAPTER {chapter}", *chance.sample(INSTRUCTIONS, chance.choice((1, 2)))]
    lines += [chance.choice(RARE)] if chance.random() < 0.2 else []
    numbers = iter(range(1, 99))
    return "\n".join(line.format(n=next(numbers)) if "{n}" in line else line for line in lines)


def symbol(number):
    return f"MSC.{900 + number}(70)"


def drawn(chance, count):
    """The name, text and base day of each of a set of sources, of which `count` are amending resolutions."""
    sources = {"base.md": (convention(), BASE_DAY), "base.es.md": (convention("es"), BASE_DAY)}
    sources["edition.md"] = (
        convention(word=chance.choice(("amber", "red"))),
        chance.choice(("2005-01-01", "2009-01-01")),
    )
    for number in range(count):
        days = sorted(chance.sample(DAYS, chance.choice((1, 1, 2))))
        adopted = f"{int(days[0][:4]) - chance.choice((1, 1, 3))}-05-{10 + number}"
        superseding = (
            f"9 DECIDES that the amendments to regulation I/1 adopted by resolution {symbol(0)} shall be superseded;"
        )
        operative = superseding if number and chance.random() < 0.2 else ""
        text = resolution(
            [_annex(chance) for _ in days], symbol(number), adopted, days, chapter="", operative=operative
        )
        sources[f"{number}.md"] = text, ""
    swap = 'Regla 1\n1 En el párrafo 1, la palabra "verde" se sustituye por "ámbar".'
    delay = f"1 DECIDES that the amendments adopted by resolution {symbol(1)} shall enter into force on 1 July 2014."
    mend = 'In regulation I/1.4, the word "glass" is replaced by "pane".'
    return sources | {
        "copy.md": (sources["0.md"][0].replace("shall be", "shall  be") + "\n", ""),
        "spanish.md": (resolution(swap, symbol(2), "2003-05-12", DAYS[1], "es"), ""),
        "delay.md": (blocks(f"RESOLUTION {symbol(50)}\n(adopted on 5 May 2003)\nTHE TRIAL COMMITTEE,", delay), ""),
        "corrigendum.md": (blocks(f"RESOLUTION {symbol(3)}/Corr.1\nCorrigendum", mend), ""),
    }


def contents(corpus):
    """All that queries can read, in the order in which they get it."""
    assert corpus.resolutions() is not None  # any question brings the index up to date
    corpus.close()
    queries = {
        "versions": f"SELECT * FROM versions {IN_ORDER}",
        "records": "SELECT * FROM records ORDER BY kind, rowid",
        "wordings": "SELECT instrument, uid, lang, since, until, hex(digest) FROM wordings ORDER BY 1, 2, 3, 4",
        "found": "SELECT instrument, uid, lang, since FROM search JOIN wordings ON id = search.rowid "
        "WHERE search MATCH 'shall OR amber OR farol' ORDER BY 1, 2, 3, 4",
        "reach": "SELECT * FROM meta WHERE key = 'reach'",
    }
    with closing(sqlite3.connect(corpus.folder / "index.db")) as db:
        return {name: list(map(json.dumps, db.execute(query))) for name, query in queries.items()}


def assert_same(ours, theirs):
    for name in ours:
        assert sorted(set(ours[name]) ^ set(theirs[name]))[:4] == []  # says what differs, in few lines
        assert ours[name] == theirs[name]
