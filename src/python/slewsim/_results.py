"""The results of a run or of a study, as pandas tables and figures."""

import base64
import html
import os
import shutil
from abc import ABC, abstractmethod
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from ._errors import InputError, MissingTableError, PolicyError, warn
from ._folder import Contents, Folder
from ._java import bridge, texts, wait_for
from ._paths import expanded
from ._summary import parse_summary
from ._yaml import holds_names

_NEEDS_DETAIL = "give detail=True to run()"
_NEEDS_STATIONS = "only a run with several stations has it"


@dataclass(frozen=True)
class Figure:
    """A figure for one column of a paper. A notebook shows it."""

    png: bytes = field(repr=False)
    pdf: bytes = field(repr=False)

    def save(self, file: str | os.PathLike[str]) -> None:
        """Writes it as PNG or PDF, by the file's extension."""
        path = expanded(file)
        image = {".png": self.png, ".pdf": self.pdf}.get(path.suffix.lower())
        if image is None:
            raise InputError(f"{path}: a figure is saved as .png or .pdf")
        path.write_bytes(image)

    def _repr_png_(self) -> bytes:
        return self.png


class _Results(ABC):
    """What a run's and a study's results share. Each table is read when it is first used."""

    def __init__(self, folder: Folder, contents: Contents, mark: str) -> None:
        """`mark` is a file that any new results in the folder would replace."""
        self._folder = folder
        self._mark = mark
        self._ids = [key for key in contents.varied if holds_names(key)]
        self.warnings = contents.warnings
        """What to know before trusting the figures."""

    @property
    def folder(self) -> Path:
        """Where the files are. Without `out`, it is temporary, and goes when Python ends."""
        return self._folder.lend()

    @cached_property
    def figures(self) -> dict[str, Figure]:
        """The report's figures by name. Drawing them writes nothing to the folder."""
        self._folder.unchanged(self._mark)
        drawn = Folder(None)
        job = bridge("SavedResults").drawFigures(str(self._folder.path), str(drawn.path))
        names = texts(wait_for(job, "figure"))
        warn(texts(job.warnings()), stacklevel=4)
        return {
            name: Figure((drawn.path / f"{name}.png").read_bytes(), (drawn.path / f"{name}.pdf").read_bytes())
            for name in names
        }

    def report(self) -> Path:
        """Writes the page and the figures to the folder, as `slewsim report` does, and returns the page."""
        self._folder.unchanged(self._mark)
        job = bridge("SavedResults").drawReport(str(self._folder.path))
        wait_for(job, "figure")
        self._folder.note_files()
        warn(texts(job.warnings()))
        return self.folder / "report.html"

    def save(self, folder: str | os.PathLike[str]) -> None:
        """Copies the files to a folder that is empty or new."""
        self._folder.unchanged(self._mark)
        target = expanded(folder)
        if target.exists() and (not target.is_dir() or any(target.iterdir())):
            raise InputError(f"{target}: this is not an empty folder; name another")
        shutil.copytree(self._folder.path, target, dirs_exist_ok=True)

    @abstractmethod
    def _overview(self) -> pd.DataFrame:
        """The few numbers to show first."""

    def _table(self, name: str, advice: str = "it has been deleted") -> pd.DataFrame:
        if not self._folder.has(f"{name}.csv"):
            raise MissingTableError(f"these results have no {name}.csv: {advice}")
        return self._folder.table(f"{name}.csv", self._ids)

    def _repr_html_(self) -> str:
        notes = (f"<p><b>Warning:</b> {html.escape(warning)}</p>" for warning in self.warnings)
        images = (
            f'<img alt="{html.escape(name)}" width="420" style="display: inline-block; vertical-align: top"'
            f' src="data:image/png;base64,{base64.b64encode(figure.png).decode()}">'
            for name, figure in self.figures.items()
        )
        table = self._overview().to_html(index=False, na_rep="", float_format="{:.4g}".format, max_rows=60)
        return "\n".join([table, *notes, "<div>", *images, "</div>"])


