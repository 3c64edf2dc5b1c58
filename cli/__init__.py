"""Commands, terminal output and the wiring of the stages. The two names here are the public Python API."""

from ..corpus.model.errors import InforceError
from .library.api import Corpus

__all__ = ["Corpus", "InforceError"]
