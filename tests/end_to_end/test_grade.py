"""`ordo grade`: who gets which row, and what is written."""

import signal
import subprocess

from classroom import ClassroomTest, FULL, HALF
from support import ORDO

WORKSHEET = ('\ufeffIdentifier,"Full name","Email address",Status,Grade,"Maximum grade",'
             '"Grade can be changed","Last modified (grade)","Feedback comments"\n'
             '"Participant 11","Same Name",mail1@example.edu,Submitted,,10.00,Yes,-,\n'
             '"Participant 12","Same Name",mail2@example.edu,Submitted,,10.00,Yes,-,"two\nlines"\n'
             '"Participant 13","Имя Три",mail3@example.edu,Submitted,,10.00,Yes,-,\n')
MOODLE = {"Same Name_11_assignsubmission_file/answers.txt": FULL,
          "Same Name_12_assignsubmission_file_answers.txt": HALF,
          "Имя Три_13_assignsubmission_file_/answers.pdf": b"%PDF-1.7"}


class Folders(ClassroomTest):
    def test_a_file_or_a_folder_for_each_student(self):
        rows = self.grade(self.put({"s01.txt": FULL, "s02/one.txt": "## q1\na < b\n## q2\n",
                                    "s02/two.md": "## q2\na, b, c, d\n", ".DS_Store": b"\0"}))
        self.assertEqual([list(row.values())[:5] for row in rows.values()],
                         [["s01", "4", "4", "3", "1"], ["s02", "2", "4", "1", "1"]])
        self.assertIn("Score: 2 of 4", self.read("out/reports/s02.html"))

    def test_writing_nothing_earns_nothing_where_the_right_list_is_empty(self):
        self.write("chain.poset", "a\nb\n")
        self.ordo("assign", "plain.toml", "-o", "papers")
        template = self.read("papers/students/everyone/answers.txt")
        self.assertIn("write none or ∅", template)
        self.put({"s01.txt": template, "s02.txt": "## q1\n", "s03.txt": template + "a, b\n",
                  "s04.txt": "## q1\nnone\n"})
        self.assertEqual(self.outcomes("in"), {"s01": ("empty", "0"), "s02": ("empty", "0"),
                                               "s03": ("graded", "4"), "s04": ("graded", "3")})
        for student, score in [("s01", 0), ("s02", 3)]:
            self.assertIn(f"Score: {score} of 4", self.ordo(
                "check", f"in/{student}.txt", "--assignment", "plain.toml", status=1))

    def test_a_heading_without_its_marks_is_taken_or_pointed_out(self):
        rows = self.grade(self.put({"s01.txt": FULL.replace("## q2", "Q2."),
                                    "s02.txt": FULL.replace("## q2\n", "q2: "),
                                    "s03/answers.txt": FULL, "s03/notes.txt": "q2\nwas hard\n"}))
        self.assertEqual((rows["s01"]["score"], rows["s01"]["note"]), ("4", ""))
        self.assertIn("line 3: q2 has no answer", rows["s02"]["note"])
        self.assertIn("line 3: q2 has no answer", self.read("out/summary.html"))
        self.assertEqual(rows["s03"]["score"], "4")

    def test_nobody_is_dropped(self):
        self.write("roster.csv", "id\n" + "".join(f"s0{i}\n" for i in range(1, 10)))
        self.put({"S01_homework.txt": FULL, "s02.txt": "", "s03.pdf": b"%PDF-1.7",
                  "s04.txt": FULL, "s04 (1).txt": HALF, "s05.txt": HALF, "s05.md": HALF,
                  "s06.docx": b"PK\3\4", "s07.txt": FULL + " " * 2 ** 20, "who.txt": FULL})
        (self.folder / "in" / "s08.txt").symlink_to(self.folder / "in" / "who.txt")
        rows = self.grade("in", "--roster", "roster.csv")
        self.assertEqual({s: (row["status"], row["score"]) for s, row in rows.items()}, {
            "s01": ("graded", "4"), "s02": ("empty", "0"), "s03": ("unreadable", ""),
            "s04": ("duplicate", ""), "s05": ("graded", "2"), "s06": ("unreadable", ""),
            "s07": ("unreadable", ""), "s08": ("unreadable", ""), "s09": ("missing", "0"),
            "who": ("unmatched", "")})
        self.assertIn("is damaged", rows["s03"]["note"])
        self.assertEqual((rows["s04"]["q1"], rows["s04"]["q2"]), ("", "1"))
        self.assertTrue(all(row["note"] for row in rows.values() if row["status"] != "graded"))

    def test_a_program_file_answers_the_exercise_that_it_is_named_for(self):
        name = "code-transitive-closure"
        self.write("code.toml", f'format = 1\n[[exercise]]\nuse = "{name}"\n')
        self.put({f"s01/{name}.cpp": self.ordo("solution", name), "s01/answers.txt": f"## {name}\n",
                  f"s02/{name}.py": self.ordo("solution", name, "--language", "python"),
                  f"s03/{name}.py": self.ordo("starter", name, "--language", "python")})
        self.assertEqual(self.outcomes("in", "--no-sandbox", assignment="code.toml"),
                         {"s01": ("graded", "1"), "s02": ("graded", "1"), "s03": ("graded", "0")})

    def test_a_named_encoding_is_only_for_the_files_in_doubt(self):
        self.put({"s01.txt": b"\xe0\n" + FULL.encode(), "s02.txt": HALF.encode("utf-16")})
        self.assertEqual(self.outcomes("in")["s01"], ("unreadable", ""))
        self.assertEqual(self.outcomes("in", "--encoding", "windows-1252"),
                         {"s01": ("graded", "4"), "s02": ("graded", "2")})

    def test_the_summary_counts_students_and_not_lines(self):
        self.grade(self.put({"s01.txt": "## q2\nb, a, c, d", "s02.txt": "## q2\nd, c, b, a",
                             "s03.txt": FULL}))
        self.assertIn('<td>out-of-order</td><td class="number">2</td>',
                      self.read("out/summary.html"))

    def test_text_stays_text(self):
        rows = self.grade(self.put({"=1+1.txt": "## q1\n<script>x</script>\n## <b>\033[2J",
                                    "<i>.txt": b"%PDF-"}))
        self.assertEqual(set(rows), {"'=1+1", "<i>"})
        for name, content in self.snapshot("out").items():
            self.assertNotIn(b"\033", content)
            if name.endswith(".html"):
                self.assertNotRegex(content, b"<script|<b>|<i>")

    def test_the_output_may_not_lie_among_the_submissions(self):
        self.put({"s01.txt": FULL})
        self.assertIn("inside", self.refusal("grade", "plain.toml", "in", "-o", "in/out"))


