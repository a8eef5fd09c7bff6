"""Runs the built program as a user would. CTest sets ORDO to its path."""

import csv
import os
import pathlib
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parents[2]
ORDO = os.environ.get("ORDO", str(ROOT / "build" / "ordo"))
DATA = pathlib.Path(os.environ.get("ORDO_DATA", ROOT.parent / "shared" / "data"))
HOMEWORK = ROOT / "exercises" / "first-homework"


def expected_counts():
    with open(DATA / "expected.tsv", encoding="utf-8") as table:
        return list(csv.DictReader(table, delimiter="\t"))


class OrdoTest(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)

    def write(self, name, text):
        (self.folder / name).write_text(text, encoding="utf-8")
        return name

    def call(self, *arguments, status=0, typed=""):
        result = subprocess.run([ORDO, *map(str, arguments)], cwd=self.folder, input=typed,
                                capture_output=True, encoding="utf-8", check=False)
        self.assertEqual(result.returncode, status, result.stdout + result.stderr)
        return result

    def ordo(self, *arguments, status=0):
        return self.call(*arguments, status=status).stdout

    def refusal(self, *arguments):
        result = self.call(*arguments, status=2)
        self.assertEqual(result.stdout, "")
        return result.stderr
