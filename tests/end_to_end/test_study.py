"""The study folder: as the page, an editor, `ordo check` and `ordo grade` see it."""

import csv
import html
import json
import re
import shutil
import subprocess
import threading

from studying import Server
from support import ORDO, ROOT, OrdoTest

STORED = ROOT / "tests" / "stored" / "study-format-1"
INJECTIONS = "n!/(n-k)!"


class StudyTest(OrdoTest):
    def setUp(self):
        super().setUp()
        self.answers = self.folder / "answers"

    def serve(self, port=0):
        server = Server(ORDO, self.answers, port)
        self.addCleanup(server.stop)
        return server

    def verdicts(self, server):
        while not (progress := server.ask("progress"))["complete"]:
            pass
        return {name: verdict for name, verdict in progress["verdicts"].items()
                if verdict != "missing"}

    def checked(self, status):
        report = json.loads(self.ordo("check", "answers", "--json", status=status))
        self.assertEqual(report["warnings"], [])
        return {result["id"]: result["verdict"] for result in report["results"]}


class Folder(StudyTest):
    def test_a_new_folder_has_a_blank_file_for_each_exercise(self):
        server = self.serve()
        ids = [exercise["id"] for exercise in json.loads(self.ordo("list", "--json"))]
        self.assertEqual(sorted(path.stem for path in self.answers.glob("*/*.txt")), sorted(ids))
        self.assertEqual({file["answer"] for file in server.ask("files", ids=ids).values()}, {""})
        self.assertIn("no exercise is answered", self.refusal("check", "answers"))

    def test_reopening_keeps_every_answer_and_restores_a_lost_file(self):
        self.serve().answer("1.14", INJECTIONS)
        (self.answers / "chapter-4/4.3.txt").unlink()
        (self.answers / "chapter-4/4.4.txt").write_text("")
        before = {path: path.read_bytes() for path in self.answers.glob("**/*.*")}
        self.assertEqual(self.verdicts(self.serve()), {"1.14": "correct"})
        self.assertEqual({path: path.read_bytes() for path in before}, before)
        self.assertIn("## 4.3\n", (self.answers / "chapter-4/4.3.txt").read_text())

    def test_a_folder_of_other_things_is_left_alone(self):
        self.write("thesis.tex", "")
        self.assertIn("holds other files", self.refusal("study", ".", "--port", 0))
        self.assertEqual([path.name for path in self.folder.iterdir()], ["thesis.tex"])

    def test_a_stored_folder_of_format_1_opens_with_its_grades(self):
        shutil.copytree(STORED, self.answers)
        grades = {"1.1b": "correct", "4.3": "correct", "5.1a": "partial", "code-covers": "correct"}
        grades["concepts-1"] = "correct"
        self.assertEqual(self.checked(status=1), grades)
        self.assertEqual(self.verdicts(self.serve()), grades)

    def test_check_judges_practice_for_no_points_and_writes_nothing(self):
        shutil.copytree(STORED, self.answers)
        before = sorted(self.answers.glob("**/*"))
        report = json.loads(self.ordo("check", "answers/practice/concepts-1.txt", "--json"))
        self.assertEqual([(one["id"], one["verdict"], one["max_score"])
                          for one in report["results"]], [("concepts-1", "correct", 0)])
        whole = json.loads(self.ordo("check", "answers", "--json", status=1))
        self.assertEqual(whole["max_score"], 4)
        self.assertEqual(sorted(self.answers.glob("**/*")), before)

    def test_a_newer_format_is_refused(self):
        shutil.copytree(STORED, self.answers)
        self.write("answers/ordo-study.toml", "format = 2\n")
        for call in (["study", "answers", "--port", 0], ["check", "answers"],
                     ["check", "--watch", "answers"]):
            self.assertIn("format 2 is from a newer Ordo", self.refusal(*call))
        self.assertFalse((self.answers / "chapter-2").exists())

    def test_the_page_and_the_terminal_agree_but_for_where_they_count_from(self):
        checked = self.serve().answer("5.1a", "({1, 2}, {a})\n({3}, {b, c})")
        finding = checked["findings"][0]
        self.assertEqual(finding["line"], 2)
        lines = (self.answers / "chapter-5/5.1a.txt").read_text().splitlines()
        self.assertIn(f"line {lines.index('({3}, {b, c})') + 1}: {finding['message']}",
                      self.ordo("check", "answers", status=1))
        self.assertEqual(self.checked(status=1), {"5.1a": checked["verdict"]})


