"""`ordo review`: what waits for a person, and what becomes of their decisions."""

import json
import shutil

from classroom import ClassroomTest, FULL, HALF, PERSONAL, PLAIN
from documents import by_pandoc, photograph
from studying import Server
from support import ORDO

ESSAY = PLAIN.replace("format = 1", "format = 2") + """[[exercise]]
id = "q3"
task = "manual"
statement = "Why is a chain a lattice?"
points = 2
rubric = [{ item = "meets", points = 1 }, { item = "joins", points = 1 }]
"""
SCRIBBLE = "## q1\nqwx ?? zzv\n## q2\na, b, c, d\n"


def essay(text):
    return f"{FULL}## q3\n{text}\n"


class ReviewTest(ClassroomTest):
    def setUp(self):
        super().setUp()
        self.write("plain.toml", ESSAY)

    def review(self, folder="out"):
        """The server runs in another folder than the one in which the class was graded."""
        self.server = Server(ORDO, self.folder / folder, command="review")
        self.addCleanup(self.server.stop)
        return self.groups()

    def groups(self):
        return self.server.ask("groups")["groups"]

    def decide(self, group, score, **more):
        self.server.ask("decide", answer=group["answer"], score=score, **more)

    def scores(self, folder="out"):
        return {row["student"]: row["score"] for row in self.table(f"{folder}/grades.csv")}


class Waiting(ReviewTest):
    def test_an_answer_that_cannot_be_read_leaves_its_cell_and_the_total_empty(self):
        row = self.grade(self.put({"s01.txt": SCRIBBLE}))["s01"]
        self.assertEqual([row[key] for key in ("score", "q1", "q2", "status")],
                         ["", "", "1", "review"])
        self.assertIn("q1 needs review", row["note"])
        self.assertIn("No score yet", self.read("out/reports/s01.html"))
        self.assertIn("ordo review", self.read("out/summary.html"))

    def test_equal_answers_are_one_group_and_questions_come_in_order(self):
        self.grade(self.put({"s01.txt": essay("min and max"), "s02.txt": essay("it is not"),
                             "s03.txt": "\n" + essay("\nmin  and max "), "s04.txt": SCRIBBLE,
                             "s05.txt": FULL}))
        self.assertEqual([(g["exercise"], g["students"], g["suggestion"]) for g in self.review()],
                         [(0, ["s04"], 0), (2, ["s01", "s03"], None), (2, ["s02"], None)])

    def test_equal_words_on_other_variants_are_not_equal_answers(self):
        self.write("plain.toml", PERSONAL)
        self.grade(self.put({"s01.txt": "## q1\nqwx ?? zzv", "s02.txt": "## q1\nqwx ?? zzv"}))
        first, second = self.review()
        self.assertNotEqual(first["input"], second["input"])

    def test_nor_are_equal_words_beside_a_file_that_is_no_text(self):
        self.grade(self.put({f"{student}/{name}": content for student in ("s01", "s02")
                             for name, content in (("a.txt", essay("see my drawing")),
                                                   ("a.bin", b"\0\1\0\0" + student.encode()))}))
        self.assertEqual([group["students"] for group in self.review()], [["s01"], ["s02"]])

    def test_an_answer_in_word_joins_its_group_unless_it_has_a_picture(self):
        words = "## q3\n\nmin and max\n"
        self.put({"s01.txt": words, "s02.docx": by_pandoc(words, "docx")})
        for student, shade in (("s03", 0), ("s04", 99)):
            self.put({f"{student}.docx": by_pandoc(words + "\n![](a.png)\n", "docx",
                                                   {"a.png": photograph(shade)})})
        self.grade("in")
        self.assertEqual([group["students"] for group in self.review() if group["exercise"] == 2],
                         [["s01", "s02"], ["s03"], ["s04"]])

    def test_answers_on_hold_are_settled_one_student_at_a_time(self):
        self.grade(self.put({"s01.bin": b"\0\1\0\0\2", "s02.bin": b"\0\1\0\0\3",
                             "s03/a.txt": FULL, "s03/b.txt": HALF}))
        groups = self.review()
        self.assertEqual({(len(g["students"]), g["suggestion"]) for g in groups}, {(1, None)})
        self.assertEqual([file["text"] for file in groups[2]["files"]], [FULL, HALF])
        for group in groups:
            self.decide(group, 1)
        self.assertEqual(self.scores(), {"s01": "3", "s02": "3", "s03": "2"})

    def test_answers_to_another_variant_are_settled_too(self):
        self.write("plain.toml", PERSONAL)
        self.grade(self.put({"s01.txt": "Variant: 00000000\n## q1\n({1}, {a})\n"}))
        (group,) = self.review()
        self.assertIn("variant", group["findings"][0]["text"])
        self.decide(group, 0.5)
        self.assertEqual(self.scores(), {"s01": "0.5"})

    def test_a_folder_that_was_not_graded_is_refused(self):
        self.assertIn("ordo grade", self.refusal("review", "out"))
        self.assertFalse((self.folder / "out").exists())


