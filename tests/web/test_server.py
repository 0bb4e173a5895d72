"""sudweb as a program, and its answers without a browser."""

import http.client
import json
import os
import signal
import subprocess
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

from page import Server
from support import BUILD, EMPTY_16, ENVIRONMENT, PUZZLES, ROOT, SOLUTION, UNIQUE, ProgramTest, start
from test_manual import blocks

SUDWEB = BUILD / "bin" / "sudweb"
FORM = {"Content-Type": "multipart/form-data; boundary=boundary-of-this-test"}
SKETCH = ("box", "pair", "variant", "rules", "givens", "symbols", "title")


def form(**fields):
    return b"".join(b'--boundary-of-this-test\r\nContent-Disposition: form-data; name="%s"\r\n\r\n%s\r\n'
                    % (name.encode(), value if isinstance(value, bytes) else value.encode())
                    for name, value in fields.items()) + b"--boundary-of-this-test--\r\n"


class ServerTest(ProgramTest):
    def setUp(self):
        super().setUp()
        self.serve()

    def serve(self, *options):
        self.server = Server(SUDWEB, "--threads", "1", *options)
        self.addCleanup(self.server.close)
        self.port = urlsplit(self.server.address).port

    def request(self, method, path, body=None, **headers):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        self.addCleanup(connection.close)
        connection.request(method, path, body, headers)
        response = connection.getresponse()
        self.addCleanup(response.close)
        return response

    def begin(self, name, **fields):
        return self.request("POST", f"/api/{name}", form(**fields), **FORM)

    def ask(self, name, **fields):
        """The last message of each type."""
        return {message["type"]: message for message in map(json.loads, self.begin(name, **fields))}

    def open(self, text, **fields):
        answer = self.ask("open", text=text, **fields)
        self.assertIn("sketch", answer)
        return {name: answer["sketch"][name] for name in SKETCH}

    def count(self, sketch):
        count = self.ask("count", **sketch)["count"]
        self.assertEqual(count["status"], "exact")
        return count["count"]


