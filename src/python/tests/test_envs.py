import math
import pickle
from pathlib import Path

import gymnasium
import numpy as np
import pytest
from gymnasium.utils.env_checker import check_env

import slewsim

POINTING, SCHEDULING = IDS = ("slewsim/Pointing-v0", "slewsim/Scheduling-v0")
SHORT = {"duration_s": 6, "warmup_s": 0}
TASKS = {"model": "poisson", "tasks_per_s": 3, "task_bits": 2e7, "deadline_s": 2}


def stay(name, from_s, to_s):
    return {"id": name, "waypoints": [[from_s, 20, 0, 20], [to_s, 20, 5, 20]]}


def play(env, policy, seed=0):
    """An episode's observations, each before its action, and its rewards and last info."""
    observation, _ = env.reset(seed=seed)
    observations, rewards, truncated = [], [], False
    while not truncated:
        observations.append(observation)
        observation, reward, terminated, truncated, info = env.step(policy(observation))
        assert not terminated
        assert observation in env.observation_space
        rewards.append(reward)
    return observations, rewards, info


def upright(observation):
    return np.zeros_like(observation["target"])


def at_first_user(observation):
    return np.broadcast_to(observation["aim"][0], observation["target"].shape)


def without_name(summary):
    return {key: value for key, value in summary.items() if key not in ("policy", "warnings")}


@pytest.mark.parametrize("name", IDS)
def test_passes_gymnasiums_check(name):
    check_env(gymnasium.make(name, scenario="walkers").unwrapped)


def test_the_zero_action_is_fixed_in_the_world_of_the_seed():
    env = gymnasium.make(POINTING, scenario="walkers", set=SHORT)
    _, rewards, info = play(env, upright, seed=7)
    run = slewsim.run("walkers", policy="fixed", set=SHORT | {"replication": 7})

    assert without_name(info["summary"]) == without_name(run.summary)
    assert rewards == pytest.approx((run.frames["rate_bps"] / 1e7).tolist(), rel=1e-12)
    assert [info["rate_bps"], info["ideal_rate_bps"]] == run.frames[["rate_bps", "ideal_bits"]].iloc[-1].tolist()
    assert env.unwrapped.score("fixed", seed=7) == slewsim.Score(pytest.approx(sum(rewards)), run.summary)
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step(np.zeros((9, 2)))


@pytest.mark.parametrize("policy", ["dynamic", "ideal", {"name": "static", "search": "paper"}, at_first_user])
def test_a_score_is_that_of_a_run_and_spares_the_episode(policy):
    env = gymnasium.make(POINTING, scenario="walkers", set=SHORT)
    env.reset(seed=1)
    score = env.unwrapped.score(policy, seed=3)

    assert score.summary == slewsim.run("walkers", policy=policy, set=SHORT | {"replication": 3}).summary
    assert env.step(np.zeros((9, 2)))[1] == play(env, upright, seed=1)[1][0]


def test_the_scenarios_policy_lends_the_agent_no_ideal_motors():
    rewards = [
        play(gymnasium.make(POINTING, scenario="walkers", set=SHORT | {"policy": policy}), at_first_user)[1]
        for policy in ("fixed", "ideal")
    ]
    assert rewards[0] == rewards[1]


def test_unseeded_resets_repeat_and_spare_the_low_worlds():
    env = gymnasium.make(POINTING)
    draws = [[env.reset(seed=5)[1], env.reset()[1], env.reset()[1]] for _ in range(2)]
    first, second, third = (info["replication"] for info in draws[0])

    assert draws[0] == draws[1]
    assert first == 5
    assert 10**6 <= second != third >= 10**6
    assert env.reset(seed=2**32 + 1)[1] == {"replication": 1}


