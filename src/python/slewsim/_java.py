"""The Java virtual machine in this process: starting it, waiting for its work, and translating its exceptions."""

import functools
import gc
import os
import shlex
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeAlias

import jpype
from tqdm.auto import tqdm

from ._errors import InputError, JavaError, PolicyError, SlewsimError

JavaObject: TypeAlias = Any

JAR = Path(__file__).with_name("slewsim.jar")

_LEAST_JAVA = 17
_NEEDS_JAVA = (
    f"slewsim needs Java {_LEAST_JAVA} or later; install a runtime, such as Debian's default-jre or conda-forge's"
    " openjdk, or set JAVA_HOME to one"
)
_OPTIONS = (
    "-Xrs",  # Signals stay Python's, Ctrl-C among them.
    "-XX:MaxNewSize=128m",  # A frame's garbage is small, and would otherwise spread over gigabytes.
    "-Djava.awt.headless=true",
    "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl",
    "-Dorg.apache.commons.logging.Log=org.apache.commons.logging.impl.NoOpLog",
)
_POLL_MILLIS = 100
_BAR = "{l_bar}{bar}| of {total_fmt} {unit}s [{elapsed}<{remaining}]"

_starting = threading.Lock()
_forked = False


def is_forked() -> bool:
    """Whether this process was forked from one in which Java ran. Java's threads did not come along."""
    return _forked


def require_unforked() -> None:
    if _forked:
        raise JavaError(
            "this process was forked after Java had started, and Java cannot run in it; start it with"
            " multiprocessing.get_context('spawn')"
        )


def bridge(name: str) -> JavaObject:
    """A class of the package's Java half."""
    require_unforked()
    with _starting:
        loader = _start()
    return jpype.JClass(f"slewsim.internal.python.{name}", loader=loader)


@functools.cache
def _start() -> JavaObject:
    """Returns a loader of the jar's classes, which also serves if the user's own code has started Java without them."""
    if not jpype.isJVMStarted():
        jpype.addClassPath(JAR)
        try:
            library = jpype.getDefaultJVMPath()
            options = shlex.split(os.environ.get("SLEWSIM_JAVA_OPTS", ""))
            jpype.startJVM(library, *_OPTIONS, *options, interrupt=True)
        except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError, RuntimeError) as fault:
            raise JavaError(f"Java did not start ({fault}). {_NEEDS_JAVA}") from fault
    version = jpype.getJVMVersion()[0]
    if version < _LEAST_JAVA:
        raise JavaError(f"this is Java {version}, and {_NEEDS_JAVA}")
    return jpype.JClass("java.net.URLClassLoader")([jpype.JClass("java.net.URI")(JAR.as_uri()).toURL()])


def _after_fork() -> None:
    """Keeps Python's collector from calling into a Java that would never answer."""
    global _forked
    if jpype.isJVMStarted():
        _forked = True
        gc.callbacks[:] = [call for call in gc.callbacks if getattr(call, "__module__", "") != "_jpype"]
        gc.freeze()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)


def translate(fault: JavaObject) -> Exception:
    """The Python exception for a Java one."""
    name = str(fault.getClass().getSimpleName())
    if name in ("InputException", "InvalidPathException"):
        return InputError(str(fault.getMessage()))
    if name == "PlanRefusedException":
        return PolicyError(str(fault.getMessage()))
    if name == "UncheckedIOException":
        return OSError(str(fault.getCause().toString()))
    if name == "OutOfMemoryError":
        return MemoryError("Java is out of memory; allow more with SLEWSIM_JAVA_OPTS=-Xmx8g, before it starts")
    return SlewsimError(str(fault.stacktrace()))


@contextmanager
def translating() -> Iterator[None]:
    """Turns Java's exceptions into Python's."""
    try:
        yield
    except jpype.JException as fault:
        raise translate(fault) from None


def wait_for(job: JavaObject, unit: str, progress: bool = True) -> JavaObject:
    """A Java job's result. A bar appears if it takes over a second, and Ctrl-C stops it."""
    try:
        if not job.endsWithin(_POLL_MILLIS):
            done = float(job.done())
            with tqdm(unit=unit, initial=done, bar_format=_BAR, delay=1, leave=False, disable=not progress) as bar:
                while not job.endsWithin(_POLL_MILLIS):
                    bar.total = int(job.total()) or None
                    bar.update(float(job.done()) - bar.n)
    finally:
        # It holds its folder until it has ended.
        job.interrupt()
        while not job.endsWithin(_POLL_MILLIS):
            pass
    with translating():
        return job.result()


def texts(strings: JavaObject) -> list[str]:
    """Java's strings as Python's."""
    return [str(string) for string in strings]
