"""`site` again: it gives what a whole build gives, touches only what changed, and makes little more than that."""

import os
import random
import shutil
import subprocess
import sys
from collections import Counter

import pytest
from drafting import BASE_DAY, base_text, blocks, files, resolution, write
from excepting import CHAPTERS, EXCEPTIONS, LOWERED, together
from histories import DAYS, convention, drawn, symbol

from inforce.cli import Corpus, InforceError
from inforce.cli.main import run
from inforce.corpus.languages.listing import LANGUAGES
from inforce.site.pages import press, site_folder
from inforce.site.pages.fingerprints import Deferred, fingerprint
from inforce.site.pages.site_folder import MANIFEST, Output

TERMS = """
    ### Regulation 9
    #### Definitions
    For the purpose of these regulations:
    1 "Barge" means a craft with no engine.
    2 "Brass bell" means a bell as in regulation II/2.1.
    ### Regulation 10
    #### Application
    1 This chapter applies to ships constructed on or after 1 July 2001.
    2 Regulation 2 shall apply to passenger ships of 500 gross tonnage and upwards.
"""
BASE = convention().replace("## CHAPTER II\n", blocks(TERMS) + "\n## CHAPTER II\n")
DEFINING = resolution(
    'Regulation 9\n1 The following new paragraph 3 is added:\n"3 Tow rope means a line that is made fast astern."',
    "MSC.960(70)",
    "2005-05-05",
    "2007-03-01",
)
GUIDANCE = "# MSC.1/Circ.9001\n\n## UNIFIED INTERPRETATIONS OF SOLAS CHAPTER II\n\n### Regulation II/1.1\n\n1 Lime counts as green.\n"
CORRECTIONS = [
    '[[words]]\nfile = "base.md"\nold = "no engine"\nnew = "no sail"',
    '[[words]]\nfile = "base.md"\nold = \'"Barge"\'\nnew = \'"Keeper"\'',
    '[[words]]\nfile = "base.md"\nold = "500 gross"\nnew = "300 gross"',
    '[[words]]\nfile = "base.md"\nold = "Application"\nnew = "Scope"',
    '[[words]]\nfile = "base.md"\nline = 1\nold = "cleaned weekly"\nnew = "cleaned as regulation III/3 says"',
    '[[words]]\nfile = "base.es.md"\nline = 1\nold = "Faroles"\nnew = "Luces"',
    '[[clause]]\nref = "I/10.1"\nold = "1 July 2001"\nnew = "1 July 2003"',
]
REGISTERED = [
    f'"MSC.{970 + n}(70)" = {{ adopted = 2003-01-0{n + 1}, in_force = {day}, chapters = ["{scope}"] }}'
    for n, (day, scope) in enumerate(zip(DAYS, ("I", "II/1", "III", "I/9", "II"), strict=True))
]
GREEN = resolution('Regulation 1\n1 In paragraph 1, the word "green" is replaced by "amber".')


def marks(folder):
    paths = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): (path.stat().st_mtime_ns, path.stat().st_ino) for path in paths}


def age(folder):
    """So that a file which is written again shows it, however coarse the clock."""
    for name in marks(folder):
        os.utime(folder / name, (1e9, 1e9))


def whole(corpus, folder):
    """What a build that remembers nothing but the names of its files makes of a copy of the folder."""
    copy = folder.with_name("whole")
    shutil.rmtree(copy, ignore_errors=True)
    copy.mkdir()
    if (folder / MANIFEST).exists():
        lines = (folder / MANIFEST).read_text().splitlines(keepends=True)
        write(copy, MANIFEST, "".join(line for line in lines if line.startswith('"')))
    corpus.site(copy)
    return files(copy)


def rebuild(corpus, folder):
    """Build again, hold the result to a whole build, and give the names of the files that changed."""
    age(folder)
    expected, before, stamps = whole(corpus, folder), files(folder), marks(folder)
    built, after = corpus.site(folder), files(folder)
    assert [name for name in after | expected if after.get(name) != expected.get(name)] == []
    changed = {name for name in after if after[name] != before.get(name)}
    assert {name for name, mark in marks(folder).items() if mark != stamps.get(name)} == changed
    changed -= {MANIFEST}
    assert (built["written"], built["unchanged"]) == (len(changed), len(after) - 1 - len(changed))
    assert (built["files"], built["bytes"]) == (len(after) - 1, sum(map(len, after.values())) - len(after[MANIFEST]))
    return changed


@pytest.fixture
def made(monkeypatch):
    """The names of the files that are made from fingerprinted values, and the "text of" each page for which that is set."""
    found, write_file, text = Counter(), Output.write, press.Press._text

    def counted(output, name, content, origin=None):
        found.update([name] if origin else [])
        write_file(output, name, content, origin)

    def counted_text(self, name, deferred, *rest):
        html = text(self, name, deferred, *rest)
        found.update([f"text of {name}"] if "result" in vars(deferred) else [])
        return html

    monkeypatch.setattr(Output, "write", counted)
    monkeypatch.setattr(press.Press, "_text", counted_text)
    return found