def test_the_observation_of_a_known_geometry():
    """One antenna, and a user 100 m away, at 30° from the normal towards y."""
    scenario = {
        "array": {"columns": 1, "rows": 1, "directivity": 4, "peak_gain": 10, "max_zenith_deg": 60},
        "actuator": {"speed_deg_s": 20},
        "radio": {"fading": "none", "reference_gain_db": -40, "noise_dbm": -80},
        "device": {"energy_j": 1, "path_loss_exponent": 2, "battery_j": 999},
        "users": [{"id": "a", "position_m": [0, 50, 50 * math.sqrt(3)]}],
    }
    env = gymnasium.make(POINTING, scenario=scenario)
    first, _ = env.reset(seed=0)
    second = env.step(first["aim"])[0]

    assert first["direction"] == pytest.approx(np.array([[0, 0.5, math.sqrt(3) / 2]]))
    assert first["aim"] == pytest.approx(np.array([[0, 0.5]]))
    assert first["max_zenith"] == pytest.approx([60 / 180])
    assert first["distance"] == pytest.approx([0.5])
    assert first["snr"] == pytest.approx([10 * math.log10(10 * 1e-4 / 100**2 / 1e-11) / 100])
    assert first["alignment"] == pytest.approx([0.75**4])
    assert first["battery"] == pytest.approx([0.5])
    assert (first["fading"], first["backlog"], first["urgency"]) == (0.5, 1, 0)
    # It has turned 20° of 30°, and needs half a frame more.
    assert second["boresight"] == pytest.approx(np.array([[0, 1 / 3]]))
    assert second["target"] == pytest.approx(first["aim"])
    assert second["turning"] == pytest.approx([0.5 / 1.5])
    assert second["alignment"] == pytest.approx([1])


@pytest.mark.parametrize(
    ("azimuths", "elevations", "farthest_deg"),
    [
        ([-90, 90], [-60, 10], 90),
        ([-45, 20], [-45, 10], 60),  # cos 60° = cos 45° cos 45°
        ([-20, 120], [-30, 40], 120),  # Level, and so not in a corner.
        ([-30, 30], [-10, 90], 90),
        ([-200, 200], [-10, 10], 180),
        ([0, 0], [0, 0], 0),
    ],
)
def test_the_unit_circle_is_as_far_as_a_turret_turns(azimuths, elevations, farthest_deg):
    scenario = {
        "station": {"facing": {"azimuth_deg": 0, "elevation_deg": 0}},
        "actuator": {"mount": "az_el", "azimuth_range_deg": azimuths, "elevation_range_deg": elevations},
        "users": [{"id": "a", "position_m": [100, 10, 0]}],
    }
    seen, _ = gymnasium.make(POINTING, scenario=scenario).reset(seed=0)

    assert 180 * seen["max_zenith"] == pytest.approx([farthest_deg])
    aimed_deg = math.degrees(math.atan(0.1)) if farthest_deg else 0
    assert farthest_deg * np.linalg.norm(seen["aim"]) == pytest.approx(aimed_deg, rel=1e-3)


def test_a_user_keeps_its_row_and_idle_frames_take_no_step():
    users = [stay("a", 0.5, 2.5), stay("b", 1.5, 4.5), stay("c", 3.5, 4.5), stay("d", 5.5, 6.5)]
    env = gymnasium.make(POINTING, scenario={"duration_s": 8, "users": users}, max_users=2)
    ids = []

    def noting(observation):
        ids.append(env.unwrapped.user_ids())
        return upright(observation)

    observations, _, info = play(env, noting)

    assert ids == [["a", None], ["a", "b"], [None, "b"], ["c", "b"], ["d", None]]
    assert [seen["present"].tolist() for seen in observations] == [[1, 0], [1, 1], [0, 1], [1, 1], [1, 0]]
    assert [seen["newcomer"].tolist() for seen in observations] == [[1, 0], [0, 1], [0, 0], [1, 0], [1, 0]]
    assert not any(observations[2][key][0].any() for key in ("direction", "snr", "fading", "weight", "backlog"))
    assert observations[3]["motion"].any(axis=1).tolist() == [False, True]
    assert (info["frame"], info["summary"]["frames"]) == (6, 8)

    cramped = gymnasium.make(POINTING, scenario={"users": users}, max_users=1)
    with pytest.raises(slewsim.InputError, match="max_users: frame 2 has 2 users"):
        play(cramped, upright)
    with pytest.raises(slewsim.InputError, match="an error has ended this episode"):
        cramped.step(np.zeros((9, 2)))


