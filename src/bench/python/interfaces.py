"""Times each feature through the command line, the Java library and Python, on a small and on a large input.

Times are CPU seconds, with the compiler's and the collector's threads. The command line is a whole process. The library
and Python are timed in this process, after a pass in which Java compiles. The arguments pick features by their names.
Beside a Python policy or an environment, the library runs the same frames under `fixed`.
"""

import json
import math
import os
import resource
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any

import gymnasium
import jpype
import numpy as np

import slewsim

ROOT = Path(__file__).parents[3]
Keys = dict[str, Any]
Work = Callable[[], object]


@dataclass(frozen=True)
class Case:
    """One input, and the work on it through each interface that has the feature."""

    command: str | None = None
    library: Work | None = None
    python: Work | None = None


def write(name: str, lines: Iterable[str]) -> str:
    Path(name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    return name


def saved(keys: Keys) -> str:
    return write("scenario.json", [json.dumps(keys)])


def walkers(frames: int, **more: object) -> Keys:
    return {"duration_s": frames, "users": [{"count": 6, "mobility": "gauss_markov"}], "policy": "fixed", **more}


def built(file: str) -> Any:
    return jpype.JClass("slewsim.SlewScenario").fromFile(Path(file).absolute()).build()


def run(keys: Keys, options: str = "") -> Case:
    file = saved(keys)
    return Case(
        f"run {file} --no-report --force --out out {options}",
        lambda: built(file).run(),
        lambda: slewsim.run(file, progress=False).users,
    )


def reported(keys: Keys) -> Case:
    file = saved(keys)
    return Case(f"run {file} --force --out out", python=lambda: slewsim.run(file, progress=False).report())


def study(runs: int) -> str:
    vary = {"actuator.speed_deg_s": f"100..3000:{runs // 20}", "array.rows": [2, 3]}
    return saved(walkers(2, study={"policies": ["fixed", "dynamic"], "replications": 5, "vary": vary}))


def compare(runs: int) -> Case:
    file = study(runs)
    command = f"compare {file} --no-report --threads 1 --force --out out"
    return Case(command, python=lambda: slewsim.compare(file, threads=1, progress=False).summary)


def resume(runs: int) -> Case:
    file = study(runs)
    slewsim.compare(file, out="study", force=True, progress=False)
    return Case(f"compare {file} --no-report --out study", python=lambda: slewsim.compare(file, out="study"))


def study_page(runs: int) -> Case:
    slewsim.compare(study(runs), out="study", force=True, progress=False)
    return Case("report study", python=lambda: slewsim.load("study").report())


def trace(name: str, head: str, row: Callable[[int, int, float, float], str], tail: str = "") -> Callable[[int], Case]:
    """A hundred users, with a sample in each second."""

    def case(samples: int) -> Case:
        places = ((n // 100, n % 100) for n in range(samples))
        rows = (row(t, u, round(u + 40 * math.cos(t / 30 + u), 2), round(40 * math.sin(t / 30), 2)) for t, u in places)
        users = [{"trace": {"file": write(name, chain([head], rows, [tail])), "height_m": 20}}]
        return run({"duration_s": 1, "policy": "fixed", "users": users})

    return case


def clock(t: int) -> str:
    return f"2024-05-31T{t // 3600:02}:{t // 60 % 60:02}:{t % 60:02}Z"


def fcd(t: int, u: int, x: float, y: float) -> str:
    return f'<timestep time="{t}">' * (u == 0) + f'<vehicle id="v{u}" x="{x}" y="{y}"/>' + "</timestep>" * (u == 99)


def gpx(t: int, u: int, x: float, y: float) -> str:
    when = clock((100 * t + u) // 10)[:-1] + f".{u % 10}Z"
    return f'<trkpt lat="{47 + y / 1e5:.7f}" lon="{15 + t / 1e6:.7f}"><time>{when}</time></trkpt>'


def bonnmotion(samples: int) -> Case:
    nodes = (" ".join(f"{t} {u + t % 7}.5 {t % 5}.25" for t in range(samples // 100 + 1)) for u in range(100))
    users = [{"trace": {"file": write("walk.movements", nodes), "height_m": 20}}]
    return run({"duration_s": 1, "policy": "fixed", "users": users})


def tasks(rows: int) -> Case:
    file = write("tasks.csv", chain(["time_s,user,bits"], (f"{n / 10},u{n % 6},{1000 + n % 977}" for n in range(rows))))
    return run(walkers(1, workload={"model": "csv", "file": file}))


def pattern(rows: int) -> Case:
    n = round(math.sqrt(rows / 2))
    grid = ((180 * i / n, 180 * j / n) for i in range(n + 1) for j in range(2 * n))
    lines = (f"{theta:.3f},{phi:.3f},{max(8 - (theta / 19) ** 2, -25):.3f}" for theta, phi in grid)
    file = write("pattern.csv", chain(["theta,phi,gain_dbi"], lines))
    return run(walkers(1, array={"pattern": {"model": "file", "file": file}}))


def town(buildings: int) -> Keys:
    side = math.isqrt(buildings)
    corners = [(0, 0), (2e-4, 0), (2e-4, 2e-4), (0, 2e-4)]
    lines = ["<osm>"]
    for n in range(side * side):
        lat, lon = (4e-4 * (index - side // 2) + 1e-4 for index in divmod(n, side))
        lines += [
            f'<node id="{4 * n + k}" lat="{lat + a:.7f}" lon="{lon + b:.7f}"/>' for k, (a, b) in enumerate(corners)
        ]
        ring = "".join(f'<nd ref="{4 * n + k % 4}"/>' for k in range(5))
        lines.append(f'<way id="{n}">{ring}<tag k="building" v="yes"/><tag k="height" v="15"/></way>')
    station = {"latitude_deg": 0, "longitude_deg": 0, "height_m": 8, "facing": "down"}
    users = [{"count": 6, "region": {"height_m": 1.5}}]
    return walkers(1, buildings=write("town.osm", [*lines, "</osm>"]), station=station, users=users)


def paths(rows: int) -> Case:
    head = "time_s,user,x_m,y_m,z_m,bounces,length_m,gain_db,phase_deg,azimuth_deg,elevation_deg"
    lines = (
        f"{n // 50},u{n // 5 % 10},{n // 5 % 10},5,20,1,{30 + n % 5}.5,-80.5,{n % 360},40.5,60" for n in range(rows)
    )
    return run(walkers(1, users=[{"paths": {"file": write("paths.csv", chain([head], lines))}}]))


def hosted(frames: int) -> Case:
    file = saved(walkers(frames))

    def work() -> None:
        simulator = jpype.JClass("umontreal.ssj.simevents.Simulator")()
        simulator.init()
        station = built(file).attach(jpype.JClass("slewsim.host.SsjClock")(simulator))
        simulator.start()
        station.finish()

    return Case(library=work)


def python_policy(frames: int) -> Case:
    def still(observation: slewsim.Observation) -> Any:
        return observation["target"]

    keys = walkers(frames)
    return Case(library=run(keys).library, python=lambda: slewsim.run(keys, policy=still, progress=False))


def episode(name: str, moves: bool) -> Callable[[int], Case]:
    def work(frames: int) -> None:
        env = gymnasium.make(f"slewsim/{name}-v0", scenario=walkers(frames))
        env.reset(seed=0)
        for action in np.random.default_rng(0).uniform(-moves, moves, (frames, *(env.action_space.shape or ()))):
            env.step(action)

    return lambda frames: Case(library=run(walkers(frames)).library, python=lambda: work(frames))


def crowd(users: int) -> str:
    return saved({"users": [{"count": users}]})


SPOTLIGHT = ROOT / "examples/policies/Spotlight.java"
FRAMES, SAMPLES = (100, 10_000, "frames"), (2000, 300_000, "samples")
FEATURES: list[tuple[str, tuple[int, int, str], Callable[[int], Case]]] = [
    ("`run`", FRAMES, lambda n: run(walkers(n))),
    ("`run` with its report", FRAMES, lambda n: reported(walkers(n))),
    ("A Java policy", FRAMES, lambda n: Case(run(walkers(n), f"--policy {SPOTLIGHT}").command)),
    ("A Python policy", FRAMES, python_policy),
    ("`Pointing-v0` at rest", FRAMES, episode("Pointing", moves=False)),
    ("`Scheduling-v0` at random", FRAMES, episode("Scheduling", moves=True)),
    ("An SSJ host", FRAMES, hosted),
    ("`compare`", (40, 1000, "runs"), compare),
    ("Resuming a study", (40, 1000, "runs"), resume),
    ("A study's report", (40, 1000, "runs"), study_page),
    ("`solve`", (4, 1000, "users"), lambda n: Case(f"solve {crowd(n)}")),
    ("`link`", (4, 10_000, "users"), lambda n: Case(f"link {crowd(n)} --at 0,1,2")),
    ("A coverage map", (16, 2500, "buildings"), lambda n: Case(f"link {saved(town(n))} --paths --plot map --force")),
    ("OpenStreetMap", (100, 10_000, "buildings"), lambda n: run(town(n))),
    ("A table of paths", (1000, 200_000, "rows"), paths),
    ("A pattern file", (2500, 260_000, "rows"), pattern),
    ("A table of tasks", (2000, 300_000, "rows"), tasks),
    ("CSV", SAMPLES, trace("walk.csv", "t,id,x,y", lambda t, u, x, y: f"{t},{u},{x},{y}")),
    ("CSV with dates", SAMPLES, trace("walk.csv", "time;id;x;y", lambda t, u, x, y: f"{clock(t)};{u};{x};{y}")),
    ("SUMO FCD", SAMPLES, trace("walk.xml", "<fcd-export>", fcd, "</fcd-export>")),
    ("GPX", SAMPLES, trace("walk.gpx", "<gpx><trk><trkseg>", gpx, "</trkseg></trk></gpx>")),
    ("ns-2", SAMPLES, trace("walk.tcl", "", lambda t, u, x, y: f'$ns_ at {t} "$node_({u}) setdest {x} {y} 1.5"')),
    ("The ONE", SAMPLES, trace("walk.txt", "0 1e6 0 200 0 200", lambda t, u, x, y: f"{t} {u} {x} {y}")),
    ("ETH/UCY", SAMPLES, trace("walk.txt", "", lambda t, u, x, y: f"{10 * t}\t{u}\t{x}\t{y}")),
    ("BonnMotion", SAMPLES, bonnmotion),
    ("`trace --out`", (100, 50_000, "seconds"), lambda n: Case(f"trace {saved(walkers(n))} --out walk.csv --force")),
    ("`reproduce`", (2, 20, "drops"), lambda n: Case(f"reproduce --drops {n} --threads 1 --force --out out")),
]


def process_s(*command: str | Path) -> float:
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RuntimeError(f"{command}: {done.stderr}")
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def work_s(work: Work | None) -> float:
    if work is None:
        return math.nan
    start = time.process_time()
    work()
    return time.process_time() - start


def measure(case: Case) -> list[float]:
    """The seconds through each interface, or NaN where it lacks the feature."""
    work_s(case.python or case.library)
    command_s = process_s(ROOT / "slewsim", *case.command.split()) if case.command else math.nan
    return [command_s, work_s(case.library), work_s(case.python)]


def main(wanted: list[str]) -> None:
    for _ in range(3):
        slewsim.run(walkers(FRAMES[1]), progress=False)
    print("\n| CPU seconds | Small and large | Command line | Library | Python | Python ÷ library, large |")
    print("|---" * 6 + "|")
    for name, (small, large, unit), case in FEATURES:
        if not wanted or any(word in name for word in wanted):
            few, many = measure(case(small)), measure(case(large))
            cells = [f"{a:.2f}, {b:.2f}" for a, b in zip(few, many, strict=True)] + [f"{many[2] / many[1]:.1f} ×"]
            shown = " | ".join("" if "nan" in cell else cell for cell in cells)
            print(f"| {name} | {small:,} and {large:,} {unit} | {shown} |", flush=True)
    first_s = process_s(sys.executable, "-c", "import slewsim; slewsim.run()")
    command_s = process_s(ROOT / "slewsim", "run", "--no-report")
    print(
        f"\nA Python process that runs the defaults takes {first_s:.1f} s, or {first_s / command_s:.1f} × the command."
    )


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with tempfile.TemporaryDirectory() as folder:
        os.chdir(folder)
        main(sys.argv[1:])
