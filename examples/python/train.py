"""Trains PPO to point the antennas of `walkers`, and compares it with slewsim's policies in unseen worlds.

It needs Stable-Baselines3, and takes a few minutes on one core:

    python examples/python/train.py --out results/ppo
"""

import argparse
import warnings
from typing import Any

import gymnasium
import numpy as np
import torch
from gymnasium.spaces import Box
from gymnasium.wrappers import TransformAction, TransformObservation
from numpy.typing import NDArray
from stable_baselines3 import PPO
from stable_baselines3.common.vec_env import DummyVecEnv, VecMonitor, VecNormalize
from tqdm import trange

import slewsim

SCENARIO = "walkers"
MOUNTS = 9

# A seed picks a world. Training starts here, and an environment draws none below. The comparison uses 0, 1, 2, ...
TRAINING_SEED = 1_000_000
TEST_WORLDS = 20
ENVIRONMENTS = 32
STEPS_EACH = 64


Numbers = NDArray[np.float32]


def features(observation: slewsim.Observation) -> Numbers:
    """Where each user is and how strong, the strongest first. Unsorted, the agent would have to learn each order."""
    order = np.argsort(-observation["snr"])
    return np.concatenate([observation["aim"][order].ravel(), observation["snr"][order]])


def for_all_mounts(target: Numbers) -> Numbers:
    """The agent gives all mounts one target. With one for each, it could do better, but learns far more slowly."""
    return np.tile(target, (MOUNTS, 1))


class ShareOfIdeal(gymnasium.Wrapper[Any, Any, Any, Any]):
    """Rewards the rate as a share of the ideal one. That takes out the luck of the world."""

    def step(self, action: Any) -> tuple[Any, float, bool, bool, dict[str, Any]]:
        observation, _, terminated, truncated, info = self.env.step(action)
        return observation, info["rate_bps"] / info["ideal_rate_bps"], terminated, truncated, info


def make_env() -> gymnasium.Env[Numbers, Numbers]:
    # Short episodes show the agent many worlds.
    env: gymnasium.Env[Any, Any] = gymnasium.make("slewsim/Pointing-v0", scenario=SCENARIO, set={"duration_s": 20})
    env = TransformAction(ShareOfIdeal(env), for_all_mounts, Box(-1, 1, (2,)))
    return TransformObservation(env, features, Box(-1, 1, features(env.observation_space.sample()).shape))


def train(steps: int) -> slewsim.Policy:
    env = VecNormalize(VecMonitor(DummyVecEnv([make_env] * ENVIRONMENTS)), gamma=0)
    model = PPO(
        "MlpPolicy",
        env,
        gamma=0,  # A turn takes a fraction of a frame, so an action matters little to later ones.
        n_steps=STEPS_EACH,
        batch_size=256,
        n_epochs=5,
        learning_rate=1e-3,
        policy_kwargs={"log_std_init": -1},
        seed=TRAINING_SEED,
        device="cpu",
    )
    with trange(max(1, steps // (ENVIRONMENTS * STEPS_EACH)), desc="training", mininterval=5) as rounds:
        for _ in rounds:
            model.learn(ENVIRONMENTS * STEPS_EACH, reset_num_timesteps=False)
            reward = np.mean([episode["r"] / episode["l"] for episode in model.ep_info_buffer or []])
            rounds.set_postfix_str(f"{reward:.1%} of the ideal", refresh=False)

    def ppo(observation: slewsim.Observation) -> Numbers:
        target, _ = model.predict(env.normalize_obs(features(observation)), deterministic=True)
        return for_all_mounts(target)

    return slewsim.Policy(ppo)


def standing(lead: float, low: float, high: float) -> str:
    verdict = "clearly ahead of" if low > 0 else "clearly behind" if high < 0 else "not clearly different from"
    return f"{lead:+.1f} Mbit/s (95%: {low:+.1f} to {high:+.1f}): the agent is {verdict}"


def main() -> None:
    parser = argparse.ArgumentParser(description="Train PPO on slewsim/Pointing-v0, and compare it.")
    parser.add_argument("--steps", type=int, default=300_000, help="how many frames to train on")
    parser.add_argument("--out", help="a new folder for the comparison and its report")
    arguments = parser.parse_args()
    torch.set_num_threads(1)
    # The paper's powers are beyond real radios, and each run says so.
    warnings.filterwarnings("ignore", ".*beyond real radios", slewsim.ResultWarning)

    agent = train(arguments.steps)
    study = slewsim.compare(
        SCENARIO, policies=[agent, "fixed", "best_fixed", "lookahead"], replications=TEST_WORLDS, out=arguments.out
    )

    print(f"The mean rate in {TEST_WORLDS} worlds that the agent has not seen:")
    for policy, rate_bps in zip(study.summary["policy"], study.summary["mean_rate_bps"], strict=True):
        print(f"  {policy:<12}{rate_bps / 1e6:.1f} Mbit/s")
    print("The agent's lead, paired by world:")
    for rival in study.differences.to_dict("records"):
        lead, low, high = (-rival[column] / 1e6 for column in ("difference", "ci95_high", "ci95_low"))
        print(f"  {standing(lead, low, high)} {rival['policy']}")
    if arguments.out:
        print(f"The report is {study.report()}")


if __name__ == "__main__":
    main()
