"""A child process as a source of lines. No call blocks past its deadline, and no flood costs unbounded memory."""

import os
import selectors
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from time import monotonic

import psutil

from matchoid.conformance.referee import BrokenRun, timeout_after

MOST_BUFFERED = 2**24
LOG_TAIL = 2000
_PATIENCE = 0.2  # seconds between looks at whether the process is still alive


class Process:
    """It runs in a session of its own, so that it can be ended together with its children."""

    def __init__(self, command: Sequence[str]) -> None:
        pipe = subprocess.PIPE
        self._child = subprocess.Popen(command, stdin=pipe, stdout=pipe, stderr=pipe, bufsize=0, start_new_session=True)
        self._files = [file for file in (self._child.stdin, self._child.stdout, self._child.stderr) if file]
        self._stdin, self._stdout, self._stderr = (file.fileno() for file in self._files)
        self._selector = selectors.DefaultSelector()
        self._selector.register(self._stdout, selectors.EVENT_READ)
        self._selector.register(self._stderr, selectors.EVENT_READ)
        os.set_blocking(self._stdin, False)
        self._buffer, self._log = bytearray(), b""
        self.allow(0)

    def allow(self, seconds: float) -> None:
        """Start the clock."""
        self._seconds, self._deadline = seconds, monotonic() + seconds

    @property
    def log(self) -> str:
        """The end of what it wrote to standard error."""
        return self._log.decode(errors="replace").strip()

    @property
    def has_unread_output(self) -> bool:
        return bool(self._buffer.strip())

    def send(self, line: bytes) -> None:
        rest = memoryview(line)
        try:
            while True:
                with suppress(BlockingIOError):
                    if not (rest := rest[os.write(self._stdin, rest) :]):
                        return
                self._selector.register(self._stdin, selectors.EVENT_WRITE)
                try:
                    self._wait()
                finally:
                    self._selector.unregister(self._stdin)
        except BrokenPipeError:
            raise self._ended("closed its standard input") from None

    def receive(self) -> bytes:
        """The next line that is not blank."""
        searched = 0
        while True:
            self._check_deadline()
            if (end := self._buffer.find(b"\n", searched)) < 0:
                searched = len(self._buffer)
                self._wait()
                continue
            line, searched = bytes(self._buffer[:end]).strip(), 0
            del self._buffer[: end + 1]
            if line:
                return line

    def kill(self) -> None:
        """End it and all its descendants. Any thread may call this."""
        descendants = []
        if self._child.returncode is None:
            with suppress(psutil.Error):
                descendants = psutil.Process(self._child.pid).children(recursive=True)
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._child.pid, signal.SIGKILL)
        for descendant in descendants:  # those that left the process group
            with suppress(psutil.Error):
                descendant.kill()

    def close(self, grace: float = 0) -> None:
        """End its input, give it so many seconds to stop by itself, and then end whatever is left."""
        try:
            if grace:
                self._files[0].close()
                self._drain(grace)
        finally:
            self.kill()
            self._child.wait()
            self._selector.close()
            for file in self._files:
                file.close()

    def _check_deadline(self) -> None:
        if monotonic() > self._deadline:
            raise timeout_after(self._seconds)

    def _wait(self) -> None:
        self._check_deadline()
        if self._stdout not in self._selector.get_map():
            raise self._ended("closed its standard output")
        if (
            not self._read(min(_PATIENCE, self._deadline - monotonic()))
            and self._child.poll() is not None
            and not self._read(0)
        ):
            raise self._ended("stopped")  # while a child of its own holds the pipe open
        if len(self._buffer) > MOST_BUFFERED:
            raise BrokenRun(f"it flooded standard output with more than {MOST_BUFFERED >> 20} MiB")

    def _read(self, seconds: float) -> bool:
        events = self._selector.select(seconds)
        for key, _ in events:
            if key.fd == self._stdin:
                continue
            if not (data := os.read(key.fd, 2**16)):
                self._selector.unregister(key.fd)
            elif key.fd == self._stdout:
                self._buffer += data
            else:
                self._log = (self._log + data)[-LOG_TAIL:]
        return bool(events)

    def _drain(self, seconds: float) -> None:
        end = monotonic() + seconds
        while monotonic() < end and (self._read(0.005) or self._child.poll() is None):
            self._buffer.clear()

    def _ended(self, otherwise: str) -> BrokenRun:
        self._drain(1)
        if (status := self._child.poll()) is None:
            return BrokenRun(f"it {otherwise}")
        return BrokenRun(f"it was killed by signal {-status}" if status < 0 else f"it exited with status {status}")
