#!/usr/bin/env python3
"""Draws every figure of figures/recipes.txt, in any format and theme."""

import argparse
import shlex
import subprocess
import sys
from pathlib import Path

FIGURES = Path(__file__).resolve().parents[1] / "figures"
INTRODUCTION = """# Gallery

A figure for each that the book's captions call for, and for each that the chapters use. They follow
the book's words, and are no copies of its pictures. Each command runs in this folder, and
`tools/figures.py --format pdf --theme dark -o slides` draws them all; see
[the lecturer's guide](../docs/figures.md). `tools/weave.py` writes this page from
[recipes.txt](recipes.txt).
"""


def recipe_lines() -> list[str]:
    return (FIGURES / "recipes.txt").read_text(encoding="utf-8").splitlines()


def draw_all(build: Path, folder: Path = FIGURES, extension: str = "svg",
             theme: str = "light") -> None:
    folder.mkdir(parents=True, exist_ok=True)
    for line in recipe_lines():
        if command := shlex.split(line, comments=True):
            program, *arguments, name = command
            output = (folder / name).with_suffix("." + extension)
            result = subprocess.run([str(build / program), *arguments, str(output),
                                     "--theme", theme], cwd=FIGURES, check=False,
                                    capture_output=True, encoding="utf-8")
            if result.returncode != 0:
                raise LookupError(f"{shlex.join(command)} failed: {result.stderr}")


def gallery() -> str:
    page = INTRODUCTION
    for line in recipe_lines():
        if line.startswith("## "):
            page += f"\n{line}\n\n| Figure | Shows |\n|---|---|\n"
        elif words := shlex.split(line, comments=True):
            command, _, caption = line.partition("  # ")
            page += f"| ![{caption}]({words[-1]}) | {caption}<br>`{command}` |\n"
    return page


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--build", type=Path, default=FIGURES.parent / "build",
                        help="the build folder")
    parser.add_argument("--format", default="svg",
                        choices=["svg", "pdf", "png", "tex", "dot", "json"])
    parser.add_argument("--theme", default="light", choices=["light", "dark", "print"])
    parser.add_argument("-o", "--output", type=Path, required=True, help="the folder to fill")
    options = parser.parse_args()
    try:
        draw_all(options.build.resolve(), options.output.resolve(), options.format, options.theme)
    except (LookupError, OSError) as error:
        print(error, file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    sys.exit(main())
