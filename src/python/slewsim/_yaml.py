"""Python's values as YAML, in which scenario keys cross to Java."""

import json
import math
import os
import re
from collections.abc import Iterable, Mapping, Set

import numpy as np

from ._errors import InputError
from ._paths import expanded

_WORD = re.compile(r"(?!(true|false|null)$)[a-z][\w.-]*", re.IGNORECASE | re.ASCII)
_NAMES = re.compile(r"(.*\.)?(ids?|site|band|station|name|label|baseline)(\.\d+)?")


def holds_names(key: str) -> bool:
    """Whether a dotted key's values are ids or the like, which stay text whatever they look like."""
    return _NAMES.fullmatch(key) is not None


def to_yaml(value: object, argument: str, key: str = "") -> str:
    """A value on one line. Errors blame `argument`. Under a `key` that holds names, `~/` is no home folder."""
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, os.PathLike) or (isinstance(value, str) and value.startswith("~/") and not holds_names(key)):
        value = str(expanded(value))
    if isinstance(value, float) and not math.isfinite(value):
        return ".nan" if math.isnan(value) else ".inf" if value > 0 else "-.inf"
    if isinstance(value, str) and _WORD.fullmatch(value):
        return value  # As on the command line, so that the saved scenario has the same bytes.
    if value is None or isinstance(value, str | int | float):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, Mapping):
        pairs = (
            f"{to_yaml(str(name), argument, 'name')}: {to_yaml(item, argument, str(name))}"
            for name, item in value.items()
        )
        return "{" + ", ".join(pairs) + "}"
    # A set has no order, and so would give other results from one process to the next.
    if isinstance(value, Iterable) and not isinstance(value, Set | bytes):
        return "[" + ", ".join(to_yaml(item, argument, key) for item in value) + "]"
    raise InputError(
        f"{argument}: a scenario cannot hold a {type(value).__name__}; give numbers, text, paths, lists or dicts"
    )
