"""Programs on Ubuntu 22.04, which is Gradescope's image, and where the sandbox is forbidden."""

import json
import os
import shutil
import subprocess
import unittest
import unittest.mock
import zipfile

import test_sandbox
from classroom import ClassroomTest, FULL, PLAIN

# This machine's bubblewrap without the options that 0.6.1 lacks; with g++ 11 inside, if it is here.
OLD_BUBBLEWRAP = f"""#!/bin/sh
if [ "$1" = --help ]; then
  {shutil.which("bwrap")} --help | grep -v -e --disable-userns -e --size
  exit
fi
for word; do
  shift
  case $word in
    --disable-userns | --size) echo "bwrap: Unknown option $word" >&2; exit 1 ;;
    --dev) set -- "$@" --ro-bind-try /usr/bin/g++-11 {os.path.realpath("/usr/bin/g++")} ;;
  esac
  set -- "$@" "$word"
done
exec {shutil.which("bwrap")} "$@"
"""
FORBIDDEN_BUBBLEWRAP = "#!/bin/sh\necho 'bwrap: No permissions for a new namespace' >&2\nexit 1\n"


def put_on_path(test, **scripts):
    """For the rest of the test. Any user may run them, as the sandbox drops root."""
    for name, text in scripts.items():
        (test.folder / test.write(name.replace("_", "-"), text)).chmod(0o755)
    test.folder.chmod(0o755)
    path = unittest.mock.patch.dict(os.environ, PATH=f"{test.folder}:{os.environ['PATH']}")
    path.start()
    test.addCleanup(path.stop)


class OldTools(test_sandbox.Guards):
    """Every guard must hold there too."""

    def setUp(self):
        super().setUp()
        put_on_path(self, bwrap=OLD_BUBBLEWRAP)

    @unittest.skipUnless(os.path.exists("/usr/bin/g++-11"), "needs g++-11")
    def test_every_solution_compiles_with_gcc_11(self):
        programs = [exercise["id"] for exercise in json.loads(self.ordo("list", "--json"))
                    if exercise["kind"] == "code"]
        self.write("a.txt", "".join(self.ordo("solution", program)
                                    + "\nstatic_assert(__GNUC__ == 11);\n" for program in programs))
        self.assertEqual(json.loads(self.ordo("check", "a.txt", "--json"))["score"], len(programs))


class ForbiddenSandbox(ClassroomTest):
    def setUp(self):
        super().setUp()
        put_on_path(self, bwrap=FORBIDDEN_BUBBLEWRAP, apt_get="#!/bin/sh\n")
        self.write("mixed.toml", PLAIN + '[[exercise]]\nuse = "code-covers"\n')
        program = self.ordo("solution", "code-covers", "--language", "python")
        self.put({"answers.txt": FULL + program}, under="submission")

    def autograde(self, *options):
        """What setup.sh says on standard error, and the results."""
        self.ordo("assign", "mixed.toml", "-o", "set", "--gradescope", *options)
        with zipfile.ZipFile(self.folder / "set/autograder.zip") as archive:
            archive.extractall(self.folder / "source")
        (self.folder / "results").mkdir()
        setup, _ = (subprocess.run(["bash", f"source/{script}"], cwd=self.folder, check=True,
                                   capture_output=True, encoding="utf-8")
                    for script in ("setup.sh", "run_autograder"))
        return setup.stderr, json.loads(self.read("results/results.json"))

    def test_the_error_names_the_remedy_and_the_other_exercises_are_graded(self):
        run = self.call("check", "submission", "--assignment", "mixed.toml", status=2)
        self.assertRegex(run.stderr, "No permissions.*AppArmor.*sysctl.*--no-sandbox")
        self.assertIn("q1: correct, 3 of 3", run.stdout)

    def test_the_autograder_warns_and_still_writes_results(self):
        warning, results = self.autograde()
        self.assertIn("ordo assign --gradescope --no-sandbox", warning)
        self.assertEqual((results["score"], results["tests"][2]["name"]),
                         (4, "code-covers: not marked yet"))

    def test_the_remedy_works(self):
        warning, results = self.autograde("--no-sandbox")
        self.assertEqual((warning, results["score"]), ("", 5))
