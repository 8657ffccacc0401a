#!/usr/bin/env python3
"""The real window under Xvfb, at 1600×900 with software rendering.

Run alone, it prints JSON. Parts: start (from running the launcher to the demo's traces on the screen), panes (opening each), history (undo, redo
and other rows), previews (each kind of step), long (pan and zoom, 51 channels) and wide (the same, 500 channels).
"""

import argparse
import json
import os
import shlex
import shutil
import signal
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager
from pathlib import Path

import numpy as np

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
from harness import BUILT, JAVA, build  # noqa: E402
from jobs import archive  # noqa: E402

ROOT = Path(__file__).resolve().parents[2]
QUELL = ROOT / "quell"
APP = ROOT / "app" / "target" / "quick"
CLASSES = os.pathsep.join(map(str, [APP / "quell.jar", APP / "lib" / "*", BUILT / "classes"]))
PARTS = ["start", "panes", "history", "previews", "long", "wide"]
WIDTH, HEIGHT = 1600, 900
# As the launcher starts the window. Its class archive holds for a class path that only adds to its own.
WINDOW_OPTIONS = [f"@{ROOT}/installers/launcher/{name}.options" for name in ("common", "window", "linux-window")]
WINDOW_OPTIONS += ["-XX:+UseTransparentHugePages", f"-XX:SharedArchiveFile={APP}/classes.jsa", "-Xlog:cds*=off"]
STARTS = 3


@contextmanager
def running(command, **options):
    process = subprocess.Popen(command, start_new_session=True, stderr=subprocess.DEVNULL, **options)
    try:
        yield process
    finally:
        if process.poll() is None:
            os.killpg(process.pid, signal.SIGTERM)
        process.wait()


@contextmanager
def screen(folder):
    """A display of its own, and its pixels as they change."""
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", f"{WIDTH}x{HEIGHT}x24", "-nolisten", "tcp", "-fbdir", folder]
    with running(command, stdout=subprocess.PIPE, text=True) as server:
        number = server.stdout.readline().strip()
        if not number:
            sys.exit("Xvfb did not start")
        dump = np.memmap(folder / "Xvfb_screen0", np.uint8, "r")
        yield f":{number}", dump[-4 * WIDTH * HEIGHT :].reshape(HEIGHT, WIDTH, 4)


def shows_traces(pixels):
    """Whether most columns across the upper pane pass through dozens of lines, which text and axes never do."""
    green = pixels[200:520, 500:1100:50, 1].astype(int)
    return np.median(np.count_nonzero(np.abs(np.diff(green, axis=0)) > 30, axis=0)) > 40


def time_start(quell, environment, pixels):
    while shows_traces(pixels):
        time.sleep(0.05)
    start = time.perf_counter()
    with running(quell, env=environment, stdout=subprocess.DEVNULL) as window:
        while not shows_traces(pixels):
            if window.poll() is not None or time.perf_counter() - start > 120:
                sys.exit("The window showed no traces")
            time.sleep(0.02)
        return round(time.perf_counter() - start, 2)


def measure(parts=PARTS, long=None, hours=1.0):
    """The figures of some parts, as a dictionary."""
    inside = [part for part in parts if part != "start"]
    extra = shlex.split(os.environ.get("QUELL_JAVA_OPTIONS", ""))
    results = {}
    with tempfile.TemporaryDirectory() as temporary, screen(Path(temporary)) as (display, pixels):
        folder = Path(temporary)
        environment = os.environ | {"DISPLAY": display, "XDG_CONFIG_HOME": f"{folder}/config", "XDG_CACHE_HOME": f"{folder}/cache"}
        environment["QUELL_JAVA_OPTIONS"] = " ".join(extra + ["-Dprism.order=sw"])
        if not (APP / "window-rehearsed").exists():
            (APP / "stamp").unlink(missing_ok=True)
        # It builds if it must, and with this display it archives the window's classes too.
        subprocess.run([QUELL, "--version"], env=environment, stdout=subprocess.DEVNULL, check=True)
        if "start" in parts:
            seconds = [time_start([QUELL], environment, pixels) for _ in range(STARTS)]
            results["startSeconds"] = {"median": statistics.median(seconds), "each": seconds}
        if inside:
            if "long" in parts and not long:
                long = archive.make(folder / "long", hours, 51)
            if "wide" in parts:
                archive.make(folder / "wide", 120 / 3600, 500)
            command = [JAVA, "--module-path", APP / "fx", "-Dprism.order=sw"]
            command += WINDOW_OPTIONS + extra + ["-cp", CLASSES, "org.quell.benchmarks.WindowTimings"]
            command += [folder, long or "", folder / "wide", *inside]
            done = subprocess.run(command, env=environment, stdout=subprocess.PIPE, text=True, check=True)
            results |= json.loads(done.stdout.splitlines()[-1])
    return results


def run(bench):
    """The job, for benchmarks/run."""
    if not shutil.which("Xvfb"):
        print("  skipped: it needs Xvfb")
        return
    results = measure(long=bench.archive(24 if bench.day else 1))
    for name, rows in results.items():
        print(f"  {name}", *(f"    {key}: {json.dumps(row)}" for key, row in rows.items()), sep="\n")
    long = results["longRecording"]
    bench.target("seconds to the demo's traces", results["startSeconds"]["median"], at_most=4)
    within = min(long[span]["percentWithin33Ms"] for span in ("tenSeconds", "minute", "whole"))
    bench.target("per cent of frames within 33 ms, worst span", within, at_least=95)
    if bench.day:
        bench.target("a day's frame over a minute's", long["wholeOverMinute"]["meanFrameMs"], at_most=1.5)
    bench.target("ms of the JavaFX thread's longest hold", max(row["ms"] for row in results["longestHold"].values()), at_most=100)
    bench.target("ms to a history row already seen", max(row["longest"] for row in results["historyMs"].values()), at_most=100)
    bench.target("ms to the slowest preview", max(row["changed"] for row in results["previewMs"].values()), at_most=1000)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", metavar="PART", help="all by default")
    parser.add_argument("--long", metavar="ARCHIVE", help="a recording of 51 channels to browse, such as a day from archive.py")
    parser.add_argument("--hours", type=float, default=1.0, help="the length of the one that is made otherwise (default: 1)")
    options = vars(parser.parse_args())
    for part in set(options["parts"]) - set(PARTS):
        parser.error(f"there is no part '{part}'; choose from {', '.join(PARTS)}")
    build()
    print(json.dumps(measure(**options | {"parts": options["parts"] or PARTS}), indent=1))


if __name__ == "__main__":
    main()
