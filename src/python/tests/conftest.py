import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

import slewsim


@pytest.fixture(scope="session")
def project():
    return Path(__file__).parents[3]


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    """Java starts in the first test's folder, so the later tests show that relative paths follow Python's."""
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def command_line():
    jar = Path(slewsim.__file__).with_name("slewsim.jar")

    def call(*arguments):
        command = ["java", "-XX:TieredStopAtLevel=1", "-cp", jar, "slewsim.internal.cli.Main", *arguments]
        return subprocess.run(command, check=True, capture_output=True, text=True).stdout

    return call


@pytest.fixture
def python():
    """Starts a script in a process of its own, and ends that with the test."""
    started = []

    def start(script, **options):
        command = [sys.executable, "-c", textwrap.dedent(script)]
        started.append(subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True, **options))
        return started[-1]

    yield start
    for process in started:
        with process:
            process.kill()
