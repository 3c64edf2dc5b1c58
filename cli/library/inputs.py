"""What the user names for ingest, as sources: files, the files of folders, and the files of zip archives."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from ...corpus.model.errors import InforceError
from ...corpus.store.sources import Source, portable_name
from ...ingest.readers.archives import is_clutter, members, zip_kind
from ...ingest.readers.limits import check_size


def files_in(paths: Iterable[Path], corpus: Path) -> list[Path]:
    files = []
    for path in paths:
        if path.is_dir():
            found = sorted(
                each
                for each in path.rglob("*")
                if not is_clutter(each.relative_to(path).parts)
                and each.is_file()
                and not each.resolve().is_relative_to(corpus.resolve())
            )
            if not found:
                raise InforceError(f"{path} holds no files to ingest")
            files += found
        elif path.exists():
            files.append(path)
        else:
            raise InforceError(f"there is no file or folder {path}")
    return files


def load(path: Path, **options: Any) -> Source:
    try:
        if not path.is_file():
            raise InforceError(f"{path} is not an ordinary file")
        check_size(path.name, path.stat().st_size)
        return Source(portable_name(path.name), path.read_bytes(), derived={}, **options)
    except OSError as error:
        raise InforceError(f"cannot read {path}: {error.strerror}") from None


def sources_in(path: Path, **options: Any) -> Iterator[tuple[str, Source | InforceError]]:
    """The file, or each file of an archive: where it is, and the source or the reason why there is none."""
    try:
        source = load(path, **options)
        inside = members(source.name, source.data) if zip_kind(source.data) == "archive" else []
    except InforceError as error:
        yield str(path), error
        return
    if not inside:
        yield str(path), source
    for each in inside:
        place = f"{path}/{each.label.partition('/')[2]}"
        yield (
            place,
            InforceError(each.fault)
            if each.fault
            else Source(portable_name(each.name), each.data, derived={}, **options),
        )