class Saving(StudyTest):
    def setUp(self):
        super().setUp()
        self.server = self.serve()
        self.path = self.answers / "chapter-1/1.2a.txt"

    def test_a_stale_copy_does_not_overwrite_the_file(self):
        stale = self.server.file("1.2a")["version"]
        self.path.write_text("## 1.2a\nfrom the editor\n")
        reply = self.server.ask("save", id="1.2a", answer="from the page", version=stale)
        self.assertEqual(reply["newer"]["answer"], "from the editor")
        self.assertEqual(self.path.read_text(), "## 1.2a\nfrom the editor\n")

    def test_a_save_replaces_the_file_and_never_writes_into_it(self):
        before = self.path.read_text()
        with open(self.path, encoding="utf-8") as opened_earlier:
            self.server.answer("1.2a", "F")
            self.assertEqual(opened_earlier.read(), before)
        self.assertEqual(self.path.read_text(), before + "F\n")

    def test_whatever_an_editor_saves_is_read_and_kept(self):
        for text, encoding in [("Заметка\r\n## 1.2a\r\n(F ∪ M)^T\r\n", "utf-16"),
                               ("Заметка\r\n## Exercise 1.2a\r\n(F ∪ M)^T", "utf-8-sig")]:
            self.path.write_bytes(text.encode(encoding))
            self.assertEqual(self.server.file("1.2a")["answer"], "(F ∪ M)^T")
            self.assertEqual(self.server.ask("check", id="1.2a")["verdict"], "correct")
            self.assertEqual(self.checked(status=0), {"1.2a": "correct"})
            self.server.answer("1.2a", "F")
            self.assertRegex(self.path.read_text(encoding="utf-8"), r"^Заметка\n## .*1.2a\nF\n$")

    def test_a_file_without_its_heading_gets_it_back(self):
        self.path.write_text("(F ∪ M)^T\n", encoding="utf-8")
        kept = self.server.file("1.2a")["answer"]
        self.assertEqual(self.server.answer("1.2a", kept)["verdict"], "correct")
        self.assertEqual(self.checked(status=0), {"1.2a": "correct"})

    def test_a_file_that_is_no_text_is_neither_graded_nor_overwritten(self):
        self.path.write_bytes(b"PK\x03\x04\x00\x00\xff\xfe\x00")
        file = self.server.file("1.2a")
        self.assertIn("1.2a.txt", self.server.refusal("save", id="1.2a", answer="F",
                                                      version=file["version"]))
        self.assertEqual(self.verdicts(self.server), {"1.2a": "ungraded"})
        self.assertIn("1.2a: ungraded", self.ordo("check", "answers", status=1))
        self.assertEqual(self.path.read_bytes()[:2], b"PK")

    def test_a_program_may_have_a_file_with_its_own_extension(self):
        self.write("answers/programs/code-covers.py",
                   self.ordo("solution", "code-covers", "--language", "python"))
        self.assertEqual(self.server.file("code-covers")["path"], "programs/code-covers.py")
        self.assertEqual(self.verdicts(self.server), {"code-covers": "correct"})
        self.assertEqual(self.checked(status=0), {"code-covers": "correct"})


class Practice(StudyTest):
    def test_every_practice_task_gives_new_inputs_and_accepts_their_solutions(self):
        self.answers.mkdir()
        self.write("answers/ordo-study.toml", 'format = 1\nseed = "fixed"\n')
        server = self.serve()
        tasks = [task["id"] for chapter in server.ask("progress")["chapters"]
                 for task in chapter["practice"]]
        listed = (ROOT / "exercises/practice.toml").read_text(encoding="utf-8")
        self.assertEqual(sorted(tasks), sorted(re.findall(r'(?m)^id = "(.*)"', listed)))
        for task in tasks:
            with self.subTest(task):
                ids = [server.ask("practise", task=task, anew=True)["id"] for _ in range(3)]
                self.assertEqual(server.ask("practise", task=task, anew=False)["id"], ids[-1])
                questions = {server.ask("exercise", id=one)["question"] for one in ids}
                self.assertGreater(len(questions), 1)
                shown = server.ask("solution", id=ids[0])["html"]
                solution = html.unescape(re.sub("<.*?>", "", shown))
                self.assertEqual(server.answer(ids[0], solution)["verdict"], "correct")

    def test_every_task_that_can_be_generated_can_be_practised(self):
        self.write("a.toml", 'format = 1\nseed = "s"\n[[exercise]]\nid = "q"\ntask = "proof"\n'
                             "generate = true\n")
        refusal = self.refusal("check", "a.toml", "--assignment", "a.toml")
        generated = set(refusal.strip().split("can be generated: ")[1].split(", "))
        listed = (ROOT / "exercises/practice.toml").read_text(encoding="utf-8")
        self.assertEqual(set(re.findall(r'(?m)^task = "(.*)"', listed)), generated)

    def test_an_answer_to_another_input_is_not_graded(self):
        shutil.copytree(STORED, self.answers)
        self.write("answers/ordo-study.toml", 'format = 1\nseed = "another"\n')
        self.assertEqual(self.serve().ask("check", id="concepts-1")["verdict"], "ungraded")


