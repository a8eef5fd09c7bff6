"""Each guard of the sandbox, tried by a small program on what the test itself has made."""

import json
import os
import socket
import subprocess
import textwrap

from support import ORDO, OrdoTest


class Guards(OrdoTest):
    def feedback(self, code: str, *options: str) -> str:
        self.write("a.txt", "## code-closure\n" + code)
        report = json.loads(self.ordo("check", "a.txt", "--json", *options, status=1))
        return str(report["results"][0]["feedback"][0])

    def attempt(self, statements: str, *options: str) -> str:
        """Runs the statements once. The feedback says "got through" if nothing stopped them."""
        return self.feedback("import os, time\n" + textwrap.dedent(statements)
                             + "\nraise Exception('got through')\ndef closure(): pass\n", *options)

    def assert_stopped_only_by_the_sandbox(self, statements: str, error: str) -> None:
        self.assertIn(error, self.attempt(statements))
        self.assertIn("got through", self.attempt(statements, "--no-sandbox"))

    def readable_file(self) -> str:
        """One that any user may read and write, so that only the sandbox can hide it."""
        path = self.folder / self.write("other-student.txt", "#error the_other_answer\n")
        self.folder.chmod(0o755)
        path.chmod(0o666)
        return str(path)

    def test_no_network(self) -> None:
        with socket.create_server(("127.0.0.1", 0)) as listener:
            self.assert_stopped_only_by_the_sandbox(
                f"import socket; socket.create_connection({listener.getsockname()}, 5)",
                "ConnectionRefusedError")

    def test_a_program_sees_no_files_of_the_user(self) -> None:
        for mode in ("r", "a"):
            self.assert_stopped_only_by_the_sandbox(f"open({self.readable_file()!r}, {mode!r})",
                                                    "FileNotFoundError")

    def test_the_compiler_sees_none_either(self) -> None:
        code = f'#include "{self.readable_file()}"\n'
        self.assertIn("No such file", self.feedback(code))
        self.assertIn("the_other_answer", self.feedback(code, "--no-sandbox"))

    def test_no_open_file_or_variable_is_inherited(self) -> None:
        with open(self.readable_file(), encoding="utf-8") as other:
            os.dup2(other.fileno(), 50)  # clear of the numbers that bubblewrap is given
            self.addCleanup(os.close, 50)
            self.write("a.txt", f"""## code-closure
import os
inodes = [os.fstat(n).st_ino for n in range(64) if os.path.exists(n)]
raise Exception({(self.folder / "other-student.txt").stat().st_ino} in inodes, "KEY" in os.environ)
""")
            result = subprocess.run([ORDO, "check", "a.txt"], cwd=self.folder, check=False,
                                    env={"PATH": os.environ["PATH"], "KEY": "1"}, pass_fds=[50],
                                    capture_output=True, encoding="utf-8")
        self.assertIn("(False, False)", result.stdout)

    def test_it_is_not_root(self) -> None:
        self.assertIn("got through", self.attempt("assert os.getuid() != 0"))

    def test_it_has_no_privileges_and_cannot_get_them_in_a_new_namespace(self) -> None:
        self.assertIn("PermissionError", self.attempt("os.chroot('/tmp')"))
        self.assertIn("got through", self.attempt("""
            import ctypes
            new_user_namespace = 0x10000000
            assert ctypes.CDLL(None).unshare(new_user_namespace) == -1
            """))

    def test_threads_can_start(self) -> None:
        self.assertIn("got through", self.attempt("import threading; threading.Thread().start()"))

    def test_cpu_time_is_capped_across_processes(self) -> None:
        self.assertIn("time-out", self.attempt("""
            for _ in range(8):
                if os.fork() == 0:
                    while time.process_time() < 0.5:
                        pass
                    os._exit(0)
                os.wait()
            """))

    def test_a_long_sleep_is_ended_and_a_short_one_is_no_cpu_time(self) -> None:
        self.assertIn("time-out: the program slept", self.attempt("time.sleep(60)"))
        self.assertIn("got through", self.attempt("time.sleep(2.5)"))

    def test_memory_is_capped(self) -> None:
        self.assertIn("out of memory", self.attempt("bytes(300 << 20)"))
        self.assertIn("got through", self.attempt("bytes(100 << 20)"))
        self.assert_stopped_only_by_the_sandbox("os.memfd_create('more')", "PermissionError")

    def test_processes_are_capped(self) -> None:
        self.assert_stopped_only_by_the_sandbox("""
            for _ in range(20):
                if os.fork() == 0:
                    os._exit(0)  # it counts until it is waited for
            """, "BlockingIOError")

    def test_output_is_capped(self) -> None:
        self.assertIn("too much output", self.attempt("print('x' * (17 << 20))"))

    def test_disk_is_capped(self) -> None:
        self.assert_stopped_only_by_the_sandbox("""
            for name in "abcdefghijkl":
                with open(name, "wb") as file:
                    file.write(bytes(1 << 20))
            """, "No space left")
        for folder in ("/", "/dev/shm/"):
            self.assertIn("Read-only", self.attempt(f"open('{folder}ordo-test', 'x')"))

    def test_nothing_is_left_for_the_next_program(self) -> None:
        for _ in range(2):
            self.assertIn("got through", self.attempt("open('note', 'x')"))
