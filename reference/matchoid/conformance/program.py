"""A command that speaks protocol 1, as an implementation that a trial can call."""

import json
import shlex
from collections.abc import Sequence
from time import monotonic
from typing import Any

from matchoid.conformance import messages
from matchoid.conformance.process import Process
from matchoid.conformance.referee import BrokenRun, Kit, Skip
from matchoid.conformance.shown_work import ShownResult
from matchoid.formats.native.exact_json import dumps
from matchoid.model.errors import InputError

_LEAST_STARTUP_SECONDS = 10
_GRACE_SECONDS = 2


class Program:
    """Whenever a case ends in mid-conversation, the process is ended, and the next case starts a new one.

    `waited` is how long the last conversation took.
    """

    def __init__(self, command: Sequence[str], timeout: float) -> None:
        self.command, self.timeout, self.waited = command, timeout, 0.0
        self._startup = max(timeout, _LEAST_STARTUP_SECONDS)
        self._process: Process | None = None
        self._cancelled = False

    @property
    def has_process(self) -> bool:
        return self._process is not None

    def start(self) -> messages.Hello:
        """Start the command and greet it. If that fails, the command is at fault and no case is."""
        try:
            process = self._process = Process(self.command)
        except (OSError, ValueError) as error:
            cause = getattr(error, "strerror", None) or error
            raise InputError(f"cannot start {shlex.quote(self.command[0])}: {cause}") from None
        try:
            process.allow(0 if self._cancelled else self._startup)
            process.send(b'{"op":"hello","protocol":1}\n')
            if not isinstance(hello := messages.decode(process.receive()), messages.Hello):
                raise BrokenRun("its first message is not `hello`")
        except BrokenRun as error:
            self.close()
            log = " ".join(process.log.splitlines()[-3:])
            hints = " (is each line flushed?)" * str(error).startswith("timeout") + f". It wrote: {log}" * bool(log)
            raise InputError(f"{shlex.join(self.command)} did not say hello: {error}{hints}") from None
        return hello

    def __call__(self, case: dict[str, Any], kit: Kit) -> Any:
        while (process := self._process) is None:
            self.start()
        began = monotonic()
        try:
            return self._converse(process, case, kit)
        except Skip:
            raise
        except BaseException as error:
            self.close()
            if isinstance(error, BrokenRun) and process.log:
                raise BrokenRun(f"{error}\nits standard error ended with:\n{process.log}") from None
            raise
        finally:
            self.waited = monotonic() - began

    def _converse(self, process: Process, case: dict[str, Any], kit: Kit) -> Any:
        if process.has_unread_output:
            raise BrokenRun("it went on writing after its last result")
        reply = _encode(case)
        process.allow(self.timeout)
        while True:
            process.send(reply.encode() + b"\n")
            match messages.decode(line := process.receive()):
                case messages.Independent(matroid, subset):
                    reply = f'{{"op":"answer","value":{"true" if kit.independent(matroid, subset) else "false"}}}'
                case messages.Value(subset):
                    reply = f'{{"op":"answer","value":{kit.value(subset)}}}'
                case messages.Next(keep):
                    element = kit.next(keep)
                    reply = _encode({"op": "end"} if element is None else {"op": "element", "element": element})
                case messages.Result(elements, edges, sets) if "graph" in case or "sets" in case:
                    own = messages.decode_part(edges if "graph" in case else sets)
                    return elements if own is None else own
                case messages.Result(elements=elements, calls=calls):
                    if elements is None:
                        raise messages.bad_message(
                            line, "a result needs `elements`, unless the hello names a `problem`"
                        )
                    return ShownResult(elements, bytes(calls))
                case messages.Skip(reason):
                    raise Skip(reason[:500])
                case messages.Hello():
                    raise BrokenRun("it said `hello` in the middle of a case")

    def cancel(self) -> None:
        """From another thread: make the current case, and any later one, end at once."""
        self._cancelled = True
        if process := self._process:
            process.kill()

    def resume(self) -> None:
        """Undo `cancel`, once no other thread uses the program."""
        if self._cancelled:
            self.close()
        self._cancelled = False

    def close(self, *, gently: bool = False) -> None:
        process, self._process = self._process, None
        if process:
            process.close(_GRACE_SECONDS if gently else 0)


def _encode(message: dict[str, Any]) -> str:
    """The standard encoder is ten times as quick, and writes the same text if it can write the numbers at all."""
    try:
        return json.dumps(message)
    except (TypeError, ValueError):
        return dumps(message)
