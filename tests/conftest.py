import os
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import count
from pathlib import Path
from typing import Any

import drafting
import pytest
from filelock import FileLock
from hypothesis import HealthCheck, settings
from prerequisites import shared
from stored_messages import stored

from inforce.cli import Corpus
from inforce.cli.commands.demo import ingest_sample
from inforce.corpus.index.writing import IndexWriter
from inforce.corpus.text.messages import understood

settings.register_profile(
    "quick", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")
_numbers = count()


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    """In a parallel run, begin with the files that take long, so that the processes end together."""
    if not hasattr(config, "workerinput"):
        return
    weight: Counter[Path] = Counter()
    for item in items:
        slow = {"real", "browser"} & set(item.fixturenames) or hasattr(item.obj, "hypothesis")
        weight[item.path] += 30 if slow else 1
    # Only the first file asks for the real corpus at once, so that no other process waits while it is ingested.
    with_real = {item.path for item in items if "real" in item.fixturenames}
    with_browser = {item.path for item in items if "browser" in item.fixturenames} - with_real
    first = min(with_real, default=None)
    items.sort(key=lambda item: (item.path != first, item.path not in with_browser, -weight[item.path], item.path))


@pytest.fixture(autouse=True, scope="session")
def _no_waiting_for_the_disk() -> Iterator[None]:
    """No test cuts the power. tests/corpus/store/test_flushing.py checks what a commit flushes, and when."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "fsync", lambda handle: None)
        yield


@pytest.fixture(autouse=True)
def _own_corpus(request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory) -> Iterator[None]:
    """Keep every test away from the corpus of whoever runs it, and one that patches the code from those of other tests."""
    if "tmp_path" in request.fixturenames:
        folder = request.getfixturevalue("tmp_path")
    else:
        folder = tmp_path_factory.getbasetemp() / f"unused-{next(_numbers)}"
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("INFORCE_CORPUS", str(folder / "corpus"))
        if "monkeypatch" in request.fixturenames:
            patch.setattr(drafting, "STARTS", {})
        yield


@pytest.fixture(autouse=True, scope="session")
def _every_message_understood() -> Iterator[None]:
    """Whatever corpus a test makes, each message in it can be translated."""
    finish = IndexWriter.finish

    def checked(writer: IndexWriter, *arguments: Any) -> None:
        finish(writer, *arguments)
        assert [each for each in set(stored(writer.db)) if not understood(each)] == []

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(IndexWriter, "finish", checked)
        yield


@pytest.fixture
def make(tmp_path: Path) -> Iterator[Callable[..., Corpus]]:
    """`drafting.build` in the test's own folder, which is also where commands look by default."""
    made: list[Corpus] = []

    def make(*sources: str, bases: list[str] | None = None) -> Corpus:
        made.append(drafting.build(tmp_path / f"other-{len(made)}" if made else tmp_path, *sources, bases=bases))
        return made[-1]

    yield make
    for corpus in made:
        corpus.close()


@pytest.fixture(scope="session")
def sample(tmp_path_factory: pytest.TempPathFactory) -> Iterator[Corpus]:
    """The bundled sample. Shared: do not change it."""
    corpus = Corpus(tmp_path_factory.mktemp("sample"))
    ingest_sample(corpus)
    yield corpus
    corpus.close()


@pytest.fixture(scope="session")
def real(tmp_path_factory: pytest.TempPathFactory, worker_id: str) -> Iterator[Corpus]:
    """The real resolutions kept beside the checkout. Shared: do not change it."""
    sources = shared("sources")
    run = tmp_path_factory.getbasetemp()
    if worker_id != "master":  # the processes of a parallel run ingest them once between them
        run = run.parent
    corpus, ready = Corpus(run / "real"), run / "real.ready"
    with FileLock(run / "real.lock"):
        if not ready.exists():
            assert corpus.ingest(sources)["skipped"] == []
            ready.touch()
    yield corpus
    corpus.close()
