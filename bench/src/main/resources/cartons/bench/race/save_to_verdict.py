"""Prints the median seconds from a save to the verdict, of five: SOURCE COMMENT COMMAND..."""

import statistics
import subprocess
import sys
import time


def wait_for_verdict(watch: "subprocess.Popen[str]") -> None:
    assert watch.stdout is not None
    line = watch.stdout.readline()
    if '"verdict":"WA"' not in line:
        sys.exit("the watch gave " + line)


def main(source: str, comment: str, *command: str) -> None:
    watch = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    waits = []
    try:
        wait_for_verdict(watch)
        for _ in range(5):
            time.sleep(1)
            start = time.perf_counter()
            with open(source, "a") as file:
                print(comment, "edited", file=file)
            wait_for_verdict(watch)
            waits.append(time.perf_counter() - start)
    finally:
        watch.terminate()
        watch.wait()
    print(statistics.median(waits))


main(*sys.argv[1:])
