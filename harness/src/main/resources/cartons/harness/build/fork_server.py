"""Runs the program named by its argument once for each request, in a fork of this interpreter.

It speaks the protocol of supervisor.c.
"""

import atexit
import gc
import os
import select
import sys
import time
import types

# Safe to import before the fork, and slow to import after it.
PRELOADED = {"array", "bisect", "collections", "copy", "dataclasses", "decimal", "fractions",
             "functools", "heapq", "itertools", "math", "operator", "queue", "random", "re",
             "string", "threading", "typing"}
TAIL_BYTES = 16384
KILL = 9
SET_CHILD_SUBREAPER = 36


def adopt_orphans() -> None:
    """Keeps a program's orphans below this process, where they can be found."""
    try:
        import ctypes
        ctypes.CDLL(None).prctl(SET_CHILD_SUBREAPER, 1, 0, 0, 0)
    except (ImportError, AttributeError, OSError):
        pass


def become_program(request: bytes, errors: int) -> None:
    folder, _, _, _, *arguments, _ = request.split(b"\0")
    sys.argv += map(os.fsdecode, arguments)
    os.setpgid(0, 0)
    os.dup2(os.open(folder + b"/input", os.O_RDONLY), 0)
    os.dup2(os.open(folder + b"/output", os.O_WRONLY), 1)
    os.dup2(errors, 2)
    os.closerange(3, 16)
    os.chdir(folder + b"/scratch")
    sys.stdin = sys.__stdin__ = open(0, encoding=sys.stdin.encoding, errors=sys.stdin.errors,
                                     newline="\n", closefd=False)


def run_to_exit(code: types.CodeType, namespace: "dict[str, object]") -> None:
    """Ends as an interpreter does, less freeing its memory, which is most of the cost of a fork."""
    status = 0
    try:
        exec(code, namespace)
    except SystemExit as request:
        status = request.code if isinstance(request.code, int) else int(request.code is not None)
        if not isinstance(request.code, (int, type(None))):
            print(request.code, file=sys.stderr)
    except BaseException:
        sys.excepthook(*sys.exc_info())
        status = 1
    if "threading" in sys.modules:
        sys.modules["threading"]._shutdown()
    atexit._run_exitfuncs()
    for stream in (sys.stdout, sys.__stdout__, sys.stderr):
        if not getattr(stream, "closed", False):
            stream.flush()
    sys.stdout = sys.__stdout__  # A file that the program left open is flushed as it is freed.
    namespace.clear()
    gc.collect()
    os._exit(status & 0xFF)


def await_child(child: int, errors: int) -> "tuple[int, int, int, int, bytes]":
    """Returns its exit code, CPU microseconds, peak KiB, whether strays remain, and stderr's end."""
    tail = b""
    while True:
        if 0 in select.select([0, errors], [], [])[0]:
            os.kill(child, KILL)
            os._exit(0)
        more = os.read(errors, TAIL_BYTES)
        if not more:
            break
        tail = (tail + more)[-TAIL_BYTES:]
    _, status, usage = os.wait4(child, 0)
    cpu = int((usage.ru_utime + usage.ru_stime) * 1e6)
    peak = usage.ru_maxrss // (1024 if sys.platform == "darwin" else 1)
    code = 128 + os.WTERMSIG(status) if os.WIFSIGNALED(status) else os.WEXITSTATUS(status)
    try:
        os.waitpid(-1, os.WNOHANG)
        return code, cpu, peak, 1, tail
    except ChildProcessError:
        return code, cpu, peak, 0, tail


def serve() -> None:
    """Returns only in a child."""
    os.write(1, b"R")
    while True:
        request = os.read(0, 1 << 16)
        if not request:
            os._exit(0)
        start = time.monotonic()
        errors, childs_errors = os.pipe()
        child = os.fork()
        if child == 0:
            return become_program(request, childs_errors)
        os.close(childs_errors)
        code, cpu, peak, strays, tail = await_child(child, errors)
        os.close(errors)
        micros = int((time.monotonic() - start) * 1e6)
        figures = (code, max(cpu, micros), micros, peak, strays, len(tail))
        os.write(1, b"".join(figure.to_bytes(8, "big") for figure in figures) + tail)


adopt_orphans()
del sys.argv[0]
with open(sys.argv[0], "rb") as source:
    program = compile(source.read(), sys.argv[0], "exec")
home = os.path.dirname(os.path.realpath(sys.argv[0]))
for name in PRELOADED.intersection(program.co_names):
    if not os.path.exists(os.path.join(home, name + ".py")):
        __import__(name)
sys.path[0] = home
main = types.ModuleType("__main__")
main.__file__ = sys.argv[0]
main.__builtins__ = __builtins__
getattr(gc, "freeze", gc.collect)()
serve()
server, sys.modules["__main__"] = sys.modules["__main__"], main
run_to_exit(program, main.__dict__)
