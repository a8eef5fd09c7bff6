"""A student alone with the book's exercises."""

import json
import re

from support import ROOT, OrdoTest


class Exercises(OrdoTest):
    def test_from_a_false_step_to_a_proof(self):
        listed = {entry["id"]: entry for entry in json.loads(self.ordo("list", "--json"))}
        self.assertEqual((listed["1.8d"]["book"], listed["1.8d"]["kind"]), ("1.8", "answer"))
        self.assertEqual((listed["4.3"]["kind"], listed["2.6"]["kind"]), ("proof", "blocks"))
        self.assertIn("greatest-lower-bound", self.ordo("show", "4.3"))
        self.assertEqual(len(self.ordo("hint", "4.3", 2).splitlines()), 2)

        self.write("mine.txt", "## 4.3\n1. x /\\ (y \\/ z) <= (x /\\ y) \\/ (x /\\ z) by 4.4\n")
        report = self.ordo("check", "mine.txt", "--pictures", "why", status=1)
        self.assertIn("is false: take the order", report)
        [picture] = (self.folder / "why").iterdir()
        self.assertEqual(picture.read_text(encoding="utf-8").count("<ellipse"), 5)

        self.write("mine.txt", self.ordo("solution", "4.3") + self.ordo("solution", "1.14"))
        results = json.loads(self.ordo("check", "mine.txt", "--json"))["results"]
        self.assertEqual({r["id"]: r["verdict"] for r in results},
                         {"4.3": "correct", "1.14": "correct"})

    def test_an_assignment_uses_a_built_in_exercise(self):
        self.write("hw.toml", 'format = 1\n[[exercise]]\nuse = "4.7"\npoints = 2\n')
        self.write("mine.txt", self.ordo("solution", "4.7"))
        report = json.loads(self.ordo("check", "mine.txt", "--assignment", "hw.toml", "--json"))
        self.assertEqual(report["score"], 2)

    def test_an_unknown_exercise_gets_the_nearest(self):
        self.assertIn("4.3", self.refusal("show", "4.3x"))

    def test_exercise_6_4_counts_the_rows_of_the_trace(self):
        for part, algorithm in (("6.4b", "next-closure"), ("6.4c", "optimized")):
            trace = self.ordo("basis", "numbers:10", "--algorithm", algorithm, "--trace")
            self.write("mine.txt", f"## {part}\n{trace.count(chr(10) + 'try')}\n")
            self.ordo("check", "mine.txt")

    def test_proofs_by_other_routes_and_in_other_words_pass(self):
        for path in (ROOT / "tests" / "checker" / "second_proofs").iterdir():
            proofs = path.read_text(encoding="utf-8").split("\n## ")[1:]
            self.assertGreaterEqual(len(proofs), 10)
            for proof in proofs:
                self.ordo("check", self.write("mine.txt", "## " + proof))

    def test_a_wrong_concept_and_a_wrong_diagram_are_marked_in_pictures(self):
        places = "a: 0 0\nb: 2 0\nc: 0 2\nd: 2 1\ne: 0 1\nf: 2 2\ng: 1 3\n"
        self.write("mine.txt", f"## 5.1a\n(3, bc)\n## 3.11b\n{places}")
        self.ordo("check", "mine.txt", "--pictures", "why", status=1)
        table, diagram = (p.read_text("utf-8") for p in sorted((self.folder / "why").iterdir()))
        self.assertEqual((table.count("×"), diagram.count("<ellipse")), (9, 7))
        self.ordo("draw", "shapes", "--view", "table", "-o", "plain.svg")
        plain = (self.folder / "plain.svg").read_text("utf-8")
        self.assertGreater(len(set(re.findall("#[0-9a-f]{6}", table))),
                           len(set(re.findall("#[0-9a-f]{6}", plain))))
