"""Moodle, Canvas and Gradescope: what they hand over, and what they take back. All is made up."""

import csv
import json
import zipfile

from classroom import ClassroomTest, FULL, HALF, PLAIN
from studying import Server
from support import ORDO

NAMES = {11: "Ann Aster", 12: "Bob Birch", 13: "Зоя Ёлкина", 14: "Dee_Dee O'Dell"}
TEAMS = ["Team Red", "Team Red", "Team Blue", "Team Blue"]


class Moodle(ClassroomTest):
    def setUp(self):
        super().setUp()
        self.write("roster.csv", "id,name,email\n" + "".join(
            f"s{number},{name},{number}@example.edu\n" for number, name in NAMES.items()))

    def worksheet(self, **changes):
        """Each change is a whole column, or None to leave one out."""
        columns = {"Identifier": [f"Participant {number}" for number in NAMES],
                   "Full name": NAMES.values(),
                   "Email address": [f"{number}@example.edu" for number in NAMES],
                   "Grade": [""] * 4, "Maximum grade": ["100.00"] * 4,
                   "Grade can be changed": ["Yes"] * 4, "Last modified (grade)": ["-"] * 4,
                   "Feedback comments": [""] * 4}
        columns |= {heading.replace("_", " "): cells for heading, cells in changes.items()}
        columns = {heading: cells for heading, cells in columns.items() if cells}
        with open(self.folder / "sheet.csv", "w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file).writerows([columns, *zip(*columns.values())])

    def download(self, answers):
        return self.zipped({f"{owner}_assignsubmission_file/answers.txt": text
                            for owner, text in answers.items()})

    def scores(self, answers, worksheet="sheet.csv"):
        rows = self.grade(self.download(answers), "--roster", "roster.csv",
                          "--worksheet", worksheet)
        return {student: row["score"] for student, row in rows.items()}

    def column(self, heading):
        return [row[heading] for row in self.table("out/worksheet.csv")]

    def test_a_groups_marks_go_to_its_members_whatever_its_number(self):
        self.worksheet(Group=TEAMS)
        self.assertEqual(self.scores({"Team Red_13": FULL, "Team Blue_12": HALF}),
                         {"s11": "4", "s12": "4", "s13": "2", "s14": "2"})
        self.assertEqual(self.column("Grade"), ["100.00", "100.00", "50.00", "50.00"])

    def test_so_they_do_where_the_files_are_named_for_a_group_and_a_member(self):
        self.worksheet(Group=TEAMS)
        self.assertEqual(self.scores({"Team Red-Bob Birch_12": FULL}),
                         {"s11": "4", "s12": "4", "s13": "0", "s14": "0"})

    def test_groups_with_like_names_are_told_apart_or_not_guessed_at(self):
        self.worksheet(Group=["R&D_1.1", "R&D_11", "Twins", "Twins"])
        self.assertEqual(
            self.scores({"RD 1.1_12": FULL, "RD 11_11": HALF, "Twins_13": FULL, "Twins_14": HALF}),
            {"s11": "4", "s12": "2", "s13": "0", "s14": "0", "Twins_13": "", "Twins_14": ""})
        self.assertEqual(self.column("Grade"), ["100.00", "50.00", "", ""])

    def test_a_number_does_not_count_against_the_name(self):
        for groups in (None, ["A", "A", "B", "B"]):
            self.worksheet(Group=groups)
            scores = self.scores({"Team Red_13": FULL})
            self.assertEqual((scores["s13"], scores["Team Red_13"]), ("0", ""))
            self.assertEqual(self.column("Grade"), [""] * 4)

    def test_names_as_moodle_writes_them_in_files(self):
        self.worksheet()
        self.assertEqual(set(self.scores({"Aster Ann_11": FULL, "Participant_12": FULL,
                                          "Зоя Ёлкина_13": FULL, "Dee Dee ODell_14": FULL})
                             .values()), {"4"})

    def test_groups_cannot_answer_personal_variants(self):
        self.worksheet(Group=TEAMS)
        self.assertIn("groups", self.refusal(
            "grade", "personal.toml", self.download({"Team Red_1": FULL}), "-o", "out",
            "--worksheet", "sheet.csv"))

    def test_a_numbered_list_from_the_editor_keeps_its_numbers(self):
        self.worksheet()
        self.write("proof.toml", 'format = 1\n[[exercise]]\nuse = "4.7"\n')
        steps = ("x ∧ y ≤ x by lower-bound", "x ∧ y ≤ y ≤ z by lower-bound",
                 "x ∧ y ≤ x ∧ z by 1, 2, greatest-lower-bound", "x ≤ x ∨ z by upper-bound",
                 "y ≤ z ≤ x ∨ z by upper-bound", "x ∨ y ≤ x ∨ z by 4, 5, least-upper-bound", "\xa0")
        typed = "<h2>4.7</h2><ol>" + "".join(f"<li>{step}</li>\n" for step in steps) + "</ol>"
        self.zipped({"Ann Aster_11_assignsubmission_onlinetext/onlinetext.html": typed})
        rows = self.grade("in.zip", "--worksheet", "sheet.csv", assignment="proof.toml")
        self.assertEqual(rows["11@example.edu"]["score"], "1")

    def test_the_instructors_comments_stay_as_they_are(self):
        comments = ["- see me after class", '+2 for "neatness",\nand thanks', "'-1 for lateness",
                    "Ordo: q1: 0 of 3. Regraded by me, well done"]
        self.worksheet(Feedback_comments=comments, Online_text=["=1+1"] * 4)
        self.scores({"Ann Aster_11": FULL})
        self.assertEqual(self.column("Feedback comments"), comments)
        self.assertEqual(self.column("Online text"), ["'=1+1"] * 4)

    def test_ordos_own_comments_are_renewed_unless_they_were_added_to(self):
        self.worksheet()
        self.scores({"Ann Aster_11": HALF, "Bob Birch_12": HALF})
        comments = self.column("Feedback comments")
        comments[1] += "; good"
        comments[3] = comments[3].replace("nothing was handed in", "ill; nothing was handed in")
        self.worksheet(Feedback_comments=comments)
        self.scores({f"Participant_{number}": FULL for number in NAMES})
        renewed = "Ordo: q1: 3 of 3; q2: 1 of 1"
        self.assertEqual(self.column("Feedback comments"),
                         [renewed, comments[1], renewed, comments[3]])

    def test_an_anonymous_worksheet_is_named_as_such_and_works_without_a_roster(self):
        self.worksheet(Full_name=None, Email_address=None)
        call = (self.download({"Participant_12": HALF}), "--worksheet", "sheet.csv")
        self.assertIn("is anonymous", self.refusal("grade", "plain.toml", *call, "-o", "out",
                                                   "--roster", "roster.csv"))
        self.grade(*call)
        self.assertEqual(self.column("Grade"), ["0.00", "50.00", "0.00", "0.00"])

    def test_a_maximum_with_a_decimal_comma(self):
        self.worksheet(Maximum_grade=["12,50"] * 4)
        self.scores({"Ann Aster_11": HALF})
        self.assertEqual(self.column("Grade")[0], "6.25")

    def test_the_feedback_zip_has_the_report_of_each_who_got_a_grade(self):
        self.worksheet(Grade_can_be_changed=["Yes", "Yes", "No", "Yes"])
        self.scores({"Ann Aster_11": FULL, "Bob Birch_12": "## q1\nqwx ?? zzv",
                     "Dee Dee ODell_14": HALF})
        with zipfile.ZipFile(self.folder / "out/feedback.zip") as archive:
            # Moodle's importer cuts each name in this way.
            files = {tuple(name.split("_", 4)[1:]): archive.read(name).decode()
                     for name in archive.namelist()}
        self.assertEqual(files, {(number, "assignsubmission", "file", "feedback.html"):
                                 self.read(f"out/reports/s{number}.html")
                                 for number in ("11", "14")})


class Canvas(ClassroomTest):
    GRADEBOOK = """Student,ID,SIS User ID,SIS Login ID,Section,Quiz (500),Chains (501),Current Score
,,,,,,Manual Posting,
    Points Possible,,,,,5.00,10.00,(read only)
"Aster, Ann",101,A101,ann,Section 1,5.00,,
"Birch, Bob",102,A102,bob,Section 1,,7.00,
"Cedar, Cy",103,A103,cy,Section 1,,,
"Student, Test",199,,9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f9f,Section 1,,,
"""
    UPLOADS = {"asterann_101_9001_answers.txt": HALF, "birchbob_102_9002_a.txt": "## q1\nqwx ?? z",
               "studenttest_199_9003_answers.txt": FULL}

    def rows(self, gradebook=GRADEBOOK, uploads=None, **options):
        return self.grade(self.zipped(uploads or self.UPLOADS), "--roster",
                          self.write("canvas.csv", gradebook), **options)

    def test_the_file_to_import_has_one_assignment_and_only_settled_scores(self):
        self.assertEqual(list(self.rows()), ["101", "102", "103"])
        self.assertEqual(self.read("out/canvas.csv"), """\
Student,ID,SIS User ID,SIS Login ID,Section,Chains (501)
Points Possible,,,,,10
"Aster, Ann",101,A101,ann,Section 1,5.00
"Cedar, Cy",103,A103,cy,Section 1,0.00
""")

    def test_a_renamed_program_still_answers_its_exercise(self):
        self.write("code.toml", 'format = 1\n[[exercise]]\nuse = "code-covers"\n')
        program = self.ordo("solution", "code-covers", "--language", "python").split("\n", 1)[1]
        uuid = "-3f2b8c1e-5a7d-4e9b-8c3a-123456789012"
        for endings in (("", "-7", uuid), (" (1)", "(2)-1", f" (1){uuid}")):
            uploads = {f"name_{user}_900_code-covers{ending}.py": program
                       for user, ending in zip((101, 102, 103), endings)}
            rows = self.rows(uploads=uploads, assignment="code.toml")
            self.assertEqual([row["score"] for row in rows.values()], ["1"] * 3)

    def test_it_follows_a_review(self):
        self.rows()
        server = Server(ORDO, self.folder / "out", command="review")
        self.addCleanup(server.stop)
        server.ask("decide", answer=server.ask("groups")["groups"][0]["answer"], score=3)
        self.assertIn("102,A102,bob,Section 1,7.50\n", self.read("out/canvas.csv"))

    def test_another_title_is_not_taken_for_one_of_canvass_assignments(self):
        self.write("plain.toml", PLAIN.replace("Chains", "Chains again"))
        self.rows()
        self.assertEqual([row["Chains again"] for row in self.table("out/canvas.csv")],
                         ["4", "2.00", "0.00"])

    def test_split_names_semicolons_and_decimal_commas(self):
        rows = self.rows("LastName;FirstName;ID;SIS User ID;SIS Login ID;Section;Chains (501)\n"
                         "    Points Possible;;;;;;1.000,00\nAster;Ann;101;A101;ann;One;\n"
                         "Birch;Bob;102;A102;bob;One;\nStudent;Test;199;;9f9f;One;\n")
        self.assertEqual([row["name"] for row in rows.values()], ["Ann Aster", "Bob Birch"])
        self.assertEqual(self.table("out/canvas.csv")[1]["Chains (501)"], "500.00")

    def test_a_gradebook_without_the_columns_of_the_registry(self):
        self.rows('Student,ID,Section\nPoints Possible,,\n"Aster, Ann",101,One\n')
        self.assertIn('"Aster, Ann",101,,,One,2.00', self.read("out/canvas.csv"))

    def test_no_other_roster_gives_that_file(self):
        self.grade(self.put({"s01.txt": FULL}), "--roster", "roster.csv")
        self.assertFalse((self.folder / "out/canvas.csv").exists())


class Gradescope(ClassroomTest):
    def results(self, answers, *options, assignment="plain.toml", status=1):
        self.call("check", self.write("a.txt", answers), "--assignment", assignment,
                  "--gradescope", "r.json", *options, status=status)
        return json.loads(self.read("r.json"))

    def test_output_is_declared_to_be_text(self):
        results = self.results(FULL + "## a<b and c\n", status=0)
        self.assertIn("a<b and c", results["output"])
        self.assertEqual({part["output_format"] for part in [results, *results["tests"]]}, {"text"})

    def test_an_answer_in_doubt_is_open_and_says_what_to_do(self):
        results = self.results("## q1\nqwx ?? zzv\n## q2\na, b, c, d\n")
        self.assertEqual((results["score"], results["tests"][0]["name"]), (1, "q1: not marked yet"))
        self.assertIn("does not yet count q1 (up to 3)", results["output"])
        self.assertIn("Rewrite it", results["tests"][0]["output"])

    def test_a_group_is_told_why_a_personal_assignment_is_not_marked(self):
        self.write("group.json", json.dumps({"users": [{"email": "mail1@example.edu"},
                                                       {"email": "mail2@example.edu"}]}))
        results = self.results(FULL, "--metadata", "group.json", "--roster", "roster.csv",
                               assignment="personal.toml", status=2)
        self.assertIn("hand in alone", results["output"])
        self.assertEqual((results["score"], results["tests"]), (0, []))
