"""What `ordo study` refuses, and the pages that it and `ordo book` make."""

import html.parser
import json
import pathlib
import posixpath
import re
import shutil
import socket
import subprocess

from studying import Server
from support import ORDO, OrdoTest


class ServerTest(OrdoTest):
    def setUp(self):
        super().setUp()
        self.answers = self.folder / "answers"
        self.server = self.serve()

    def serve(self, port=0):
        server = Server(ORDO, self.answers, port)
        self.addCleanup(server.stop)
        return server


class Guards(ServerTest):
    def setUp(self):
        super().setUp()
        version = self.server.file("1.14")["version"]
        self.saving = json.dumps({"id": "1.14", "answer": "n", "version": version})

    def exchange(self, text):
        with socket.create_connection(("127.0.0.1", self.server.port)) as connection:
            connection.sendall(text.encode())
            with connection.makefile(encoding="utf-8") as replies:
                return replies.read()

    def test_it_listens_on_loopback_only(self):
        sockets = pathlib.Path("/proc/net/tcp").read_text()
        listening = re.findall(rf"(\w+):{self.server.port:04X} 0+:0000 0A", sockets)
        self.assertEqual(listening, ["0100007F"])

    def test_a_busy_port_gets_another_one(self):
        second = self.serve(self.server.port)
        self.assertNotEqual(second.port, self.server.port)
        self.assertEqual(second.request("GET", "/")[0], 200)

    def test_only_its_own_host_names_are_served(self):
        port = self.server.port
        for host, status in [(f"localhost:{port}", 200), (f"site.example:{port}", 403),
                             (f"localhost.example:{port}", 403), ("localhost", 403), ("", 403)]:
            self.assertEqual(self.server.request("GET", "/", None, {"Host": host})[0], status, host)

    def test_only_its_own_page_may_call(self):
        for origin in ["http://site.example", "null", "", "http://127.0.0.1",
                       self.server.origin + ".example"]:
            self.assertEqual(self.server.post("save", self.saving, Origin=origin)[0], 403, origin)
        self.assertEqual(self.server.request("POST", "/api/save", self.saving)[0], 403)
        self.assertEqual(self.server.file("1.14")["answer"], "")
        self.assertEqual(self.server.post("save", self.saving)[0], 200)

    def test_the_body_of_a_refused_request_is_not_taken_for_a_request(self):
        host = f"Host: 127.0.0.1:{self.server.port}\r\n"
        inner = (f"POST /api/save HTTP/1.1\r\n{host}Origin: {self.server.origin}\r\n"
                 f"Content-Length: {len(self.saving)}\r\n\r\n{self.saving}")
        replies = self.exchange(f"POST /api/save HTTP/1.1\r\n{host}Origin: http://site.example\r\n"
                                f"Content-Length: {len(inner)}\r\n\r\n{inner}")
        self.assertEqual(re.findall(r"HTTP/1.1 (\d+)", replies), ["403"])
        self.assertEqual(self.server.file("1.14")["answer"], "")

    def test_nothing_outside_the_folder_is_read_or_written(self):
        outside = self.folder / self.write("outside.txt", "## 1.14\nprivate\n")
        for path in ["/../outside.txt", "/assets/%2e%2e/../outside.txt", f"/{outside}",
                     "/ordo-study.toml"]:
            self.assertEqual(self.server.request("GET", path)[0], 404, path)
        for name in ["../outside", "../../outside", "concepts-1/../../../outside"]:
            self.assertIn("no exercise", self.server.refusal("files", ids=[name]))
            self.server.refusal("save", id=name, answer="x", version="")
            self.server.refusal("practise", task=name, anew=True)

        (self.answers / "chapter-1/1.14.txt").unlink()
        (self.answers / "chapter-1/1.14.txt").symlink_to(outside)
        (self.folder / "elsewhere").mkdir()
        (self.answers / "practice").symlink_to(self.folder / "elsewhere")
        file = self.server.file("1.14")
        self.assertEqual(file["answer"], "")
        self.assertIn("is a link", self.server.refusal("save", id="1.14", answer="x",
                                                       version=file["version"]))
        self.assertIn("is a link", self.server.refusal("practise", task="concepts", anew=True))
        self.assertEqual(outside.read_text(), "## 1.14\nprivate\n")
        self.assertEqual(list((self.folder / "elsewhere").iterdir()), [])

    def test_the_size_of_a_request_is_limited(self):
        padded = self.saving.encode() + b" " * 600_000
        in_pieces = (padded[i:i + 1000] for i in range(0, len(padded), 1000))
        for body in [padded, in_pieces]:
            status, _ = self.server.request("POST", "/api/save", body,
                                            {"Origin": self.server.origin})
            self.assertEqual(status, 413)
        self.assertEqual(self.server.request("GET", "/", None, {"Cookie": "a" * 70_000})[0], 400)
        self.assertEqual(self.server.post("save", padded[:500_000])[0], 200)
        self.assertIn("64 KiB", self.server.refusal("save", id="1.14", answer="n" * 70_000,
                                                    version=""))

    def test_a_malformed_request_is_told_so(self):
        for body in ["", "{", "[]", '{"id": 4}', "[" * 100_000, b'{"id": "\xff"}']:
            self.assertEqual(self.server.post("check", body)[0], 400, body[:10])
        self.assertIn("400 Bad Request", self.exchange("hello\r\n\r\n"))
        with socket.create_connection(("127.0.0.1", self.server.port)) as stalled:
            stalled.sendall(b"GET / HT")
            self.assertEqual(self.server.request("GET", "/?from=a-link")[0], 200)

    def test_the_cost_of_the_playground_is_limited(self):
        def contranominal(size):
            names = [str(i) for i in range(size)]
            return {"objects": names, "attributes": names,
                    "rows": [[g != m for m in names] for g in names]}

        self.assertEqual(len(self.server.ask("lattice", table=contranominal(4))["concepts"]), 16)
        self.assertIn("over 150 concepts", self.server.refusal("lattice", table=contranominal(24)))
        self.assertIn("24 attributes", self.server.refusal("lattice", table=contranominal(25)))
        chain = " < ".join(f"e{i}" for i in range(5000)).encode()
        self.assertIn("too large", self.server.refusal("table", name="a.poset", bytes=list(chain)))


