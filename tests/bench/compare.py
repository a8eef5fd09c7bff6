#!/usr/bin/env python3
"""Times one job in Ordo, on one thread and on two, and in a peer, turn by turn.

    compare.py --ordo "build/ordo concepts chess.dat --min-support 1000 --count" \\
               --peer "some-miner chess.dat 1000"

Ordo's time is that of its whole process. So is the peer's, unless it prints a line "seconds 1.23",
which lets it leave out starting and reading. Each figure is the median of the rounds.
"""

import argparse
import os
import re
import shlex
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass


@dataclass
class Run:
    seconds: float
    megabytes: float
    first_line: str


def timed(command: list[str], keeps_output: bool) -> Run:
    with tempfile.TemporaryFile() if keeps_output else open(os.devnull, "r+b") as output:
        start = time.perf_counter()
        job = subprocess.Popen(command, stdout=output, stderr=subprocess.DEVNULL)
        _, status, usage = os.wait4(job.pid, 0)
        seconds = time.perf_counter() - start
        job.returncode = os.waitstatus_to_exitcode(status)
        if job.returncode != 0:
            sys.exit(f"{shlex.join(command)} ended with status {job.returncode}")
        output.seek(0)
        text = output.read(4096).decode(errors="replace")
    own_time = re.search(r"^seconds ([0-9.e-]+)", text, re.MULTILINE)
    return Run(float(own_time[1]) if own_time else seconds, usage.ru_maxrss / 1024,
               text.partition("\n")[0].strip()[:30])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--ordo", required=True, help="a command line, without --threads")
    parser.add_argument("--peer", help="a command line for the same job")
    parser.add_argument("--rounds", type=int, default=5)
    parser.add_argument("--discard", action="store_true", help="send Ordo's output to /dev/null")
    call = parser.parse_args()

    commands = {f"ordo --threads {n}": shlex.split(call.ordo) + ["--threads", str(n)]
                for n in (1, 2)}
    if call.peer:
        commands["peer"] = shlex.split(call.peer)
    runs: dict[str, list[Run]] = {name: [] for name in commands}
    for _ in range(call.rounds):
        for name, command in commands.items():
            runs[name].append(timed(command, name == "peer" or not call.discard))

    medians = {name: statistics.median(run.seconds for run in runs[name]) for name in runs}
    for name, seconds in medians.items():
        ratio = f"{medians['peer'] / seconds:6.1f}×" if call.peer else ""
        memory = max(run.megabytes for run in runs[name])
        print(f"{name:17}{seconds:8.3f} s{ratio}{memory:7.0f} MB   {runs[name][0].first_line}")


if __name__ == "__main__":
    main()
