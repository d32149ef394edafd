import math

import gymnasium
import numpy as np
import pytest

import slewsim

NETWORK = {
    "duration_s": 12,
    "policy": "dynamic",
    "array": {"columns": 2, "rows": 1},
    "association": {"interruption_s": 0.5},
    "stations": [
        {"id": "west", "position_m": [0, 0, 0]},
        {"id": "east", "position_m": [100, 0, 0], "array": {"columns": 3}},
    ],
    "users": [
        {"id": "a", "position_m": [-10, 5, 20]},
        {"id": "b", "position_m": [110, 5, 20]},
        {"id": "mover", "waypoints": [[0, 0, 10, 20], [12, 100, 10, 20]]},
    ],
}
LAYOUT = {
    "duration_s": 4,
    "policy": "dynamic",
    "stations": {"layout": "line", "sites": 2, "distance_m": 80},
    "users": [{"count": 6}],
}


def upright(observation):
    return np.zeros_like(observation["target"])


def steps(env):
    observation, _ = env.reset(seed=0)
    truncated = False
    while not truncated:
        before = observation, env.unwrapped.user_ids()
        observation, reward, _, truncated, info = env.step(upright(observation))
        yield *before, reward, info


def test_one_station_is_the_agents_and_the_other_keeps_its_policy():
    env = gymnasium.make("slewsim/Pointing-v0", scenario=NETWORK, station="east")
    _, ids, rewards, infos = zip(*steps(env), strict=True)
    run = slewsim.run(NETWORK, set={"stations.1.policy": "fixed"})
    east = run.stations.query("station == 'east'")

    assert env.action_space.shape == (3, 2)
    assert set(run.stations["mode"]) == {"dynamic", "fixed"}
    assert list(rewards) == pytest.approx((east["rate_bps"] / 1e7).tolist())
    assert [info["rate_bps"] for info in infos] == run.frames["rate_bps"].tolist()
    [handover] = run.handovers.to_dict("records")
    assert (handover["user"], handover["from"], handover["to"]) == ("mover", "west", "east")
    assert ["mover" in row for row in ids] == [frame > handover["frame"] for frame in range(12)]
    assert run.users["station"].isna().sum() == 1
    assert env.unwrapped.score("fixed", seed=0).total_reward == pytest.approx(sum(rewards))


def test_a_station_of_a_layout_can_be_the_agents():
    second = slewsim.run(LAYOUT).stations["station"][1]
    score = gymnasium.make("slewsim/Pointing-v0", scenario=LAYOUT, station=second).unwrapped.score("fan", seed=0)
    run = slewsim.run(LAYOUT, set={f"stations.overrides.{second}.policy": "fan"})
    assert score.summary["mean_rate_bps"] == run.summary["mean_rate_bps"]


def test_the_observation_has_the_measured_interference():
    """The neighbour's user sends 1 W all the time, and is 100 m away on the normal of the agent's one antenna."""
    scenario = {
        "duration_s": 3,
        "array": {"columns": 1, "rows": 1, "peak_gain": 10},
        "radio": {"fading": "none", "reference_gain_db": -40, "noise_dbm": -80},
        "device": {"energy_j": 1, "max_cpu_hz": 0, "circuit_power_w": 0, "path_loss_exponent": 2},
        "stations": [{"id": "own"}, {"id": "other", "position_m": [0, 0, 90], "policy": "fixed"}],
        "users": [
            {"id": "a", "position_m": [0, 0, 10], "station": "own"},
            {"id": "b", "position_m": [0, 0, 100], "station": "other"},
        ],
    }
    episode = list(steps(gymnasium.make("slewsim/Pointing-v0", scenario=scenario)))

    measured = 10 * math.log10(1 + 10 * 1e-4 / 100**2 / 1e-11) / 100
    assert [step[0]["interference"][0] for step in episode] == pytest.approx([0, measured, measured])
    assert not any("every station" in warning for warning in episode[-1][3]["summary"]["warnings"])


def test_each_task_counts_for_one_station():
    tasks = {"model": "poisson", "tasks_per_s": 3, "task_bits": 2e6, "deadline_s": 3}
    scenario = NETWORK | {"objective": "deadlines", "workload": tasks, "edge": {"cpu_hz": 2e10}}
    scenario["association"] = {}
    scores = [
        gymnasium.make("slewsim/Pointing-v0", scenario=scenario, station=station).unwrapped.score("dynamic", seed=0)
        for station in ("west", "east")
    ]
    assert all(score.total_reward > 0 for score in scores)
    assert sum(score.total_reward for score in scores) == scores[0].summary["tasks"]["completed"]


def test_a_python_policy_plans_for_each_station_that_follows_the_scenario():
    study = slewsim.compare(NETWORK, policies=["fixed", upright], replications=2)
    assert study.differences["difference"].tolist() == [0]


def test_one_station_has_no_table_of_stations():
    with pytest.raises(slewsim.InputError, match="several stations"):
        len(slewsim.run(policy="fixed", set={"duration_s": 1}).stations)


def test_a_station_without_users_still_reports_the_networks_rate():
    scenario = NETWORK | {"users": NETWORK["users"][:1]}
    [(_, _, reward, info)] = steps(gymnasium.make("slewsim/Pointing-v0", scenario=scenario, station="east"))
    last = slewsim.run(scenario).frames.iloc[-1]

    assert (reward, info["frame"]) == (0, 11)
    assert (info["rate_bps"], info["ideal_rate_bps"]) == (last["rate_bps"], last["ideal_bits"])
    assert info["rate_bps"] > 0


def test_the_fair_reward_does_not_pay_for_shedding_users():
    scenario = {
        "duration_s": 10,
        "frame_s": 0.5,
        "policy": "fixed",
        "objective": "proportional_fair",
        "association": {"measure": "present"},
        "stations": [
            {"id": "west", "position_m": [0, 0, 10], "facing": {"azimuth_deg": 0, "elevation_deg": -10}},
            {"id": "east", "position_m": [200, 0, 10], "facing": {"azimuth_deg": 180, "elevation_deg": -10}},
        ],
        "array": {"rows": 2, "columns": 2, "pattern": "3gpp"},
        "actuator": {"mount": "az_el"},
        "radio": {"frequency_hz": 3.5e9, "propagation": "umi"},
        "device": {"mean_power_w": 0.1, "max_power_w": 0.2},
        "users": [{"count": 24, "region": {"centre_m": [100, 0], "radius_m": [1, 60], "height_m": 1.5}}],
    }
    env = gymnasium.make("slewsim/Pointing-v0", scenario=scenario).unwrapped
    backwards = env.score(lambda seen: np.tile([0, 1], (4, 1)), seed=1).total_reward

    assert 0 <= backwards < env.score("fixed", seed=1).total_reward / 2
    assert backwards < env.score("lookahead", seed=1).total_reward / 2