class Regrading(ClassroomTest):
    OVERRIDE = '[[override]]\nstudent = "{}"\nexercise = "q1"\nscore = {}\nreason = "On paper"\n'

    def test_overrides_outlast_a_regrade(self):
        self.grade(self.put({"s01.txt": HALF, "s02.pdf": b"%PDF-"}))
        overrides = (self.read("out/overrides.toml") + self.OVERRIDE.format("S01", 2.5)
                     + '[[override]]\nstudent = "s02"\nscore = 3\n')
        self.write("out/overrides.toml", overrides)
        for _ in range(2):
            self.assertEqual(self.outcomes("in"),
                             {"s01": ("graded", "3.5"), "s02": ("graded", "3")})
        self.assertEqual(self.read("out/overrides.toml"), overrides)
        self.assertIn("On paper", self.read("out/reports/s01.html"))

    def test_a_bad_override_changes_nothing(self):
        self.grade(self.put({"s01.txt": HALF}))
        before = self.snapshot("out")
        for student, score, message in (("s09", 1, 'o.toml:3: "s09"'), ("s01", 30, "o.toml:5:")):
            self.write("o.toml", "format = 1\n" + self.OVERRIDE.format(student, score))
            self.assertIn(message, self.refusal("grade", "plain.toml", "in", "-o", "out",
                                                "--overrides", "o.toml"))
        self.assertEqual(self.snapshot("out"), before)

    def test_a_killed_run_keeps_the_gradebook_and_a_rerun_gives_the_same_bytes(self):
        self.grade(self.put({f"s{i}.txt": (FULL, HALF, "## q2\nb, a")[i % 3] for i in range(400)}),
                   "--threads", 1)
        before = self.snapshot("out")
        self.put({"extra.txt": FULL})
        with subprocess.Popen([ORDO, "grade", "plain.toml", "in", "-o", "out"], cwd=self.folder,
                              stdout=subprocess.DEVNULL, stderr=subprocess.PIPE) as run:
            self.assertIn(b"of 401", run.stderr.readline())
            run.send_signal(signal.SIGKILL)
        self.assertIn(len(self.table("out/grades.csv")), (400, 401))
        (self.folder / "in" / "extra.txt").unlink()
        self.grade("in")
        self.assertEqual(self.snapshot("out"), before)


