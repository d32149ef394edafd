"""The arguments that name a scenario and its policies, on their way to Java."""

import itertools
import os
from collections.abc import Mapping
from pathlib import Path
from typing import TypeAlias

from ._errors import InputError, PolicyError, whole_number
from ._java import JavaObject, bridge, translating, wait_for
from ._policy import Code, Policy, default_name, to_java
from ._yaml import to_yaml

PathLike: TypeAlias = str | os.PathLike[str]
Keys: TypeAlias = Mapping[str, object]
Scenario: TypeAlias = PathLike | Keys | None
AnyPolicy: TypeAlias = PathLike | Keys | Policy | Code

MAX_USERS = 10_000


def rows(max_users: int | None) -> int:
    """The argument `max_users` as Java takes it."""
    return 0 if max_users is None else whole_number("max_users", max_users, 1, MAX_USERS)


class Request:
    """Fills in the Java class of this name."""

    def __init__(self, scenario: Scenario, settings: Keys | None) -> None:
        self.java = bridge("Request")(str(Path.cwd()))
        self.python_policies: dict[str, Policy] = {}
        self.faults: list[BaseException] = []
        self._names: dict[int | Path, str] = {}
        with translating():
            self._read(scenario)
        for key, value in entries("set", settings):
            self.set(f"set[{key!r}]", key, value)

    def copy(self) -> "Request":
        """The same scenario, without any policies that were added. No file is read again."""
        other = Request(None, None)
        other.java = self.java.copy()
        return other

    def set(self, argument: str, key: str, value: object) -> None:
        with translating():
            self.java.set(argument, key, to_yaml(value, argument))

    def vary(self, key: str, values: object) -> None:
        argument = f"vary[{key!r}]"
        with translating():
            self.java.vary(argument, key, to_yaml(values, argument))

    def policy(self, policy: object) -> object:
        """A policy as a scenario names it. Any code in it is handed to Java, once however often it is given."""
        if isinstance(policy, Mapping):
            return {key: self.policy(value) if key == "name" else value for key, value in policy.items()}
        if isinstance(policy, os.PathLike) or (isinstance(policy, str) and policy.lower().endswith(".java")):
            return self._java_policy(Path(policy).absolute())
        if isinstance(policy, str):
            return policy
        if isinstance(policy, Policy) or callable(policy):
            if id(policy) not in self._names:
                self._names[id(policy)] = self._python_policy(policy if isinstance(policy, Policy) else Policy(policy))
            return self._names[id(policy)]
        raise InputError(
            f"policy: expected a name, a dict, a Java file, a function or a class, found a {type(policy).__name__}"
        )

    def wait_for(self, job: JavaObject, unit: str, progress: bool) -> JavaObject:
        """A job's result. If a Python policy ended it, that policy's exception is the cause."""
        try:
            return wait_for(job, unit, progress)
        except PolicyError as fault:
            raise fault from next(iter(self.faults), None)

    def _read(self, scenario: Scenario) -> None:
        if isinstance(scenario, Mapping):
            self.java.readKeys(to_yaml(scenario, "scenario"))
        elif isinstance(scenario, str | os.PathLike):
            path = Path(scenario)
            self.java.readFile(str(path.absolute() if path.is_file() else path))
        elif scenario is not None:
            raise InputError(f"scenario: expected a name, a path or a dict, found a {type(scenario).__name__}")

    def _java_policy(self, source: Path) -> str:
        if source not in self._names:
            with translating():
                self._names[source] = str(self.java.addJavaPolicy(str(source)))
        return self._names[source]

    def _python_policy(self, policy: Policy) -> str:
        stem = default_name(policy.code)
        candidates = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
        name = policy.name or next(name for name in candidates if name not in self.python_policies)
        with translating():
            self.java.addPythonPolicy(name, to_java(policy.code, self.faults), rows(policy.max_users))
        self.python_policies[name] = policy
        return name


def entries(argument: str, keys: Keys | None) -> list[tuple[str, object]]:
    """The items of an argument that maps dotted keys to values."""
    if keys is not None and not isinstance(keys, Mapping):
        raise InputError(f"{argument}: expected a dict with keys such as 'actuator.speed_deg_s', found {keys!r}")
    return [(str(key), value) for key, value in (keys or {}).items()]
