import json
import re
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

import plane
from support import ROOT, OrdoTest

RULES = ROOT / "figures" / "sources" / "chain.imp"
AWKWARD = ['<b>&"\\_%$', "Ёж и щука", "Größe", "[#1]~^{x}", "a--b", "α₁→字"]


class FigureTest(OrdoTest):
    def drawn(self, name, *arguments):
        self.ordo("draw", *arguments, "-o", name)
        return (self.folder / name).read_text(encoding="utf-8")

    def layout(self, *arguments):
        return json.loads(self.drawn("out.json", *arguments))

    def texts(self, *arguments):
        svg = ElementTree.fromstring(self.drawn("out.svg", *arguments))
        return [text.text for text in svg.findall(".//{*}text")]

    def awkward(self):
        rows = ["." * i + "X" * (3 - i) for i in range(3)]
        return self.write("names.cxt", "\n".join(["B", "", "3", "3", "", *AWKWARD, *rows, ""]))


class Positions(FigureTest):
    def given(self, layout):
        return "--layout", self.write("given.json", json.dumps(layout))

    def test_the_same_input_gives_the_same_bytes(self):
        for extension in ("svg", "png", "pdf", "tex", "dot", "json"):
            for name in "ab":
                self.ordo("draw", "numbers:10", "-o", f"{name}.{extension}")
            first, second = ((self.folder / f"{name}.{extension}").read_bytes() for name in "ab")
            self.assertEqual(first, second, extension)

    def test_edited_positions_are_kept_in_any_order(self):
        for source in ("shapes", "pentagon", "complete:4"):
            layout = self.layout(source)
            layout["nodes"][1]["x"] -= 7.5
            shuffled = {"nodes": layout["nodes"][::-1]}
            self.assertEqual(self.layout(source, *self.given(shuffled))["nodes"], layout["nodes"])

    def test_small_numbers_are_steps_of_a_grid(self):
        typed = {"nodes": [{"x": 0, "y": 0}, {"x": 1, "y": 1}]}
        self.assertEqual(plane.centres(self.layout("chain:2", *self.given(typed))),
                         [(0, 0), (48, 48)])

    def test_bad_positions_are_refused_with_their_cause(self):
        low, high = {"x": 0, "y": 0}, {"x": 0, "y": 50}
        for layout, cause in [({"format": 2, "nodes": [low, high]}, "newer Ordo"),
                              ({"nodes": [low]}, "places 1 node, and this picture has 2"),
                              ({"nodes": [low, {"x": "far", "y": 1}]}, 'needs a number "x"'),
                              ({"nodes": [low, {**high, "name": "z"}]}, "not in this picture"),
                              ({"nodes": [low, {**high, "name": "1"}]}, "twice"),
                              ({"nodes": [high, low]}, '"2" covers "1"'),
                              ({}, 'no list of "nodes"')]:
            message = self.refusal("draw", "chain:2", *self.given(layout), "-o", "a.svg")
            self.assertIn(cause, message)

    def test_an_edge_through_a_circle_is_drawn_with_a_warning(self):
        poset = self.write("p.poset", "a < b\nc\n")
        upright = {"nodes": [{"x": 0, "y": y} for y in (0, 100, 50)]}
        self.assertIn('runs through "c"',
                      self.call("draw", poset, *self.given(upright), "-o", "a.svg").stderr)


