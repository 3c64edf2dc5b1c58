from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

import pytest
from drafting import build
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


@pytest.fixture(autouse=True)
def _own_corpus(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """Keep every test away from the corpus of whoever runs it."""
    monkeypatch.setenv("INFORCE_CORPUS", str(tmp_path / "corpus"))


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
        made.append(build(tmp_path / f"other-{len(made)}" if made else tmp_path, *sources, bases=bases))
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
