"""Builds made-up hand-ins of every kind from text, and the homework that they answer."""

import io
import json
import pathlib
import struct
import subprocess
import tempfile
import zipfile
import zlib

HOMEWORK = """format = 1
title = "Homework"
[[exercise]]
id = "q1"
task = "covers"
data = "a < b < d\\na < c < d"
[[exercise]]
id = "q2"
task = "canonical-basis"
input = "table.csv"
[[exercise]]
id = "q3"
use = "4.7"
"""
TABLE = ",a,b,c\n1,X,X,\n2,X,,X\n3,,,X\n"

COVERS = ["a < b", "a < c", "b < d", "c < d"]
BASIS = r"\{b\} \to \{a\}"
STEPS = [(r"x \wedge y \le x", "lower-bound"),
         (r"x \wedge y \le y \le z", "lower-bound"),
         (r"x \wedge y \le x \wedge z", "1, 2, greatest-lower-bound"),
         (r"x \le x \vee z", "upper-bound"),
         (r"y \le z \le x \vee z", "upper-bound"),
         (r"x \vee y \le x \vee z", "4, 5, least-upper-bound")]

# The right answers, as Markdown and as LaTeX.
MARKDOWN = ["\n\n".join(f"${cover}$" for cover in COVERS), f"${BASIS}$",
            "\n".join(f"{n}. ${step}$ by {why}" for n, (step, why) in enumerate(STEPS, 1))]
LATEX = [*MARKDOWN[:2],
         "\\begin{enumerate}\n"
         + "".join(f"\\item ${step}$ \\hfill by {why}\n" for step, why in STEPS)
         + "\\end{enumerate}"]


def headed(heading, answers=MARKDOWN):
    """Each answer under the heading, with its number in place of "@"."""
    return "".join(f"{heading.replace('@', str(n))}\n\n{answer}\n\n"
                   for n, answer in enumerate(answers, 1))


def latex(body, preamble=""):
    return (f"\\documentclass{{article}}\n\\usepackage{{amsmath,amssymb}}\n{preamble}\n"
            f"\\begin{{document}}\n{body}\n\\end{{document}}\n")


def by_pandoc(markdown, extension, files=None):
    with tempfile.TemporaryDirectory() as folder:
        for name, content in (files or {}).items():
            pathlib.Path(folder, name).write_bytes(content)
        subprocess.run(["pandoc", "--mathml", "-o", f"made.{extension}"], input=markdown.encode(),
                       cwd=folder, check=True)
        return pathlib.Path(folder, f"made.{extension}").read_bytes()


def by_pdflatex(source):
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, "made.tex").write_text(source, encoding="utf-8")
        subprocess.run(["pdflatex", "-halt-on-error", "-interaction=batchmode", "made"], cwd=folder,
                       check=True, capture_output=True)
        return pathlib.Path(folder, "made.pdf").read_bytes()


def code_cell(source, printed=""):
    outputs = [{"output_type": "stream", "name": "stdout", "text": printed}] if printed else []
    return {"cell_type": "code", "execution_count": 1, "metadata": {}, "source": source,
            "outputs": outputs}


def notebook(*cells):
    """Each cell is Markdown, or a code_cell."""
    return json.dumps({"nbformat": 4, "nbformat_minor": 4, "metadata": {}, "cells": [
        {"cell_type": "markdown", "metadata": {}, "source": cell} if isinstance(cell, str) else cell
        for cell in cells]})


def photograph(shade=200):
    """A PNG of one grey."""
    def chunk(kind, data):
        return (struct.pack(">I", len(data)) + kind + data
                + struct.pack(">I", zlib.crc32(kind + data)))
    return (b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", struct.pack(">IIBBBBB", 40, 30, 8, 0, 0, 0, 0))
            + chunk(b"IDAT", zlib.compress(bytes([0] + [shade] * 40) * 30)) + chunk(b"IEND", b""))


def archive(files):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as written:
        for name, content in files.items():
            written.writestr(name, content)
    return packed.getvalue()


def edited(office_file, part, old, new):
    """The file of Word or LibreOffice with some of its XML replaced."""
    with zipfile.ZipFile(io.BytesIO(office_file)) as read:
        parts = {name: read.read(name) for name in read.namelist()}
    assert old.encode() in parts[part]
    return archive(parts | {part: parts[part].replace(old.encode(), new.encode(), 1)})


def class_of_twelve():
    """Fully right homeworks by file name, none from the template. The last is a photograph."""
    rows = " \\\\\n".join(cover.replace("<", "&<") for cover in COVERS)
    cited = "".join(f"\\item\\label{{s{n}}} ${step}$ by {why}\n"
                    for n, (step, why) in enumerate(STEPS, 1))
    cited = cited.replace("4, 5", r"\ref{s4}, \ref{s5}")
    own_macros = latex(
        "\\next\n\\begin{align*}\n" + rows + "\n\\end{align*}\n\\next $\\set{b} \\gives \\set{a}$\n"
        "\\next \\input{parts/proof}",
        r"\newcommand{\set}[1]{\left\{#1\right\}}\def\gives{\rightarrow}\newcounter{n}"
        r"\newcommand\next{\stepcounter{n}\section*{Problem \arabic{n}}}")
    table = "|  |  |\n|--|--|\n" + "".join(f"| {c[0]} | {c[-1]} |\n" for c in COVERS)
    page = ("<h1>Homework</h1><p><b>Task 1</b> a &lt; b<br>a &lt; c<br>b &lt; d<br>c &lt; d</p>"
            f"<p><b>Task 2</b> \\({BASIS}\\)</p><p><b>Task 3</b></p><ol>"
            + "".join(f"<li><p>\\({step}\\) by {why}</p></li>" for step, why in STEPS) + "</ol>")
    one_list = ("\\begin{enumerate}" + headed("\\item", LATEX).replace(
        "\\begin{enumerate}", "\\begin{enumerate}[label=\\arabic*.]") + "\\end{enumerate}")
    return {
        "s01.txt": headed("Задача @.").encode("cp1251"),
        "s02.md": "# Homework\n\n" + headed("# Question @\n\n## Solution"),
        "s03.zip": archive({"main.tex": own_macros, "main.log": "This is pdfTeX",
                            "parts/proof.tex": f"\\begin{{enumerate}}{cited}\\end{{enumerate}}"}),
        "s04.tex": latex(one_list),
        "s05.docx": by_pandoc(headed("# Task @."), "docx"),
        "s06.docx": by_pandoc(headed("**Задание №@**", [table, *MARKDOWN[1:]]), "docx"),
        "s07.odt": by_pandoc(headed("## Упражнение @"), "odt"),
        "s08.ipynb": notebook("# Homework", code_cell("import itertools"),
                              *(f"## Problem {n}\n{text}" for n, text in enumerate(MARKDOWN, 1))),
        "s09.html": page,
        "s10.pdf": by_pdflatex(latex(headed("\\section*{Task @}", LATEX))),
        "s11.pdf": by_pdflatex(latex(headed("\\newpage\\section{My answer}", LATEX),
                                     r"\pagestyle{myheadings}\markright{My homework}")),
        "s12.png": photograph()}
