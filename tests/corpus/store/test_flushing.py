"""A change outlasts a power cut: what it writes is flushed to the disk before the rename that commits it."""

import os
from contextlib import closing

from drafting import files

from inforce.cli import Corpus
from inforce.corpus.store.paths import COMMIT


def test_every_new_file_is_flushed_before_the_commit_and_its_folder_after(folder, monkeypatch):
    before, events, replace = files(folder), [], os.replace

    def renaming(old, new):
        replace(old, new)
        events.append(os.path.basename(new))

    monkeypatch.setattr(os, "fsync", lambda handle: events.append(os.fstat(handle).st_ino))
    monkeypatch.setattr(os, "replace", renaming)
    with closing(Corpus(folder)) as corpus:
        corpus.ingest(folder.parent / "second.md")
    written = [folder / name for name, data in files(folder).items() if before.get(name) != data]
    assert {path.suffix for path in written} >= {".db", ".md", ".xml"}
    commit = events.index(COMMIT)
    assert [path for path in written if path.stat().st_ino not in events[:commit]] == []
    if os.name == "posix":
        assert [path for path in written if path.parent.stat().st_ino not in events[commit:]] == []
