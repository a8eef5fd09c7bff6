"""Programming exercises, as a student meets them."""

import json
import os
import subprocess
import tomllib
from typing import Any

from support import ORDO, ROOT, OrdoTest

FOLDERS = sorted(path.parent for path in ROOT.glob("exercises/programs/*/exercise.toml"))
EXERCISES = [tomllib.loads((folder / "exercise.toml").read_text("utf-8")) for folder in FOLDERS]
CLOSURE = """\
def closure(m, rows, attributes):
    return set(range(m)).intersection(*(row for row in rows if attributes <= row))
"""
CPP_CLOSURE = """\
#include <set>
#include <vector>
std::set<int> closure(int m, std::vector<std::set<int>> rows, std::set<int> attributes) {
  %s
}
"""


class ProgramTest(OrdoTest):
    def results(self, text: str, *options: str, status: int = 1) -> Any:
        report = self.ordo("check", self.write("a.txt", text), "--json", *options, status=status)
        return json.loads(report)["results"]

    def assert_correct(self, code: str, exercise: str = "code-closure") -> None:
        self.assertEqual(self.results(f"## {exercise}\n{code}", status=0)[0]["verdict"], "correct")

    def feedback(self, code: str, verdict: str = "wrong", exercise: str = "code-closure") -> str:
        result = self.results(f"## {exercise}\n{code}")[0]
        self.assertEqual(result["verdict"], verdict, result)
        return "\n".join(result["feedback"])


class EveryExercise(ProgramTest):
    def all_of(self, command: str, language: str) -> str:
        return "".join(self.ordo(command, e["id"], "--language", language) for e in EXERCISES)

    def test_is_listed_shown_and_has_hints(self) -> None:
        listed = [e["id"] for e in json.loads(self.ordo("list", "--json")) if e["kind"] == "code"]
        self.assertEqual(listed, [e["id"] for e in EXERCISES])
        self.assertGreaterEqual(len(listed), 12)
        for exercise in EXERCISES:
            self.assertIn(f"Write {exercise['function']}(", self.ordo("show", exercise["id"]))
            self.assertIn("hint 3 of 3", self.ordo("hint", exercise["id"], 3))

    def test_each_solution_passes(self) -> None:
        for language in ("cpp", "python"):
            results = self.results(self.all_of("solution", language), status=0)
            self.assertEqual([r["verdict"] for r in results], ["correct"] * len(EXERCISES))

    def test_starters_run_and_are_wrong(self) -> None:
        samples = self.ordo("starter", "code-covers") + self.ordo("starter", "code-next-closure")
        for text, count in ((self.all_of("starter", "python"), len(EXERCISES)), (samples, 2)):
            self.assertEqual([r["feedback"][0].split(":")[0] for r in self.results(text)],
                             ["wrong answer"] * count)

    def test_each_cpp_starter_is_its_solution_without_the_code(self) -> None:
        """Compiling them all would double the time of these tests."""
        for folder in FOLDERS:
            head, body = (folder / "starter.cpp").read_text().split("  // Your code goes here.\n")
            self.assertEqual(body, "  return {};\n}\n")
            solution = (folder / "solution.cpp").read_text().splitlines()
            self.assertLessEqual(set(head.splitlines()), set(solution))

    def test_each_typical_mistake_gets_its_feedback(self) -> None:
        for exercise in EXERCISES:
            for wrong in exercise["wrong"]:
                with self.subTest(wrong["answer"]):
                    result = self.results(f"## {exercise['id']}\n{wrong['answer']}")[0]
                    self.assertIn(wrong["feedback"], result["feedback"][0])


class RightAnswers(ProgramTest):
    def test_another_valid_result_passes(self) -> None:
        self.assert_correct("def linear_extension(n, order):\n"
                            "    above = lambda a: sum((a, b) in order for b in range(n))\n"
                            "    return reversed(sorted(range(n), key=above))\n",
                            "code-linear-extension")

    def test_the_basis_by_its_definition_passes(self) -> None:
        self.assert_correct(CLOSURE + """
def canonical_basis(m, rows):
    basis = []
    for s in [{a for a in range(m) if bits >> a & 1} for bits in range(2 ** m)]:
        if s != closure(m, rows, s) and all(c <= s for p, c in basis if p < s):
            basis.append((s, closure(m, rows, s) - s))
    return basis
""", "code-canonical-basis")

    def test_layout_does_not_matter(self) -> None:
        commented = CLOSURE.replace("    return", "    ## the whole job\n    return")
        for code in (f"My idea; see below.\n```python\n{CLOSURE}```\nIt gave:\n```\n{{0}}\n```\n",
                     f"```\n{CLOSURE}```\n", f"{CLOSURE}```\n", f"## my function\n{commented}",
                     "".join("\u00a0 " + line for line in CLOSURE.splitlines(keepends=True))):
            with self.subTest(code):
                self.assert_correct(code)

    def test_printing_and_globals_do_no_harm(self) -> None:
        self.assert_correct("""
print("result []")
extent = []
def closure(m, rows, attributes):
    print("result []", flush=True)
    extent.extend(row for row in rows if attributes <= row)
    return set(range(m)).intersection(*extent)
""")

    def test_cpp_may_print_keep_a_main_and_use_globals(self) -> None:
        self.assert_correct("""```c++
#include <algorithm>
#include <iostream>
using namespace std;
vector<int> open;
vector<int> closure(int m, vector<set<int>>& rows, set<int> b) {
  cout << "result []" << endl;
  for (int a = 0; a < m; ++a)
    if (ranges::all_of(rows, [&](auto& r) { return r.count(a) || !ranges::includes(r, b); }))
      open.push_back(a);
  return open;
}
int main() { cin.get(); }
```""")

    def test_an_assignment_can_use_one(self) -> None:
        self.write("h.toml",
                   'format = 1\n[[exercise]]\nuse = "code-closure"\nid = "q1"\npoints = 3')
        self.assertEqual(
            self.results("## q1\n" + CLOSURE, "--assignment", "h.toml", status=0)[0]["score"], 3)


