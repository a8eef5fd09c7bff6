"""How handouts print, and the templates for LaTeX and Word."""

import shutil
import subprocess
import unittest

from classroom import ClassroomTest, PERSONAL, PLAIN
from documents import edited
from support import ROOT

STATEMENT = r"""statement = '''
List the **covers** of $P_1 \subseteq 2^A$, where x ⊑ y:

- покрытия, `a < b`
- <script>alert(1)</script> \undefined
'''
"""


class Handouts(ClassroomTest):
    def assign(self, assignment, name="Made Up"):
        self.write("a.toml", assignment)
        self.write("r.csv", f"id,name\ns01,{name}\n")
        return self.call("assign", "a.toml", "r.csv", "-o", "set").stderr

    def printed(self, name="handout"):
        folder = self.folder / "set/students/s01"
        run = subprocess.run(["pdflatex", "-halt-on-error", "-interaction=nonstopmode", name],
                             cwd=folder, capture_output=True, check=False)
        self.assertEqual(run.returncode, 0, run.stdout[-1000:])
        self.assertNotIn(b"Missing character", (folder / f"{name}.log").read_bytes())
        return subprocess.run(["pdftotext", f"{name}.pdf", "-"], cwd=folder, capture_output=True,
                              encoding="utf-8", check=True).stdout

    def test_a_statement_is_markdown_and_its_html_stays_text(self):
        self.assign(PLAIN + STATEMENT)
        page = self.read("set/students/s01/handout.html")
        for part in ("<strong>covers</strong>", "<msup>", "<li>покрытия", "&lt;script&gt;"):
            self.assertIn(part, page)
        self.assertNotIn("<script", page)

    @unittest.skipUnless(shutil.which("pdflatex"), "needs pdflatex")
    def test_markdown_cyrillic_and_the_signs_of_every_theory_print(self):
        theories = "".join(path.read_text(encoding="utf-8")
                           for path in (ROOT / "exercises/theories").glob("*.toml"))
        signs = " ".join(sorted({sign for sign in theories if not sign.isascii()}))
        warnings = self.assign(f'instructions = "{signs}"\n' + PLAIN + STATEMENT, "Имя Ёж Ðé")
        self.assertNotIn("font", warnings)
        text = self.printed()
        self.assertIn("Имя Ёж", text)
        self.assertIn("List the covers of P1 ⊆ 2A", text)
        self.assertNotRegex(text, r"U\+|\*\*|\$")
        self.assertIn("Имя Ёж", self.printed("answers"))

    def test_what_will_not_print_is_warned_of(self):
        warnings = self.assign(PLAIN + r"statement = '$\nosuch$ ![a](a.png)'", "名")
        for part in ('no font for "名"', "a formula in the statement of q2", "a picture in"):
            self.assertIn(part, warnings)

    def test_each_template_is_empty_until_it_is_filled_in(self):
        self.write("chain.poset", "a\nb\n")  # so that writing nothing would be right
        self.assign(PLAIN.replace('"Chains"', '"Цепи: a < b & {c}"'), "Имя")
        templates = {extension: (self.folder / f"set/students/s01/answers.{extension}").read_bytes()
                     for extension in ("txt", "tex", "docx")}
        self.put({f"{extension}.{extension}": text for extension, text in templates.items()})
        self.assertEqual(set(self.outcomes("in", assignment="a.toml").values()), {("empty", "0")})
        self.put({"txt.txt": templates["txt"] + b"a, b",
                  "tex.tex": templates["tex"].replace(b"\\end{document}", b"$a, b$\\end{document}"),
                  "docx.docx": edited(templates["docx"], "word/document.xml", "</w:body>",
                                      "<w:p><w:r><w:t>a, b</w:t></w:r></w:p></w:body>")})
        for row in self.grade("in", assignment="a.toml").values():
            self.assertEqual((row["q1"], row["q2"]), ("3", "1"), row)

    def test_each_template_says_whose_variant_it_is(self):
        self.assign(PERSONAL)
        folder = self.folder / "set/students/s01"
        self.put({"s02.tex": (folder / "answers.tex").read_text().replace("Answer:", "(1, a)"),
                  "s03.docx": edited((folder / "answers.docx").read_bytes(), "word/document.xml",
                                     "Answer:", "(1, a)")})
        self.assertEqual(set(self.outcomes("in", assignment="a.toml").values()),
                         {("other-variant", "")})

    def test_a_handout_that_comes_back_is_no_second_answer(self):
        self.assign(PLAIN)
        self.write("set/students/s01/answers.txt", "## q1\na < b < c < d\n## q2\na, b, c, d\n")
        self.assertEqual(self.outcomes("set/students", assignment="a.toml"),
                         {"s01": ("graded", "4")})
