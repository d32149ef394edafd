"""A run's summary, in which a field has the same type whatever its value."""

import json
import math
from typing import Any

# These are never undefined.
_COUNTS = (
    *("format", "frames", "warmup_frames", "resolves", "infeasible_frames", "min_bits_missed"),
    *("arrived", "completed", "dropped", "pending", "deadline_misses", "handovers", "ping_pongs"),
)


def parse_summary(text: str) -> dict[str, Any]:
    """The fields of a `summary.json`, which writes a whole real as `1` and an undefined one as `null`."""
    fields: dict[str, Any] = json.loads(text, parse_int=float, object_hook=_typed)
    return fields


def _typed(fields: dict[str, Any]) -> dict[str, Any]:
    return {
        key: math.nan if value is None else int(value) if key in _COUNTS else value for key, value in fields.items()
    }