class Deciding(ReviewTest):
    def setUp(self):
        super().setUp()
        self.grade(self.put({"s01.txt": essay("min and max"), "s02.txt": essay("min and max"),
                             "s03.txt": essay("it is not")}))

    def test_the_gradebook_and_the_reports_follow_as_a_regrade_would_have_them(self):
        self.decide(self.review()[0], 1, comment='Say "why" <b>\\ по-русски', rubric=["meets"])
        self.assertEqual(self.scores(), {"s01": "5", "s02": "5", "s03": ""})
        for part in ("Score: 5 of 6", "&quot;why&quot; &lt;b&gt;\\ по-русски", "Not met: joins"):
            self.assertIn(part, self.read("out/reports/s02.html"))
        reviewed = self.snapshot("out")
        self.grade("in")
        self.assertEqual(self.snapshot("out"), reviewed)

    def test_the_folder_is_all_that_is_needed(self):
        shutil.rmtree(self.folder / "in")
        (self.folder / "plain.toml").unlink()
        (self.folder / "out").rename(self.folder / "moved")
        self.decide(self.review("moved")[1], 0)
        self.assertEqual(self.scores("moved")["s03"], "4")

    def test_a_decision_survives_a_kill_even_before_the_gradebook_has_it(self):
        stale = self.read("out/grades.csv")
        self.decide(self.review()[0], 2)
        self.server.process.kill()
        self.write("out/grades.csv", stale)
        self.assertEqual([group["settled"] for group in self.review()], [True, False])
        self.assertEqual(self.scores()["s01"], "6")

    def test_a_decision_can_be_changed(self):
        group = self.review()[0]
        self.decide(group, 2, comment="Good")
        self.decide(group, 0.5)
        self.assertEqual(self.scores()["s01"], "4.5")
        self.assertNotIn("Good", self.read("out/reports/s01.html"))
        self.assertEqual(self.outcomes("in")["s01"], ("graded", "4.5"))

    def test_a_decision_lapses_with_a_notice_if_the_answer_changes(self):
        self.decide(self.review()[0], 2)
        self.put({"s01.txt": essay("no idea"), "s02.txt": "# moved down\n" + essay("min and max")})
        told = self.call("grade", "plain.toml", "in", "-o", "out").stderr
        self.assertIn("s01: the decision to give 2 for q3 has lapsed", told)
        self.assertEqual(self.scores(), {"s01": "", "s02": "6", "s03": ""})
        self.assertIn("has lapsed", self.read("out/summary.html"))
        self.assertEqual([len(group["lapses"]) for group in self.groups()], [1, 0, 0])

    def test_a_page_from_before_a_regrade_cannot_mark_the_new_answer(self):
        first, second = self.review()
        self.put({"s03.txt": essay("it is"), "s04.txt": FULL})
        self.grade("in")
        self.assertIn("reload", self.server.refusal("decide", answer=second["answer"], score=0))
        self.decide(first, 2)
        self.assertEqual(self.scores(), {"s01": "6", "s02": "6", "s03": "", "s04": "4"})

    def test_a_decision_on_someone_who_has_left_stops_no_regrade(self):
        self.decide(self.review()[1], 2)
        (self.folder / "in/s03.txt").unlink()
        self.assertIn('"s03" fit no student',
                      self.call("grade", "plain.toml", "in", "-o", "out").stderr)

    def test_the_instructors_entries_and_comments_stay_byte_for_byte_and_come_first(self):
        own = ('# мои заметки\r\nformat   = 1\r\n[[override]] # after a talk\r\n'
               "student = 'S02'\r\nexercise = 'q3'\r\nscore = 0.25\r\n# no line end").encode()
        group = self.review()[0]
        self.put({"overrides.toml": own}, under="out")
        self.decide(group, 2)
        between = self.snapshot("out")["overrides.toml"] + b"# a later thought\n"
        self.put({"overrides.toml": between}, under="out")
        self.decide(group, 1)
        self.assertTrue(between.startswith(own))
        self.assertTrue(self.snapshot("out")["overrides.toml"].startswith(between))
        self.assertEqual(self.scores(), {"s01": "5", "s02": "4.25", "s03": ""})

    def test_decisions_go_to_the_overrides_that_grade_was_given(self):
        own = 'encoding = "windows-1251"\nformat = 1 # моё\n'
        self.put({"own.toml": own.encode("cp1251")}, under=".")
        self.grade("in", "--overrides", "own.toml")
        self.decide(self.review()[1], 1, comment="Почти ∎")
        self.assertIn("Почти ∎", self.grade("in", "--overrides", "own.toml")["s03"]["note"])

    def test_what_cannot_be_saved_is_refused_and_changes_nothing(self):
        answer = self.review()[0]["answer"]
        self.put({"overrides.toml": "format = 1\n".encode("utf-16")}, under="out")
        before = self.snapshot("out")
        for request, why in (({"score": 2.5}, "from 0 to 2"), ({"score": -1}, "from 0 to 2"),
                             ({"score": None}, "malformed"), ({"score": 1}, "save it as UTF-8"),
                             ({"score": 1, "rubric": ["style"]}, "rubric")):
            self.assertIn(why, self.server.refusal("decide", answer=answer, **request))
        self.assertEqual(self.snapshot("out"), before)

    def test_the_worksheet_follows(self):
        self.write("sheet.csv", "Identifier,Email address,Grade,Maximum grade,"
                   "Last modified (grade)\nParticipant 7,mail3@example.edu,,12,-\n")
        self.grade("in", "--roster", "roster.csv", "--worksheet", "sheet.csv")
        self.assertEqual(self.table("out/worksheet.csv")[0]["Grade"], "")
        self.decide(self.review()[1], 1)
        self.assertEqual(self.table("out/worksheet.csv")[0]["Grade"], "10.00")