def test_a_trace_gets_as_many_rows_as_it_has_users_at_once():
    stays = {"a": (0, 3), "b": (2, 5), "c": (4, 7), "d": (6, 9)}
    rows = [
        f"{time},{name},{10 + time},0,20" for name, (first, last) in stays.items() for time in range(first, last + 1)
    ]
    Path("visits.csv").write_text("\n".join(["time_s,id,x_m,y_m,z_m", *rows]))
    env = gymnasium.make(POINTING, scenario={"users": [{"trace": {"file": "visits.csv"}}]})

    assert env.observation_space["present"].shape == (2,)
    assert len(play(env, upright)[1]) == 9


def test_a_world_without_users_has_one_empty_step():
    env = gymnasium.make(POINTING, scenario={"duration_s": 3, "users": [stay("late", 10, 20)]})
    observations, rewards, info = play(env, upright)
    assert (observations[0]["present"].tolist(), rewards, info["summary"]["idle_share"]) == ([0], [0], 1)


def test_the_observation_holds_only_what_knowledge_allows():
    def observe(**knowledge):
        return play(gymnasium.make(POINTING, scenario="walkers", set=SHORT | {"knowledge": knowledge}), upright)[0]

    truth, late, blind, blurred = observe(), observe(delay_s=2), observe(csi="statistical"), observe(position_error_m=5)

    for key in ("direction", "aim", "distance", "snr", "fading"):
        assert late[5][key] == pytest.approx(truth[3][key])
        assert late[5][key] != pytest.approx(truth[5][key])
    assert (blind[5]["fading"] == 0.5).all()
    assert blind[5]["snr"] != pytest.approx(truth[5]["snr"])
    assert blurred[5]["direction"] != pytest.approx(truth[5]["direction"])


def test_the_fair_reward_is_the_logarithm_of_the_running_means():
    users = [{"count": 2}, {"id": "heavy", "position_m": [5, 5, 20], "device": {"weight": 3}}]
    scenario = SHORT | {"users": users, "objective": {"name": "proportional_fair", "window_frames": math.inf}}
    rewards = play(gymnasium.make(POINTING, scenario=scenario), upright)[1]

    mean_bits = slewsim.run(scenario, policy="fixed").users.groupby("user")["bits"].mean()
    terms = np.log1p(mean_bits / (1e-4 * 1e7))
    assert rewards[-1] == pytest.approx(terms.sum() + 2 * terms["heavy"])


def test_the_reward_for_deadlines_is_the_weight_finished_in_time():
    users = [stay("a", 0, 6.5) | {"device": {"weight": 3}}, stay("b", 0, 4.5)]
    scenario = {"duration_s": 9, "frame_s": 1, "users": users, "objective": "deadlines", "workload": TASKS}
    scenario["edge"] = {"cpu_hz": 9e10}
    observations, rewards, _ = play(gymnasium.make(POINTING, scenario=scenario), upright)

    tasks = slewsim.run(scenario, policy="fixed", detail=True).tasks
    finished = tasks.query("outcome == 'completed'")["user"].value_counts()
    assert finished.sum() < len(tasks)
    assert sum(rewards) == 3 * finished["a"] + finished["b"]
    first_due_s = tasks.query("user == 'a'")["arrival_s"].min() + 2
    assert observations[1]["urgency"][observations[1]["weight"] == 1] == pytest.approx([1 / first_due_s])


