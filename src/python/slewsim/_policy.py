"""Policies in Python."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeAlias

import jpype
from numpy.typing import ArrayLike

from ._arrays import Observation, SharedArrays
from ._errors import InputError
from ._java import JavaObject, bridge

Act: TypeAlias = Callable[[Observation], ArrayLike]
Code: TypeAlias = Act | type[Act]

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,63}")


@dataclass(frozen=True)
class Policy:
    """A Python policy with its settings. Where it needs none, give the function or the class itself.

    Attributes:
        code: A function from an environment's observation to the action of either environment. To keep state, give
            a class whose instances are such functions: each run makes its own, for each station.
        name: Its name in the results. By default it is that of the function or the class.
        max_users: The rows of its observation. By default there are as many as the scenario can need.
        version: Any text that you change whenever the policy changes. A study resumes only if it has one.
    """

    code: Code
    name: str | None = None
    max_users: int | None = None
    version: str | None = None

    def __post_init__(self) -> None:
        if not callable(self.code):
            raise InputError(f"Policy: expected a function or a class, found a {type(self.code).__name__}")
        if self.name is not None and not _NAME.fullmatch(self.name):
            raise InputError(
                f"Policy: {self.name!r} cannot be a name; use a letter, then up to 63 letters, digits, '_' or '-'"
            )


def default_name(code: Code) -> str:
    """The function's or the class's name, as far as a policy's name may be spelt so."""
    found = _NAME.search(getattr(code, "__name__", type(code).__name__))
    return found.group() if found else "python"


def to_java(code: Code, faults: list[BaseException]) -> JavaObject:
    """Code that Java can call. The first exception that it raises is put in `faults`."""
    interfaces = bridge("ArrayPolicy")

    def failure(fault: BaseException) -> JavaObject:
        if not faults:
            faults.append(fault)
        return interfaces.Failure(f"{type(fault).__name__}: {fault}")

    def start(java_arrays: JavaObject) -> JavaObject:
        arrays = SharedArrays(java_arrays)
        try:
            function: Act = code() if isinstance(code, type) else code
        except BaseException as fault:
            raise failure(fault) from None

        def act() -> bool:
            try:
                return arrays.write(function(arrays.layout.split(arrays.read())), schedules=None)
            except BaseException as fault:
                raise failure(fault) from None

        return jpype.JProxy(interfaces.Agent, dict={"act": act})

    return jpype.JProxy(interfaces.Code, dict={"start": start})