class Archives(ClassroomTest):
    def test_moodle_with_its_worksheet(self):
        self.write("sheet.csv", WORKSHEET)
        self.assertEqual(
            self.outcomes(self.zipped(MOODLE), "--roster", "roster.csv", "--worksheet",
                          "sheet.csv"),
            {"s01": ("graded", "4"), "s02": ("graded", "2"), "s03": ("unreadable", "")})
        given, filled = self.table("sheet.csv"), self.table("out/worksheet.csv")
        given[0].update({"Grade": "10.00", "Feedback comments": "Ordo: q1: 3 of 3; q2: 1 of 1"})
        given[1].update({"Grade": "5.00"})
        self.assertEqual(filled, given)

    def test_the_worksheet_serves_as_a_roster(self):
        rows = self.grade(self.zipped(MOODLE), "--worksheet", self.write("sheet.csv", WORKSHEET))
        self.assertEqual(rows["mail2@example.edu"]["score"], "2")

    def test_namesakes_are_not_guessed_at(self):
        self.write("roster.csv", "id,name\ns01,Same Name\ns03,Три Имя\n")
        self.assertEqual(self.outcomes(self.zipped(MOODLE), "--roster", "roster.csv"), {
            "s01": ("missing", "0"), "s03": ("unreadable", ""),
            "Same Name_11": ("unmatched", ""), "Same Name_12": ("unmatched", "")})

    def test_canvas_with_its_exported_gradebook(self):
        self.write("roster.csv", "Student,ID,SIS User ID,SIS Login ID\n    Points Possible,,,\n"
                   '"One, S",71,u1,s01\n"Two, S",72,u2,s02\n')
        typed = "<h1>Chains</h1><div><p>## q1</p><p>a &lt; b<br>b&nbsp;&lt; c</p></div>"
        rows = self.grade(self.zipped({"ones_LATE_71_900_my_1_2_answers.txt": FULL,
                                       "twos_72_text.html": typed}),
                          "--roster", "roster.csv", "--id-column", "SIS Login ID")
        self.assertEqual({s: row["score"] for s, row in rows.items()}, {"s01": "4", "s02": "2"})
        self.assertIn("late", rows["s01"]["note"])

    def test_variants_are_not_made_from_a_systems_own_numbers(self):
        self.assertIn("--roster",
                      self.refusal("grade", "personal.toml", self.zipped(MOODLE), "-o", "out"))

    def test_a_zipped_folder(self):
        self.assertEqual(self.outcomes(self.zipped({"all/s01.txt": FULL, "all/s02.txt": HALF})),
                         {"s01": ("graded", "4"), "s02": ("graded", "2")})

    def test_a_path_cannot_leave_the_folder(self):
        self.assertEqual(self.outcomes(self.zipped({"../s02.txt": FULL, "s01.txt": FULL})),
                         {"s01": ("graded", "4"), "../s02.txt": ("unmatched", "")})
        self.assertEqual(list(self.folder.rglob("s02*")), [])

    def test_a_broken_archive_is_refused(self):
        self.write("in.zip", "no archive")
        self.assertIn("zip", self.refusal("grade", "plain.toml", "in.zip", "-o", "out"))
        self.assertFalse((self.folder / "out").exists())