class Views(FigureTest):
    def test_names_stay_text(self):
        for view in ("lattice", "table", "matrix", "bipartite"):
            self.assertLessEqual(set(AWKWARD), set(self.texts(self.awkward(), "--view", view)))

    def test_a_long_name_wraps_even_without_spaces(self):
        lines = self.texts(self.write("p.poset", "x" * 70))
        self.assertEqual("".join(lines), "x" * 70)
        self.assertLess(max(map(len, lines)), 25)

    def test_the_tree_shows_the_tests_that_the_trace_fails(self):
        for view, algorithm in [("cbo-tree", "cbo"), ("cbo-tree-top-down", "cbo-top-down")]:
            trace = self.ordo("concepts", "shapes", "--trace", "--algorithm", algorithm)
            failed = [text[2:] for text in self.texts("shapes", "--view", view) if "is new" in text]
            self.assertTrue(failed)
            self.assertEqual(failed, re.findall(r"no: (\w is new)", trace))

    def test_counters_fall_until_each_implication_fires(self):
        texts = self.texts(RULES, "--close", "a, b")
        self.assertEqual(texts.count("0: fires"), 3)
        self.assertEqual(texts[-2:], ["{a, b, c, d, e}", "∅"])

    def test_a_derivation_ends_in_its_goal(self):
        self.assertEqual(self.texts(RULES, "--derive", "a, b -> e")[-2], "{a, b} → {e}")
        self.assertIn("does not follow",
                      self.refusal("draw", RULES, "--derive", "a -> e", "-o", "a.svg"))

    def test_a_marked_pentagon_has_five_sides(self):
        tikz = self.drawn("a.tex", "partitions:4", "--highlight", "pentagon")
        self.assertEqual((tikz.count("fill=ordoB"), tikz.count("[bold, ordoB")), (5, 5))

    def test_a_concept_is_marked_by_its_objects_or_its_attributes(self):
        by_attribute, by_object = (self.drawn("a.tex", "shapes", "--view", "table", "--highlight",
                                              f"concept:{name}") for name in "b3")
        self.assertEqual(by_attribute.count("draw=ordoB"), 4)
        self.assertEqual(by_attribute, by_object)

    def test_a_false_implication_shows_its_counterexample(self):
        self.assertIn("a counterexample: 2",
                      self.texts("shapes", "--highlight", "implication:c -> b"))

    def test_a_legend_can_be_read_alone(self):
        self.assertIn("∨- and ∧-irreducible", self.texts("pentagon", "--highlight", "irreducibles"))

    def test_what_two_highlights_share_has_a_colour_of_its_own(self):
        marks = ["divisors:60", "--highlight", "ideal:6,10", "--highlight", "filter:2"]
        tikz = self.drawn("a.tex", *marks)
        self.assertEqual([tikz.count(f"fill=ordo{ink}") for ink in "BCD"], [3, 5, 3])
        self.assertIn("ideal:6,10 and filter:2", self.texts(*marks))

    def test_frames_of_an_earlier_run_are_kept_and_pointed_out(self):
        def warning(source):
            return self.call("draw", source, "--steps", "-o", "s.svg").stderr
        self.assertEqual(warning("shapes"), "")
        self.assertIn("s-06.svg to s-09.svg", warning("pentagon"))
        self.assertTrue((self.folder / "s-09.svg").exists())

    def test_a_layout_has_no_colours_to_choose(self):
        for option in (["--theme", "dark"], ["--highlight", "antichain"]):
            self.assertIn("does not apply to a .json file",
                          self.refusal("draw", "pentagon", *option, "-o", "a.json"))

    def test_a_theme_changes_only_the_colours(self):
        light, dark = (self.drawn("a.svg", "shapes", "--theme", theme)
                       for theme in ("light", "dark"))
        self.assertNotEqual(light, dark)
        self.assertEqual(re.sub("#[0-9a-f]{6}", "", light), re.sub("#[0-9a-f]{6}", "", dark))

    def test_nothing_moves_between_steps(self):
        for arguments, count in [(["shapes"], 9), (["shapes", "--view", "cbo-tree"], 12),
                                 (["pentagon"], 5), ([RULES, "--close", "a, b"], 6)]:
            names = self.ordo("draw", *arguments, "--steps", "-o", "step.svg").split()
            self.assertEqual(names, [f"step-{k + 1:02}.svg" for k in range(count)])
            frames = [(self.folder / name).read_text(encoding="utf-8") for name in names]
            self.assertEqual(len(set(frames)), count)
            fixed = r'viewBox="([^"]*)".*?translate(\S* \S*).*?>0</title>.*?(?:cx|points)="([^"]*)"'
            places = {re.search(fixed, frame, re.S).groups() for frame in frames}
            self.assertEqual(len(places), 1, places)

    def test_an_option_without_effect_is_refused(self):
        self.assertIn("--labels does not apply",
                      self.refusal("draw", "pentagon", "--labels", "full", "-o", "a.svg"))


@unittest.skipUnless(shutil.which("pdflatex"), "pdflatex is not installed")
class Tikz(FigureTest):
    def pages(self, name):
        result = subprocess.run(["pdflatex", "-halt-on-error", "-no-shell-escape", name],
                                cwd=self.folder, stdin=subprocess.DEVNULL, capture_output=True,
                                encoding="utf-8", errors="replace", check=False)
        self.assertEqual(result.returncode, 0, result.stdout[-2000:])
        self.assertNotIn("Overfull", result.stdout)
        return int(re.search(r"\((\d+) pages?", result.stdout)[1])

    def test_a_file_compiles_by_itself(self):
        self.drawn("names.tex", self.awkward())
        self.assertEqual(self.pages("names.tex"), 1)
        self.drawn("steps.tex", "pentagon", "--steps")
        self.assertEqual(self.pages("steps.tex"), 5)

    def test_files_drop_into_beamer(self):
        self.drawn("a.tex", self.awkward(), "--theme", "dark")
        self.drawn("b.tex", "shapes", "--view", "cbo-tree", "--steps")
        self.drawn("c.tex", "chain:3", "--view", "digraph")
        self.ordo("demo", "exponential-basis", "-o", "d.tex")
        frames = "".join(rf"\begin{{frame}}{{Title}}\input{{{name}}}\end{{frame}}"
                         for name in "abcd")
        self.write("talk.tex", r"\documentclass{beamer}\usepackage{tikz}"
                   rf"\usepackage[T2A,OT1]{{fontenc}}\begin{{document}}{frames}\end{{document}}")
        self.assertEqual(self.pages("talk.tex"), 15)


if __name__ == "__main__":
    unittest.main()
