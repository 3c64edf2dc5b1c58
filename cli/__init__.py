"""Commands, terminal output and the wiring of the stages. The two names here are the public Python API."""

from typing import TYPE_CHECKING

from ..corpus.model.errors import InforceError

if TYPE_CHECKING:
    from .library.api import Corpus
else:

    def __getattr__(name: str) -> type:
        """`Corpus` is imported when it is asked for, so that the command can first pause the garbage collector."""
        if name != "Corpus":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .library.api import Corpus

        return Corpus

    def __dir__() -> list[str]:
        return [*globals(), "Corpus"]


__all__ = ["Corpus", "InforceError"]