@pytest.fixture
def built(make, tmp_path):
    corpus = make(GREEN, bases=[convention()])
    corpus.site(tmp_path / "site")
    return corpus, tmp_path / "site"


@pytest.mark.parametrize("seed", range(2))
def test_after_any_changes_it_gives_what_a_whole_build_gives(make, tmp_path, seed):
    chance, corpus, folder = random.Random(seed), make(bases=[]), tmp_path / "site"
    sources = drawn(chance, 4) | {"defining.md": (DEFINING, ""), "guidance.md": (GUIDANCE, "")}
    sources["base.md"] = BASE, BASE_DAY
    held = {"base.md", "base.es.md"}
    optional = sorted(set(sources) - held)
    held |= set(chance.sample(optional, 4))
    for name in sorted(held):
        corpus.ingest(write(tmp_path, name, sources[name][0]), base_on=sources[name][1])
    settings, entries, changed = (corpus.folder / "corpus.toml").read_text(), set(), set()
    corpus.site(folder)
    for change in chance.sample(
        [*chance.sample(optional, 2), *chance.sample(CORRECTIONS, 2), chance.choice(REGISTERED)], 5
    ):
        if change in held:
            corpus.remove(change)
        elif change in sources:
            corpus.ingest(write(tmp_path, change, sources[change][0]), base_on=sources[change][1])
        elif change in REGISTERED:
            write(corpus.folder, "corpus.toml", f"{settings}\n[register.SOLAS]\n{change}\n")
        else:
            entries.add(change)
            write(
                corpus.folder, "corrections.toml", "".join(f'{each}\nreason = "Why not."\n' for each in sorted(entries))
            )
        changed |= rebuild(corpus, folder)
    assert changed


def test_a_term_that_another_chapter_comes_to_define_is_linked(make, tmp_path):
    corpus, folder = make(bases=[BASE]), tmp_path / "site"
    corpus.site(folder)
    corpus.ingest(write(tmp_path, "defining.md", DEFINING))
    assert "en/solas/ii/3/index.html" in rebuild(corpus, folder)
    assert '#9.3" data-days=' in (folder / "en/solas/ii/3/index.html").read_text()


def test_guidance_reaches_a_page_whose_text_is_the_same(built, tmp_path):
    corpus, folder = built
    corpus.ingest(write(tmp_path, "guidance.md", GUIDANCE))
    assert "en/solas/ii/1/index.html" in rebuild(corpus, folder)


def test_with_no_change_nothing_is_made_or_touched(built, made):
    corpus, folder = built
    age(folder)
    before = marks(folder)
    assert (corpus.site(folder)["written"], made, marks(folder)) == (0, {}, before)


def test_a_correction_sets_only_the_texts_that_hold_its_words(built, made):
    corpus, folder = built
    write(
        corpus.folder,
        "corrections.toml",
        '[[words]]\nfile = "base-1.md"\nline = 20\nold = "brass"\nnew = "tin"\nreason = "So."',
    )
    corpus.site(folder)
    texts = {f"text of {lang}/solas/i/2/{name}.html" for lang in LANGUAGES for name in ("index", BASE_DAY)}
    assert {name for name in made if name.startswith("text of")} == texts
    assert [name for name in made if "solas/ii" in name or "resolutions/" in name] == []


def test_an_older_resolution_sets_no_text_of_a_regulation_or_redline_that_it_leaves_alone(built, made, tmp_path):
    corpus, folder = built
    older = resolution("Regulation 3\n1 Paragraph (b) is deleted.", symbol(0), "2003-05-05", DAYS[0])
    corpus.ingest(write(tmp_path, "older.md", older))
    corpus.site(folder)
    texts = {name.removeprefix("text of en/solas/") for name in made if name.startswith("text of en/solas/")}
    assert {name for name in texts if not name.startswith("i/3/")} == {
        *("i/2000-01-01-to-2003-12-31.html", "i/2004-01-01-to-2009-12-31.html", "i/changes-2004-01-01.html"),
        *("i/changes-2010-01-01.html", "i/from-2010-01-01.html"),
    }
    assert made["en/solas/i/2/2000-01-01.html"] == 1  # for its link to the contents


def test_files_that_were_deleted_or_edited_are_mended(built):
    corpus, folder = built
    gone = {"en/solas/i/print.html", "data/ships/zh/solas/i.js", "assets/site.css"}
    edited = {"es/solas/i/1/index.html", "en/solas/i/changes-2010-01-01.html", "data/solas/i.js"}
    for name in gone:
        (folder / name).unlink()
    for name in edited:
        (folder / name).write_bytes((folder / name).read_bytes().replace(b"amber", b"ember"))
    assert rebuild(corpus, folder) == gone | edited


