"""Where things are in a corpus folder, and whether its index is current. Light enough for a query's path."""

import json
import os
import zlib
from pathlib import Path

from ..model.errors import InforceError

FORMAT = 2
INDEX_SCHEMA = 7
SETTINGS, CORRECTIONS, INDEX, SOURCES, XML = "corpus.toml", "corrections.toml", "index.db", "sources", "xml"
STAGING, COMMIT = ".staging", "commit.json"
REGISTER = Path(__file__).with_name("register.toml")  # of amendments, as shipped
OPEN_FILES_STAY = os.name == "nt"  # whether a file that is open can be neither replaced nor removed
SEAL = slice(60, 64)  # the bytes of an SQLite header that are left to the application


def corpus_folder(given: str | Path | None = None) -> Path:
    return Path(given or os.environ.get("INFORCE_CORPUS") or "inforce-data")


def interrupted(folder: Path) -> bool:
    """Whether a change is committed but not yet all in place."""
    return (folder / STAGING / COMMIT).is_file()


def plan_of(folder: Path) -> tuple[list[str], list[str]]:
    """The files that such a change moves and removes. A corpus may come from anywhere, so none may lie outside it."""
    path = folder / STAGING / COMMIT
    try:
        plan = json.loads(path.read_bytes())
        if not any(Path(name).anchor or ".." in Path(name).parts for name in plan["move"] + plan["remove"]):
            return plan["move"], plan["remove"]
    except (ValueError, LookupError, TypeError):
        pass
    except OSError:
        if interrupted(folder) and not os.access(path, os.R_OK):
            raise
        return [], []
    raise InforceError(f"{path} is damaged; delete {path.parent} and run `inforce rebuild`")


def require_corpus(folder: Path) -> None:
    if not interrupted(folder) and not (folder / SETTINGS).is_file():
        raise InforceError(
            f"there is no corpus in {folder}; make one with `inforce ingest PATH`, or name it with --corpus"
        )


def fingerprint(folder: Path) -> str:
    """Changes whenever xml/, the settings, the corrections or the register do, but not when a file is renamed into place."""
    entries = []
    if (folder / XML).is_dir():
        with os.scandir(folder / XML) as found:
            entries = [(each.name, each.stat()) for each in found if each.name.endswith(".xml")]
    files = [(name, stat.st_size, stat.st_mtime_ns) for name, stat in entries]
    return stamp(files, (folder / SETTINGS).read_bytes() + corrections_of(folder))


def read_only(index: Path) -> str:
    """SQLite's address of an index that will not change. From Python 3.14, `Path.as_uri` would import all of urllib."""
    name = index.resolve().as_posix().replace("%", "%25").replace("?", "%3F").replace("#", "%23")
    return f"file://{'' if name.startswith('/') else '/'}{name}?mode=ro&immutable=1"


def untouched(index: Path) -> bool:
    """Whether an index still has the time of modification that its writer sealed in it, if it could seal one.

    SQLite keeps no checksums, so an index that something else has written to may answer wrongly without any error.
    """
    try:
        with index.open("rb") as file:
            sealed = int.from_bytes(file.read(SEAL.stop)[SEAL])
            return not sealed or os.fstat(file.fileno()).st_mtime_ns == sealed * 10**9
    except OSError:
        return False


def corrections_of(folder: Path) -> bytes:
    return (folder / CORRECTIONS).read_bytes() if (folder / CORRECTIONS).is_file() else b""


def stamp(files: list[tuple[str, int, int]], settings: bytes) -> str:
    listing = zlib.crc32(repr(sorted(files)).encode())
    return f"{FORMAT}.{INDEX_SCHEMA}-{len(files)}-{listing:08x}-{zlib.crc32(REGISTER.read_bytes() + settings):08x}"