class Result(_Results):
    """One run. Its tables have the columns of the CSV files of the same names."""

    def __init__(self, folder: Folder, contents: Contents) -> None:
        super().__init__(folder, contents, "summary.json")
        self.summary: dict[str, Any] = parse_summary(folder.unchanged("summary.json").read_text(encoding="utf-8"))
        """The figures after the warm-up: ints for counts, else floats, NaN if undefined. Tasks' are under `tasks`."""

    @cached_property
    def frames(self) -> pd.DataFrame:
        """A row for each frame."""
        return self._table("frames")

    @cached_property
    def users(self) -> pd.DataFrame:
        """A row for each user in each frame."""
        return self._table("users")

    @cached_property
    def stations(self) -> pd.DataFrame:
        """A row for each station in each frame."""
        return self._table("stations", _NEEDS_STATIONS)

    @cached_property
    def handovers(self) -> pd.DataFrame:
        """A row for each handover."""
        return self._table("handovers", _NEEDS_STATIONS)

    @cached_property
    def slots(self) -> pd.DataFrame:
        """A row for each slot."""
        return self._table("slots", _NEEDS_DETAIL)

    @cached_property
    def moves(self) -> pd.DataFrame:
        """A row for each move of an antenna."""
        return self._table("moves", _NEEDS_DETAIL)

    @cached_property
    def tasks(self) -> pd.DataFrame:
        """A row for each task."""
        return self._table("tasks", f"set a workload, and {_NEEDS_DETAIL}")

    @cached_property
    def latencies(self) -> pd.DataFrame:
        """Each percentile of the tasks' latency."""
        return self._table("latencies", "only a run with tasks has it")

    def _overview(self) -> pd.DataFrame:
        figures = self.summary | self.summary.get("tasks", {})
        shown = ("policy", "frames", "mean_rate_bps", "ideal_share", "jain_index", "in_time_share", "latency_mean_s")
        return pd.DataFrame([{key: figures[key] for key in shown if pd.notna(figures.get(key))}])

    def __repr__(self) -> str:
        return f"<slewsim.Result>\n{self._overview().to_string(index=False)}"


class Study(_Results):
    """A comparison. Its tables have the columns of the CSV files of the same names."""

    def __init__(self, folder: Folder, contents: Contents) -> None:
        super().__init__(folder, contents, "runs.jsonl")
        self.metric = contents.metric
        """The column that ranks the policies."""
        self._varied = contents.varied

    @cached_property
    def runs(self) -> pd.DataFrame:
        """A row for each run, with every metric."""
        return self._points("runs")

    @cached_property
    def summary(self) -> pd.DataFrame:
        """A row for each point and policy, with each metric's mean and its 95% interval."""
        return self._points("summary")

    @cached_property
    def differences(self) -> pd.DataFrame:
        """Each policy's paired difference from the baseline, at each point."""
        return self._points("differences")

    @cached_property
    def winners(self) -> pd.DataFrame:
        """A row for each point."""
        return self._points("winners")

    @cached_property
    def break_evens(self) -> pd.DataFrame:
        """Where the lead changes hands along a varied key."""
        return self._points("break_evens")

    @cached_property
    def failures(self) -> pd.DataFrame:
        """A row for each run that failed."""
        if self._folder.has("failures.csv"):
            return self._points("failures")
        return pd.DataFrame(columns=[*self._varied, "policy", "replication", "seed", "failure"])

    def _points(self, name: str) -> pd.DataFrame:
        """A table that starts with the varied keys. Their values are YAML, which has its own word for infinity."""
        table = self._table(name)
        for key in self._varied:
            if key not in self._ids:
                with suppress(ValueError):
                    table[key] = pd.to_numeric(table[key].replace({".inf": "inf", "-.inf": "-inf"}))
        return table

    def _overview(self) -> pd.DataFrame:
        prefix = "" if self.metric == "mean_rate_bps" else f"{self.metric}_"
        shown = [*self._varied, "policy", "replications", self.metric, f"{prefix}ci95_low", f"{prefix}ci95_high"]
        return self.summary.filter(shown)

    def __repr__(self) -> str:
        return f"<slewsim.Study>\n{self._overview().to_string(index=False, max_rows=60)}"


class FailedRunsError(PolicyError):
    """Some of a study's runs failed. `study` holds the others, and lists these under `failures`."""

    def __init__(self, message: str, study: Study | None = None) -> None:
        super().__init__(message)
        self.study = study


def load(folder: str | os.PathLike[str]) -> Result | Study:
    """Opens the results that `run` or `compare` saved, from Python or from the command line of any release.

    Raises:
        InputError: If they are unfinished, damaged, or from a later slewsim with another format.
    """
    opened = Folder(os.fspath(folder))
    contents = opened.check()
    return Study(opened, contents) if contents.is_study else Result(opened, contents)