class Failures(ProgramTest):
    def test_a_wrong_answer_is_shrunk_and_is_the_same_every_time(self) -> None:
        code = CLOSURE.replace("return", "return set() if len(rows) > 3 else")
        feedback = self.feedback(code)
        self.assertRegex(feedback, r"input: +m = 1, rows = \[(\{0?\}, ){3}\{0?\}\], attributes")
        self.assertIn("expected: {0}\n    returned: {}", feedback)
        self.assertEqual(feedback, self.feedback(code))

    def test_compile_errors_name_the_line_of_the_file(self) -> None:
        self.assertRegex(self.feedback(CPP_CLOSURE % "return mm;", "unreadable"),
                         "^line 5: compile error: 'mm' was not declared")
        self.assertRegex(self.feedback("\ndef closure(m, rows, b)\n    pass", "unreadable"),
                         "^line 3: compile error: SyntaxError")

    def test_a_renamed_function_is_named(self) -> None:
        self.assertIn("cannot call closure", self.feedback("int f() { return 0; }", "unreadable"))
        self.assertIn("no function closure", self.feedback("def f():\n    pass", "unreadable"))

    def test_crashes(self) -> None:
        for body, cause in (("return rows[0];", "an index is past the end"),
                            ("return closure(m, {}, {});", "a segmentation fault"),
                            ("if (m < 0) return {};", "a function reached its end")):
            self.assertIn("crash: " + cause, self.feedback(CPP_CLOSURE % body))
        self.assertRegex(self.feedback("def closure(m, rows, b):\n    return rows[0]"),
                         r"^line 3: crash: IndexError.*\n +input: +m = 0, rows = \[\]")
        self.assertIn("before closure was called", self.feedback("input()\n" + CLOSURE))

    def test_an_endless_loop_is_a_time_out(self) -> None:
        self.assertRegex(self.feedback(CPP_CLOSURE % "while (m == 1) {}\n  return {};"),
                         "^time-out: .* 0.5 s of CPU time.*\n +input: +m = 1")

    def test_memory_and_output_are_told_from_crashes(self) -> None:
        start = "def closure(m, rows, b):\n    "
        self.assertIn("out of memory", self.feedback(start + "bytes(300 << 20)"))
        huge = "char table[300 << 20];\n" + CPP_CLOSURE % "return {table[m]};"
        self.assertIn("out of memory", self.feedback(huge))
        self.assertIn("too much output", self.feedback(start + "print('x' * (17 << 20))"))

    def test_results_of_the_wrong_type_or_range(self) -> None:
        start = "def closure(m, rows, b):\n    return "
        self.assertRegex(self.feedback(start + "None"), "(?s)must be a set of numbers.*: None")
        self.assertIn("-1 is out of range", self.feedback(start + "{-1}"))
        self.assertNotIn("\x1b", self.feedback("raise ValueError('\\x1b[2J')\n" + CLOSURE))

    def test_the_oracle_counts_and_checks_its_calls(self) -> None:
        start = "def minimal_generator(m, closed, close):\n    "
        exercise = "code-minimal-generator"
        self.assertIn("close was called on [9]",
                      self.feedback(start + "close({9})", "wrong", exercise))
        self.assertIn("10000 calls", self.feedback(start + "while 1: close([])", "wrong", exercise))
        solution = self.ordo("solution", exercise, "--language", "python")
        wasteful = solution.replace("close(generator - {a})",
                                    "close(close(close(generator - {a})))")
        self.assertEqual(self.results(wasteful)[0]["score"], 0.5)

    def test_an_empty_fence_is_missing(self) -> None:
        self.assertIn("empty", self.feedback("```cpp\n\n```\n", "missing"))


class WithoutBubblewrap(ProgramTest):
    def check(self, *options: str) -> "subprocess.CompletedProcess[str]":
        self.write("a.txt", "## code-closure\n" + CLOSURE)
        return subprocess.run([ORDO, "check", "a.txt", *options], cwd=self.folder, check=False,
                              env={**os.environ, "PATH": str(self.folder)},
                              capture_output=True, encoding="utf-8")

    def test_it_is_refused_if_it_is_missing(self) -> None:
        refused = self.check()
        self.assertEqual((refused.returncode, refused.stdout), (2, ""))
        self.assertRegex(refused.stderr, "no program bwrap.*--no-sandbox")

    def test_it_is_refused_with_the_reason_if_it_cannot_start(self) -> None:
        self.write("bwrap", "#!/bin/sh\necho 'bwrap: no namespaces here' >&2\nexit 1\n")
        for path in (self.folder, self.folder / "bwrap"):
            path.chmod(0o755)
        refused = self.check()
        self.assertEqual((refused.returncode, refused.stdout), (2, ""))
        self.assertRegex(refused.stderr, "no namespaces here.*--no-sandbox")

    def test_no_sandbox_runs_it_anyway(self) -> None:
        self.assertIn("code-closure: correct", self.check("--no-sandbox").stdout)
