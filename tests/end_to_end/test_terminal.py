"""What Ordo offers a shell: its version, colours, a manual page and completion."""

import os
import pty
import re
import subprocess

from support import HOMEWORK, ORDO, OrdoTest


class Terminal(OrdoTest):
    def tool(self, *command):
        result = subprocess.run(command, cwd=self.folder, capture_output=True, encoding="utf-8",
                                check=True, env={**os.environ, "HOME": str(self.folder)})
        self.assertEqual(result.stderr, "")
        return result.stdout

    def checked_on_a_terminal(self, **variables):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        subprocess.run([ORDO, "check", "answers.txt", "--assignment", "homework.toml"],
                       cwd=HOMEWORK, stdout=theirs, check=False,
                       env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables})
        os.close(theirs)
        return os.read(ours, 4096).decode()

    def test_the_version(self):
        self.assertRegex(self.ordo("--version"), r"^ordo \d+\.\d+\.\d+\n$")

    def test_verdicts_have_colours_only_where_they_are_wanted(self):
        self.assertIn("q2: \033[1;32mcorrect\033[0m", self.checked_on_a_terminal())
        self.assertIn("q2: correct", self.checked_on_a_terminal(NO_COLOR="1"))
        self.assertIn("q2: correct", self.checked_on_a_terminal(TERM="dumb"))

    def test_the_manual_page_has_every_command_and_option(self):
        page = self.tool("groff", "-man", "-ww", "-Tutf8", "-P-cbou", "-rHY=0",
                         self.write("ordo.1", self.ordo("manual")))
        commands = re.findall(r"^  ([a-z]+) ", self.ordo("--help"), re.MULTILINE)
        self.assertGreater(len(commands), 20)
        for command in commands:
            self.assertIn(f"\n   ordo {command}", page)
            for option in re.findall(r"^  (?:-.,)?(--[a-z-]+)", self.ordo(command, "--help"),
                                     re.MULTILINE):
                self.assertIn(option, page)

    def test_completion_in_bash(self):
        self.write("script", self.ordo("completion", "bash"))

        def offers(*words):
            return self.tool("bash", "-c", 'source ./script; COMP_WORDS=("$@"); '
                             'COMP_CWORD=$(($# - 1)); _ordo; echo "${COMPREPLY[*]}"',
                             "bash", "ordo", *words).split()
        self.assertEqual(offers("con"), ["concepts", "convert"])
        self.assertEqual(offers("basis", "k.cxt", "--ki"), ["--kind"])
        self.assertEqual(offers("basis", "--kind", ""), ["canonical", "direct", "generator"])
        self.assertEqual(offers("basis", "--count", "k"), [])  # left to the names of files

    def test_completion_in_fish(self):
        self.write("script", self.ordo("completion", "fish"))
        offers = self.tool("fish", "--no-config", "-c", "source ./script; complete -C 'ordo lat'; "
                           "complete -C 'ordo basis --kind d'")
        self.assertEqual([line.split()[0] for line in offers.splitlines()], ["lattice", "direct"])

    def test_completion_in_zsh(self):
        self.write("_ordo", self.ordo("completion", "zsh"))
        shown = self.tool("zsh", "-f", "-c", r"""
            zmodload zsh/zpty; zpty shell zsh -f -i
            zpty -w shell 'fpath=($PWD $fpath); autoload compinit; compinit -u -D'
            zpty -w shell 'ordo() { print "got:$*"; }; print re""ady'
            zpty -r shell prompt '*ready*'
            zpty -w shell $'ordo bas\t--ki\tdir\t'
            zpty -w shell exit; zpty -r shell""")
        self.assertIn("got:basis --kind direct", shown)
