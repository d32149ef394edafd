import math
from functools import partial
from pathlib import Path

import numpy as np
import pytest

import slewsim

SHORT = {"duration_s": 6, "warmup_s": 1}


def upright(observation):
    return np.zeros_like(observation["target"])


def rates(study, policy):
    return study.runs.query("policy == @policy")["mean_rate_bps"].tolist()


def test_gives_the_command_lines_bytes(command_line):
    command_line(
        *("compare", "crowd", "--policies", "fixed,{name: dynamic, label: quick, set: {actuator.settle_s: 0.01}}"),
        *("--vary", "actuator.speed_deg_s=360..720:2,.inf", "--replications", "2", "--no-report", "--out", "cli"),
    )
    study = slewsim.compare(
        "crowd",
        policies=["fixed", {"name": "dynamic", "label": "quick", "set": {"actuator.settle_s": 0.01}}],
        vary={"actuator.speed_deg_s": ["360..720:2", math.inf]},
        replications=2,
        out="python",
    )

    for name in ("runs.csv", "summary.csv", "differences.csv", "winners.csv", "break_evens.csv"):
        assert Path("python", name).read_bytes() == Path("cli", name).read_bytes()
    assert study.winners["actuator.speed_deg_s"].tolist() == [360, 720, math.inf]
    assert study.metric == "mean_rate_bps"
    assert study.failures.empty


@pytest.mark.parametrize("threads", [None, 2])
def test_a_python_policy_meets_the_same_worlds(threads):
    study = slewsim.compare(
        "walkers",
        policies=["fixed", upright],
        baseline=upright,
        vary={"users.0.count": np.array([2, 5]), "array.rows": range(1, 3)},
        replications=3,
        set=SHORT,
        threads=threads,
    )

    assert rates(study, "upright") == rates(study, "fixed")
    assert len(set(rates(study, "fixed"))) == 12
    assert set(study.differences["baseline"]) == {"upright"}


def test_a_class_is_made_anew_for_each_run():
    lengths = []

    class Counter:
        def __init__(self):
            self.index = len(lengths)
            lengths.append(0)

        def __call__(self, observation):
            lengths[self.index] += 1
            return upright(observation)

    study = slewsim.compare("walkers", policies=[Counter], replications=3, set=SHORT)
    assert lengths == [6, 6, 6]
    assert set(study.runs["policy"]) == {"Counter"}


class Tally:
    def __init__(self, counts):
        self.counts, self.frames = counts, 0

    def __call__(self, observation):
        self.frames += 1
        self.counts.append(self.frames)
        return upright(observation)

    def act(self, observation):
        return upright(observation)


def test_a_factory_is_called_for_each_run_and_an_instance_is_shared():
    fresh, shared = [], []
    policies = [slewsim.Policy(factory=partial(Tally, fresh)), slewsim.Policy(Tally(shared), name="shared")]
    study = slewsim.compare("walkers", policies=policies, replications=2, set=SHORT)

    assert fresh == [1, 2, 3, 4, 5, 6] * 2
    assert shared == list(range(1, 13))
    assert study.summary["policy"].tolist() == ["Tally", "shared"]
    for arguments in ({}, {"code": upright, "factory": Tally}):
        with pytest.raises(slewsim.InputError, match="either its code or a factory"):
            slewsim.Policy(**arguments)


AGENT = Tally([])


@pytest.mark.parametrize(
    ("policies", "baseline", "label"),
    [
        ([Tally([]).act, AGENT.act], AGENT.act, "act-2"),
        ([slewsim.Policy(upright, name="mine", max_users=8)], upright, "mine"),
        ([slewsim.Policy(upright, name="mine"), upright], upright, "upright"),
        ([upright], slewsim.Policy(upright), "upright"),
        ([{"name": upright, "label": "own"}], upright, "own"),
        ([{"name": "fan", "label": "own"}], {"name": "fan", "label": "own"}, "own"),
    ],
)
def test_the_baseline_is_found_among_the_policies(policies, baseline, label):
    study = slewsim.compare(policies=["fixed", *policies], baseline=baseline, replications=1, set=SHORT)
    assert set(study.differences["baseline"]) == {label}


def test_a_python_policy_has_the_rows_of_the_largest_point():
    shapes = set()

    def noting(observation):
        shapes.add(observation["present"].shape)
        return upright(observation)

    slewsim.compare("walkers", policies=[noting], vary={"users.0.count": [2, 5]}, replications=1, set=SHORT)
    assert shapes == {(5,)}


@pytest.mark.parametrize(
    "arguments",
    [
        {"policies": ["fixed"], "vary": {"actuator": [{"speed_deg_s": 90}]}},
        {"policies": [{"name": "fixed", "set": {"actuator": {"speed_deg_s": 90}}}]},
    ],
)
def test_a_study_warns_of_dropped_keys(arguments):
    with pytest.warns(slewsim.ResultWarning, match="drops the scenario's actuator.settle_s;"):
        slewsim.compare(SHORT | {"actuator": {"settle_s": 0.1}}, replications=1, **arguments)


