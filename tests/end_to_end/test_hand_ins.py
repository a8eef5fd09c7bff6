"""Documents as students hand them in. All are made up, and built here from text."""

import json
import shutil
import subprocess
import unittest

from classroom import ClassroomTest, PERSONAL
from documents import (BASIS, HOMEWORK, LATEX, MARKDOWN, TABLE, archive, by_pandoc, by_pdflatex,
                       class_of_twelve, code_cell, edited, headed, latex, notebook, photograph)
from studying import Server
from support import ORDO

needs_pdflatex = unittest.skipUnless(shutil.which("pdflatex"), "needs pdflatex")

COVERS, RIGHT_BASIS, PROOF = MARKDOWN
ONE_COVER = "$a < b$"
RIGHT, REVIEW = ["1", "1", "1"], ["?", "?", "?"]


class HandInTest(ClassroomTest):
    def setUp(self):
        super().setUp()
        self.write("homework.toml", HOMEWORK)
        self.write("table.csv", TABLE)

    def results(self, name, content, assignment="homework.toml"):
        self.put({name: content}, under=".")
        options = ["--assignment", assignment] if assignment else []
        run = subprocess.run([ORDO, "check", name, "--json", *options], cwd=self.folder,
                             capture_output=True, check=False)
        self.assertIn(run.returncode, (0, 1), run.stderr)
        return json.loads(run.stdout)["results"]

    def cells(self, *arguments):
        """Each score, or "?" where it waits for a person."""
        return ["?" if result["review"] else f"{result['score']:g}"
                for result in self.results(*arguments)]

    def rows(self, files):
        """The same for each student of a class."""
        rows = self.grade(self.put(files), assignment="homework.toml")
        return {student: [row[id] or "?" for id in ("q1", "q2", "q3")]
                for student, row in rows.items()}


class WholeClass(HandInTest):
    @needs_pdflatex
    def test_twelve_forms_and_no_silent_zero(self):
        expected = {f"s{n:02}": RIGHT for n in range(1, 12)} | {"s12": REVIEW}
        self.assertEqual(self.rows(class_of_twelve()), expected)
        self.assertEqual(self.table("out/grades.csv")[-1]["status"], "review")

    def test_a_regrade_converts_nothing_again(self):
        files = {"s01.docx": by_pandoc(headed("# Task @"), "docx"), "s02.pdf": b"%PDF-1.7"}
        expected = {"s01": RIGHT, "s02": REVIEW}
        self.assertEqual(self.rows(files), expected)
        before = self.snapshot("out")
        # With no bubblewrap to be found, no converter can run.
        subprocess.run([ORDO, "grade", "homework.toml", "in", "-o", "out"], cwd=self.folder,
                       env={"PATH": str(self.folder)}, capture_output=True, check=True)
        self.assertEqual(self.snapshot("out"), before)
        self.assertEqual(self.rows({"s01.docx": by_pandoc(headed("# Task @", [ONE_COVER]), "docx")})
                         ["s01"][0], "0.25")

    def test_a_bad_file_waits_with_its_reason_and_costs_no_one_else(self):
        word = by_pandoc(headed("# Task @"), "docx")
        locked = edited(by_pandoc("text", "odt"), "META-INF/manifest.xml", "</manifest:manifest>",
                        "<manifest:encryption-data/></manifest:manifest>")
        bad = {"cut.docx": (word[:2000], "unzipped"),
               "torn.docx": (edited(word, "word/document.xml", "</w:body>", ""), "damaged"),
               "old.docx": (b"\xd0\xcf\x11\xe0" + bytes(99), "encrypted"),
               "locked.odt": (locked, "encrypted"),
               "stub.pdf": (b"%PDF-1.7", "damaged"),
               "huge.pdf": (b"%PDF-" + bytes(300 << 20), "over the limit of 32 MiB"),
               "open.tex": (latex("\\begin{itemize} $"), "damaged"),
               "loop.tex": (latex("\\input{loop}"), "nested"),
               "half.ipynb": ('{"cells": [', "unexpected end")}
        files = {name: content for name, (content, _) in bad.items()} | {"good.docx": word}
        rows = self.grade(self.zipped(files), assignment="homework.toml")
        self.assertEqual(rows["good"]["score"], "3")
        for name, (_, reason) in bad.items():
            row = rows[name.split(".")[0]]
            self.assertEqual((row["status"], row["score"]), ("unreadable", ""), name)
            self.assertIn(reason, row["note"])

    @needs_pdflatex
    def test_a_source_is_graded_in_place_of_its_pdf(self):
        source = latex(headed("\\section*{Task @}", LATEX))
        printed = by_pdflatex(source.replace("$a < b$", ""))
        self.assertEqual(self.rows({"s01/hw.tex": source, "s01/hw.pdf": printed,
                                    "s02/hw.tex": source, "s02/final.pdf": printed}),
                         {"s01": RIGHT, "s02": ["?", "1", "1"]})


