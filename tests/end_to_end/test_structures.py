import json
import signal
import subprocess
import zipfile

from support import ORDO, OrdoTest


class Info(OrdoTest):
    def facts(self, source, *keys):
        info = json.loads(self.ordo("info", source, "--json"))
        return [info[key] for key in keys]

    def test_posets(self):
        keys = "width height dimension linear_extensions lattice modular distributive".split()
        self.assertEqual(self.facts("pentagon", *keys), [2, 4, 2, 3, True, False, False])
        self.assertEqual(self.facts("diamond", *keys), [3, 3, 2, 6, True, True, False])
        self.assertEqual(self.facts("boolean:5", *keys),
                         [10, 6, 5, 14807804035657359360, True, True, True])
        self.assertEqual(self.facts("standard:3", *keys), [3, 2, 3, 48, False, False, False])
        self.assertEqual(self.facts("boolean:8", "width", "linear_extensions"), [70, None])
        self.assertIn("{0, a, b, c, 1} is a pentagon", self.ordo("info", "pentagon"))

    def test_relations_and_graphs(self):
        self.write("r.txt", "(a, b), (b, c)")
        self.assertEqual(self.facts("r.txt", "transitive", "acyclic", "height"), [False, True, 3])
        self.assertIn("a R b and b R c, but not a R c", self.ordo("info", "r.txt"))
        self.write("g.dot", "graph { a -- b -- c -- a; c -- d }")
        self.assertEqual(self.facts("g.dot", "tree", "bipartite", "cliques"),
                         [False, False, [["c", "d"], ["a", "b", "c"]]])
        for source in ("r.txt", "g.dot"):
            self.ordo("draw", source, "-o", "out.svg")
            self.assertIn(">c</text>", (self.folder / "out.svg").read_text())

    def test_a_demo_gives_a_table_and_a_plot(self):
        self.assertIn("selection-sort", self.ordo("demo"))
        self.assertIn("50  1225", self.ordo("demo", "selection-sort", "-o", "plot.svg"))
        self.assertIn(">comparisons</text>", (self.folder / "plot.svg").read_text())


class Tables(OrdoTest):
    def workbook(self, rows):
        with zipfile.ZipFile(self.folder / "k.xlsx", "w") as book:
            book.writestr("xl/workbook.xml",
                          '<workbook><sheets><sheet r:id="r1"/></sheets></workbook>')
            book.writestr("xl/_rels/workbook.xml.rels",
                          '<R><Relationship Id="r1" Target="worksheets/s.xml"/></R>')
            book.writestr("xl/sharedStrings.xml",
                          "<sst><si><t>fur</t></si><si><r><t>c</t></r><r><t>at</t></r></si></sst>")
            book.writestr("xl/worksheets/s.xml", f"<w><sheetData>{rows}</sheetData></w>")
        return "k.xlsx"

    def test_a_workbook(self):
        book = self.workbook(
            '<row r="2"><c r="B2" t="s"><v>0</v></c>'
            '<c r="C2" t="inlineStr"><is><t>swims</t></is></c></row>'
            '<row r="3"><c r="A3" t="s"><v>1</v></c><c r="B3" t="b"><v>1</v></c></row>'
            '<row r="4"><c r="A4"><v>7</v></c><c r="C4"><f>2-1</f><v>1</v></c></row>')
        self.assertEqual(self.ordo("convert", book, "--to", "csv"), ",fur,swims\ncat,X,\n7,,X\n")
        book = self.workbook('<row r="9"><c r="A9"><f>1+1</f></c></row>')
        self.assertIn("k.xlsx:9: a formula has no saved result", self.refusal("info", book))
        self.assertIn("cannot be unzipped", self.refusal("info", self.write("x.xlsx", "text")))

    def test_a_refusal_gives_the_command_that_scales(self):
        self.write("t.csv", "who,size,hue\nann,big,red\nbob,small,red\n")
        command = self.refusal("concepts", "t.csv").split("with: ordo ")[1].split()
        self.ordo(*command)
        self.assertIn("({ann, bob}, {hue=red})", self.ordo("concepts", "scaled.cxt"))

    def test_reducing_and_transposing(self):
        self.write("k.csv", ",a,b,both,b2\n1,X,,,\n2,,X,,X\n3,X,X,X,X\n")
        self.assertEqual(self.ordo("convert", "k.csv", "--reduce", "--transpose", "--to", "csv"),
                         ",1,2\na,X,\nb,,X\n")

    def test_dependencies(self):
        self.write("t.csv", "course,teacher,room\nlogic,p,1\nlogic,p,2\norder,p,1\nsets,q,1\n")
        self.assertEqual(self.ordo("dependencies", "t.csv"), "{course} -> {teacher}\n")

    def test_rules(self):
        self.write("b.dat", "1 2\n1 2\n1\n3\n")
        thresholds = ["--min-support", "50%", "--min-confidence", 0.7]
        self.assertEqual(self.ordo("rules", "b.dat", *thresholds),
                         "{2} -> {1}  # support 2, confidence 1\n"
                         "{} -> {1}  # support 3, confidence 0.75\n")

    def test_reasoning_from_a_printed_basis(self):
        self.write("s.imp", self.ordo("basis", "shapes", "--kind", "generator"))
        self.assertEqual(self.ordo("basis", "s.imp", "--count"), "3\n")
        self.assertIn("by (2)", self.ordo("derive", "s.imp", "abd -> c"))
        self.assertIn("does not follow", self.ordo("derive", "s.imp", "c -> b", status=1))
        self.assertEqual(sorted(self.ordo("closure", "s.imp", "b").strip("{}\n").split(", ")),
                         ["b", "c"])


class Exploring(OrdoTest):
    START = ["explore", "--attributes", "a, b, c"]

    def test_a_contradiction_is_refused_by_name_and_undo_mends_it(self):
        typed = "n\nnone\n\ny\nn\nx\nc\nn\nx\nz\nundo\nn\nx\n\n"
        talk = self.call(*self.START, "-o", "k.csv", typed=typed).stderr
        self.assertIn("Is it true that every object that has c also has a and b?", talk)
        self.assertIn("you accepted that every object that has c also has a and b", talk)
        self.assertIn('there is no attribute "z"', talk)
        self.assertEqual((self.folder / "k.csv").read_text(), ",a,b,c\nnone,,,\nx,,,X\n")

    def test_a_killed_run_loses_nothing(self):
        with subprocess.Popen([ORDO, *self.START], cwd=self.folder, text=True,
                              stdin=subprocess.PIPE, stderr=subprocess.PIPE) as job:
            job.stdin.write("n\nnone\n\ny\n")
            job.stdin.flush()
            while "that has b" not in (line := job.stderr.readline()):
                self.assertTrue(line)
            job.send_signal(signal.SIGKILL)
        result = self.call("explore", "new.exploration.json", typed="y\ny\n")
        self.assertIn("2 answers so far", result.stderr)
        self.assertEqual(result.stdout, "{c} -> {a, b}\n{b} -> {a, c}\n{a} -> {b, c}\n")
        self.assertIn("another context", self.refusal("explore", "--attributes", "x, y"))