def test_policies_get_distinct_names():
    policies = [lambda seen: upright(seen), lambda seen: upright(seen), slewsim.Policy(upright, name="mine")]
    study = slewsim.compare(policies=[*policies, {"name": upright, "label": "own"}], replications=1, set=SHORT)
    assert study.summary["policy"].tolist() == ["lambda", "lambda-2", "mine", "own"]

    with pytest.raises(slewsim.InputError, match="'static' is taken"):
        slewsim.run(policy=slewsim.Policy(upright, name="static"))
    with pytest.raises(slewsim.InputError, match="cannot be a name"):
        slewsim.Policy(upright, name="a b")


def test_a_java_file_joins_in():
    Path("Still.java").write_text("""
        import slewsim.policy.*;
        public class Still implements Policy {
            public Plan plan(Observation seen) {
                return Plan.holding("still", seen, seen.antennas().stream().map(Antenna::target).toList()).build();
            }
        }""")
    study = slewsim.compare("walkers", policies=["Still.java", upright], replications=2, set=SHORT)
    assert rates(study, "still") == rates(study, "upright") != []


def test_a_python_policy_resumes_only_under_its_version():
    calls = []

    def counted(observation):
        calls.append(1)
        return upright(observation)

    def compare(version, replications, out, force=False):
        calls.clear()
        policy = slewsim.Policy(counted, version=version)
        slewsim.compare(policies=[policy], replications=replications, set=SHORT, out=out, force=force)
        return len(calls) // 6

    assert compare("1", 2, "versioned") == 2
    assert compare("1", 3, "versioned") == 1
    with pytest.raises(slewsim.InputError, match="the policy counted, its version or its max_users was different"):
        compare("2", 3, "versioned")

    assert compare(None, 2, "plain") == 2
    with pytest.raises(slewsim.InputError, match="has no version"):
        compare(None, 3, "plain")
    assert compare(None, 3, "plain", force=True) == 3


def test_a_policys_exception_is_the_cause():
    def broken(observation):
        return 1 / 0

    with pytest.raises(
        slewsim.PolicyError, match=r"policy broken, frame 0: .*ZeroDivisionError: division by zero$"
    ) as caught:
        slewsim.run(policy=broken)
    assert isinstance(caught.value.__cause__, ZeroDivisionError)

    with pytest.raises(slewsim.FailedRunsError, match="2 of the runs failed") as failed:
        slewsim.compare(policies=["fixed", broken], replications=2, set=SHORT)
    assert isinstance(failed.value.__cause__, ZeroDivisionError)
    assert failed.value.study.failures["policy"].tolist() == ["broken", "broken"]
    assert len(rates(failed.value.study, "fixed")) == 2


@pytest.mark.parametrize(
    ("action", "message"),
    [(None, "found None"), (np.zeros((2, 9)), r"expected the shape \(9, 2\)"), (np.full((9, 2), np.nan), "NaN")],
)
def test_a_bad_action_is_named(action, message):
    with pytest.raises(slewsim.PolicyError, match=f"it failed with InputError: action: .*{message}") as caught:
        slewsim.run(policy=lambda observation: action)
    assert ".java" not in str(caught.value)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"policies": "static,saho"}, "policies: expected a list"),
        ({"vary": {"actuator.speed_deg_s": [360, -1]}}, r"vary\['actuator.speed_deg_s'\]"),
        ({"set": {"replication": 3}}, "it would have no effect"),
        ({"policies": ["fixed"], "baseline": upright}, "baseline: 0 of the policies have this code"),
        ({"policies": [slewsim.Policy(upright, name=name) for name in "ab"], "baseline": upright}, "baseline: 2 of"),
        ({"replications": 0}, "replications"),
        ({"metric": "mean_rate"}, "mean_rate_bps"),
        ({"threads": 0}, "threads: expected a whole number"),
    ],
)
def test_bad_input_raises_before_anything_runs(arguments, message):
    with pytest.raises(slewsim.InputError, match=message):
        slewsim.compare("crowd", **arguments, out="never")
    assert not Path("never").exists()


def test_ids_stay_as_they_are_written():
    users = [{"id": name, "position_m": [place, 0, 20]} for place, name in enumerate(["~/x", "007", "7"])]
    scenario = {"duration_s": 1, "policy": "fixed", "users": users}
    assert list(slewsim.run(scenario).users["user"]) == ["~/x", "007", "7"]

    study = slewsim.compare(scenario, policies=["fixed"], vary={"users.0.id": ["08", "8"]}, replications=2)
    assert list(study.summary["users.0.id"]) == ["08", "8"]
