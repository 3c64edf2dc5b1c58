"""A folder's files with their exact times of modification, by which an index is known to be current."""

import os


def taken(folder):
    paths = sorted(path for path in folder.rglob("*") if path.is_file())
    return [(path.relative_to(folder).as_posix(), path.read_bytes(), path.stat().st_mtime_ns) for path in paths]


def put_back(folder, kept):
    for name, data, moment in kept:
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
        os.utime(folder / name, ns=(moment, moment))
