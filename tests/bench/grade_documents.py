#!/usr/bin/env python3
"""Times `ordo grade`, and a regrade, on made-up documents: grade_documents.py build/ordo [COUNT].

The mix is that of a real course: of 25 hand-ins, 17 are PDF, and the others notebooks, Word, LaTeX,
OpenDocument and a photograph. No two are alike. A third have a wrong answer, so that the pages of
those PDFs are drawn for the review.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parents[1] / "end_to_end"))
import documents  # noqa: E402

MIX = ["pdf"] * 17 + ["ipynb"] * 3 + ["docx"] * 2 + ["tex", "odt", "png"]


def hand_in(number, kind):
    if kind == "png":
        return documents.photograph(number % 256)
    is_latex = kind in ("pdf", "tex")
    answers = list(documents.LATEX if is_latex else documents.MARKDOWN)
    if number % 3 == 0:
        answers[0] += "\n\n$a < d$"
    text = f"Student {number}\n\n" + documents.headed(
        "\\section*{Task @}" if is_latex else "# Task @", answers)
    if kind == "pdf":
        paged = text.replace("\\section", "\\newpage\\section")
        return documents.by_pdflatex(documents.latex(paged))
    if kind in ("tex", "ipynb"):
        return (documents.latex(text) if is_latex else documents.notebook(text)).encode()
    return documents.by_pandoc(text, kind)


def timed(label, ordo, folder):
    start, before = time.monotonic(), os.times()
    run = subprocess.run([ordo, "grade", "homework.toml", "in", "-o", "out"], cwd=folder,
                         capture_output=True, encoding="utf-8", check=True)
    after = os.times()
    cpu = (after.children_user + after.children_system
           - before.children_user - before.children_system)
    print(f"{label}: {time.monotonic() - start:.1f} s, {cpu:.1f} s of CPU;",
          run.stdout.splitlines()[0])


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ordo", type=lambda path: Path(path).resolve())
    parser.add_argument("count", type=int, nargs="?", default=100)
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        (folder / "homework.toml").write_text(documents.HOMEWORK)
        (folder / "table.csv").write_text(documents.TABLE)
        (folder / "in").mkdir()
        for number in range(arguments.count):
            kind = MIX[number % len(MIX)]
            (folder / "in" / f"s{number}.{kind}").write_bytes(hand_in(number, kind))
        timed("first grading", arguments.ordo, folder)
        timed("regrade", arguments.ordo, folder)


if __name__ == "__main__":
    main()
