"""Uses Ordo where its checkout is not: installed, from its Debian package, and fetched by CMake."""

import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

HERE = pathlib.Path(__file__).resolve().parent
ROOT = HERE.parents[1]
BUILD = pathlib.Path(os.environ.get("ORDO_BUILD", ROOT / "build")).resolve()
NOT_FOR_THE_LIBRARY = ["Catch2", "rapidcheck", "benchmark", "Python3", "CLI11", "TBB", "LibXml2",
                       "tomlplusplus"]


class Outside(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.folder = pathlib.Path(scratch.name)
        self.environment = dict(os.environ)

    def run_command(self, *command, status=0):
        result = subprocess.run(list(map(str, command)), cwd=self.folder, env=self.environment,
                                stdout=subprocess.PIPE, stderr=subprocess.STDOUT, encoding="utf-8",
                                check=False)
        self.assertEqual(result.returncode, status, result.stdout)
        return result.stdout

    def without_checkout(self, *command, status=0):
        return self.run_command("bwrap", "--dev-bind", "/", "/", "--tmpfs", BUILD, "--tmpfs", ROOT,
                                *command, status=status)

    def use_the_program(self, prefix):
        self.without_checkout("test", "-e", ROOT / "exercises", status=1)
        (self.folder / "ordo").symlink_to(prefix / "bin/ordo")
        answers = self.without_checkout("./ordo", "solution", "4.3")
        (self.folder / "answers.txt").write_text(answers, encoding="utf-8")
        self.assertIn("4.3: correct", self.without_checkout("./ordo", "check", "answers.txt"))
        self.without_checkout("./ordo", "book", "-o", "site")
        self.run_command(BUILD / "ordo", "book", "-o", "expected")
        self.run_command("diff", "-r", "site", "expected")
        for name in ("man/man1/ordo.1", "bash-completion/completions/ordo", "doc/ordo/copyright"):
            self.assertIn("ordo", (prefix / "share" / name).read_text(encoding="utf-8").lower())

    def hide_from_pkg_config(self, *names):
        visible = self.folder / "pkgconfig"
        visible.mkdir()
        path = self.run_command("pkg-config", "--variable", "pc_path", "pkg-config").strip()
        for folder in path.split(":"):
            for package in pathlib.Path(folder).glob("*.pc"):
                if not package.name.startswith(names):
                    shutil.copy(package, visible)
        self.environment["PKG_CONFIG_LIBDIR"] = str(visible)

    def build_the_project(self, option):
        self.hide_from_pkg_config("z3", "md4c", "libgvc")
        shutil.copytree(HERE / "project", self.folder / "project")
        hidden = [f"-DCMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in NOT_FOR_THE_LIBRARY]
        self.without_checkout("cmake", "-S", "project", "-B", "built", option, *hidden)
        self.without_checkout("cmake", "--build", "built", "--parallel", "2")
        self.run_command(BUILD / "ordo", "convert", "shapes", "-o", "shapes.cxt")
        lines = self.run_command("built/shapes").splitlines()
        self.assertEqual((len(lines), lines[0], lines[-1]),
                         (13, "{1, 2, 3, 4}{}", "5 are frequent"))


class Installed(Outside):
    def setUp(self):
        super().setUp()
        self.run_command("cmake", "--install", BUILD, "--prefix", self.folder / "first")
        self.prefix = (self.folder / "first").rename(self.folder / "moved since")

    def test_the_program(self):
        self.use_the_program(self.prefix)

    def test_find_package(self):
        self.build_the_project(f"-DCMAKE_PREFIX_PATH={self.prefix}")

    def test_a_part_that_cannot_be_had_is_named(self):
        self.hide_from_pkg_config("libcgraph")
        said = self.run_command("cmake", "-S", HERE / "project", "-B", "built",
                                f"-DCMAKE_PREFIX_PATH={self.prefix}", status=1)
        self.assertRegex(said, r'"io" needs[^.]*libcgraph')

    def test_the_headers_need_none_that_is_not_installed(self):
        include = self.prefix / "include"
        headers = sorted(path.relative_to(include) for path in include.rglob("*.hpp"))
        (self.folder / "all.cpp").write_text("".join(f"#include <{name}>\n" for name in headers))
        used = self.run_command("g++", "-std=c++20", "-M", "-I", include, "all.cpp")
        self.assertNotRegex(used, "/(fmt|nlohmann|unicode|graphviz)/|z3|pugi|boost/graph/")


class Packaged(Outside):
    def test_the_debian_package(self):
        self.run_command("cpack", "--config", BUILD / "CPackConfig.cmake", "-B", "made")
        [package] = (self.folder / "made").glob("ordo_*.deb")
        needs = self.run_command("dpkg-deb", "--field", package, "Depends")
        for name in ("libz3", "libjs-katex", "bubblewrap"):
            self.assertIn(name, needs)
        self.run_command("dpkg-deb", "--extract", package, "root")
        self.use_the_program(self.folder / "root/usr")


class Fetched(Outside):
    def test_fetch_content(self):
        # A repository of the files as they are now, committed or not.
        copy = self.folder / "ordo"
        shutil.copytree(ROOT, copy, ignore=lambda folder, names: [
            name for name in names
            if folder == str(ROOT) and name.startswith((".git", "build", "node_modules"))])
        git = ("git", "-C", copy, "-c", "user.name=Test", "-c", "user.email=test@example.org",
               "-c", "commit.gpgsign=false")
        self.run_command(*git, "init", "--initial-branch", "main")
        self.run_command(*git, "add", ".")
        self.run_command(*git, "commit", "--message", "Everything")
        self.build_the_project(f"-DORDO_URL={copy.as_uri()}")
