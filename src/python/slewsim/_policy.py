"""Policies in Python."""

import inspect
import re
from collections.abc import Callable, Hashable
from dataclasses import KW_ONLY, dataclass
from functools import partial
from typing import TypeAlias, cast

import jpype
from numpy.typing import ArrayLike

from ._arrays import Observation, SharedArrays
from ._errors import InputError
from ._java import JavaObject, bridge
from ._survey import from_java

PolicyFunction: TypeAlias = Callable[[Observation], ArrayLike]
"""A function from an observation to the action of either environment."""

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_-]{0,63}")


@dataclass(frozen=True)
class Policy:
    """A Python policy with its settings. Where it needs none, give the function or the class itself.

    Attributes:
        code: A function from an environment's observation to the action of either environment. To keep state, give
            a class whose instances are such functions: each run makes its own, for each station. An instance that
            you give is shared by all runs and stations. If it has a method `initial_pointing`, that gets the station's
            `Survey` before each run, and returns the pointing to start in, or None.
        factory: In place of `code`, a function without arguments that makes the policy, such as
            `lambda: Tracker(gain=0.5)`. Each run calls it, for each station.
        name: Its name in the results. By default it is that of the function, the class or the factory.
        max_users: The rows of its observation. By default there are as many as the scenario can need.
        version: Any text that you change whenever the policy changes. A study resumes only if it has one.
    """

    code: PolicyFunction | type[PolicyFunction] | None = None
    _: KW_ONLY
    factory: Callable[[], PolicyFunction] | None = None
    name: str | None = None
    max_users: int | None = None
    version: str | None = None

    def __post_init__(self) -> None:
        if (self.code is None) == (self.factory is None):
            raise InputError("Policy: give either its code or a factory")
        if not callable(_source(self)):
            raise InputError(f"Policy: expected a function or a class, found a {type(_source(self)).__name__}")
        if self.name is not None and not (isinstance(self.name, str) and _NAME.fullmatch(self.name)):
            raise InputError(
                f"Policy: {self.name!r} cannot be a name; use a letter, then up to 63 letters, digits, '_' or '-'"
            )


def _source(policy: Policy) -> object:
    return policy.code if policy.factory is None else policy.factory


def code_identity(policy: Policy) -> Hashable:
    """Equal for policies with the same code, while they live. Each `agent.act` is a new object, but an equal one."""
    source = _source(policy)
    return source if inspect.ismethod(source) else id(source)


def identity(policy: Policy) -> Hashable:
    """Equal for policies with the same code and the same settings."""
    return code_identity(policy), policy.name, policy.max_users, policy.version


def default_name(policy: Policy) -> str:
    """The function's or the class's name, as far as a policy's name may be spelt so."""
    source = _source(policy)
    code = source.func if isinstance(source, partial) else source
    found = _NAME.search(getattr(code, "__name__", type(code).__name__))
    return found.group() if found else "python"


def _for_one_run(policy: Policy) -> PolicyFunction:
    if policy.factory is not None:
        return policy.factory()
    return cast(PolicyFunction, policy.code() if isinstance(policy.code, type) else policy.code)


def to_java(policy: Policy, faults: list[BaseException]) -> JavaObject:
    """Code that Java can call. The first exception that it raises is put in `faults`."""
    interfaces = bridge("ArrayPolicy")

    def failure(fault: BaseException) -> JavaObject:
        if not faults:
            faults.append(fault)
        return interfaces.Failure(f"{type(fault).__name__}: {fault}")

    def start(java_arrays: JavaObject) -> JavaObject:
        arrays = SharedArrays(java_arrays)
        try:
            function = _for_one_run(policy)
        except BaseException as fault:
            raise failure(fault) from None

        def act() -> bool:
            try:
                return arrays.write(function(arrays.layout.split(arrays.read())), schedules=None)
            except BaseException as fault:
                raise failure(fault) from None

        def place(survey: JavaObject) -> bool:
            if (choose := getattr(function, "initial_pointing", None)) is None:
                return False
            table = survey.get()
            try:
                if (action := choose(from_java(table))) is not None:
                    arrays.write(action, schedules=False)
            except BaseException as fault:
                raise failure(fault) from None
            return action is not None

        return jpype.JProxy(interfaces.Agent, dict={"act": act, "place": place})

    return jpype.JProxy(interfaces.Code, dict={"start": start})
