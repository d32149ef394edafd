"""Running a scenario, and comparing policies."""

import os
from collections.abc import Iterable, Mapping
from pathlib import Path
from tempfile import TemporaryDirectory

from ._errors import InputError, warn, whole_number
from ._folder import Folder
from ._java import bridge, texts
from ._request import Keys, PolicyLike, Request, ScenarioLike, entries, refuse_replication
from ._results import FailedRunsError, Result, Study
from ._yaml import to_yaml

_MAX_THREADS = 4096


def run(
    scenario: ScenarioLike = None,
    *,
    policy: PolicyLike | None = None,
    set: Keys | None = None,
    out: str | os.PathLike[str] | None = None,
    force: bool = False,
    detail: bool = False,
    progress: bool = True,
) -> Result:
    """Runs one simulation, as `slewsim run` does.

    Args:
        scenario: A shipped scenario's name, a file, or a dict of keys. By default it is the paper's setting.
        policy: In place of the scenario's: a name, a dict with `name` and options, a Java file, or Python code.
        set: Dotted keys and their values, such as `{"actuator.speed_deg_s": 720}`. None removes a key.
            A dict replaces a whole section. `policy` overrides what they say of the policy.
        out: The folder for the results. Without one, they are temporary.
        force: Whether to replace the results that `out` holds.
        detail: Whether to record each slot, move and task too.
        progress: Whether to show a bar if it takes over a second.

    Raises:
        InputError: If slewsim refuses an argument or a key.
        PolicyError: If the policy fails.
    """
    request = Request(scenario, set)
    chosen = None if policy is None else to_yaml(request.policy(policy), "policy")
    warn(request.warnings)
    folder = Folder(out)
    job = bridge("Jobs").run(request.java, chosen, str(folder.path), bool(force), bool(detail))
    request.wait_for(job, "frame", progress)
    result = Result(folder, folder.check())
    warn([*texts(job.warnings()), *result.warnings])
    return result


def compare(
    scenario: ScenarioLike = None,
    *,
    policies: Iterable[PolicyLike] | None = None,
    vary: Keys | None = None,
    replications: int | None = None,
    baseline: PolicyLike | None = None,
    metric: str | None = None,
    set: Keys | None = None,
    out: str | os.PathLike[str] | None = None,
    force: bool = False,
    threads: int | None = None,
    progress: bool = True,
) -> Study:
    """Runs each policy at each combination of the varied keys, in the same worlds, as `slewsim compare` does.

    The arguments override the scenario's `study` section. Those that are not listed here are as for `run`.

    Args:
        policies: Each as for `run`. A dict may also have a `label`, and a `set` of keys for that policy alone.
        vary: Dotted keys, each with a list of values or a range such as `"360..6000:5:log"`. To set several keys
            together, give any name a list such as `[{"label": 4, "set": {"array.rows": 2, "array.columns": 2}}, ...]`.
        replications: How many worlds each policy meets. By default it is 10.
        baseline: The policy, or its label, that the others are measured against. By default it is the first.
        metric: The column of `runs` to rank by.
        out: The folder for the results. The same call resumes there.
        threads: How many runs go at once. By default it is one for each core, or just one with a Python policy.

    Raises:
        InputError: If slewsim refuses an argument or a key. Every combination is checked before anything runs.
        FailedRunsError: If some runs failed, once the others have ended.
    """
    request = Request(scenario, set)
    refuse_replication(set, "a study runs the worlds from 0 up, and `replications` says how many")
    listed: list[object] = []
    if policies is not None:
        if isinstance(policies, str | Mapping) or not isinstance(policies, Iterable):
            raise InputError(f"policies: expected a list, as in ['static', 'lookahead'], found {policies!r}")
        listed = [request.policy(policy) for policy in policies]
        request.set("baseline", "study.baseline", None)
        request.set("policies", "study.policies", listed)
    for key, values in entries("vary", vary):
        request.vary(key, values)
    named = None if baseline is None else request.label(baseline, listed)
    for key, value in {"replications": replications, "baseline": named, "metric": metric}.items():
        if value is not None:
            request.set(key, f"study.{key}", value)
    if threads is None:
        threads = 1 if request.python_policies else os.cpu_count() or 1
    threads = whole_number("threads", threads, 1, _MAX_THREADS)
    warn(request.warnings)

    folder = Folder(out)
    with TemporaryDirectory(prefix="slewsim-") as versions:
        resumable = _declare_versions(request, Path(versions))
        job = bridge("Jobs").compare(request.java, str(folder.path), bool(force), resumable, threads)
        failures = texts(request.wait_for(job, "run", progress))
    study = Study(folder, folder.check())
    if failures:
        message = f"{len(failures)} of the runs failed, and the tables leave them out. The first: {failures[0]}"
        raise FailedRunsError(message, study) from next(iter(request.faults), None)
    warn([*texts(job.warnings()), *study.warnings])
    return study


def _declare_versions(request: Request, folder: Path) -> bool:
    """Gives Java a file to hash for each Python policy that has a version, and says whether all have one."""
    for name, policy in request.python_policies.items():
        if policy.version is not None:
            file = folder / f"{name}.version"
            file.write_text(f"{policy.version}\n{policy.max_users}\n", encoding="utf-8")
            request.java.addVersionFile(str(file))
    return all(policy.version is not None for policy in request.python_policies.values())
