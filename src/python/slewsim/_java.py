"""The Java virtual machine in this process: starting it, waiting for its work, and translating its exceptions."""

import functools
import gc
import os
import re
import shlex
import shutil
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
    # Left alone, the optimising compiler takes half of a short run's time, for code that is about to end.
    "-XX:Tier4InvocationThreshold=50000",
    "-XX:Tier4MinInvocationThreshold=6000",
    "-XX:Tier4CompileThreshold=150000",
    "-XX:Tier4BackEdgeThreshold=80000",
    "-Djava.awt.headless=true",
    "-Dorg.apache.commons.logging.LogFactory=org.apache.commons.logging.impl.LogFactoryImpl",
    "-Dorg.apache.commons.logging.Log=org.apache.commons.logging.impl.NoOpLog",
)
_OPTION_VARIABLES = ("SLEWSIM_JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
_POLL_MILLIS = 100
_LIBRARIES = ("lib/server/libjvm.so", "lib/*/libjvm.so", "lib/libjli.dylib", "bin/*/jvm.dll")
_BAR = "{percentage:3.0f}%|{bar}| {desc} of {total_fmt} {unit}s [{elapsed}<{remaining}]"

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
        library = _library()
        options = os.environ.get("SLEWSIM_JAVA_OPTS", "")
        # The parallel collector suits batch work. Java refuses two, so one that the user names goes alone.
        given = " ".join(os.environ.get(name, "") for name in _OPTION_VARIABLES)
        collector = [] if re.search(r"-XX:\+Use\w+GC", given) else ["-XX:+UseParallelGC"]
        try:
            jpype.startJVM(library, *_OPTIONS, *collector, *shlex.split(options), interrupt=True)
        except (OSError, RuntimeError, ValueError) as fault:
            # An OSError means that the library did not load, and a chained error that it is too old.
            blames_options = options and not isinstance(fault, OSError) and fault.__cause__ is None
            advice = f"Check SLEWSIM_JAVA_OPTS, which is {options!r}" if blames_options else _NEEDS_JAVA
            raise JavaError(f"Java did not start ({fault}). {advice}") from fault
        if threading.current_thread() is not threading.main_thread():
            # At exit Java waits for the thread that started it, even a dead one. Its next call attaches it as a daemon.
            jpype.JClass("java.lang.Thread").detach()
    version = jpype.getJVMVersion()[0]
    if version < _LEAST_JAVA:
        raise JavaError(f"this is Java {version}, and {_NEEDS_JAVA}")
    return jpype.JClass("java.net.URLClassLoader")([jpype.JClass("java.net.URI")(JAR.as_uri()).toURL()])


def _library() -> str:
    """The virtual machine of `JAVA_HOME`, or else of the `java` on the `PATH`, or else one in a usual place."""
    home = os.environ.get("JAVA_HOME")
    if java := shutil.which("java", path=Path(home, "bin") if home else None):
        runtime = Path(java).resolve().parent.parent
        for pattern in _LIBRARIES:
            if library := min(runtime.glob(pattern), default=None):
                return str(library)
    if home:
        raise JavaError(f"JAVA_HOME is {home!r}, which holds no Java {_LEAST_JAVA} or later; correct it, or unset it")
    try:
        return os.fsdecode(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException) as fault:
        raise JavaError(f"no Java was found, and {_NEEDS_JAVA}") from fault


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
        return InputError(_reworded(str(fault.getMessage())))
    if name == "PlanRefusedException":
        return PolicyError(str(fault.getMessage()))
    if name == "UncheckedIOException":
        return OSError(str(fault.getCause().toString()))
    if name == "OutOfMemoryError":
        return MemoryError("Java is out of memory; allow more with SLEWSIM_JAVA_OPTS=-Xmx8g, before it starts")
    return SlewsimError(str(fault.stacktrace()))


def _reworded(message: str) -> str:
    """Java's message, where it speaks of what a caller in Python never sees."""
    message = re.sub(r"the code in ([\w-]+)\.version was", r"the policy \1, its version or its max_users was", message)
    return message.replace(
        "needs its Java file, or --plugins, on the command line", "is given as a function, a class or a Java file"
    )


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
                    done = float(job.done())
                    bar.set_description_str(str(int(done)), refresh=False)  # The bar also counts parts of runs.
                    bar.update(done - bar.n)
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
