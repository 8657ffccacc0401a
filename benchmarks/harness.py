"""What the benchmarks share: archives, timed commands, JMH, and the list of targets."""

import json
import os
import statistics
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from jobs import archive

HERE = Path(__file__).resolve().parent
BUILT = HERE / "target" / "quick"
JAVA = Path(os.environ["JAVA_HOME"], "bin", "java") if "JAVA_HOME" in os.environ else "java"
CLASSES = ["-cp", os.pathsep.join([str(BUILT / "classes"), str(BUILT / "lib" / "*")])]
JAVA_OPTIONS = ["--add-modules=jdk.incubator.vector", "-XX:+UseParallelGC", "-XX:+UseTransparentHugePages"]

# A child's peak memory starts from its parent's, so a small process stands between.
STOPWATCH = """
import resource, subprocess, sys, time
start = time.perf_counter()
code = subprocess.run(sys.argv[1:], stdout=sys.stderr).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(time.perf_counter() - start, used.ru_utime + used.ru_stime, used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e6 / 1024))
sys.exit(code)
"""


class Cost(NamedTuple):
    seconds: float
    cpu_seconds: float
    peak_megabytes: float


def output_of(command, environment=None):
    """What a command prints. If it fails, so does the run."""
    done = subprocess.run(command, cwd=HERE.parent, env=os.environ | (environment or {}), capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stdout + done.stderr)
    return done.stdout


def build():
    """Builds the benchmarks, and then has the launcher make its class archive for the new jars."""
    output_of([HERE.parent / "mvnw", "-B", "-q", "-Dquick", "-Dbenchmarks", "-Dmaven.test.skip", "-pl", "benchmarks", "-am", "package"])
    (HERE.parent / "app" / "target" / "quick" / "stamp").unlink(missing_ok=True)
    output_of([HERE.parent / "quell", "--version"])


class Bench:
    """One run, with a temporary folder. `day` asks for day-long archives."""

    def __init__(self, folder, rounds, day):
        self.folder, self.rounds, self.day = Path(folder), rounds, day
        self.targets = []

    def archive(self, hours, channels=51):
        """A synthetic SDS archive, which jobs share."""
        folder = self.folder / f"archive-{hours:g}-{channels}"
        return folder if folder.exists() else archive.make(folder, hours, channels)

    def time(self, label, command, out=None, rounds=None, environment=None):
        """Prints and returns a whole command's median cost. The file `out` is deleted before each round."""
        costs = []
        for _ in range(rounds or self.rounds):
            if out:
                out.unlink(missing_ok=True)
            costs.append(map(float, output_of([sys.executable, "-c", STOPWATCH, *command], environment).split()))
        cost = Cost(*map(statistics.median, zip(*costs)))
        print(f"  {label:32}{cost.seconds:8.2f} s {cost.cpu_seconds:8.2f} s of CPU {cost.peak_megabytes:7.0f} MB", flush=True)
        return cost

    def quell(self, label, arguments, java_options=None, **others):
        """Times ./quell, with a disk cache of this run's own."""
        environment = {"XDG_CACHE_HOME": str(self.folder / "cache")}
        if java_options:
            environment["QUELL_JAVA_OPTIONS"] = java_options
        return self.time(label, [HERE.parent / "quell", *arguments], environment=environment, **others)

    def jmh(self, name, rounds, **parameters):
        """The median seconds of a call of NameBenchmark, for each value of the parameters."""
        results = self.folder / "jmh.json"
        output_of(
            [JAVA, *JAVA_OPTIONS, "-Xms1g", "-Xmn200m", *CLASSES, "org.openjdk.jmh.Main"]
            + [rf"\.{name.title().replace('_', '')}Benchmark\.", "-foe", "true", "-f", "1", "-bm", "avgt", "-tu", "s"]
            + ["-wi", str(2 * rounds), "-w", "1s", "-i", str(rounds), "-r", "1s", "-rf", "json", "-rff", results]
            + [word for key, value in parameters.items() for word in ("-p", f"{key}={value}")]
        )
        return [statistics.median(run["primaryMetric"]["rawData"][0]) for run in json.loads(results.read_text())]

    def target(self, what, value, at_least=None, at_most=None):
        """Prints a figure beside its target, and keeps the line for the summary."""
        met = value >= at_least if at_most is None else value <= at_most
        wanted = f"at least {at_least:g}" if at_most is None else f"at most {at_most:g}"
        self.targets.append(f"  {'met' if met else 'MISSED':8}{what}: {value:.2f} ({wanted})")
        print(self.targets[-1], flush=True)
