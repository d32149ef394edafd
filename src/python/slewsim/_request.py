"""The arguments that name a scenario and its policies, on their way to Java."""

import itertools
import os
from collections.abc import Hashable, Mapping
from pathlib import Path
from typing import TypeAlias

from ._errors import InputError, PolicyError, whole_number
from ._java import JavaObject, bridge, texts, translating, wait_for
from ._paths import expanded
from ._policy import Policy, PolicyFunction, code_identity, default_name, identity, to_java
from ._yaml import to_yaml

Keys: TypeAlias = Mapping[str, object]
"""A scenario's keys, and their values."""

ScenarioLike: TypeAlias = str | os.PathLike[str] | Keys | None
"""A shipped scenario's name, a file, a dict of keys, or None for the paper's setting."""

PolicyLike: TypeAlias = str | os.PathLike[str] | Keys | Policy | PolicyFunction | type[PolicyFunction]
"""A name, a Java file, a dict with `name` and options, or Python code."""

MAX_USERS = 10_000


def rows(max_users: int | None) -> int:
    """The argument `max_users` as Java takes it."""
    return 0 if max_users is None else whole_number("max_users", max_users, 1, MAX_USERS)


class Request:
    """Fills in the Java class of this name."""

    def __init__(self, scenario: ScenarioLike, settings: Keys | None) -> None:
        self.java = bridge("Request")(str(Path.cwd()))
        self.python_policies: dict[str, Policy] = {}
        self.faults: list[BaseException] = []
        self.warnings: list[str] = []
        self._names: dict[Hashable, str] = {}
        self._max_users: int | None = None
        with translating():
            self._read(scenario)
        for key, value in entries("set", settings):
            self._note_dropped(f"set[{key!r}]", key, value)
            self.set(f"set[{key!r}]", key, value)

    def copy(self, max_users: int | None) -> "Request":
        """The same scenario without any added policies, and with rows for those to come. No file is read again."""
        other = Request(None, None)
        other.java = self.java.copy()
        other._max_users = max_users
        return other

    def set(self, argument: str, key: str, value: object) -> None:
        with translating():
            self.java.set(argument, key, to_yaml(value, argument, key))

    def vary(self, key: str, values: object) -> None:
        argument = f"vary[{key!r}]"
        for value in values if isinstance(values, list | tuple) else [values]:
            changes = value.get("set", {}) if isinstance(value, Mapping) and "label" in value else {key: value}
            for changed, new in entries(argument, changes):
                self._note_dropped(argument, changed, new)
        with translating():
            self.java.vary(argument, key, to_yaml(values, argument, key))

    def policy(self, policy: object) -> object:
        """A policy as a scenario names it. Any code in it is handed to Java, once however often it is given."""
        if isinstance(policy, Mapping):
            if isinstance(changes := policy.get("set"), Mapping):
                for key, value in entries("policy", changes):
                    self._note_dropped(f"a policy's set[{key!r}]", key, value)
            return {key: self.policy(value) if key == "name" else value for key, value in policy.items()}
        if isinstance(policy, str) and not policy.lower().endswith((".java", ".py")):
            return policy
        if isinstance(policy, str | os.PathLike):
            return self._java_policy(expanded(policy))
        if isinstance(policy, Policy) or callable(policy):
            return self._python_policy(policy if isinstance(policy, Policy) else Policy(policy))
        raise InputError(
            f"policy: expected a name, a dict, a Java file, a function or a class, found a {type(policy).__name__}"
        )

    def label(self, baseline: object, listed: list[object]) -> object:
        """The label of a study's baseline. `listed` holds what `policy` made of each of the study's policies."""
        if isinstance(baseline, Policy) or callable(baseline):
            names = self._names_of(baseline if isinstance(baseline, Policy) else Policy(baseline))
            found: list[object] = [entry for entry in listed if entry in names] or [
                entry for entry in listed if isinstance(entry, Mapping) and entry.get("name") in names
            ]
            if len(found) != 1:
                raise InputError(f"baseline: {len(found)} of the policies have this code; give the label of one")
            entry = found[0]
        else:
            entry = self.policy(baseline)
        if not isinstance(entry, Mapping):
            return entry
        if "label" not in entry and set(entry) != {"name"}:
            raise InputError("baseline: a policy with options or a set needs a 'label' to be the baseline")
        return entry.get("label", entry.get("name"))

    def wait_for(self, job: JavaObject, unit: str, progress: bool) -> JavaObject:
        """A job's result. If a Python policy ended it, that policy's exception is the cause."""
        try:
            return wait_for(job, unit, progress)
        except PolicyError as fault:
            raise fault from next(iter(self.faults), None)

    def _read(self, scenario: ScenarioLike) -> None:
        if isinstance(scenario, Mapping):
            self.java.readKeys(to_yaml(scenario, "scenario"))
        elif isinstance(scenario, str | os.PathLike):
            path = expanded(scenario)
            self.java.readFile(str(path.absolute() if path.is_file() else path))
        elif scenario is not None:
            raise InputError(f"scenario: expected a name, a path or a dict, found a {type(scenario).__name__}")

    def _note_dropped(self, argument: str, key: str, value: object) -> None:
        if not isinstance(value, Mapping):
            return
        with translating():
            dropped = texts(self.java.droppedBy(argument, key, to_yaml(value, argument)))
        if dropped:
            dotted = f"{key}.{next(iter(value), 'KEY')}"
            self.warnings.append(
                f"{argument}: a dict replaces the whole section, and so drops the scenario's {', '.join(dropped)};"
                f" to keep the rest, use dotted keys such as {dotted!r}"
            )

    def _java_policy(self, source: Path) -> str:
        if source.suffix.lower() != ".java":
            raise InputError(
                f"policy: {source} is not a Java file; for a policy in Python, import it and give its function"
            )
        source = source.absolute()
        if source not in self._names:
            with translating():
                self._names[source] = str(self.java.addJavaPolicy(str(source)))
        return self._names[source]

    def _python_policy(self, policy: Policy) -> str:
        max_users = rows(self._max_users if policy.max_users is None else policy.max_users)
        if identity(policy) not in self._names:
            stem = default_name(policy)
            candidates = itertools.chain([stem], (f"{stem}-{number}" for number in itertools.count(2)))
            name = policy.name or next(name for name in candidates if name not in self.python_policies)
            with translating():
                self.java.addPythonPolicy(name, to_java(policy, self.faults), max_users)
            self.python_policies[name] = policy
            self._names[identity(policy)] = name
        return self._names[identity(policy)]

    def _names_of(self, policy: Policy) -> list[str]:
        """The name that a policy was added under or, failing that, those of all with its code."""
        if identity(policy) in self._names:
            return [self._names[identity(policy)]]
        return [name for name, added in self.python_policies.items() if code_identity(added) == code_identity(policy)]


def refuse_replication(settings: Keys | None, advice: str) -> None:
    """For a caller that picks the worlds itself."""
    if "replication" in dict(entries("set", settings)):
        raise InputError(f"set['replication']: it would have no effect; {advice}")


def entries(argument: str, keys: Keys | None) -> list[tuple[str, object]]:
    """The items of an argument that maps dotted keys to values."""
    if keys is not None and not isinstance(keys, Mapping):
        raise InputError(f"{argument}: expected a dict with keys such as 'actuator.speed_deg_s', found {keys!r}")
    return [(str(key), value) for key, value in (keys or {}).items()]
