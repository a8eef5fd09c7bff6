#!/usr/bin/env python3
"""Times `ordo grade` on a made-up class: grade_class.py build/ordo STUDENTS [--proofs].

Each student has ten answers: six to their own variants, and four to shared inputs, of which
--proofs makes one a proof. About a third of the answers are spoilt, so that reports have feedback
and figures.
"""

import argparse
import os
import random
import subprocess
import tempfile
import time
from pathlib import Path

CONTEXT = "generate = true\nrows = 5\ncolumns = 4\n"
POSET = "generate = true\nelements = 7\n"
EXERCISES = [
    ("concepts", CONTEXT + "min_answer = 8\nmax_answer = 10"),
    ("canonical-basis", CONTEXT + "min_answer = 3\nmax_answer = 4"),
    ("direct-basis", CONTEXT + "min_answer = 3\nmax_answer = 5"),
    ("covers", POSET + "min_answer = 7\nmax_answer = 8"),
    ("chain-partition", POSET + "min_answer = 3\nmax_answer = 3"),
    ("linear-extension", POSET),
    ("concepts", 'input = "shapes"'),
    ("covers", 'input = "divisors:60"'),
    ("realizer", 'input = "standard:3"'),
]


def assignment(with_proof):
    tables = [f'task = "{task}"\n{keys}' for task, keys in EXERCISES]
    tables.append('use = "4.3"' if with_proof else 'task = "ideals"\ninput = "pentagon"')
    return 'format = 1\nseed = "benchmark"\n' + "".join(
        f'[[exercise]]\nid = "q{i}"\n{table}\n' for i, table in enumerate(tables, 1))


def spoilt(key, dice):
    """The key with, in a third of its answers, a line dropped or two names exchanged."""
    head, *answers = key.split("\n## ")
    for i, answer in enumerate(answers):
        if dice.random() < 1 / 3:
            heading, *lines = answer.splitlines()
            at = dice.randrange(len(lines))
            swapped = lines[at].translate(str.maketrans("ac12xz", "ca21zx"))
            lines[at] = dice.choice(["", swapped])
            answers[i] = "\n".join([heading, *lines, ""])
    return "\n## ".join([head, *answers])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ordo", type=Path)
    parser.add_argument("students", type=int)
    parser.add_argument("--proofs", action="store_true")
    options = parser.parse_args()
    ordo = options.ordo.resolve()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "a.toml").write_text(assignment(options.proofs))
        (folder / "roster.csv").write_text("".join(f"s{i}\n" for i in range(options.students)))
        subprocess.run([ordo, "assign", "a.toml", "roster.csv", "-o", ".", "--key-only"],
                       cwd=folder, check=True, capture_output=True)
        dice = random.Random(1)
        for key in sorted((folder / "key").iterdir()):
            key.write_text(spoilt(key.read_text("utf-8"), dice), "utf-8")

        start = time.perf_counter()
        with subprocess.Popen([ordo, "grade", "a.toml", "key", "--roster", "roster.csv", "-o",
                               "graded"], cwd=folder, stderr=subprocess.DEVNULL) as run:
            _, status, usage = os.wait4(run.pid, 0)
        print(f"{options.students} students: {time.perf_counter() - start:.1f} s, "
              f"{usage.ru_utime:.1f} s user and {usage.ru_stime:.1f} s system, "
              f"{usage.ru_maxrss / 1024:.0f} MB at most")
        return os.waitstatus_to_exitcode(status)


if __name__ == "__main__":
    raise SystemExit(main())
