"""Drives stress in a pseudo-terminal. Its arguments are the launcher and the name of a session."""

import os
import pty
import re
import select
import subprocess
import sys
import time
from pathlib import Path

FORMAT = "n; a[n]; 1 <= n <= 20; 0 <= a <= 1000"
READ = "n = int(input())\na = list(map(int, input().split()))\n"
SUM = """#include <cstdio>
#include "lib/step.h"
int main() { int n, a, s = 0; scanf("%d", &n); while (n--) scanf("%d", &a), s += step(a); printf("7 %d\\n", s); }
"""


class Terminal:
    def __init__(self, *arguments):
        os.mkdir("tmp")
        os.environ.update(TMPDIR=os.path.abspath("tmp"), TERM="xterm", NO_COLOR="", COLUMNS="200")
        self.pid, self.fd = pty.fork()
        if self.pid == 0:
            os.execv(sys.argv[1], [sys.argv[1], "stress", *arguments])
        self.all = self.unread = ""

    def read(self):
        try:
            text = os.read(self.fd, 65536).decode() if select.select([self.fd], [], [], 1)[0] else ""
        except OSError:
            return False
        self.all += text
        self.unread += text
        return True

    def expect(self, pattern):
        end = time.time() + 60
        while not (found := re.search(pattern, self.unread)):
            if not self.read() or time.time() > end:
                os.write(self.fd, b"\x03")
                sys.exit(f"no {pattern!r} in {self.all!r}")
        self.unread = self.unread[found.end() :]

    def end(self):
        while self.read():
            pass
        code = os.waitstatus_to_exitcode(os.waitpid(self.pid, 0)[1])
        running = subprocess.check_output(["ps", "-A", "-ww", "-o", "args="], text=True).splitlines()
        print(f"exit {code}, left: {os.listdir('tmp') + [line for line in running if os.getcwd() in line]}")


def save(name, text):
    Path(name + "~").write_text(text)
    os.replace(name + "~", name)


def watch():
    os.mkdir("lib")
    save("a.cpp", SUM)
    save("lib/step.h", "int step(int a) { return a > 5 ? 0 : a; }\n")
    save("b.py", READ + "print(7, sum(a))\n")
    save("format", FORMAT)
    terminal = Terminal("a.cpp", "b.py", "--format", "format", "--time", "600", "--time-limit", "500", "--watch")
    terminal.expect("A failure .* was found; shrinking")
    terminal.expect("yours   7 0")
    terminal.expect("waiting for a save")
    Path("a.cpp").write_text(SUM + "oops")
    terminal.expect("Compil")
    terminal.expect("waiting for a save")
    save("a.cpp", SUM)
    terminal.expect("on the kept failure")
    terminal.expect("waiting for a save")
    save("lib/step.h", "int step(int a) { return a; }\n")
    terminal.expect("step.h has changed")
    terminal.expect("Passed so far: 1 kept failure, \\d+ small cases")
    save("format", "n; a[")
    terminal.expect("format has changed")
    terminal.expect("cartons: format: ")
    save("lib/step.h", "int step(int a) { for (volatile int i = 0; ; i = i + 1) {} }\n")
    save("format", FORMAT)
    terminal.expect("A slow run was found")
    save("lib/step.h", "int step(int a) { return a; }\n")
    terminal.expect("Passed so far")
    save("b.py", READ + "print(7, max(a))\n")
    terminal.expect("Wrong answer")
    save("b.py", READ + "print(7, sum(a))\n")
    terminal.expect("Passed so far")
    os.write(terminal.fd, b"\x03")
    assert not re.search("Time limit exceeded|Runtime error|internal error|no verdict", terminal.all), terminal.all
    terminal.end()


def screened():
    save("a.py", "import time\nwhile time.process_time() < 0.8: pass\n" + READ + "print(sum(a))\n")
    save("b.py", READ + "print(sum(a))\n")
    terminal = Terminal("a.py", "b.py", "--format", "n; a[n]; 1 <= n <= 3; 0 <= a <= 3", "--cases", "3")
    terminal.expect("A slow run was found")
    terminal.expect("No failure")
    assert "Time limit exceeded" not in terminal.all, terminal.all
    terminal.end()


globals()[sys.argv[2]]()
