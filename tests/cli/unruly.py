"""`unruly.py HOW` speaks the protocol rightly, except that it misbehaves on every case with one element."""

import json
import os
import subprocess
import sys
import time
from pathlib import Path


def send(**message):
    print(json.dumps(message), flush=True)


def hang():
    sleep = [sys.executable, "-c", "import time; time.sleep(120)"]
    children = [subprocess.Popen(sleep), subprocess.Popen(sleep, start_new_session=True)]
    with Path("pids").open("a") as file:
        print(os.getpid(), *(child.pid for child in children), file=file)
    time.sleep(120)


def flood(descriptor, text, times):
    for _ in range(times):
        os.write(descriptor, text)


def abandon():
    """Leaves a child behind that holds the pipes open."""
    Path("pids").write_text(str(subprocess.Popen([sys.executable, "-c", "import time; time.sleep(120)"]).pid))
    os._exit(5)


HOW = {
    "crash": lambda: sys.exit("out of \x1b[31mluck <&>"),
    "abandon": abandon,
    "hang": hang,
    "garbage": lambda: print("debug: hello", flush=True),
    "mistyped": lambda: send(op="result", elements=[1]),
    "nested": lambda: print('{"op":"skip","x":' + "[" * 10**6, flush=True),
    "flood": lambda: flood(1, b"x" * 2**16, 2**12),
    "blank": lambda: flood(1, b"\n" * 2**10, 2**20),
    "deaf": lambda: flood(1, b'{"op":"value","set":[]}\n' * 100, 2**14),
    "log": lambda: flood(2, b"x" * 2**16, 2**8),
    "skip": lambda: send(op="skip", reason="too small") or True,
}

if __name__ == "__main__":
    for line in sys.stdin:
        message = json.loads(line)
        if message["op"] == "hello":
            send(op="hello", name="unruly\x00", tasks=["repset"], extra=1)
        elif len(message["elements"]) != 1 or not HOW[sys.argv[1]]():
            heaviest = sorted(message["elements"], key=lambda e: -e["weight"])[: 1 if message["k"] == 1 else None]
            send(op="result", elements=[e["id"] for e in heaviest])
