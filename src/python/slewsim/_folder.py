"""A folder of results, and the files in it as Python's objects."""

import atexit
import os
import shutil
import tempfile
import weakref
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from ._errors import InputError
from ._java import bridge, texts, wait_for
from ._paths import expanded

# Columns that stay text even if they look like numbers, as the ids of a trace often do.
_TEXT_COLUMNS = (
    *("user", "tightest_user", "station", "from", "to", "mode", "outcome"),
    *("policy", "baseline", "winner", "leaders", "runner_up", "leader_below", "leader_above"),
)

_QUANTITY = r"(^|_)(bits|bps|s|w|j|hz|deg|db|share|index|joule|served|utilisation)$"


@dataclass(frozen=True)
class Contents:
    """What Java found in a folder. The metric and the varied keys are a study's."""

    is_study: bool
    metric: str
    varied: list[str]
    warnings: list[str]


class Folder:
    """A folder that the user named or, without a path, a temporary one that goes with this object."""

    def __init__(self, path: str | os.PathLike[str] | None) -> None:
        self._temporary = path is None
        self._removal = None
        if path is None:
            path = tempfile.mkdtemp(prefix="slewsim-")
            self._removal = weakref.finalize(self, _remove, path, os.getpid())
        self.path = expanded(path).absolute()
        self._stamps: dict[str, tuple[int, int]] = {}

    def __reduce__(self) -> tuple[object, ...]:
        """A temporary folder travels with its files, since it may be gone by the time that it is unpickled."""
        if self._temporary:
            return _temporary_with, ({name: self.unchanged(name).read_bytes() for name in self._stamps},)
        return Folder, (self.path,), {"_stamps": self._stamps}

    def lend(self) -> Path:
        """Its path, for a caller who may outlast this object. A temporary folder then stays until Python ends."""
        if self._removal is not None and self._removal.detach():
            atexit.register(_remove, str(self.path), os.getpid())
        return self.path

    def check(self) -> Contents:
        """Refuses results that are unfinished, damaged or too new. Later reads get these results, or fail."""
        job = bridge("SavedResults").open(str(self.path))
        found = wait_for(job, "file")
        self.note_files()
        warnings = [*texts(job.warnings()), *texts(found.warnings())]
        return Contents(bool(found.isStudy()), str(found.metric()), texts(found.varied()), warnings)

    def note_files(self) -> None:
        """Takes the files as they are now for those that are meant."""
        self._stamps = {file.name: _stamp(file) for file in self.path.iterdir() if file.is_file()}

    def has(self, name: str) -> bool:
        return name in self._stamps

    def unchanged(self, name: str) -> Path:
        """A file, if it is still the one that `check` found."""
        file = self.path / name
        if not file.is_file() or _stamp(file) != self._stamps.get(name):
            raise InputError(f"{file}: it has changed since these results were opened; open them again with load()")
        return file

    def table(self, name: str, text_columns: Sequence[str] = ()) -> pd.DataFrame:
        """A CSV file. Its numbers are exact, and an empty cell is missing."""
        table = pd.read_csv(
            self.unchanged(name),
            dtype=dict.fromkeys((*_TEXT_COLUMNS, *text_columns), str),
            float_precision="round_trip",
            keep_default_na=False,
            na_values=[""],
            low_memory=False,
        )
        for column in table:
            # slewsim writes an apostrophe before text that a spreadsheet would run as a formula.
            if pd.api.types.infer_dtype(table[column]) == "string":
                table[column] = table[column].str.removeprefix("'")
        # A quantity is real even where all its values happen to be whole.
        for column in table.select_dtypes("integer").filter(regex=_QUANTITY):
            table[column] = table[column].astype(float)
        return table


def _temporary_with(files: dict[str, bytes]) -> Folder:
    folder = Folder(None)
    for name, content in files.items():
        (folder.path / name).write_bytes(content)
    folder.note_files()
    return folder


def _stamp(file: Path) -> tuple[int, int]:
    status = file.stat()
    return status.st_size, status.st_mtime_ns


def _remove(path: str, owner: int) -> None:
    if os.getpid() == owner:  # A forked child must leave its parent's results alone.
        shutil.rmtree(path, ignore_errors=True)
