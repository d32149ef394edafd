"""Paths as the user writes them."""

import os
from pathlib import Path


def expanded(path: str | os.PathLike[str]) -> Path:
    """The path with the home folder for a leading `~`, as a shell would give it."""
    return Path(os.path.expanduser(path))  # noqa: PTH111 (Path's method fails on a name such as "~draft")