@pytest.mark.parametrize("name", IDS)
@pytest.mark.parametrize(
    "keys",
    [
        {},
        {"actuator": {"mount": "pan_tilt", "step_deg": 7, "settle_s": 0.1}, "array.max_zenith_deg": 90},
        {"actuator": {"mount": "az_el", "turns": "panel"}, "station.facing": {"elevation_deg": -10}},
        {"actuator": {"mount": "az_el", "azimuth_range_deg": [-20, 60], "elevation_range_deg": [50, 90]}},
        {"actuator.mount": "none"},
        {"array.max_zenith_deg": 0, "device": {"energy_j": 0, "weight": 0}},
        {"device": {"battery_j": 7, "circuit_power_w": 8, "max_power_w": 0.2, "max_cpu_hz": 1e9}},
        {"device.circuit_power_w": 0, "offloading": "all", "radio": {"rate": "planned", "margin_db": 3}},
        {"workload": TASKS, "objective": "deadlines", "offloading": "binary", "edge.cpu_hz": 1e10},
        {"workload": TASKS, "objective": "proportional_fair", "offloading": "local"},
    ],
    ids=str,
)
def test_every_action_is_legal(name, keys):
    env = gymnasium.make(name, scenario="walkers", set={"duration_s": 40, "frame_s": 1} | keys)
    random = np.random.default_rng(1)
    shape = env.action_space.shape

    def wild(observation):
        corners = random.choice([-1, -1 + 1e-15, 0, 1e-200, 1, 1.001], shape)
        return np.where(random.random(shape) < 0.5, corners, random.uniform(-1, 1, shape))

    rewards = play(env, wild)[1]
    assert len(rewards) == 40
    assert np.isfinite(rewards).all()


def test_repeating_the_observed_target_costs_no_settling():
    actions = iter([np.full((9, 2), 0.123456789)])
    result = slewsim.run(
        "walkers",
        policy=lambda observation: next(actions, observation["target"]),
        set=SHORT | {"actuator.settle_s": 0.2},
        detail=True,
    )
    assert result.moves["frame"].tolist() == [0] * 9


def schedule(shares, target=(0, 0), **device):
    """The first frame of two users who ask for these shares."""
    action = np.concatenate([target, 2 * np.ravel(shares) - 1])
    scenario = {"duration_s": 1, "array": {"columns": 1, "rows": 1}, "users": [{"count": 2}], "device": device}
    return slewsim.run(scenario, policy=lambda observation: action, detail=True)


def test_demands_within_the_budgets_are_met_after_the_turn():
    result = schedule([[0.25, 0.5, 0.08], [0.5, 0.1, 0]], target=(0.6, 0))

    assert result.slots["start_s"].tolist() == pytest.approx([36 / 360, 36 / 360 + 0.25])
    assert result.users["slot_s"].tolist() == pytest.approx([0.25, 0.5])
    assert result.users["power_w"].tolist() == pytest.approx([5 / 0.25 - 0.1, 1 / 0.5 - 0.1])
    assert result.users["cpu_hz"].tolist() == pytest.approx([2e9, 0])


def test_demands_share_all_streams():
    action = np.concatenate([np.zeros(4), np.tile([1, 0, -1], 3)])
    scenario = {"duration_s": 1, "array": {"columns": 2, "rows": 1}, "users": [{"count": 3}], "radio": {"streams": 2}}
    users = slewsim.run(scenario, policy=lambda observation: action).users

    assert users["slot_s"].tolist() == pytest.approx([2 / 3] * 3)


def test_max_min_rewards_the_worst_user_under_the_group_scheduler():
    settings = SHORT | {"objective": "max_min", "radio.streams": 3}
    _, rewards, _ = play(gymnasium.make(POINTING, scenario="walkers", set=settings), upright)
    users = slewsim.run("walkers", policy="fixed", set=settings).users

    assert rewards == pytest.approx((users.groupby("frame")["bits"].min() / 1e7).tolist())


