"""Files as people save them: each gives the result of the clean file, or names what settles it."""

import csv
import io
import json
import re
import unicodedata
import zipfile

from support import OrdoTest

RUSSIAN = ("кошка", "собака", "шерсть", "плавает")
WESTERN = ("Kätzchen", "élan", "größe", "naïve")
ASSIGNMENT = 'format = 1\n[[exercise]]\nid = "q1"\ntask = "{}"\ninput = "{}"\n'


def saved_forms(text, page):
    for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", page):
        yield text.encode(encoding)
    for line_end in ("\r\n", "\r", " \n", "\n\n"):
        yield text.replace("\n", line_end).encode()
    yield unicodedata.normalize("NFD", text).encode()
    yield ("\n" + text.rstrip("\n")).encode()
    yield f"```\n{text}```\n".encode()


def workbook(*sheets):
    """Each sheet is its state and its rows."""
    def cell(text):
        return f'<c t="inlineStr"><is><t>{text}</t></is></c>'
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w") as parts:
        names, links = "", ""
        for i, (state, rows) in enumerate(sheets):
            names += f'<sheet name="S{i}" state="{state}" id="r{i}"/>'
            links += f'<Relationship Id="r{i}" Target="{i}.xml"/>'
            data = "".join(f"<row>{''.join(map(cell, row))}</row>" for row in rows)
            parts.writestr(f"xl/{i}.xml", f"<worksheet><sheetData>{data}</sheetData></worksheet>")
        parts.writestr("xl/workbook.xml", f"<workbook><sheets>{names}</sheets></workbook>")
        parts.writestr("xl/_rels/workbook.xml.rels", f"<Relationships>{links}</Relationships>")
    return packed.getvalue()


