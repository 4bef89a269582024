"""Files that appear whole or not at all."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from ..common.errors import VariogridError
from ..common.wording import tr

# Left from an earlier file, these would give the new one its statistics, overviews, index or projection.
_APPENDED_SIDECARS = (".aux.xml", ".ovr", ".msk", "-wal", "-shm")
_SIBLING_SIDECARS = {".shp": (".dbf", ".shx", ".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg"), ".asc": (".prj",)}


def unwritable(path: Path | str, cause: object) -> VariogridError:
    return VariogridError(
        tr(
            'Cannot write "{path}" ({cause}); free some space, close any program that is using it, '
            "or choose another place.",
            path=path,
            cause=getattr(cause, "strerror", None) or cause,
        )
    )


def earlier_files(destination: Path) -> list[Path]:
    """What writing `destination` replaces or removes: the file itself and its sidecars, whether they exist or not."""
    appended = [destination.with_name(destination.name + ending) for ending in _APPENDED_SIDECARS]
    return [
        destination,
        *appended,
        *map(destination.with_suffix, _SIBLING_SIDECARS.get(destination.suffix.lower(), ())),
    ]


def held_file(files: Iterable[Path]) -> tuple[Path, OSError] | None:
    """The first that cannot be replaced, and why. Windows lets no file be renamed while it is open, even to itself."""
    for file in files:
        try:
            if file.is_file():
                file.replace(file)
        except OSError as error:
            return file, error
    return None


class StagedFiles:
    """Files are written in a hidden folder beside their destination, and moved there if the block succeeds.

    So a failed or cancelled run leaves no partial file, and any earlier file intact.
    """

    def __init__(self) -> None:
        self._staged: dict[Path, Path] = {}

    def __enter__(self) -> StagedFiles:
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        try:
            if error_type is None:
                self.commit()
        finally:
            self.discard()

    @property
    def destinations(self) -> list[Path]:
        return list(self._staged)

    def discard(self) -> None:
        """Remove the hidden folders, with anything that is still in them."""
        for staged in self._staged.values():
            shutil.rmtree(staged.parent, ignore_errors=True)

    def drop(self, destination: Path | str) -> None:
        """It will not be written after all."""
        shutil.rmtree(self._staged.pop(Path(os.path.realpath(destination))).parent, ignore_errors=True)

    def add(self, destination: Path | str) -> Path:
        """Check that `destination` can be written, and give the path to write instead. Sidecars follow it."""
        destination = Path(os.path.realpath(destination))
        if destination in self._staged:
            raise VariogridError(tr('Two outputs are set to "{path}"; give each its own file.', path=destination))
        if destination.suffix.lower() == ".asc" and destination.with_suffix(".shp").exists():
            raise VariogridError(
                tr(
                    '"{name}" would replace the .prj file of the shapefile with the same name; choose another name.',
                    name=destination.name,
                )
            )
        # Not mkdtemp: on Windows its private access list would stay with the files after the move.
        folder = destination.with_name(f".variogrid-{uuid.uuid4().hex[:12]}")
        try:
            if destination.exists():
                destination.open("r+b").close()
            folder.mkdir(parents=True)
        except OSError as error:
            raise unwritable(destination, error) from error
        self._staged[destination] = folder / destination.name
        return self._staged[destination]

    def commit(self) -> None:
        """Earlier files are set aside, not overwritten, so that they can be put back if a later move fails."""
        moves: list[tuple[Path, Path]] = []
        try:
            for destination, staged in self._staged.items():
                for source, target in _moves(staged, destination):
                    source.replace(target)
                    moves.append((source, target))
        except OSError as error:
            for source, target in reversed(moves):
                with suppress(OSError):
                    target.replace(source)
            raise unwritable(destination, error) from error


def _moves(staged: Path, destination: Path) -> list[tuple[Path, Path]]:
    """Out with the earlier file and its sidecars, then in with the new ones."""
    written = {destination.with_name(file.name): file for file in sorted(staged.parent.iterdir())}
    if not written:
        return []
    earlier = [*earlier_files(destination), *written]
    out = [
        (file, staged.with_name(f".earlier-{number}"))
        for number, file in enumerate(dict.fromkeys(earlier))
        if file.is_file()
    ]
    return out + [(file, target) for target, file in written.items()]
