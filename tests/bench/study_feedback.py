#!/usr/bin/env python3
"""study_feedback.py ORDO: the time from pressing Check to having the feedback, as the page has it.

Each built-in exercise is opened, and then its solution and its stored wrong answers are saved and
checked through the server. Pictures are asked for afterwards, and timed apart. Beside the time on
the clock stands the server's CPU time, which says more on a busy machine.
"""

import collections
import contextlib
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib
from collections.abc import Iterator

ROOT = pathlib.Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests" / "end_to_end"))

from studying import Server  # noqa: E402


def trials(ordo: str) -> list[tuple[str, str, str]]:
    found = []
    for path in sorted(ROOT.glob("exercises/[0-9]*/*.toml")):
        for exercise in tomllib.loads(path.read_text(encoding="utf-8"))["exercise"]:
            name, is_proof = exercise["id"], exercise["task"] == "proof"
            solution = subprocess.check_output([ordo, "solution", name], encoding="utf-8")
            found += [("wrong proofs" if is_proof else "answers", name, wrong["answer"])
                      for wrong in exercise.get("wrong", [])]
            found.append(("right proofs" if is_proof else "answers", name,
                          solution.partition("\n")[2]))
    return found


def cpu_ms(server: Server) -> float:
    threads = pathlib.Path(f"/proc/{server.process.pid}/task").glob("*/schedstat")
    return sum(int(thread.read_text().split()[0]) for thread in threads) / 1e6


def main(ordo: str) -> None:
    times = collections.defaultdict(list)

    @contextlib.contextmanager
    def timed(group: str, name: str) -> Iterator[None]:
        cpu, start = cpu_ms(server), time.perf_counter()
        yield
        times[f"{group}, clock"].append((1000 * (time.perf_counter() - start), name))
        times[f"{group}, CPU"].append((cpu_ms(server) - cpu, name))

    with tempfile.TemporaryDirectory() as folder, contextlib.ExitStack() as at_end:
        server = Server(ordo, folder)
        at_end.callback(server.stop)
        for group, name, answer in trials(ordo):
            version = server.ask("exercise", id=name)["file"]["version"]
            with timed(group, name):
                server.ask("save", id=name, answer=answer, version=version)
                checked = server.ask("check", id=name)
            for number, finding in enumerate(checked["findings"]):
                if finding["drawn"]:
                    with timed("pictures", name):
                        server.ask("witness", id=name, version=checked["version"], finding=number)
    for group, taken in sorted(times.items()):
        print(f"{group}: median {statistics.median(ms for ms, _ in taken):.0f} ms, "
              f"slowest {max(taken)[0]:.0f} ms ({max(taken)[1]}), "
              f"{sum(ms > 100 for ms, _ in taken)} of {len(taken)} over 100 ms")


if __name__ == "__main__":
    main(sys.argv[1])