def test_a_killed_build_leaves_nothing_stale_when_the_change_is_undone(built, tmp_path, monkeypatch):
    corpus, folder = built
    corpus.ingest(write(tmp_path, "later.md", resolution("Regulation 2\n1 Paragraph 1 is deleted.", symbol(5))))
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(Output, "finish", lambda _: (_ for _ in ()).throw(KeyboardInterrupt))
        corpus.site(folder)
    corpus.remove("later.md")
    assert {"en/solas/i/2/index.html", "en/resolutions/msc-905-70.html"} <= rebuild(corpus, folder)


def test_a_damaged_list_costs_only_time(built):
    corpus, folder = built
    chance, expected, sound = random.Random(1), files(folder), (folder / MANIFEST).read_bytes()
    flipped = bytearray(sound)
    for at in chance.sample(range(sound.index(b'\n["'), len(sound)), 20):
        flipped[at] ^= 1
    for damaged in (flipped, sound[:900], chance.randbytes(5000) + b'\n"\\"\n["files", 1]\n"\\u0000"\n"."'):
        (folder / MANIFEST).write_bytes(damaged)
        assert (corpus.site(folder)["written"], files(folder)) == (0, expected)


def test_a_file_that_no_list_names_is_not_overwritten(built):
    corpus, folder = built
    (folder / MANIFEST).unlink()
    write(folder, "404.html", "mine")
    with pytest.raises(InforceError, match="not written by inforce"):
        corpus.site(folder)


def test_another_corpus_takes_over_the_folder(built, make):
    _, folder = built
    other = make(bases=[base_text(TERMS)])
    assert "en/solas/ii/1/index.html" in rebuild(other, folder)


def test_a_copy_is_up_to_date_in_another_process(built, tmp_path):
    corpus, folder = built
    copy = shutil.copytree(folder, tmp_path / "elsewhere", copy_function=shutil.copy)
    age(copy)
    before = marks(copy)
    script = "import sys; from inforce.cli import Corpus; Corpus(sys.argv[1]).site(sys.argv[2])"
    subprocess.run(
        [sys.executable, "-c", script, corpus.folder, copy], check=True, env=os.environ | {"PYTHONHASHSEED": "7"}
    )
    assert marks(copy) == before


def test_the_place_of_the_corpus_is_in_no_key(make, tmp_path, made):
    corpus = make(bases=[BASE])
    write(corpus.folder, "corrections.toml", f'{CORRECTIONS[-1]}\nreason = "So."')
    corpus.site(tmp_path / "site")
    made.clear()
    Corpus(shutil.copytree(corpus.folder, tmp_path / "moved")).site(tmp_path / "site")
    assert made == {}


def test_another_program_makes_everything_again_and_touches_only_what_differs(built, made, monkeypatch):
    corpus, folder = built
    monkeypatch.setattr(site_folder, "program", lambda: "another")
    assert corpus.site(folder)["written"] == 0
    assert made["text of en/solas/ii/1/index.html"] == made["data/ships/en/solas/i.js"] == 1


def test_the_day_of_the_build_reaches_the_feeds_and_the_coming_page(built, monkeypatch):
    corpus, folder = built
    monkeypatch.setattr("inforce.site.pages.build.parse_date", lambda _: "2009-06-01")
    names = ("coming.html", "coming.xml", "feed.xml")
    assert rebuild(corpus, folder) == {f"{lang}/changes/{name}" for lang in LANGUAGES for name in names}


def test_the_summary_counts_what_was_written_and_what_was_left(built, capsys):
    _, folder = built
    (folder / "404.html").unlink()
    assert run(["site", str(folder)]) == 0
    assert f"Wrote 1 file and left {len(files(folder)) - 2} unchanged" in capsys.readouterr().out


@pytest.mark.parametrize("value", [lambda: 1, object(), iter(()), {1, 2}])
def test_a_value_that_could_hide_a_dependency_has_no_fingerprint(value):
    with pytest.raises(NotImplementedError, match="no fingerprint"):
        Deferred(fingerprint, [value])


def test_a_change_to_the_general_exceptions_reaches_the_other_chapters(make, tmp_path):
    corpus = make(bases=[together(base_text(EXCEPTIONS), *CHAPTERS)])
    corpus.site(tmp_path / "again")
    corpus.ingest(write(tmp_path, "raised.md", resolution(LOWERED.replace("200", "1,200"))))
    for name in ("again", "whole"):
        corpus.site(tmp_path / name)
    assert files(tmp_path / "again", "data/ships") == files(tmp_path / "whole", "data/ships")
