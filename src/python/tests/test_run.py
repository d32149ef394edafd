import gc
import inspect
import json
import math
import pickle
import re
import shutil
import warnings
from pathlib import Path

import numpy as np
import pytest

import slewsim
from slewsim._java import bridge, wait_for

SHORT = {"duration_s": 8}


def test_gives_the_command_lines_bytes(command_line):
    command_line(
        *("run", "walkers", "--policy", "static", "--set", "actuator.speed_deg_s=720", "--set", "duration_s=8"),
        *("--detail", "--no-report", "--out", "cli"),
    )
    settings = {"actuator.speed_deg_s": 720, **SHORT}
    result = slewsim.run("walkers", policy="static", set=settings, detail=True, out="python")

    for name in ("frames.csv", "users.csv", "slots.csv", "moves.csv", "summary.json", "scenario.yaml"):
        assert Path("python", name).read_bytes() == Path("cli", name).read_bytes()
    assert result.summary == json.loads(Path("cli/summary.json").read_text())
    rows = [line.split(",") for line in Path("cli/users.csv").read_text().splitlines()]
    assert result.users["bits"].tolist() == [float(row[rows[0].index("bits")]) for row in rows[1:]]
    assert result.frames["time_s"].dtype == float
    assert result.summary["slewsim"] == slewsim.__version__


def test_a_lone_user_gets_the_closed_form():
    """Without a CPU, it sends for the whole frame on all its energy, along the normal of one antenna."""
    result = slewsim.run(
        {
            "duration_s": 1,
            "policy": "fixed",
            "array": {"columns": 1, "rows": 1, "peak_gain": 2},
            "radio": {"fading": "none", "reference_gain_db": -40, "noise_dbm": -60, "bandwidth_hz": 1e6},
            "device": {"max_cpu_hz": 0, "energy_j": 1, "circuit_power_w": 0, "overhead": 1, "path_loss_exponent": 2},
            "users": [{"id": "a", "position_m": np.array([0, 0, 10])}],
        }
    )
    assert result.summary["mean_rate_bps"] == pytest.approx(1e6 * math.log2(1 + 2 * 1e-4 / 10**2 / 1e-9), rel=1e-9)


def test_values_may_be_dicts_arrays_infinite_or_none():
    settings = {
        "users.0.mobility": {"model": "random_waypoint", "speed_m_s": np.float32(2)},
        "station.position_m": (0, 0, 1e-5),
        "actuator.speed_deg_s": math.inf,
        "duration_s": np.int64(2),
        "warmup_s": None,
    }
    saved = (
        slewsim.run("walkers", policy={"name": "saho", "fit": 0.25}, set=settings).folder / "scenario.yaml"
    ).read_text()

    for line in ("speed_m_s: 2", "speed_deg_s: .inf", "duration_s: 2", "warmup_s: 0", "fit: 0.25"):
        assert line in saved


def test_relative_paths_follow_the_working_folder(monkeypatch):
    slewsim.run(policy="fixed", set={"duration_s": 1})
    Path("deeper").mkdir()
    monkeypatch.chdir("deeper")
    Path("walk é.csv").write_text("time_s,id,x_m,y_m,z_m\n0,007,10,0,20\n2,007,12,0,20\n", encoding="utf-8")
    Path("own.yaml").write_text("users: [{trace: {file: walk é.csv}}]", encoding="utf-8")

    for scenario in ("own.yaml", Path("own.yaml"), {"users": [{"trace": {"file": Path("walk é.csv")}}]}):
        result = slewsim.run(scenario, policy="fixed")
        assert set(result.users["user"]) == {"007"}
        assert slewsim.run(result.folder / "scenario.yaml").summary == result.summary


def test_ids_stay_as_they_were_given():
    ids = ["NA", "=1+1", "1.50"]
    users = [{"id": name, "position_m": [10, 0, 20]} for name in ids]
    assert slewsim.run({"users": users, "duration_s": 1}, policy="fixed").users["user"].tolist() == ids


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"scenario": "walker"}, "for the shipped scenario, write just 'walkers'"),
        ({"scenario": 3}, "scenario: expected a name, a path or a dict"),
        ({"scenario": {"actuator": {"sped_deg_s": 1}}}, "did you mean 'speed_deg_s'"),
        ({"set": {"actuator.speed_deg_s": -1}}, r"set\['actuator.speed_deg_s'\].*-1"),
        ({"set": {"seed": math.nan}}, "seed"),
        ({"set": {"seed": object()}}, "a scenario cannot hold"),
        ({"set": "seed=3"}, "set: expected a dict"),
        ({"policy": "statik"}, "did you mean 'static'"),
        ({"policy": "mine.py"}, "mine.py is not a Java file; for a policy in Python, import"),
        ({"policy": Path("mine.py")}, "mine.py is not a Java file; for a policy in Python, import"),
        ({"policy": "my_own_tracker"}, "given as a function, a class or a Java file"),
        ({"policy": 3}, "policy: expected a name"),
    ],
)
def test_bad_input_raises_with_the_place_and_the_cause(arguments, message):
    with pytest.raises(slewsim.InputError, match=message):
        slewsim.run(**arguments, out="never")
    assert not Path("never").exists()


