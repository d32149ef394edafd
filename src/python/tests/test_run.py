import gc
import json
import math
import pickle
import shutil
from pathlib import Path

import numpy as np
import pytest

import slewsim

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


def test_the_report_has_a_replay():
    page = slewsim.run("walkers", policy="fixed", set=SHORT).report()
    assert "<html" in page.read_text(encoding="utf-8")
    assert page.with_name("replay.json").exists()