def test_demands_beyond_the_budgets_are_scaled_down():
    users = schedule([[1, 1, 1], [0.6, 0.6, 0.9]]).users
    assert users["slot_s"].tolist() == pytest.approx([1 / 1.6, 0.6 / 1.6])
    assert users["energy_j"].tolist() == pytest.approx([10, 10])
    assert (1e-28 * users["cpu_hz"] ** 3).tolist() == pytest.approx([5, 6])

    capped = schedule([[1, 1, 1], [1, 0, 1]], max_power_w=0.2, max_cpu_hz=1e9).users
    assert capped[["slot_s", "power_w", "cpu_hz"]].to_numpy() == pytest.approx(np.array([[1, 0.2, 1e9], [0, 0, 1e9]]))


@pytest.mark.parametrize("name", IDS)
def test_a_refused_action_leaves_the_episode_as_it_was(name):
    env = gymnasium.make(name).unwrapped
    good = np.full(env.action_space.shape, 0.25)
    env.reset(seed=0)
    expected = env.step(good)[1:]

    env.reset(seed=0)
    for bad in (good * np.nan, good[:-1], "left", None):
        with pytest.raises(slewsim.InputError, match="action"):
            env.step(bad)
    assert env.step(good)[1:] == expected


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"station": "west"}, "station: there is no 'west'"),
        ({"max_users": 0}, "max_users"),
        ({"set": {"frame_s": 0}}, "frame_s"),
        ({"set": {"replication": 5}}, r"set\['replication'\].*reset\(seed=n\)"),
    ],
)
def test_bad_arguments_are_refused_at_once(arguments, message):
    with pytest.raises(slewsim.InputError, match=message):
        gymnasium.make(POINTING, **arguments)


def test_a_pickled_environment_is_a_new_one_with_the_same_arguments():
    env = gymnasium.make(POINTING, scenario="crowd", max_users=20).unwrapped
    assert pickle.loads(pickle.dumps(env)).observation_space == env.observation_space


def test_a_scored_policy_gets_the_environments_rows():
    shapes = []

    def noting(observation):
        shapes.append(observation["present"].shape)
        return upright(observation)

    env = gymnasium.make(POINTING, set={"duration_s": 1, "warmup_s": 0}, max_users=8).unwrapped
    for policy in (noting, {"name": noting}, slewsim.Policy(noting), slewsim.Policy(noting, max_users=5)):
        env.score(policy, seed=0)
    assert shapes == [(8,), (8,), (8,), (5,)]


def test_a_render_mode_is_refused_as_stable_baselines_expects():
    with pytest.raises(slewsim.InputError, match="render_mode: there is none") as caught:
        slewsim.PointingEnv(render_mode="rgb_array")
    assert isinstance(caught.value, TypeError)
    assert gymnasium.make(POINTING, render_mode=None).render_mode is None


def test_an_environment_warns_of_dropped_keys():
    with pytest.warns(slewsim.ResultWarning, match="drops the scenario's users.0.mobility;"):
        gymnasium.make(POINTING, scenario="walkers", set={"users.0": {"count": 2}})


def test_a_known_path_is_shown_as_the_aims_to_come():
    """The user is at 45° from the normal after 2 s, and leaves soon after."""
    scenario = {
        "array": {"columns": 1, "rows": 1, "max_zenith_deg": 90},
        "knowledge": {"future_s": 4},
        "users": [{"id": "a", "waypoints": [[0, 0, 0, 20], [2, 20, 0, 20], [2.5, 20, 0, 20]]}],
    }
    first, _ = gymnasium.make(POINTING, scenario=scenario).reset(seed=0)

    assert first["future"][0] == pytest.approx([math.degrees(math.atan(0.5)) / 90, 0] + 3 * [0.5, 0], abs=1e-6)