def test_warns_as_the_summary_does():
    with pytest.warns(slewsim.ResultWarning, match="beyond real radios") as caught:
        result = slewsim.run(policy="fixed", set=SHORT)
    assert [str(warning.message) for warning in caught] == result.summary["warnings"]
    assert caught[0].filename == __file__


def test_a_folder_is_replaced_only_by_force_and_old_objects_notice():
    first = slewsim.run(policy="fixed", set=SHORT, out="out")
    with pytest.raises(slewsim.InputError, match="not empty"):
        slewsim.run(policy="fan", set=SHORT, out="out")

    assert slewsim.run(policy="fan", set=SHORT, out="out", force=True).summary["policy"] == "fan"
    with pytest.raises(slewsim.InputError, match="has changed since these results were opened"):
        len(first.frames)


def test_temporary_results_go_with_their_object_unless_their_path_was_taken():
    result = slewsim.run(policy="fixed", set=SHORT)
    result.save("kept")
    hidden = result._folder.path
    lent = slewsim.run(policy="fixed", set=SHORT).folder
    with pytest.raises(slewsim.InputError, match="not an empty folder"):
        result.save("kept")
    del result
    gc.collect()

    assert not hidden.exists()
    assert slewsim.load("kept").summary == slewsim.load(lent).summary


@pytest.mark.parametrize("out", [None, "named"])
def test_a_pickled_result_outlives_its_original(out):
    pickled = pickle.dumps(slewsim.run(policy="fixed", set=SHORT, out=out))
    gc.collect()
    assert pickle.loads(pickled).frames["frame"].tolist() == list(range(8))


def test_tables_of_tasks_say_how_to_get_them():
    settings = {"duration_s": 0.5, "warmup_s": 0}
    with pytest.raises(slewsim.InputError, match="detail=True"):
        len(slewsim.run("phones", policy="fixed", set=settings).tasks)

    result = slewsim.run("phones", policy="fixed", set=settings, detail=True)
    assert len(result.tasks) == result.summary["tasks"]["arrived"] > 0
    assert result.tasks["deadline_s"].dtype == float
    assert len(result.latencies) == 101


def test_opens_released_results_and_leaves_them_alone(project):
    stored = project / "src/test/resources/stored/format-1"
    before = sorted(stored.rglob("*"))

    run, study = slewsim.load(stored / "run"), slewsim.load(stored / "study")

    after_warmup = run.frames.iloc[run.summary["warmup_frames"] :]
    assert after_warmup["rate_bps"].mean() == pytest.approx(run.summary["mean_rate_bps"])
    assert study.runs["mean_rate_bps"].mean() == pytest.approx(study.summary["mean_rate_bps"].mean())
    for results in (run, study):
        assert results._repr_html_().count("data:image/png;base64,iVBOR") == len(results.figures) > 0
        assert "policy" in repr(results)
    run.figures["rate"].save("rate.pdf")
    assert Path("rate.pdf").read_bytes().startswith(b"%PDF")
    assert sorted(stored.rglob("*")) == before


def test_refuses_results_that_are_missing_unfinished_cut_or_too_new(project):
    with pytest.raises(slewsim.InputError, match="no such folder"):
        slewsim.load("nowhere")
    with pytest.raises(slewsim.InputError, match="unfinished"):
        slewsim.load(project / "src/test/resources/stored/format-1/unfinished-study/saved")

    slewsim.run(policy="fixed", set=SHORT, out="cut")
    shutil.copytree("cut", "new")
    Path("cut/users.csv").write_text("".join(Path("cut/users.csv").read_text().splitlines(keepends=True)[:5]))
    with pytest.raises(slewsim.InputError, match="shorter than slewsim wrote it"):
        slewsim.load("cut")
    Path("new/summary.json").write_text(json.dumps(slewsim.load("new").summary | {"format": 99}))
    with pytest.raises(slewsim.InputError, match="99"):
        slewsim.load("new")


