"""What needs other processes: vector environments, signals, and a machine without Java."""

import os
import re
import shutil
import signal
from pathlib import Path

import gymnasium
import numpy as np
import pytest

import slewsim

pytestmark = pytest.mark.filterwarnings("ignore:.*multi-threaded.*fork:DeprecationWarning")


@pytest.mark.parametrize(
    ("name", "mode", "options"),
    [
        ("Pointing", "sync", {}),
        ("Scheduling", "sync", {}),
        ("Pointing", "async", {"context": "fork"}),
        ("Scheduling", "async", {"context": "spawn"}),
    ],
)
def test_vector_environments_give_what_single_ones_do(name, mode, options):
    arguments = {"id": f"slewsim/{name}-v0", "scenario": "walkers", "set": {"duration_s": 3, "warmup_s": 0}}
    single = gymnasium.make(**arguments)
    action = np.full(single.action_space.shape, 0.3, dtype=np.float32)
    vector = gymnasium.make_vec(**arguments, num_envs=2, vectorization_mode=mode, vector_kwargs=options)
    try:
        vector.reset(seed=10)
        steps = [vector.step(np.stack([action, action])) for _ in range(5)]
        scores = vector.call("score", "fixed", seed=4)
    finally:
        vector.close()

    for index in range(2):
        single.reset(seed=10 + index)
        first = [single.step(action) for _ in range(3)]
        single.reset()
        later = single.step(action)
        assert [step[1][index] for step in steps] == [*(step[1] for step in first), 0, later[1]]
        assert (steps[4][0]["aim"][index] == later[0]["aim"]).all()
        assert steps[2][4]["summary"]["mean_rate_bps"][index] == first[2][4]["summary"]["mean_rate_bps"]
        assert scores[index] == single.unwrapped.score("fixed", seed=4)


def test_vector_environments_keep_each_summarys_numbers():
    """The worlds are so short that some finish no task, and many shares are exactly 0 or 1."""
    settings = {"duration_s": 0.05, "warmup_s": 0}
    vector = gymnasium.make_vec("slewsim/Pointing-v0", 8, "sync", scenario="phones", set=settings)
    latencies = []
    for seed in (0, 8, 16):
        vector.reset(seed=seed)
        for _ in range(10):
            info = vector.step(np.zeros(vector.action_space.shape))[4]
        singles = [vector.envs[0].unwrapped.score("fixed", seed + index).summary for index in range(8)]
        for key in ("idle_share", "jain_index", "users_served", "frames"):
            np.testing.assert_equal(info["summary"][key], [single[key] for single in singles])
        for key in singles[0]["tasks"]:
            np.testing.assert_equal(info["summary"]["tasks"][key], [single["tasks"][key] for single in singles])
        latencies.extend(info["summary"]["tasks"]["latency_mean_s"])
    assert 0 < np.isnan(latencies).sum() < len(latencies)


def test_a_forked_process_is_told_why_it_cannot_run(python):
    child = python("""
        import multiprocessing, slewsim
        slewsim.run(set={"duration_s": 1})
        with multiprocessing.get_context("fork").Pool(1) as pool:
            pool.apply(slewsim.run)
        """)
    assert "JavaError: this process was forked" in child.communicate(timeout=120)[1]


def test_ctrl_c_stops_long_work_which_shows_progress_and_resumes(python):
    child = python("""
        import signal, numpy, slewsim
        signal.signal(signal.SIGINT, signal.default_int_handler)
        def upright(observation):
            return numpy.zeros((9, 2))
        policies = ["fixed", slewsim.Policy(upright, version="1")]
        for work in (
            lambda: slewsim.run(policy="fixed", set={"duration_s": 1e8}, out="run"),
            lambda: slewsim.compare(policies=policies, replications=100_000, out="study"),
        ):
            try:
                work()
            except KeyboardInterrupt:
                print("stopped")
        print(len(slewsim.compare(policies=policies, replications=2, out="study", progress=False).runs))
        """)
    for bar in (r"\| [1-9]\d* of 100000000 frames$", r"\| [1-9]\d* of 200000 runs$"):
        shown = ""
        while not re.search(bar, shown[-40:]):
            shown += (letter := child.stderr.read(1))
            assert letter, shown
        child.send_signal(signal.SIGINT)

    assert child.communicate(timeout=120)[0].split() == ["stopped", "stopped", "4"]
    with pytest.raises(slewsim.InputError, match="INCOMPLETE"):
        slewsim.load("run")


@pytest.mark.parametrize(
    ("variables", "outcome"),
    [
        ({}, "ran 1$"),
        ({"PATH": "empty", "JAVA_HOME": "{home}"}, "ran 1$"),
        ({"PATH": "empty"}, "slewsim needs Java 17 or later; install a runtime"),
        ({"JAVA_HOME": "nowhere"}, "JAVA_HOME is 'nowhere', which holds no Java"),
        ({"SLEWSIM_JAVA_OPTS": "-Xbogus"}, "Check SLEWSIM_JAVA_OPTS, which is '-Xbogus'$"),
        ({"SLEWSIM_JAVA_OPTS": "'open"}, "No closing quotation.*Check SLEWSIM_JAVA_OPTS"),
    ],
    ids=str,
)
def test_java_is_found_or_the_cause_is_named(python, variables, outcome):
    home = Path(shutil.which("java")).resolve().parents[1]
    given = {name: value.format(home=home) for name, value in variables.items()}
    script = """
        import jpype, slewsim
        def nowhere():
            raise jpype.JVMNotFoundException("No JVM shared library file (libjvm.so) found.")
        jpype.getDefaultJVMPath = nowhere
        try:
            print("ran", slewsim.run(policy="fixed", set={"duration_s": 1}).summary["frames"])
        except slewsim.JavaError as fault:
            print(fault)
        """
    child = python(script, env=os.environ | {"JAVA_HOME": ""} | given)
    assert re.search(outcome, child.communicate(timeout=120)[0])


def test_it_joins_a_java_that_already_runs(python):
    child = python("""
        import jpype, slewsim
        jpype.startJVM()
        result = slewsim.run("walkers", policy=lambda seen: seen["target"], set={"duration_s": 8})
        print(result.summary["frames"], *result.figures)
        """)
    assert child.communicate(timeout=120)[0].startswith("3 rate")


def test_python_exits_after_a_first_use_in_a_worker_thread(python):
    process = python("""
        from concurrent.futures import ThreadPoolExecutor
        import slewsim
        with ThreadPoolExecutor(1) as pool:
            print(pool.submit(slewsim.run, policy="fixed", set={"duration_s": 2}).result().summary["frames"])
    """)
    assert process.communicate(timeout=60)[0] == "2\n"
    assert process.returncode == 0
