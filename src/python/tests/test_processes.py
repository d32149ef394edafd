"""What needs other processes: vector environments, signals, and a machine without Java."""

import signal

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
    for bar in ("of 100000000 frames", "of 200000 runs"):
        shown = ""
        while not shown.endswith(bar):
            shown += (letter := child.stderr.read(1))
            assert letter, shown
        child.send_signal(signal.SIGINT)

    assert child.communicate(timeout=120)[0].split() == ["stopped", "stopped", "4"]
    with pytest.raises(slewsim.InputError, match="INCOMPLETE"):
        slewsim.load("run")


def test_a_missing_java_gets_a_clear_message(python):
    child = python("""
        import jpype, slewsim
        def nowhere():
            raise jpype.JVMNotFoundException("No JVM shared library file (libjvm.so) found.")
        jpype.getDefaultJVMPath = nowhere
        slewsim.run()
        """)
    last_line = child.communicate(timeout=120)[1].splitlines()[-1]
    assert "JavaError" in last_line
    assert "slewsim needs Java 17 or later; install a runtime" in last_line


def test_it_joins_a_java_that_already_runs(python):
    child = python("""
        import jpype, slewsim
        jpype.startJVM()
        result = slewsim.run("walkers", policy=lambda seen: seen["target"], set={"duration_s": 8})
        print(result.summary["frames"], *result.figures)
        """)
    assert child.communicate(timeout=120)[0].startswith("3 rate")