class Page(html.parser.HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.links, self.anchors = [], []
        self.feed(text)

    def handle_starttag(self, tag, attrs):
        found = dict(attrs)
        self.links += [(tag, found[key]) for key in ["href", "src"] if key in found]
        self.anchors += [found["id"]] if "id" in found else []


class Pages(ServerTest):
    def crawl(self, read):
        """The pages that index.html leads to, once all their links and anchors are checked."""
        pages, waiting, seen, wanted = {}, ["index.html"], {"index.html"}, []
        while waiting:
            path = waiting.pop()
            content = read(path)
            if not path.endswith(".html"):
                continue
            pages[path] = Page(content.decode())
            for tag, link in pages[path].links:
                if "://" in link:
                    self.assertEqual(tag, "a", f"{path} loads {link}")
                    continue
                target, _, anchor = link.partition("#")
                self.assertFalse(target.startswith("/"), link)
                target = posixpath.normpath(target or path)
                wanted += [(target, anchor)] if anchor else []
                waiting += [target] if target not in seen else []
                seen.add(target)
        for target, anchor in wanted:
            self.assertIn(anchor, pages[target].anchors, target)
        return pages

    def assert_whole(self, pages):
        cards = [anchor.removeprefix("exercise-") for page in pages.values()
                 for anchor in page.anchors if anchor.startswith("exercise-")]
        self.assertEqual(sorted(cards),
                         sorted(entry["id"] for entry in json.loads(self.ordo("list", "--json"))))
        self.assertIn("exercise-4.3", pages["04-lattices.html"].anchors)
        self.assertIn(("img", "figures/pentagon.svg"), pages["04-lattices.html"].links)
        self.assertIn("source-lib-fca-context.hpp.html", pages)

    def test_the_served_site_has_each_exercise_once_and_no_dead_link(self):
        def read(path):
            status, content = self.server.request("GET", "/" + path)
            self.assertEqual(status, 200, path)
            return content

        self.assert_whole(self.crawl(read))

    def test_so_has_the_static_site_made_by_an_installed_program(self):
        prefix = self.folder / "prefix"
        shutil.copytree(pathlib.Path(ORDO).parent / "share", prefix / "share")
        (prefix / "bin").mkdir()
        installed = shutil.copy(ORDO, prefix / "bin")
        with open(prefix / "share/ordo/chapters/ERRATA.md", "a", encoding="utf-8") as errata:
            errata.write("\nThe installed copy, with [a lost link](gone.md).\n")
        site = self.folder / "site"
        subprocess.run([installed, "book", "-o", site], check=True, capture_output=True)
        self.assert_whole(self.crawl(lambda path: (site / path).read_bytes()))
        self.assertIn("installed copy, with a lost link.", (site / "errata.html").read_text())
        self.assertEqual([path for path in site.rglob("*") if path.is_symlink()], [])
        for font in re.findall(r"url\((.*?)\)", (site / "katex/katex.min.css").read_text()):
            self.assertTrue((site / "katex" / font).exists(), font)
        chapter = (site / "04-lattices.html").read_text(encoding="utf-8")
        self.assertIn("A join is below something", chapter)
        self.assertNotIn("by 3, 6, least-upper-bound", chapter)

    def test_the_book_does_not_replace_a_page_of_somebody_elses(self):
        self.write("index.html", "The course")
        self.assertIn("index.html: is not Ordo's", self.refusal("book", "-o", "."))
        self.assertEqual([path.name for path in self.folder.glob("*.html")], ["index.html"])
