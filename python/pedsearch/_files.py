"""Files of graphs, and folders of results."""

from __future__ import annotations

import pathlib
from decimal import Decimal
from typing import Any, Iterator

from . import _native
from ._calls import Stream
from ._graphs import Edge, FileGraph, numbered
from ._progress import ShowProgress
from ._rows import Row, Rows, StatusRow, SweepRow
from ._running import rows_of
from ._text import Names, Path, settings, text
from ._worker import Reporter


def _read(reporter: Reporter, path: str, options: dict[str, str]) -> None:
    _native.read_file(path, reporter.add, options, reporter.watcher)


def _file_graph(item: tuple[tuple[int, _native.Edges], list[str], int, list[str]]) -> FileGraph:
    (order, pairs), names, first, weights = item
    labels = names or range(first, first + order)
    edges: list[Edge] = [(labels[u], labels[v]) for u, v in pairs]
    return FileGraph(labels, edges, dict(zip(edges, map(Decimal, weights))))


def read(path: Path, *, input_format: str | None = None, header: str | None = None,
         columns: str | None = None, graph_column: int | str | None = None,
         loops: str | None = None,
         weights: int | str | None = None, time_limit: float | None = None,
         progress: ShowProgress = None) -> Iterator[FileGraph]:
    """The graphs of a file in any format that the program reads, as they are asked for."""
    options = settings({"input_format": input_format, "header": header, "columns": columns,
                        "graph_column": graph_column, "loops": loops,
                        "weights": weights, "time_limit": time_limit})
    return Stream(_read, text(path), options, convert=_file_graph, progress=progress)


def convert(graph: Any, to: str, *, count: str | None = None, time_limit: float | None = None,
            progress: ShowProgress = None) -> str:
    """The text of a graph as "graph6", "sparse6", "edges" or "cnf"."""
    options = {"to": to, "count": count, "time_limit": time_limit}
    return rows_of(Row, "convert", [], options, progress, graph=numbered(graph).graph).text


def merge(*folders: Path, with_: Names | None = None, into: Path | None = None,
          time_limit: float | None = None, allow_partial: bool = False,
          progress: ShowProgress = None) -> Rows[SweepRow]:
    """The rows of a sweep or a check whose shards were stored with out=."""
    options = {"with": with_, "into": into, "time_limit": time_limit}
    return rows_of(SweepRow, "merge", folders, options, progress, allow_partial=allow_partial)


def status(*folders: Path, time_limit: float | None = None,
           progress: ShowProgress = None) -> Rows[StatusRow]:
    """How far the sweeps in these folders are, for each order."""
    return rows_of(StatusRow, "status", folders, {"time_limit": time_limit}, progress)


def report(folder: Path, *, time_limit: float | None = None,
           progress: ShowProgress = None) -> pathlib.Path:
    """Writes a page from the CSV files in a folder, and returns its path."""
    rows_of(Row, "report", [folder], {"time_limit": time_limit}, progress)
    return pathlib.Path(text(folder), "report.html")
