import json
import re
import signal
import subprocess

from support import HOMEWORK, ORDO, OrdoTest

CONTEXT = HOMEWORK / "travel.csv"
POSET = HOMEWORK / "breakfast.poset"


class Commands(OrdoTest):
    def test_each_command_shows_an_example(self):
        commands = re.findall(r"^  ([a-z]+) ", self.ordo("--help"), re.MULTILINE)
        self.assertIn("concepts", commands)
        for command in commands:
            self.assertIn(f"Examples:\n  ordo {command}", self.ordo(command, "--help"))

    def test_the_sample_homework_has_one_mistake(self):
        call = ["check", HOMEWORK / "answers.txt", "--assignment", HOMEWORK / "homework.toml"]
        report = json.loads(self.ordo(*call, "--json", status=1))
        self.assertEqual([r["verdict"] for r in report["results"]],
                         ["partial", "correct", "correct"])
        self.assertAlmostEqual(report["score"], sum(r["score"] for r in report["results"]))
        self.assertIn(report["results"][0]["feedback"][0], self.ordo(*call, status=1))

    def test_what_is_printed_is_accepted(self):
        for listing in ("concepts", "lattice"):
            self.write("a.txt", f"## q1\n{self.ordo(listing, CONTEXT)}"
                                f"## q2\n{self.ordo('basis', CONTEXT)}")
            report = self.ordo("check", "a.txt", "--assignment", HOMEWORK / "homework.toml",
                               status=1)
            self.assertIn("q1: correct, 4 of 4\nq2: correct, 4 of 4\nq3: missing", report)

    def test_the_lattice_as_json(self):
        self.write("k.csv", ",a,b\n1,X,\n2,X,X\n")
        self.assertEqual(json.loads(self.ordo("lattice", "k.csv", "--json")), {
            "concepts": [{"extent": ["1", "2"], "intent": ["a"]},
                         {"extent": ["2"], "intent": ["a", "b"]}],
            "covers": [[1, 0]]})

    def test_empty_inputs_are_ordinary(self):
        for name, text in [("none.cxt", "B\n\n0\n0\n\n"), ("rows.cxt", "B\n\n1\n0\n\ng\n\n"),
                           ("columns.cxt", "B\n\n0\n2\n\na\nb\n"), ("columns.csv", ",a,b\n")]:
            self.assertEqual(self.ordo("concepts", self.write(name, text), "--count"), "1\n")
            self.ordo("info", name)
            self.ordo("draw", name, "-o", "out.svg")
        self.assertEqual(self.ordo("basis", "columns.cxt"), "{} -> {a, b}\n")
        self.ordo("draw", self.write("none.poset", ""), "-o", "out.png")
        self.ordo("info", "none.poset")

    def test_each_picture_format(self):
        for source in (CONTEXT, POSET):
            for extension, start in [("svg", b"<?xml"), ("png", b"\x89PNG"), ("pdf", b"%PDF"),
                                     ("dot", b"digraph")]:
                self.ordo("draw", source, "-o", f"out.{extension}")
                self.assertTrue((self.folder / f"out.{extension}").read_bytes().startswith(start))

    def test_bad_calls_name_their_cause(self):
        self.assertIn('did you mean "concepts"', self.refusal("concept", CONTEXT))
        self.assertIn("FILE is required", self.refusal("concepts"))
        self.assertIn("whole number", self.refusal("concepts", CONTEXT, "--min-support", "-1"))
        self.assertIn("gone.cxt: cannot be read", self.refusal("basis", "gone.cxt"))
        self.assertIn("holds a poset", self.refusal("concepts", POSET))
        self.assertIn(".svg", self.refusal("draw", CONTEXT, "-o", "out.gif"))

    def test_bad_input_leaves_the_old_picture(self):
        self.write("out.svg", "old")
        message = self.refusal("draw", self.write("p.poset", "a < b\nb < a\n"), "-o", "out.svg")
        self.assertIn("p.poset:2: this closes the cycle a < b < a", message)
        self.assertEqual((self.folder / "out.svg").read_text(), "old")


class LongJobs(OrdoTest):
    def setUp(self):
        super().setUp()
        rows = ["," + ",".join(f"m{m}" for m in range(40))]
        rows += [f"g{g}," + ",".join("01"[g != m] for m in range(40)) for g in range(40)]
        self.endless = self.write("endless.csv", "\n".join(rows))

    def start(self):
        job = subprocess.Popen([ORDO, "concepts", self.endless], cwd=self.folder, text=True,
                               stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(job.kill)
        job.stdout.readline()
        return job

    def test_a_limit_says_so_only_when_it_cuts(self):
        result = self.call("concepts", self.endless, "--limit", 3)
        self.assertEqual(len(result.stdout.splitlines()), 3)
        self.assertIn("stopped by --limit after 3 concepts", result.stderr)
        total = self.ordo("concepts", CONTEXT, "--count").strip()
        self.assertEqual(self.call("concepts", CONTEXT, "--limit", total).stderr, "")

    def test_a_closed_pipe_ends_it_quietly(self):
        with self.start() as job:
            job.stdout.close()
            self.assertEqual((job.stderr.read(), job.wait()), ("", 0))

    def test_an_interrupt_ends_it_after_a_whole_line(self):
        with self.start() as job:
            job.send_signal(signal.SIGINT)
            self.assertTrue(job.stdout.read().endswith("})\n"))
            self.assertIn("the output is incomplete", job.stderr.read())
            self.assertEqual(job.wait(), 130)

    def test_a_huge_lattice_is_not_drawn_or_counted(self):
        self.assertIn("--min-support", self.refusal("draw", self.endless, "-o", "out.svg"))
        self.assertIsNone(json.loads(self.ordo("info", self.endless, "--json"))["concepts"])