class FileTest(OrdoTest):
    def save(self, name, content):
        (self.folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def crosses(self, name, content, *options):
        """The file as "object: attribute attribute; ..."."""
        read = json.loads(self.ordo("convert", self.save(name, content), "--to", "json",
                                    "--as", "context", *options))
        return "; ".join(f"{g}: {' '.join(row)}".strip()
                         for g, row in zip(read["objects"], read["incidence"]))

    def students(self, content, *options, name="roster.csv"):
        self.save("a.toml", ASSIGNMENT.format("covers", "chain:2"))
        (self.folder / "in").mkdir(exist_ok=True)
        self.ordo("grade", "a.toml", "in", "--roster", self.save(name, content), "-o", "out",
                  *options)
        with open(self.folder / "out" / "grades.csv", encoding="utf-8-sig") as grades:
            return [(row["student"], row["name"]) for row in csv.DictReader(grades)]


class SameResult(FileTest):
    def each_form(self, template):
        for names, page in ((RUSSIAN, "cp1251"), (WESTERN, "cp1252")):
            for content in saved_forms(template.format(*names), page):
                yield names, content

    def test_contexts(self):
        for name, template in (("a.csv", ",{2},{3}\n{0},X,\n{1},X,X\n"),
                               ("a.cxt", "B\n\n2\n2\n\n{0}\n{1}\n{2}\n{3}\nX.\nXX\n")):
            for names, content in self.each_form(template):
                self.assertEqual(self.crosses(name, content),
                                 "{0}: {2}; {1}: {2} {3}".format(*names))

    def test_posets(self):
        for names, content in self.each_form("{0} < {1}\n{2} < {1}\n"):
            self.assertEqual(self.crosses("a.poset", content),
                             "{0}: {0} {1}; {1}: {1}; {2}: {1} {2}".format(*names))

    def test_rosters(self):
        for names, content in self.each_form("id,name\ns01,{0}\n{1},{2}\n"):
            self.assertEqual(self.students(content), [("s01", names[0]), names[1:3]])

    def test_assignments_and_answers(self):
        task = 'format = 1\n[[exercise]]\nid = "q1"\ntask = "covers"\ndata = "{0} < {1} < {2}"\n'
        answer = "## q1\n{0} < {1}\n{1} < {2}\n"
        for names, content in self.each_form(task):
            self.ordo("check", self.save("a.txt", answer.format(*names)),
                      "--assignment", self.save("a.toml", content))
        self.ordo("check", "a.txt", "--assignment",
                  self.save("a.toml", task.format(*WESTERN).replace(" =", "\u00a0=")))
        for names, content in self.each_form(answer):
            self.ordo("check", self.save("a.txt", content),
                      "--assignment", self.save("a.toml", task.format(*names)))

    def test_each_cross_in_each_format(self):
        for cross in ("X", "x", "×", "1", "+", "✓", "✔\ufe0f", "true", "yes", "х"):
            for name, text in (("a.csv", ";a;b\ng;@;\nh;@;@\n"),
                               ("a.tsv", "\ta\tb\ng\t@\t\nh\t@\t@"),
                               ("a.md", "| | a | b |\n|:-:|:-:|:-:|\n|g|@||\n|h|@|@|\n"),
                               ("a.cxt", "Title\nB\nName\n2\n2\ng\nh\na\nb\n@ .\n@ @\n"),
                               ("a.matrix", "a b\ng @ .\nh @ @\n")):
                with self.subTest(cross=cross, name=name):
                    self.assertEqual(self.crosses(name, text.replace("@", cross)), "g: a; h: a b")

    def test_crosses_alone_tell_the_code_page(self):
        for cross, page in (("×", "cp1252"), ("х", "cp1251")):
            text = "B\n\n1\n3\n\ng\na\nb\nc\n" + cross * 3
            self.assertEqual(self.crosses("a.cxt", text.encode(page)), "g: a b c")

    def test_titles_and_empty_columns(self):
        for text in ("Pets, 2024\n,a,b\ng,X,\nh,X,X\n", "Pets,2024,\npet,a,b\ng,X,\nh,X,X\n",
                     "Pets;;;;\n;;;;\n;pet;a;;b\n;g;X;;\n;h;X;;X\n"):
            self.assertEqual(self.crosses("a.csv", text), "g: a; h: a b")
        self.assertEqual(self.students("Class, 2024\n\n;ID;;Name\n; s01 ;;Made Up\n;;;\n"),
                         [("s01", "Made Up")])
        self.assertEqual(self.students(",s01,\n,s02,\n"), [("s01", ""), ("s02", "")])
        self.assertEqual(self.students("id\n1001.0\n"), [("1001", "")])

    def test_a_name_line_that_is_a_number(self):
        text = "B\n3\n2\n3\ng\nh\na\nb\nc\nX..\n.XX\n"  # as long as one of 3 objects and no name
        self.assertEqual(self.crosses("a.cxt", text), "g: a; h: b c")

    def test_an_order_however_it_is_listed(self):
        for text in ("1. a < b\n2. b < c\n", "- a < b;\n- b < c;\n", ",a < b,,\n,b\t<\tc,,\n",
                     "“a” ⊂ b\u2028c ⊇ \"b\"\n"):
            self.assertEqual(self.crosses("a.poset", text), "a: a b c; b: b c; c: c")
        self.assertEqual(self.crosses("a.poset", "1. Sets < 2. Orders\n"),
                         "1. Sets: 1. Sets 2. Orders; 2. Orders: 2. Orders")

    def test_a_relation_however_it_is_listed(self):
        for text in ("1;2\n2;2\n", "1\t2\n2\t2\n", "from,to\n1,2\n2,2\n", '"1","2"\n("2", "2")\n'):
            self.assertEqual(self.crosses("a.pairs", text), "1: 2; 2: 2")
        for text in ("Order\n0 1\n0 1\n", ".x\n.x\n", "false true\nfalse true\n", "[0 1; 0 1]",
                     "R = [[0, 1], [0, 1]]\n", "0.0 1.0\n0.0 1.0\n", ",1,2\n1,,X\n2,,X\n"):
            self.assertEqual(self.crosses("a.matrix", text), "1: 2; 2: 2")
        self.assertEqual(self.crosses("a.matrix", "10 11\n10 0 1\n11 0 0\n"), "10: 11; 11:")

    def test_implications_however_they_are_listed(self):
        for text in ("1. a; b -> c\n2. c -> d\n", "- {a, b} -> {c}.\n- c → d;\n"):
            self.assertEqual(self.ordo("closure", self.save("a.imp", text), "a, b"),
                             "{a, b, c, d}\n")

    def test_xml_may_declare_its_encoding(self):
        text = self.ordo("convert", self.save("a.csv", ",a\nя,X\n"), "--to", "cex")
        text = text.replace('version="1.0"', 'version="1.0" encoding="koi8-r"')
        self.assertEqual(self.crosses("a.cex", text.encode("koi8-r")), "я: a")

    def test_hidden_sheets_and_covers_are_passed_over(self):
        book = workbook(("hidden", [["", "old"], ["g", "X"]]), ("visible", [["Read this first"]]),
                        ("visible", [["Title"], ["", "a", "b"], ["e\u0301", "X", ""]]))
        self.assertEqual(self.crosses("a.xlsx", book), "é: a")

    def test_blank_lines_after_transactions_are_no_objects(self):
        self.assertEqual(self.crosses("a.dat", "1 2\n2\n\n \n"), "1: 1 2; 2: 2")
        self.assertEqual(self.crosses("a.dat", "1\n\n", "--empty-objects"), "1: 1; 2:")
        self.assertEqual(self.crosses("a.dat", "Title\n1\n", "--empty-objects", "--skip", 1),
                         "1: 1")

    def test_mining_reads_transactions_as_the_other_commands_do(self):
        count = ("concepts", self.save("a.dat", "1\n\u00a0\n1\n"), "--count")
        self.assertIn("--empty-objects", self.refusal(*count))
        self.assertEqual(self.ordo(*count, "--empty-objects"), "2\n")
        self.assertEqual(self.ordo(*count, "--no-empty-objects"), "1\n")


# The file, the options that its refusal must name, their key, and what is then read.
AMBIGUOUS = [
    ("a.csv", ",a\nя,X\n".encode("cp1251"), "--encoding windows-1251", 'encoding = "windows-1251"',
     "я: a"),
    ("a.csv", ",a\nкот,X\nпёсик,\n".encode("koi8-r"), "--encoding koi8-r", 'encoding = "koi8-r"',
     "кот: a; пёсик:"),
    ("a.csv", ",a\nкотик,X\nрст,\n".encode("cp866"), "--encoding cp866", 'encoding = "cp866"',
     "котик: a; рст:"),
    ("a.csv", ",a\nżółty,X\nkrólik,\n".encode("cp1250"),
     "--encoding cp1250", 'encoding = "cp1250"', "żółty: a; królik:"),
    ("a.csv", ",a\n粉陵珐珐,X\n".encode("gbk"), "--encoding gbk", 'encoding = "gbk"', "粉陵珐珐: a"),
    ("a.xlsx", workbook(*(("visible", [["", m], ["g", "X"]]) for m in "ab")), "--sheet S1",
     'sheet = "S1"', "g: b"),
    ("a.csv", "pet:a:b\ng:X:\n", "--delimiter :", 'delimiter = ":"', "g: a"),
    ("a.csv", ",a,b\ng,X\n", "--pad-rows", "pad_rows = true", "g: a"),
    ("a.csv", ",a,b\ng,1,0\nNote,,\n", "--pad-rows", "pad_rows = true", "g: a; Note:"),
    ("a.csv", ",a\ng,X\ng,\n", "--number-repeats", "number_repeats = true", "g: a; g (2):"),
    ("a.csv", ",a,b\ng,X,?\nh,,\n", "--no ?", 'no = ["?"]', "g: a; h:"),
    ("a.csv", "pet,a\ng,X\nh,v\ni,\n", "--yes v", 'yes = ["v"]', "g: a; h: a; i:"),
    ("a.csv", ",a,b\ng,✓,✗\n", "--no ✗", 'no = ["✗"]', "g: a"),
    ("a.csv", ",a,b\ng,✓,x\n", "--yes x", 'yes = ["x"]', "g: a b"),
    ("a.cxt", "B\n\n1\n2\n\ng\na\nb\n✓✗\n", "--no ✗", 'no = ["✗"]', "g: a"),
    ("a.csv", "g,1,0\nh,1,1\n", "--no-header", "header = false", "g: 1; h: 1 2"),
    ("a.csv", "g,,\nh,X,X\n", "--no-header", "header = false", "g:; h: 1 2"),
    ("a.csv", "a,b,c\n1,0,1\n0,1,1\n", "--no-row-names", "row_names = false", "1: a c; 2: b c"),
    ("a.csv", "Pets,of,the,year\n,a,b\ng,X,\n", "--skip 1", "skip = 1", "g: a"),
    ("a.dat", "1\n\n2\n", "--empty-objects", "empty_objects = true", "1: 1; 2:; 3: 2"),
    ("a.dat", "1\n\n2\n", "--no-empty-objects", "empty_objects = false", "1: 1; 2: 2"),
    ("a.poset", "My order\na < b\n", "--skip 1", "skip = 1", "a: a b; b: b"),
    ("a.poset", "Order\n\na < b\n", "--no-header", "header = false", "Order: Order; a: a b; b: b"),
    ("a.poset", "a b\nb c\n", "--from pairs", 'from = "pairs"', "a: b; b: c; c:"),
    ("a.poset", "a\tb\n", "--from pairs", 'from = "pairs"', "a: b; b:"),
    ("a.pairs", "My relation\na -> b\n", "--skip 1", "skip = 1", "a: b; b:"),
    ("a.pairs", "a<b\n", "--from poset", 'from = "poset"', "a: a b; b: b"),
]


class Ambiguity(FileTest):
    def test_the_refusal_names_the_option_and_that_settles_it(self):
        for name, content, options, _, wanted in AMBIGUOUS:
            with self.subTest(content=content):
                self.assertIn(options.split()[0], self.refusal("info", self.save(name, content)))
                self.assertEqual(self.crosses(name, content, *options.split()), wanted)

    def test_in_an_assignment_the_option_is_a_key(self):
        self.save("none.txt", "## q1\n")
        for name, content, _, key, _ in AMBIGUOUS:
            with self.subTest(content=content):
                task = ASSIGNMENT.format("concepts", self.save(name, content)) + 'as = "context"\n'
                call = ("check", "none.txt", "--assignment", self.save("a.toml", task))
                self.assertRegex(self.refusal(*call), f"key of the exercise: .*{key.split()[0]} =")
                self.save("a.toml", task + key)
                self.ordo(*call, status=1)

    def test_each_command_has_the_options_that_its_files_may_need(self):
        context = {options.split()[0] for _, _, options, _, _ in AMBIGUOUS}
        roster = {"--id-column", "--roster-encoding", "--sheet", "--delimiter", "--pad-rows"}
        for commands, wanted in (
                ("info concepts lattice basis rules dependencies draw convert explore", context),
                ("assign grade check", roster), ("closure derive grade check", {"--encoding"})):
            for command in commands.split():
                offered = set(re.findall(r"--[a-z-]+", self.ordo(command, "--help")))
                self.assertEqual(wanted - offered, set(), command)

    def test_the_encoding_of_implications(self):
        self.save("a.imp", "я -> b\n".encode("cp1251"))
        for call in (("closure", "a.imp", "я"), ("derive", "a.imp", "я -> b"), ("basis", "a.imp"),
                     ("draw", "a.imp", "--close", "я", "-o", "a.json")):
            self.assertIn("--encoding", self.refusal(*call))
            self.ordo(*call, "--encoding", "windows-1251")

    def test_an_assignment_names_its_own_encoding(self):
        task = 'format = 1\n[[exercise]]\nid = "q1"\ntask = "covers"\ndata = "я < b"\n'
        call = ("check", self.save("a.txt", "## q1\nя < b\n"), "--assignment", "a.toml")
        self.save("a.toml", task.encode("cp1251"))
        self.assertIn('encoding = "windows-1251"', self.refusal(*call))
        for encoding in ("cp1251", "utf-8"):  # the line does no harm once the file is saved anew
            self.save("a.toml", ('encoding = "windows-1251"\n' + task).encode(encoding))
            self.ordo(*call)

    def test_rosters(self):
        for content, options, wanted in (
                ("id,name\ns01,Ян\n".encode("cp1251"), ("--roster-encoding", "cp1251"), "Ян"),
                ("id,name\ns01\n", ("--pad-rows",), ""),
                ("id|name\ns01|Made Up\n", ("--delimiter", "|"), "Made Up"),
                ("Matrikelnummer\ns01\n", ("--id-column", "Matrikelnummer"), "")):
            self.assertEqual(self.students(content, *options), [("s01", wanted)])
            self.assertIn(options[0], self.refusal("assign", "a.toml", "roster.csv", "-o", "o"))

    def test_what_no_option_can_settle_is_refused_with_its_cause(self):
        for name, content, cause in (
                ("a.poset", "C# < b\n", "may end a name or start a comment"),
                ("a.poset", "a => b\n", "an arrow"), ("a.poset", "a \\leq b\n", "such as a < b"),
                ("a.poset", "```\na < b\n```\nc\n", "code fence"),
                ("a.dot", "digraph { a } digraph { b }", "keep one graph"),
                ("a.dot", "digraph { 2a }", "splits into two"),
                ("a.dot", "digraph { a }\0b".encode("utf-16"), "zero byte"),
                ("a.json", '{"objects": [], "objects": []}', "twice"),
                ("a.imp", "a -> b\nab -> c\n", "attributes: a, b, c")):
            self.assertIn(cause, self.refusal("basis", self.save(name, content)))
        self.save("a.toml", ASSIGNMENT.format("covers", "chain:2"))
        for content, cause in (("name,id\nUp, Made,s01\n", "in quotes"),
                               ("id,id\ns01,s02\n", "two columns"),
                               ("id\ns01\nid\ns02\n", "a second time"),
                               ("id\n1.23457E+11\n", "rounded")):
            self.assertIn(cause, self.refusal("assign", "a.toml", self.save("r.csv", content),
                                              "-o", "o"))
