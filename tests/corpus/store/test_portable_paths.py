"""Paths in the store and the site suit Windows."""

import os
import re
import shutil
import sys
from contextlib import closing

import pytest
from drafting import resolution, write

from inforce.cli import Corpus
from inforce.corpus.store.sources import portable_name

NOT_ON_WINDOWS = re.compile(
    r'(?i)[<>:"/\\|?*\x00-\x1f]|[ .]$|^(con(in\$|out\$)?|prn|aux|nul|(com|lpt)[0-9¹²³]) *(\.|$)'
)
NAMES = ["con.md", "a:b?.md", "Lamp.md", "lamp.md", "NUL .txt", "com¹.md", "CONIN$.md", "x" * 99 + " y", "tab\t[1].md"]


@pytest.mark.parametrize("name", [*NAMES, "aux", "...", "a.md. ", "a.elevenchars b", "\udcff.md", "灯" * 80 + ".md"])
def test_portable_names(name):
    portable = portable_name(name)
    assert portable and not NOT_ON_WINDOWS.search(portable) and len(portable.encode()) < 160
    assert portable_name(portable) == portable


@pytest.mark.skipif(sys.platform == "win32", reason="the sources cannot have these names")
def test_every_path_in_the_store_and_the_site_suits_windows(sample, tmp_path):
    folder = shutil.copytree(sample.folder, tmp_path / "corpus")
    texts = [
        resolution("#### Regulation 1\n1 Paragraph 4 is deleted.", f"MSC.{910 + n}(70)") for n in range(len(NAMES))
    ]
    with closing(Corpus(folder)) as corpus:
        paths = [write(tmp_path / str(n), name, texts[n]) for n, name in enumerate(NAMES)]
        assert corpus.ingest(*paths)["skipped"] == []
        corpus.site(folder / "site")
        corpus.export(folder / "export")
        found = [path.relative_to(folder) for path in folder.rglob("*")]
        assert [path for path in found if NOT_ON_WINDOWS.search(path.name) or len(str(path)) > 160] == []
        assert len({str(path).casefold() for path in found}) == len(found)
        assert corpus.remove("a:b?.md")["removed"] == "a_b_.md"


@pytest.mark.parametrize("name", ["50%41 #1", "渡船 é", *(["why?mode=rw", "a\\b"] if os.name == "posix" else [])])
def test_a_corpus_opens_in_a_folder_whose_name_means_something_in_an_address(folder, name):
    with closing(Corpus(folder.rename(folder.with_name(name)))) as corpus:
        assert corpus.show("I/1.1", "2011-01-01")["text"] == "Every barge shall show a green lamp."
