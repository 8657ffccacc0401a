"""A band-pass and spectral whitening of 51 channels under a 1 GB heap, over one duration and over ten times that."""

import re

STEPS = ["--step", "bandpass low=10 high=60", "--step", "whiten method=spectral noise=0..210"]
SAME_MEMORY = 1.1


def measure(bench, hours):
    """The command's cost. It also prints what a full collection leaves, which holds no garbage."""
    out, log = bench.folder / "memory.mseed", bench.folder / f"gc-{hours}.log"
    command = ["process", bench.archive(hours), *STEPS, "-o", out]
    cost = bench.quell(f"{hours:g} h", command, java_options=f"-Xmx1g -Xlog:gc:file={log}", out=out, rounds=1)
    out.unlink()
    live = [int(size) for size in re.findall(r"Pause Full.*->(\d+)M", log.read_text())]
    print(f"    live heap: at most {max(live)} MB, in {len(live)} full collections" if live else "    no full collection")
    return cost


def run(bench):
    short, long = (measure(bench, hours) for hours in ((2.4, 24) if bench.day else (0.5, 5)))
    bench.target("ten times the duration, times the peak memory", long.peak_megabytes / short.peak_megabytes, at_most=SAME_MEMORY)
    bench.target("ten times the duration, times the time", long.seconds / short.seconds, at_most=11)