def test_the_bar_of_figures_counts_them(tmp_path):
    result = slewsim.run(policy="fixed", set={"duration_s": 2})
    job = bridge("SavedResults").drawFigures(str(result.folder), str(tmp_path))
    names = wait_for(job, "figure")

    assert job.done() == job.total() == len(names) > 0


def test_the_report_has_a_replay():
    page = slewsim.run("walkers", policy="fixed", set=SHORT).report()
    assert "<html" in page.read_text(encoding="utf-8")
    assert page.with_name("replay.json").exists()


def test_counts_are_ints_and_the_rest_are_floats():
    workload = {"model": "poisson", "tasks_per_s": 1e-9, "task_bits": 1}
    summary = slewsim.run(policy="fixed", set={"duration_s": 1, "workload": workload}).summary
    fields = summary | summary["tasks"]

    assert {key for key, value in fields.items() if type(value) is int} == {
        *("format", "frames", "warmup_frames", "resolves", "infeasible_frames", "min_bits_missed"),
        *("arrived", "completed", "dropped", "pending", "deadline_misses"),
    }
    assert repr(fields["turned_deg"]) == "0.0"
    assert math.isnan(fields["latency_mean_s"])


@pytest.mark.parametrize(
    ("settings", "dropped"),
    [
        ({"actuator": {"speed_deg_s": 360}}, "actuator.mount, actuator.settle_s; .* 'actuator.speed_deg_s'"),
        ({"users.0": {"count": 1, "mobility": {"model": "random_waypoint"}}}, "users.0.mobility.speed_m_s;"),
        ({"policy": {"fit": 0.5}}, "policy: fixed;"),
        ({"actuator.speed_deg_s": 360, "knowledge": {"delay_s": 1}}, None),
        ({"actuator": None, "actuator.speed_deg_s": 360}, None),
        ({"policy.name": "saho", "policy.fit": 0.5, "policy": {"name": "fan"}}, None),
        ({"users.0.mobility": {"model": "straight_pass"}}, None),
    ],
    ids=str,
)
def test_a_dict_that_drops_keys_is_warned_of(settings, dropped):
    scenario = {
        "duration_s": 1,
        "policy": "fixed",
        "actuator": {"mount": "pan_tilt", "settle_s": 0.1},
        "users": [{"count": 1, "mobility": {"model": "random_waypoint", "speed_m_s": 2}}],
    }
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        slewsim.run(scenario, set=settings)

    given = [warning for warning in caught if "replaces the whole section" in str(warning.message)]
    assert len(given) == (dropped is not None)
    for warning in given:
        assert re.search(f"drops the scenario's {dropped}", str(warning.message))
        assert warning.filename == __file__


@pytest.mark.parametrize("settings", [{"policy": "fixed"}, {"policy.name": "fixed"}, {"policy.fit": 0.75}], ids=str)
def test_the_argument_policy_overrides_set(settings):
    result = slewsim.run(policy={"name": "saho", "fit": 0.25}, set={"duration_s": 1} | settings)
    assert result.summary["policy"] == "saho"
    assert "fit: 0.25" in (result.folder / "scenario.yaml").read_text()


def test_an_option_in_set_reaches_the_argument_policy():
    result = slewsim.run({"policy": "fixed"}, policy="saho", set={"duration_s": 1, "policy.fit": 0.75})
    assert "fit: 0.75" in (result.folder / "scenario.yaml").read_text()
    with pytest.raises(slewsim.InputError, match="fit"):
        slewsim.run(policy="fixed", set={"policy.fit": 0.75})


def test_a_tilde_is_the_home_folder(monkeypatch, tmp_path):
    home = tmp_path / "home"
    home.mkdir()
    monkeypatch.setenv("HOME", str(home))
    (home / "walk.csv").write_text("time_s,id,x_m,y_m,z_m\n0,a,10,0,20\n2,a,12,0,20\n")
    (home / "own.yaml").write_text("policy: fixed")

    slewsim.run("~/own.yaml", set={"users": [{"trace": {"file": "~/walk.csv"}}]}, out="~/out")
    slewsim.load("~/out").save(Path("~/copy"))
    slewsim.Figure(b"", b"").save("~/rate.png")

    assert {path.name for path in home.iterdir()} == {"walk.csv", "own.yaml", "out", "copy", "rate.png"}
    with pytest.raises(slewsim.InputError, match=re.escape(str(home / "Mine.java"))):
        slewsim.run(policy="~/Mine.java")


def test_a_missing_table_is_a_missing_attribute():
    result = slewsim.run(policy="fixed", set={"duration_s": 1})
    assert not hasattr(result, "slots")
    assert "frames" in dict(inspect.getmembers(result))
