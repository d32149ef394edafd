"""The usual way to run the paper's Algorithm 1: its two convex problems on a conic solver.

Both are compiled once and solved again with new parameters, and each frame starts from the last one's boresights.
It reads the links of successive frames, a line for each antenna and user (direction, then peak SNR per watt), and
prints its timings. The constants are those of scenarios/walkers.yaml.
"""

import sys
import time

import cvxpy as cp
import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

ANTENNAS, USERS, DIRECTIVITY = 9, 4, 4
COS_CAP = 0.5
ENERGY_J, CIRCUIT_W = 10.0, 0.1
# In Mbit and GHz, for a frame of 1 s, so that the solver sees numbers near 1.
MBIT_PER_NAT, MBIT_PER_GHZ, JOULES_PER_GHZ3 = 10 / 1.1 / np.log(2), 1.0, 0.1


class Allocation:
    """P7. τ ln(1 + γy/τ) is written τ ln γ + τ ln((τ/γ + y)/τ), which keeps γ out of the cone."""

    def __init__(self) -> None:
        self.slot, self.radiated, cpu = (cp.Variable(USERS, nonneg=True) for _ in range(3))
        self.log_snr, self.inverse_snr = cp.Parameter(USERS), cp.Parameter(USERS, nonneg=True)
        nats = cp.multiply(self.log_snr, self.slot) - cp.rel_entr(
            self.slot, cp.multiply(self.inverse_snr, self.slot) + self.radiated
        )
        spent = self.radiated + CIRCUIT_W * self.slot + JOULES_PER_GHZ3 * cp.power(cpu, 3)
        self.problem = cp.Problem(
            cp.Maximize(cp.sum(MBIT_PER_GHZ * cpu + MBIT_PER_NAT * nats)), [spent <= ENERGY_J, cp.sum(self.slot) <= 1]
        )

    def solve(self, snr: Array) -> tuple[float, Array]:
        """The objective in Mbit, and its derivative by each user's γ."""
        usable = np.maximum(snr, 1e-3)
        self.log_snr.value, self.inverse_snr.value = np.log(usable), 1 / usable
        value = self.problem.solve(solver=cp.CLARABEL, warm_start=True)
        slot, radiated = np.maximum(self.slot.value, 0), np.maximum(self.radiated.value, 0)
        return float(value), slot * radiated / np.maximum(slot + radiated * snr, 1e-30)


class Pointing:
    """P6: a linear objective over each antenna's relaxed cap."""

    def __init__(self) -> None:
        self.boresights, self.gradient = cp.Variable((ANTENNAS, 3)), cp.Parameter((ANTENNAS, 3))
        self.problem = cp.Problem(
            cp.Maximize(cp.sum(cp.multiply(self.gradient, self.boresights))),
            [cp.norm(self.boresights, axis=1) <= 1, self.boresights[:, 2] >= COS_CAP],
        )

    def solve(self, gradient: Array) -> Array:
        self.gradient.value = unit(gradient)
        self.problem.solve(solver=cp.CLARABEL, warm_start=True)
        return unit(self.boresights.value)


def unit(rows: Array) -> Array:
    return np.asarray(rows / np.maximum(np.linalg.norm(rows, axis=1, keepdims=True), 1e-300))


def cosines(links: Array, boresights: Array) -> Array:
    return np.asarray(np.maximum(np.einsum("kmi,ki->km", links[..., :3], boresights), 0))


def gains(links: Array, boresights: Array) -> Array:
    return np.asarray((links[..., 3] * cosines(links, boresights) ** (2 * DIRECTIVITY)).sum(axis=0))


def alternate(links: Array, boresights: Array, allocation: Allocation, pointing: Pointing) -> Array:
    value, worth = allocation.solve(gains(links, boresights))
    for _ in range(50):
        pull = worth * links[..., 3] * cosines(links, boresights) ** (2 * DIRECTIVITY - 1)
        boresights = pointing.solve(np.einsum("km,kmi->ki", pull, links[..., :3]))
        before, (value, worth) = value, allocation.solve(gains(links, boresights))
        if abs(value - before) <= 1e-4 * value:
            break
    return boresights


def main(path: str) -> None:
    frames = np.loadtxt(path).reshape(-1, ANTENNAS, USERS, 4)
    allocation, pointing = Allocation(), Pointing()
    upright = np.tile([0.0, 0.0, 1.0], (ANTENNAS, 1))
    boresights = alternate(frames[0], upright, allocation, pointing)  # compiles both problems

    snrs = [gains(links, upright) for links in frames]
    start = time.perf_counter()
    mbit = sum(allocation.solve(snr)[0] for snr in snrs)
    middle = time.perf_counter()
    for links in frames:
        boresights = alternate(links, boresights, allocation, pointing)
    end = time.perf_counter()
    print((middle - start) / len(frames), (end - middle) / len(frames), 1e6 * mbit)


if __name__ == "__main__":
    main(sys.argv[1])
