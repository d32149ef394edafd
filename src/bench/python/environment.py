"""Times the Gymnasium environments on `walkers`, beside `fixed` in Java alone, and prints the table of docs/python.md.

Times are the CPU time of the calling thread, which does all the work of a step. Each is the median of several rounds
that take turns, after rounds in which Java compiles.
"""

import statistics
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import gymnasium
import jpype
import numpy as np

import slewsim  # noqa: F401 (it registers the environments)

WALKERS = Path(__file__).parents[3] / "scenarios" / "walkers.yaml"
WARM_UP_ROUNDS = 6
ROUNDS = 7
EPISODES = 25

Work = Callable[[], int]
"""Does something many times, and returns how many."""


def episodes(env: gymnasium.Env[Any, Any], actions: list[Any]) -> Work:
    """Whole episodes through Gymnasium's usual wrappers. The resets count towards the steps' time."""

    def work() -> int:
        steps = 0
        for seed in range(EPISODES):
            env.reset(seed=seed)
            ended = False
            while not ended:
                ended = env.step(actions[steps % len(actions)])[3]
                steps += 1
        return steps

    return work


def resets(env: gymnasium.Env[Any, Any]) -> Work:
    return lambda: len([env.reset(seed=seed) for seed in range(10 * EPISODES)])


def java_alone() -> Work:
    """The same worlds through the Java library, which writes no file."""
    builder = jpype.JClass("slewsim.SlewScenario").fromFile(WALKERS).policy("fixed").set("warmup_s", 0)
    scenarios = [builder.set("replication", seed).build() for seed in range(EPISODES)]
    return lambda: sum(int(scenario.run().frames()) for scenario in scenarios)


def random_actions(env: gymnasium.Env[Any, Any]) -> list[Any]:
    env.action_space.seed(0)
    return [env.action_space.sample() for _ in range(1000)]


def seconds_each(works: dict[str, Work]) -> dict[str, float]:
    rounds: dict[str, list[float]] = {name: [] for name in works}
    for _ in range(WARM_UP_ROUNDS + ROUNDS):
        for name, work in works.items():
            start = time.thread_time()
            count = work()
            rounds[name].append((time.thread_time() - start) / count)
    return {name: statistics.median(times[WARM_UP_ROUNDS:]) for name, times in rounds.items()}


def main() -> None:
    pointing = gymnasium.make("slewsim/Pointing-v0", scenario=WALKERS)
    scheduling = gymnasium.make("slewsim/Scheduling-v0", scenario=WALKERS)
    turning = random_actions(pointing)
    java, moving = "`fixed` in Java alone", "`Pointing-v0`, random actions"
    each_s = seconds_each(
        {
            java: java_alone(),
            "`Pointing-v0`, antennas at rest": episodes(pointing, [np.zeros_like(turning[0])]),
            moving: episodes(pointing, turning),
            "`Scheduling-v0`, random actions": episodes(scheduling, random_actions(scheduling)),
            "reset": resets(pointing),
        }
    )
    reset_s = each_s.pop("reset")
    print("\n| On `walkers` | Steps a second | Against Java alone |\n|---|---|---|")
    for name, step_s in each_s.items():
        print(f"| {name} | {round(1 / step_s, -2):,.0f} | {each_s[java] / step_s:.2f} × |")
    print(f"\nA warm reset costs {reset_s / each_s[moving]:.1f} steps of {moving}.")
    print("The targets are 5,000 steps a second or 0.33 × Java alone, and 50 steps for a reset.")


if __name__ == "__main__":
    main()
