#!/usr/bin/env python3
"""study_feedback.py ORDO: the time from pressing Check to having the feedback, as the page has it.

Each built-in exercise is opened, and then its solution and its stored wrong answers are saved and
checked through the server. Pictures are asked for afterwards, and timed apart.
"""

import collections
import pathlib
import statistics
import subprocess
import sys
import tempfile
import time
import tomllib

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


def main(ordo: str) -> None:
    times = collections.defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        server = Server(ordo, folder)
        try:
            for group, name, answer in trials(ordo):
                version = server.ask("exercise", id=name)["file"]["version"]
                start = time.perf_counter()
                server.ask("save", id=name, answer=answer, version=version)
                checked = server.ask("check", id=name)
                times[group].append((1000 * (time.perf_counter() - start), name))
                for number, finding in enumerate(checked["findings"]):
                    if finding["drawn"]:
                        start = time.perf_counter()
                        server.ask("witness", id=name, version=checked["version"], finding=number)
                        times["pictures"].append((1000 * (time.perf_counter() - start), name))
        finally:
            server.stop()
    for group, taken in sorted(times.items()):
        slow = [f"{name} {ms:.0f}" for ms, name in sorted(taken, reverse=True) if ms > 100]
        print(f"{group}: {len(taken)}, median {statistics.median(ms for ms, _ in taken):.0f} ms, "
              f"slowest {max(taken)[0]:.0f} ms, {len(slow)} over 100 ms", *slow, sep="; ")


if __name__ == "__main__":
    main(sys.argv[1])
