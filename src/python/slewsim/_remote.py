"""A session in a process of its own, for an environment in a forked one.

Gymnasium's `AsyncVectorEnv` makes an environment, which starts Java, and then forks its workers. Java cannot run in
those, nor start again, so each has a fresh Python do the work.
"""

import pickle
import subprocess
import sys
import weakref
from contextlib import suppress
from typing import IO, Any, cast

from ._errors import JavaError
from ._session import Session, Setup

# The child ignores Ctrl-C, which is its parent's to handle. It keeps its output for the answers alone.
_CHILD = """
import os, pickle, signal, sys
signal.signal(signal.SIGINT, signal.SIG_IGN)
answers = os.fdopen(os.dup(1), "wb")
os.dup2(2, 1)
sys.path[:] = pickle.load(sys.stdin.buffer)
from slewsim._remote import serve
serve(sys.stdin.buffer, answers)
"""


def start(setup: Setup) -> Session:
    """A stand-in for a session, which passes each call on to a real one."""
    return cast(Session, _Proxy(setup))


class _Proxy:
    def __init__(self, setup: Setup) -> None:
        child = subprocess.Popen([sys.executable, "-c", _CHILD], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self._calls, self._answers = cast(IO[bytes], child.stdin), cast(IO[bytes], child.stdout)
        self.close = weakref.finalize(self, child.communicate)
        _send(self._calls, sys.path)
        self._call("start", setup)

    def __getattr__(self, method: str) -> Any:
        return lambda *arguments: self._call(method, *arguments)

    def _call(self, method: str, *arguments: object) -> object:
        try:
            _send(self._calls, (method, arguments))
            answer = pickle.load(self._answers)
        except (EOFError, BrokenPipeError):
            raise JavaError("the process that simulates for this environment has ended") from None
        if isinstance(answer, Exception):
            raise answer
        return answer


def serve(calls: IO[bytes], answers: IO[bytes]) -> None:
    """Answers calls until the parent hangs up."""
    session = None
    with suppress(EOFError, BrokenPipeError):
        while True:
            method, arguments = pickle.load(calls)
            answer = None
            try:
                if method == "start":
                    session = Session(*arguments)
                else:
                    answer = getattr(session, method)(*arguments)
            except Exception as fault:
                answer = fault
            _send(answers, answer)


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()