class Headings(HandInTest):
    def test_as_people_write_them(self):
        for heading in ("q@.", "**Q@**", "Task @.", "Problem @ (1 point)", "ЗАДАЧА №@", "Ex. @:",
                        "## Exercise @", "### @. My answer", "# Solution to Problem @", "@ Task @",
                        "Упражнение @ [1 балл]"):
            with self.subTest(heading):
                self.assertEqual(self.cells("a.txt", "Made Up\n" + headed(heading)), RIGHT)

    def test_an_answer_may_start_on_the_line_of_its_heading(self):
        for heading in ("Task 2.", "q2:", "**Problem 2** -", "| Task 2 |"):
            text = f"Task 1\n{COVERS}\n{heading} b -> a\n"
            self.assertEqual(self.cells("a.txt", text), ["1", "1", "0"], heading)

    def test_by_title(self):
        text = f"# Canonical basis\n{RIGHT_BASIS}\n# Covers\n{COVERS}\n"
        self.assertEqual(self.cells("a.md", text), ["1", "1", "0"])

    def with_ids(self, *ids):
        return self.write("ids.toml", "format = 1\n" + "".join(
            f'[[exercise]]\nid = "{id}"\ntask = "covers"\ndata = "x < {"abc"[n]}"\n'
            for n, id in enumerate(ids)))

    def test_parts(self):
        sheet = self.with_ids("q1", "q2a", "q2b")
        for first, second in (("Problem 2 (a)", "Problem 2 (b)"), ("Задача 2а", "Задача 2б"),
                              ("Task 2\n(a)", "(b)"), ("## 2\n### Part a", "### Part b")):
            text = f"{'## 1' if '#' in first else 'Task 1'}\nx < a\n{first}\nx < b\n{second}\nx < c"
            self.assertEqual(self.cells("a.txt", text, sheet), RIGHT, text)

    def test_the_lines_of_a_block_proof_are_no_parts(self):
        proof = self.ordo("solution", "5.10a").replace("## ", "Exercise ")
        self.assertIn("\nB. ", proof)
        self.assertEqual(self.cells("a.txt", proof, None), ["1"])

    def test_an_unsure_match_leaves_even_full_marks_to_a_person(self):
        results = self.results("a.txt", "Task 2\nx < a\n", self.with_ids("q2", "q3"))
        self.assertEqual((results[0]["score"], results[0]["review"]), (1, True))
        self.assertEqual(self.cells("a.md", headed("# Mine")), REVIEW)

    def test_an_element_is_no_heading(self):
        self.write("plan.toml", HOMEWORK.replace("covers", "linear-extension").replace(
            "a < b < d\\na < c < d", "Task 3 < Task 2"))
        self.assertEqual(self.cells("a.txt", "## q1\nTask 3\nTask 2\n", "plan.toml")[0], "1")

    def test_what_is_given_to_no_exercise_keeps_a_missing_answer_from_zero(self):
        answered = f"## q1\n{COVERS}\n"
        self.assertEqual(self.cells("a.txt", answered), ["1", "0", "0"])
        for text in (answered + "## Second\nb -> a", answered + "Task 9\nb -> a",
                     "b -> a\n" + answered):
            self.assertEqual(self.cells("a.txt", text), ["1", "?", "?"], text)
        self.assertEqual(self.cells("a.txt", f"## q2\n{answered}Task 2. b -> a")[1], "?")
        self.assertEqual(self.cells("a.txt", "I could not do it"), REVIEW)
        self.assertEqual(self.cells("a.txt", f"Task 1\n{COVERS}\nNext:\nb -> a")[1], "?")

    def test_a_heading_that_says_answer_is_passed_on(self):
        for name, content in (("a.md", f"## q1\n## Ответ\n{ONE_COVER}"),
                              ("a.docx", by_pandoc(f"# q1\n\n# Answer\n\n{ONE_COVER}", "docx"))):
            self.put({"s01/" + name: content}, under=name + "-in")
            self.grade(name + "-in", assignment="homework.toml")
            self.assertRegex(self.read("out/reports/s01.html"), r"Answer:\s+<span[^>]*>.*a &lt; b")

    def test_the_books_exercises_need_no_assignment(self):
        word = by_pandoc(f"# Exercise 4.7\n\n{PROOF}", "docx")
        self.assertEqual(self.cells("a.docx", word, None), ["1"])