class Guards(ReviewTest):
    def setUp(self):
        super().setUp()
        self.grade(self.put({"s01.txt": essay("min and max")}))
        self.decision = json.dumps({"answer": self.review()[0]["answer"], "score": 2})

    def test_nothing_is_served_without_the_secret(self):
        root = self.server.root
        self.assertRegex(root, "^/[0-9a-f]{32}/$")
        self.assertEqual(self.server.request("GET", root)[0], 200)
        for self.server.root in ("/", root[:-2] + "/", root[:-2] + "x/"):
            self.assertEqual(self.server.request("GET", self.server.root)[0], 403)
            self.assertEqual(self.server.post("groups", "{}")[0], 403)
            self.assertEqual(self.server.post("decide", self.decision)[0], 403)
        self.assertEqual(self.scores(), {"s01": ""})

    def test_each_start_has_a_new_secret(self):
        root = self.server.root
        self.review()
        self.assertNotEqual(self.server.root, root)

    def test_the_guards_of_study_hold_too(self):
        for headers in ({"Origin": "http://other.example"}, {"Host": "other.example"}):
            self.assertEqual(self.server.post("decide", self.decision, **headers)[0], 403)
        self.assertEqual(self.server.request("GET", self.server.root + "grades.csv")[0], 404)
        self.assertEqual(self.server.post("exercise", '{"id": "4.3"}')[0], 404)
        self.assertEqual(self.scores(), {"s01": ""})