class Starting(ServerTest):
    def test_it_binds_only_the_loopback_address(self):
        self.assertRegex(self.server.address, r"^http://127\.0\.0\.1:\d+/$")
        sockets = [line.split() for table in Path("/proc/net").glob("tcp*") for line in table.read_text().splitlines()]
        listening = [row[1] for row in sockets if row[1].endswith(f":{self.port:04X}") and row[3] == "0A"]
        self.assertEqual(listening, [f"0100007F:{self.port:04X}"])

    def test_wrong_usage_is_refused(self):
        self.assert_refused(f"sudweb --no-browser --port {self.port}", f"cannot listen on port {self.port}")
        self.assert_refused("sudweb --no-browser --port 65536", "--port takes")
        self.assertIn("<argument>:1:", self.shell(f"sudweb --no-browser --port 0 {UNIQUE[:-1]}", status=1).stderr)

    def test_it_opens_the_browser_and_ends_at_ctrl_c(self):
        opener, opened = self.folder / "xdg-open", self.folder / "opened"
        opener.write_text(f'#!/bin/sh\necho noise; echo "$1" >{opened}.new; /bin/mv {opened}.new {opened}\n')
        opener.chmod(0o755)
        with subprocess.Popen([SUDWEB, "--port", "0", UNIQUE], stdout=subprocess.PIPE, text=True,
                              env={**ENVIRONMENT, "PATH": str(self.folder)},
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as run:
            self.addCleanup(run.kill)
            address = run.stdout.readline()
            self.port = urlsplit(address).port
            endless = self.begin("count", box="4x4")
            self.wait_until(opened.exists)
            run.send_signal(signal.SIGINT)
            self.assertEqual((run.wait(), run.stdout.read()), (130, ""))
        self.assertEqual(opened.read_text(), address)
        self.assertTrue(address.endswith(f"/#givens={UNIQUE.rstrip('.')}\n"))
        self.assertEqual(endless.status, 200)

    def test_the_address_holds_the_input(self):
        with start([SUDWEB, "--port", "0", "--no-browser", "--json", "--variant", "antiking", "--pair",
                    ".Shape~4x4.Cage~3~R1C1~R1C2"]) as run:
            sketch = dict(parse_qsl(urlsplit(json.loads(run.stdout.readline())["address"]).fragment))
            run.terminate()
        self.assertEqual(sketch, {"box": "2x2", "pair": "1", "variant": "antiking", "rules": ".Cage~3~R1C1~R1C2"})


class Safety(ServerTest):
    def test_another_host_or_origin_is_refused(self):
        own = f"127.0.0.1:{self.port}"
        for headers, status in [({}, 200), ({"Origin": f"http://{own}"}, 200),
                                ({"Host": f"localhost:{self.port}"}, 200), ({"Host": "127.0.0.1"}, 403),
                                ({"Host": f"other.invalid:{self.port}"}, 403), ({"Host": f"{own}.invalid"}, 403),
                                ({"Origin": "http://other.invalid"}, 403), ({"Origin": "null"}, 403),
                                ({"Origin": f"http://{own}0"}, 403), ({"Origin": f"https://{own}"}, 403)]:
            with self.subTest(headers):
                self.assertEqual(self.request("GET", "/", **headers).status, status)
                self.assertEqual(self.request("POST", "/api/stop", form(job="x"), **FORM, **headers).status, status)

    def test_only_the_built_in_files_are_served_and_under_a_strict_policy(self):
        page = self.request("GET", "/")
        self.assertEqual(page.read(), (ROOT / "programs/web/page/index.html").read_bytes())
        self.assertIn("default-src 'none'; script-src 'self';", page.headers["Content-Security-Policy"])
        self.assertNotIn("unsafe", page.headers["Content-Security-Policy"])
        for path in ("/../CMakeLists.txt", "/messages.d.ts", str(PUZZLES / "unique.txt"), "/api/count"):
            self.assertEqual(self.request("GET", path).status, 404)
        self.assertEqual(list(self.ask("open", text=str(PUZZLES / "unique.txt")).keys() - {"progress"}), ["unreadable"])

    def test_size_is_capped(self):
        large = self.begin("open", text="." * (4 << 20))
        self.assertEqual(large.status, 413)
        self.assertIn(b"at most 4 MB", large.read())
        for hiding in ({"Transfer-Encoding": "chunked"}, {"Content-Encoding": "gzip"}):
            self.assertEqual(self.request("POST", "/api/open", **FORM, **hiding).status, 411)
        batch = self.ask("open", text=f"{UNIQUE}\n" * 1001)["sketch"]
        self.assertEqual((batch["puzzles"], batch["more"]), (1000, True))

    def test_time_is_capped(self):
        self.serve("--timeout", "0.1")
        self.assertEqual(self.ask("count", box="4x4")["count"]["status"], "timeout")
        self.assertIn("limit of 0.1 s", self.ask("generate", box="4x4", clues="60")["error"]["message"])

    def test_jobs_are_capped_and_end_with_their_connections(self):
        os.setpriority(os.PRIO_PROCESS, self.server.process.pid, 19)
        endless = [self.begin("count", box="4x4") for _ in range(8)]
        refused = self.begin("count", givens=UNIQUE)
        self.assertEqual(refused.status, 503)
        self.assertIn(b"busy with 8 jobs", refused.read())
        for response in endless:
            response.close()
        self.wait_until(self.server.is_idle)
        self.assertEqual(self.count({"givens": UNIQUE}), "1")

    def test_a_senseless_field_is_named(self):
        for name, fields, cause in [("count", {"box": "9x9"}, "no box"), ("count", {"givens": "A"}, "r1c1"),
                                    ("count", {"givens": EMPTY_16}, "more givens than cells"),
                                    ("count", {"variant": "bishop"}, "bishop"),
                                    ("count", {"rules": ".Unheard~R1C1"}, "Unheard"),
                                    ("write", {"symbols": "AB"}, "alphabet"), ("write", {"format": "pdf"}, "no text"),
                                    ("generate", {"clues": "many"}, "clues must be"),
                                    ("generate", {"clues": "16"}, "17"), ("generate", {"box": "1x5"}, "jigsaw"),
                                    ("generate", {"start": "pattern", "givens": "123"}, "rows 2 and 3"),
                                    ("generate", {"start": "puzzle"}, "not unique"),
                                    ("generate", {"start": "draft", "givens": "11"}, "no solution"),
                                    ("generate", {"start": "draft", "kind": "killer"}, "its own regions"),
                                    ("solve", {"givens": "11"}, "no solution"), ("rate", {"box": "2x2"}, "solution"),
                                    ("print", {"solution": "1"}, "only a unique puzzle")]:
            with self.subTest(fields):
                self.assertIn(cause, self.ask(name, **fields)["error"]["message"])


class Sketches(ServerTest):
    def test_every_form_in_the_manual_keeps_its_count(self):
        forms = [text for page in ("formats", "variant-formats") for text in blocks(ROOT / f"docs/{page}.md", "sudoku")]
        for text in forms:
            with self.subTest(text):
                self.assertEqual(self.count(self.open(text, pairs="no")), self.lines("sudcount", text)[0])

    def test_generated_puzzles_are_sudgens_and_come_back_from_their_text(self):
        for options, fields in [("", {}), ("--box 3x2 --pair", {"box": "3x2", "pair": "1"}),
                                ("--uniform", {"uniform": "on", "rules": ".Cage~3~R1C1~R1C2", "givens": "12"}),
                                (f"--pattern {UNIQUE}", {"start": "pattern", "givens": UNIQUE}),
                                ("--side 5 --variant jigsaw", {"box": "1x5", "kind": "jigsaw"}),
                                ("--box 2x3 --variant killer,diagonal",
                                 {"box": "2x3", "kind": "killer", "variant": "diagonal"}),
                                ("-k 2 --variant killer --pair", {"box": "2x2", "kind": "killer", "pair": "1"}),
                                ("--variant samurai,antiking --clues 300",
                                 {"box": "samurai", "variant": "antiking", "clues": "300"})]:
            with self.subTest(options):
                made = self.ask("generate", seed="1", **fields)["sketch"]
                sketch = {name: made[name] for name in SKETCH}
                self.assertEqual(self.count(sketch), "1")
                text = self.ask("write", format="iss", **sketch)["text"]["text"]
                self.assertEqual(text, self.shell(f"sudgen --seed 1 --format iss {options}").stdout)
                self.assertEqual(self.count(self.open(text)), "1")

    def test_a_draft_is_completed_and_a_puzzle_dug_as_by_sudgen(self):
        rules = ".Thermo~R1C1~R1C2~R1C3"
        for origin, option, givens in [("draft", "--complete", "..4"), ("puzzle", "", SOLUTION)]:
            with self.subTest(origin):
                before = {"rules": rules, "givens": givens, "title": "Kept"}
                text = self.ask("write", **before)["text"]["text"]
                made = self.ask("generate", start=origin, seed="1", **before)["sketch"]
                self.assertEqual((made["rules"], made["title"]), (rules, "Kept"))
                self.assertEqual(self.ask("write", rules=rules, givens=made["givens"])["text"]["text"],
                                 self.shell(f"sudgen --from - --seed 1 {option}", text).stdout)

    def test_a_text_is_taken_for_pairs_only_if_it_shows_that(self):
        for text, pair in [(f"{UNIQUE}\n" * 2, "1"), (f"{UNIQUE}\n" * 4, ""), (f"{UNIQUE}{UNIQUE}\n" * 3, "1")]:
            self.assertEqual(self.open(text)["pair"], pair)

    def test_rules_that_iss_text_would_change_stay_as_they_came(self):
        cells = [{"value": 3, "given": True}] + [{}] * 15
        regions = {"type": 1, "regions": [0, 0, 1, 1] * 2 + [2, 2, 3, 3] * 2}
        text = json.dumps({"formatVersion": "1.5.0", "puzzle": {"size": 4, "cells": cells, "constraints": [
            regions, {"type": 14}, {"type": 306, "cells": [1, 6, 11]}]}})
        sketch = self.open(text)
        self.assertEqual((sketch["rules"], sketch["givens"], sketch["variant"]), (text, "3", "disjoint"))
        self.assertEqual([self.count(sketch)], self.lines("sudcount", text))
        bare = text.replace('"value": 3, "given": true', "").replace('{"type": 14}, ', "")
        self.assertEqual([self.count({**sketch, "givens": "", "variant": ""})], self.lines("sudcount", bare))

    def test_givens_and_switches_among_the_rules_go_to_their_places(self):
        typed = ".AntiKing .Cage~3~R1C1~R1C2 .~R1C3_5~R2C1_2_4"
        sketch = self.ask("rules", givens="1", variant="diagonal", rules=typed)["sketch"]
        self.assertEqual([sketch[name] for name in ("givens", "variant", "rules")],
                         ["1.5", "diagonal,antiking", ".Cage~3~R1C1~R1C2\n.~R2C1_2_4"])

    def test_a_given_against_pencil_marks_clashes(self):
        answer = self.ask("count", box="2x2", rules=".~R1C1_2_4", givens="1")
        self.assertEqual((answer["clashes"]["cells"], answer["count"]["count"]), ([0], "0"))

    def test_a_samurai_takes_constraints(self):
        (line,) = self.lines("sudgen --variant samurai --clues 300 --seed 1")
        (solution,) = self.lines("sudsolve " + line)
        for total, count in ((int(solution[0]) + int(solution[1]), "1"), (2, "0")):
            self.assertEqual(self.count({**self.open(line), "rules": f".Sum~{total}~R1C1~R1C2\n"}), count)
