"""The site's folder. A list of what was written keeps a rebuild from touching anything else."""

import json
from pathlib import Path, PurePosixPath

from ...corpus.model.errors import InforceError

MANIFEST = ".inforce-site"


class Output:
    def __init__(self, folder: Path) -> None:
        if folder.is_file():
            raise InforceError(f"{folder} is a file; a site needs a folder")
        self.folder, self.size = folder, 0
        folder.mkdir(parents=True, exist_ok=True)
        manifest = folder / MANIFEST
        lines = manifest.read_text("utf-8", "replace").splitlines() if manifest.exists() else []
        names = (json.loads(line) for line in lines if line.startswith('"') and line.endswith('"'))
        self.earlier = {name for name in names if self._is_inside(name)}
        self.written: set[str] = set()

    def _is_inside(self, name: str) -> bool:
        return (self.folder / name).parent.resolve().is_relative_to(
            self.folder.resolve()
        ) and ".." not in PurePosixPath(name).parts

    def write(self, name: str, content: str | bytes) -> None:
        path = self.folder / name
        if name not in self.earlier and name not in self.written:
            if path.exists():
                raise InforceError(
                    f"{path} was not written by inforce and would be overwritten; move it, or choose another folder"
                )
            with (self.folder / MANIFEST).open("a", encoding="utf-8") as manifest:  # first, in case the build is killed
                manifest.write(json.dumps(name) + "\n")
        path.parent.mkdir(parents=True, exist_ok=True)
        self.size += path.write_bytes(content.encode() if isinstance(content, str) else content)
        self.written.add(name)

    def finish(self) -> None:
        """Remove the files of an earlier build that this one has not written. No page is among them: each has a forwarder."""
        for name in self.earlier - self.written:
            (self.folder / name).unlink(missing_ok=True)
        (self.folder / MANIFEST).write_text("".join(json.dumps(name) + "\n" for name in sorted(self.written)), "utf-8")
