"""What slewsim raises and warns of."""

import warnings
from collections.abc import Iterable
from operator import index
from typing import SupportsIndex


class SlewsimError(Exception):
    """The base of slewsim's exceptions."""


class InputError(SlewsimError, ValueError):
    """Input that slewsim refuses. The message names the place and the cause."""


class MissingTableError(InputError, AttributeError):
    """The results lack a table. As an `AttributeError`, it lets `hasattr` and `inspect` work."""


class RenderModeError(InputError, TypeError):
    """Stable-Baselines3 asks every environment for `rgb_array`, and does without it only after a `TypeError`."""


class PolicyError(SlewsimError):
    """A policy failed. The message names it and the frame; a Python policy's own exception is the cause."""


class JavaError(SlewsimError):
    """Java is missing or too old, or cannot be used in this process."""


class ResultWarning(UserWarning):
    """What to know before trusting the figures."""


def warn(messages: Iterable[str], stacklevel: int = 3) -> None:
    """Gives each warning once. By default it blames whoever called the caller."""
    for message in dict.fromkeys(messages):
        warnings.warn(message, ResultWarning, stacklevel=stacklevel)


def whole_number(argument: str, value: object, least: int, most: int) -> int:
    """An argument that must be a whole number in a range."""
    if isinstance(value, bool) or not isinstance(value, SupportsIndex) or not least <= index(value) <= most:
        raise InputError(f"{argument}: expected a whole number from {least} to {most}, found {value!r}")
    return index(value)