class HandingIn(StudyTest):
    def setUp(self):
        super().setUp()
        self.answers = self.folder / "class" / "s01"
        shutil.copytree(STORED, self.answers)
        self.serve()
        self.write("hw.toml", 'format = 1\n[[exercise]]\nuse = "4.3"\n'
                              '[[exercise]]\nuse = "1.1b"\nid = "q2"\n'
                              '[[exercise]]\nuse = "1.14"\n'
                              '[[exercise]]\nid = "q4"\ntask = "covers"\ndata = "a < b"\n')
        self.write("class/s01/homework.txt", "## q4\na < b\n")

    def row(self, submissions):
        subprocess.run([ORDO, "grade", "hw.toml", submissions, "-o", "out"], cwd=self.folder,
                       capture_output=True, check=False)
        with open(self.folder / "out/grades.csv", encoding="utf-8-sig") as grades:
            return next(csv.DictReader(grades))

    def test_the_folder_is_graded_as_it_is_with_what_editors_leave_in_it(self):
        for name in ["4.3.txt~", "#4.3.txt#", ".4.3.txt.swp", "4.3.txt.draft-17"]:
            self.write(f"class/s01/chapter-4/{name}", "## 4.3\nan older try\0\n")
        shutil.make_archive(self.folder / "class", "zip", self.folder / "class")
        shutil.make_archive(self.folder / "uploads/s01", "zip", self.folder / "class")
        shutil.make_archive(self.folder / "uploads", "zip", self.folder / "uploads")
        for submissions in ["class", "class.zip", "class/s01", "uploads", "uploads.zip"]:
            row = self.row(submissions)
            self.assertEqual([row[key] for key in ["student", "4.3", "q2", "1.14", "q4", "note"]],
                             ["s01", "1", "1", "0", "1", ""])
        report = self.ordo("check", "class/s01", "--assignment", "hw.toml", "--json", status=1)
        self.assertEqual(json.loads(report)["warnings"], [])

    def test_a_newer_folder_is_held_and_not_given_nothing(self):
        self.write("class/s01/ordo-study.toml", "format = 2\n")
        row = self.row("class")
        self.assertEqual(row["score"], "")
        self.assertIn("newer Ordo", row["note"])


class Watching(StudyTest):
    def read_until(self, process, text):
        output = ""
        while text not in output:
            line = process.stdout.readline()
            self.assertTrue(line, f"no {text!r} in {output!r}")
            output += line
        return output

    def test_it_rechecks_on_save_and_names_the_next_exercise(self):
        with subprocess.Popen([ORDO, "check", "--watch", "answers"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                              encoding="utf-8") as process:
            give_up = threading.Timer(120, process.kill)
            give_up.start()
            try:
                self.assertIn("Next: 1.1a", self.read_until(process, "answers/chapter-1/1.1a.txt"))
                self.write("answers/chapter-5/5.1a.txt", "## 5.1a\n({3}, {b, c})\n")
                self.assertIn("5.1a: wrong", self.read_until(process, "line 2: ({3}, {b, c}) is"))
                self.write("answers/chapter-5/5.1a.txt", self.ordo("solution", "5.1a"))
                output = self.read_until(process, "Next: 5.1b")
                self.assertRegex(output, r"5.1a: correct\nChapter 5 Formal concepts: 1 of \d+")
            finally:
                give_up.cancel()
                process.kill()