class Formats(HandInTest):
    def test_a_wrong_answer_is_sure_and_its_place_is_quoted(self):
        text = headed("# Task @", [COVERS + "\n\n$a < d$", RIGHT_BASIS, PROOF])
        for name, content, place in (("a.docx", by_pandoc(text, "docx"), 'at "a < d": '),
                                     ("a.ipynb", notebook("Hello", text), '"a < d" (cell 2): ')):
            first = self.results(name, content)[0]
            self.assertEqual((first["verdict"], first["review"]), ("partial", False))
            self.assertIn(place, first["feedback"][0])

    @needs_pdflatex
    def test_less_than_full_marks_from_a_pdf_needs_review(self):
        printed = by_pdflatex(latex(headed("\\newpage\\textbf{Task @.}", [COVERS, "$c \\to a$"])))
        self.assertEqual(self.cells("a.pdf", printed), ["1", "?", "?"])
        self.assertIn("(page 2)", self.results("a.pdf", printed)[1]["feedback"][0])
        self.rows({"s01.pdf": printed})
        server = Server(ORDO, self.folder / "out", command="review")
        self.addCleanup(server.stop)
        group = server.ask("groups")["groups"][0]
        page, = group["pictures"]
        self.assertEqual(page["caption"], "page 2 of s01.pdf")
        shown = server.ask("picture", answer=group["answer"], digest=page["digest"])
        self.assertTrue(shown["address"].startswith("data:image/jpeg;base64,/9j/"))

    def test_latex_as_templates_have_it(self):
        problem = (r"\newenvironment{problem}[1]{\begin{trivlist}"
                   r"\item[\hskip\labelsep{\bfseries Problem #1.}]}{\end{trivlist}}")
        for preamble, start, end in ((problem, r"\begin{problem}{@}", r"\end{problem}"),
                                     (r"\newtheorem{task}{Задача}", r"\begin{task}", r"\end{task}"),
                                     ("", r"\begin{exercise}", r"\end{exercise}"),
                                     ("", r"\noindent{\large\bf Task @}\newline", "")):
            source = latex(headed(start, [answer + end for answer in LATEX]), preamble)
            self.assertEqual(self.cells("a.tex", source), RIGHT, start)

    def test_a_command_that_is_not_known_is_not_dropped(self):
        source = latex(f"\\section*{{q2}} ${BASIS}$ \\also{{c \\to a}}")
        self.assertIn("also", str(self.results("a.tex", source)[1]["feedback"]))

    def test_a_comment_is_no_answer(self):
        source = latex(f"\\section*{{q2}} ${BASIS}$ % $c \\to a$\n"
                       "\\begin{comment}\n$c \\to b$\n\\end{comment}")
        self.assertEqual(self.cells("a.tex", source)[1], "1")

    def test_latex_reads_nothing_outside_the_hand_in(self):
        self.put({"key.tex": RIGHT_BASIS, "mine/part.tex": COVERS}, under=".")
        (self.folder / "mine/link.tex").symlink_to(self.folder / "key.tex")
        for path in ("../key", self.folder / "key", "link"):
            source = latex(f"\\section*{{q1}}\\input{{part}}\\section*{{q2}}\\input{{{path}}}")
            self.assertEqual(self.cells("mine/a.tex", source)[:2], ["1", "?"])
        copier = latex("\\section*{q2}\\input{s02}")
        self.assertEqual(self.rows({"s01.tex": copier, "s02.tex": RIGHT_BASIS})["s01"], REVIEW)

    def test_a_table_keeps_its_first_row(self):
        table = "| a | b |\n|--|--|\n| a | c |\n| b | d |\n| c | d |"
        for extension in ("docx", "odt", "html"):
            made = by_pandoc(f"# q1\n\n{table}\n\n# q2\n\n{RIGHT_BASIS}", extension)
            self.assertEqual(self.cells("a." + extension, made), ["1", "1", "0"], extension)

    def test_automatic_numbers_are_those_that_the_author_sees(self):
        word = by_pandoc(f"1. {ONE_COVER}\n\nAnd so on.\n\n2. {RIGHT_BASIS}", "docx")
        self.assertEqual(self.cells("a.docx", word)[1], "1")
        worded = edited(by_pandoc(f"2. {RIGHT_BASIS}", "docx"), "word/numbering.xml",
                        'w:val="%1."', 'w:val="Задача %1"')
        self.assertEqual(self.cells("a.docx", worded), ["0", "1", "0"])
        first, *others = PROOF.splitlines()
        lists = by_pandoc(f"# q3\n\n{first}\n\n<!-- -->\n\n" + "\n".join(others), "odt")
        continued = edited(lists, "content.xml", 'text:style-name="L2"',
                           'text:style-name="L1" text:continue-numbering="true"')
        self.assertEqual(self.cells("a.odt", continued)[2], "1")

    def test_a_displayed_formula_as_libreoffice_saves_it(self):
        space = ' xmlns:m="http://schemas.openxmlformats.org/officeDocument/2006/math"'
        word = by_pandoc(f"Task 2. $${BASIS}$$", "docx")
        word = edited(edited(word, "word/document.xml", space, ""), "word/document.xml",
                      "<m:oMathPara>", f"<m:oMathPara{space}>")
        self.assertEqual(self.cells("a.docx", word), ["0", "1", "0"])

    def test_a_list_typed_in_moodle_keeps_its_numbers(self):
        page = by_pandoc(f"## q3\n\n{PROOF}", "html")
        self.assertIn(b"<ol", page)
        download = self.zipped({"Made Up_7_assignsubmission_onlinetext/onlinetext.html": page})
        rows = self.grade(download, assignment="homework.toml")
        self.assertEqual(rows["7"]["q3"], "1")

    def test_what_is_crossed_out_or_cannot_be_read_goes_to_a_person(self):
        word = by_pandoc(f"# q1\n\n{COVERS}\n\n~~a < d~~\n\n# q2\n\n{RIGHT_BASIS}", "docx")
        self.assertEqual(self.cells("a.docx", word)[:2], ["?", "1"])
        boxed = edited(word, "word/document.xml", "<w:sectPr",
                       "<w:p><w:r><w:pict><w:txbxContent><w:p><w:r><w:t>c -&gt; a</w:t></w:r></w:p>"
                       "</w:txbxContent></w:pict></w:r></w:p><w:sectPr")
        self.assertEqual(self.cells("a.docx", boxed), REVIEW)

    def test_a_picture_may_hold_the_rest_of_an_answer(self):
        text = headed("# Task @", [ONE_COVER + "\n\n![](p.png)", "$c \\to a$"])
        self.assertEqual(self.cells("a.docx", by_pandoc(text, "docx", {"p.png": photograph()})),
                         ["?", "0", "?"])
        drawn = latex("\\section*{q1}\\begin{tikzpicture}\\draw (0,0);\\end{tikzpicture}")
        self.assertEqual(self.cells("a.tex", drawn)[0], "?")
        self.assertEqual(self.rows({"s01.zip": archive({
            "a.txt": headed("## q@", [ONE_COVER, RIGHT_BASIS]), "rest.png": photograph()})}),
            {"s01": ["?", "1", "?"]})

    def test_a_proof_in_a_notebook_keeps_its_blocks(self):
        proof = self.ordo("solution", "1.6")
        self.assertIn("\n  ", proof)
        self.assertEqual(self.cells("a.ipynb", notebook("# Exercise 1.6", proof), None), ["1"])

    def test_the_code_of_a_notebook_is_a_program_or_working(self):
        name = "code-transitive-closure"
        self.write("code.toml", HOMEWORK.replace('"4.7"', f'"{name}"'))
        cells = ["# Task 1", code_cell("print(covers)", "a < b < d\na < c < d\n"),
                 "# Task 2", code_cell("basis = compute()"), RIGHT_BASIS,
                 "# Task 3\nBy Warshall.", code_cell("%load_ext autoreload"),
                 code_cell(self.ordo("solution", name, "--language", "python"))]
        results = self.results("a.ipynb", notebook(*cells), "code.toml")
        self.assertEqual([(result["score"], result["review"]) for result in results],
                         [(1, True), (1, False), (1, False)])


class Variants(ClassroomTest):
    def test_answers_to_a_classmates_variant_are_listed_and_the_classmate_is_not_told_of(self):
        self.write("personal.toml", PERSONAL)
        self.write("many.csv", "".join(f"s{i:02}\n" for i in range(60)))
        self.ordo("assign", "personal.toml", "many.csv", "-o", "set", "--key-only")
        keys = {student: "## q1" + self.read(f"set/key/{student}.txt").split("## q1")[1]
                for student in ("s02", "s47")}
        self.put({"s01.txt": keys["s47"], "s02.txt": "\n".join(keys["s02"].splitlines()[:3]),
                  "s47.txt": keys["s47"]})
        rows = self.grade("in", "--roster", "many.csv", assignment="personal.toml")
        self.assertEqual([rows[s]["status"] for s in ("s01", "s02", "s47")],
                         ["review", "graded", "graded"])
        self.assertIn("fit the variant of s47", self.read("out/summary.html"))
        self.assertNotIn("s47", self.read("out/reports/s01.html"))
