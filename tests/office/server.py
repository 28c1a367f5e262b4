"""`metro-trainer office` as a process of its own on loopback, to be killed."""

import json
import subprocess
import sys
from pathlib import Path


class Server:
    def __init__(self):
        self.port, self._process = 0, None

    def start(self):
        """On the same port as before."""
        command = [sys.executable, "-m", "trainer", "office", "--no-browser", "--json", f"--port={self.port}"]
        self._process = subprocess.Popen(
            command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parents[2]
        )
        said = ""
        while not said.rstrip().endswith("}"):
            said += (line := self._process.stdout.readline())
            assert line, "the office did not start"
        self.address = json.loads(said)["address"].rstrip("/")
        self.port = int(self.address.rpartition(":")[2])

    def kill(self):
        self._process.kill()
        self._process.wait()
        self._process.stdout.close()
