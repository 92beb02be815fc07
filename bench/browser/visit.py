#!/usr/bin/env python3
"""Has a browser draw one of this directory's pages from a server on the loopback interface.

usage: visit.py LIBRARIES BROWSER PAGE PICTURE [WARM_UP SECONDS]

LIBRARIES is a directory that holds three and maplibre-gl. BROWSER is chromium or firefox, which draw with the system's
OpenGL, or swiftshader, which is Chromium with its own. It prints the frames in a second, and the renderer's name.
"""
import json
import os
import queue
import signal
import subprocess
import sys
import tempfile
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from urllib.request import urlopen

PAGES = Path(__file__).parent
PATIENCE_SECONDS = 120
FIREFOX_PREFERENCES = {
    "webgl.force-enabled": True,
    "webgl.sanitize-unmasked-renderer": False,
    "network.dns.disabled": True,
}

answers: queue.Queue[tuple[str, bytes]] = queue.Queue()


class Handler(SimpleHTTPRequestHandler):
    def translate_path(self, path: str) -> str:
        self.directory = sys.argv[1] if path.count("/") > 1 else str(PAGES)
        return super().translate_path(path)

    def do_POST(self) -> None:
        answers.put((self.path, self.rfile.read(int(self.headers["Content-Length"]))))
        self.send_response(204)
        self.end_headers()

    def log_message(self, format: str, *args: object) -> None:
        pass


def command_of(browser: str, profile: str) -> list[str]:
    if browser == "firefox":
        lines = [
            f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in FIREFOX_PREFERENCES.items()
        ]
        Path(profile, "user.js").write_text("".join(lines))
        return ["firefox-esr", "--profile", profile, "--no-remote"]
    return [
        "chromium",
        "--headless",
        "--use-gl=angle",
        *(["--use-angle=gl", "--ignore-gpu-blocklist"] if browser == "chromium" else ["--use-angle=swiftshader"]),
        # Chromium refuses its sandbox to root.
        *(["--no-sandbox"] if os.geteuid() == 0 else []),
        f"--user-data-dir={profile}",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        "--remote-debugging-port=0",
    ]


def visit(browser: str, page: str) -> tuple[str, bytes]:
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        address = f"http://127.0.0.1:{server.server_port}/{page}"
        process = subprocess.Popen([*command_of(browser, profile), address], stdout=sys.stderr, start_new_session=True)
        try:
            return answers.get(timeout=PATIENCE_SECONDS)
        finally:
            os.killpg(process.pid, signal.SIGKILL)
            process.wait()


def main() -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    browser, page, picture = sys.argv[2:5]
    warm_up, seconds = sys.argv[5:] or ("0", "0")
    kind, body = visit(browser, f"{page}.html?warm-up={warm_up}&seconds={seconds}")
    if kind != "/result":
        sys.exit(f"{page} fails in {browser}: {body.decode()}")
    result = json.loads(body)
    if result["error"]:
        sys.exit(f"{page} has GL error {result['error']:#x} in {browser}")
    Path(picture).write_bytes(urlopen(result["picture"]).read())
    print(f"{result['rate']:.2f} {result['renderer']}")


if __name__ == "__main__":
    main()
