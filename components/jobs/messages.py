"""What passes between the server and a worker."""

import hashlib
import pickle
import queue
import threading
import zlib
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from typing import IO, Any, ClassVar
from weakref import WeakKeyDictionary

from boundwalk.components.jobs import settings
from boundwalk.solvers import Instance, Result
from boundwalk.solvers.readwrite import Reading, Upload
from boundwalk.solvers.readwrite.overrides import Overrides
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import Driver

READY = "ready"
STOP = "stop"
FINISHED = "finished"
CLOSED = "closed"

# A method's options by name. Each method declares its own names and types.
Options = dict[str, Any]

_digests: WeakKeyDictionary[Instance, str] = WeakKeyDictionary()


def digest(instance: Instance) -> str:
    """Return a hash of an instance's content, computed once."""
    if instance not in _digests:
        _digests[instance] = hashlib.sha256(pickle.dumps(instance)).hexdigest()
    return _digests[instance]


@dataclass(frozen=True)
class Excuses:
    """What the user is told for each way in which a kind of request can fail."""

    stopped: str
    killed: str
    crashed: str
    queue_full: str = "The server is full. Your instance is kept: try again in a moment."
    no_worker: str = (
        "The server could not start a process for this work. Your instance is kept. "
        "The cause is in the server's log, or in the terminal that started it."
    )


@dataclass(frozen=True)
class Request:
    """A solve. With a `recording`, nothing is solved: that run is only made ready to replay.

    If `moves` is a tuple, even an empty one, the run makes those moves and stops at the next choice.
    """

    excuses: ClassVar = Excuses(
        stopped="The solve was stopped before it began.",
        killed="The solver ran out of memory or time, and was ended. Your instance is kept.",
        crashed="The solver failed. Your instance is kept; try another method.",
    )

    instance: Instance
    method: str
    options: Options = field(default_factory=dict)
    time_limit: float = 30.0
    traced: bool = True
    recording: Recording | None = None
    moves: tuple[int, ...] | None = None

    @property
    def has_decisions(self) -> bool:
        """Whether some items are forced or forbidden."""
        return any(isinstance(value, list | tuple) and value for value in self.options.values())

    @cached_property
    def key(self) -> str:
        loaded = self.recording and (self.recording.result, len(self.recording.events))
        parts = (self.method, sorted(self.options.items()), self.time_limit, self.traced, loaded, self.moves)
        return hashlib.sha256(repr((digest(self.instance), parts)).encode()).hexdigest()[:24]


@dataclass(frozen=True)
class Progress:
    """How far a job has come. The first one says that the work has begun.

    A solve sends its `incumbent` only when that is new, and `searching` is false once its method has
    returned. A reading sends the rows and columns of its table, once the file has been split into cells.
    """

    lower: float = 0.0
    incumbent: tuple[float, dict[str, Any]] | None = None
    nodes: int = 0
    searching: bool = True
    table_size: tuple[int, int] = (0, 0)


@dataclass(frozen=True)
class Turn:
    """Where a driven run stands. `nodes` has the number of the node at each position in the player's tree."""

    driver: Driver
    last_step: int
    nodes: list[int]


@dataclass(frozen=True)
class Replay:
    """A traced run, kept packed: the server only passes it on, until someone downloads it."""

    scene: str
    bounds: list[tuple[int, float | None, float | None]]
    has_tree: bool
    packed_events: bytes
    turn: Turn | None = None

    @property
    def size(self) -> int:
        return len(self.scene) + len(self.packed_events)

    def recording(self, request: Request, result: Result) -> Recording:
        options, events = pickle.loads(zlib.decompress(self.packed_events))
        return Recording(request.instance, options, events, result)


@dataclass(frozen=True)
class ReadRequest:
    """Files to read. If `main` is an instance, the extra tables are added to it."""

    excuses: ClassVar = Excuses(
        stopped="Reading was stopped. Your instance is kept.",
        killed="Reading ran out of memory or time, and was ended. Your instance is kept; try a smaller file.",
        crashed="The reader failed. Your instance is kept; try the file in another format.",
        queue_full="The server is full. Your file and your instance are kept: try again in a moment.",
    )

    problem: str
    main: Upload | Instance
    tables: dict[str, Upload] = field(default_factory=dict)
    overrides: Overrides = field(default_factory=dict)
    time_limit: float = settings.READ_SECONDS


@dataclass(frozen=True)
class FileContents:
    """What the files hold: `parts`, unless `reading` has an error, and for a trace its `recording`.

    The instance is still to be built, so that the user can change the goal without another reading.
    """

    reading: Reading
    parts: Parts | None = None
    recording: Recording | None = None


@dataclass(frozen=True)
class TaskRequest:
    """Work on an instance other than a solve.

    `function(instance, run, *arguments)` yields its findings, and must heed `run.must_stop()`. It is
    passed by name, so it must be defined at the top of a module.
    """

    excuses: ClassVar = Excuses(
        stopped="The work was stopped before it began.",
        killed="The work ran out of memory or time, and was ended. Your instance is kept.",
        crashed="The work failed. Your instance is kept.",
    )

    instance: Instance
    function: Callable[..., Iterable[Any]]
    arguments: tuple[Any, ...] = ()
    time_limit: float = 30.0

    @cached_property
    def key(self) -> str:
        parts = (self.function.__module__, self.function.__qualname__, self.arguments, self.time_limit)
        return hashlib.sha256(repr((digest(self.instance), parts)).encode()).hexdigest()[:24]


@dataclass(frozen=True)
class Found:
    """One thing that a task has yielded."""

    finding: object


@dataclass(frozen=True)
class Failure:
    """After a `refusal` of bad input the worker is used again. After any other failure it is replaced."""

    message: str
    refusal: bool = False


AnyRequest = Request | ReadRequest | TaskRequest


class Channel:
    """Pickled messages over a pair of pipes. When the other process ends, `CLOSED` arrives."""

    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._outgoing = outgoing
        self._lock = threading.Lock()
        self._inbox: queue.SimpleQueue[Any] = queue.SimpleQueue()
        threading.Thread(target=self._listen, args=(incoming,), daemon=True).start()

    def _listen(self, incoming: IO[bytes]) -> None:
        with incoming, suppress(EOFError, OSError, pickle.UnpicklingError, MemoryError):
            while True:
                self._inbox.put(pickle.load(incoming))
        self._inbox.put(CLOSED)

    def send(self, message: object) -> None:
        content = pickle.dumps(message)
        with self._lock, suppress(OSError, ValueError):
            self._outgoing.write(content)
            self._outgoing.flush()

    def receive(self, timeout: float | None = None) -> Any:
        """Return the next message, or None after `timeout` seconds."""
        try:
            return self._inbox.get(timeout=timeout)
        except queue.Empty:
            return None

    def close(self) -> None:
        with suppress(OSError):
            self._outgoing.close()
