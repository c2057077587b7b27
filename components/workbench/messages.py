"""The messages that the browser's widgets send. `components/web/types/server.d.ts` is the browser's side."""

import logging
import reprlib
import threading
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal, TypeVar

from boundwalk.components.jobs.messages import Options
from boundwalk.solvers.readwrite.plan import OVERRIDE_OF_ROLE, Role

_log = logging.getLogger(__name__)
Value = TypeVar("Value")
Message = TypeVar("Message")


class MessageError(ValueError):
    """A message is malformed, or of a kind that its widget does not send."""


@dataclass(frozen=True)
class OpenRun:
    """Watch another run on the same instance, which a step offered."""

    method: str
    options: Options


@dataclass(frozen=True)
class OpenExport:
    """Show the files that the run can be exported as."""


@dataclass(frozen=True)
class Pick:
    """A click in a still picture or a driven run. `target` is a view and an element, as in "network/v3"."""

    target: str


@dataclass(frozen=True)
class SetRole:
    """A new role for a column of an uploaded table, by its number in the file."""

    column: int
    role: Role


@dataclass(frozen=True)
class Edit:
    """The whole draft, after a change or a press of Solve or Arrange.

    The draft's content is not checked here: it may be unfinished, and `drafts.instance_of` says what it
    lacks.
    """

    kind: Literal["edit", "solve", "arrange"]
    edition: str
    draft: dict[str, object]


@dataclass(frozen=True)
class SavedMethod:
    """A drawing's method. It is `preferred` if the user picked it, and then holds for later edits too."""

    name: str
    options: Options
    preferred: bool


@dataclass(frozen=True)
class Restore:
    """The draft that the browser saved on an earlier visit.

    `current` tells whether it was the instance in use, and `editing` whether the editor was open. The draft
    may be any value, since storage can be damaged.
    """

    draft: object
    current: bool
    editing: bool
    method: SavedMethod | None


PlayerMessage = OpenRun | OpenExport
EditorMessage = Edit | Restore


def from_player(raw: object) -> PlayerMessage:
    match _field(raw, "kind", str):
        case "open-run":
            return OpenRun(_field(raw, "method", str), _field(raw, "options", dict))
        case "export":
            return OpenExport()
        case kind:
            raise MessageError(f"The player sends no message of the kind {reprlib.repr(kind)}.")


def from_still(raw: object) -> Pick:
    match _field(raw, "kind", str):
        case "pick":
            return Pick(_field(raw, "target", str))
        case kind:
            raise MessageError(f"A still picture sends no message of the kind {reprlib.repr(kind)}.")


def from_file_grid(raw: object) -> SetRole:
    match _field(raw, "kind", str):
        case "set-role":
            name = _field(raw, "role", str)
            for role in OVERRIDE_OF_ROLE:
                if role == name:
                    return SetRole(_field(raw, "column", int), role)
            raise MessageError(f"There is no role {reprlib.repr(name)}.")
        case kind:
            raise MessageError(f"The file's grid sends no message of the kind {reprlib.repr(kind)}.")


def from_editor(raw: object) -> EditorMessage:
    match _field(raw, "kind", str):
        case "edit" | "solve" | "arrange" as action:
            return Edit(action, _field(raw, "edition", str), _field(raw, "draft", dict))
        case "restore":
            current, editing = _field(raw, "current", bool), _field(raw, "editing", bool)
            return Restore(_field(raw, "draft", object), current, editing, _saved_method(raw))
        case kind:
            raise MessageError(f"The editor sends no message of the kind {reprlib.repr(kind)}.")


def _saved_method(raw: object) -> SavedMethod | None:
    """A drawing whose method is missing or damaged must still open."""
    try:
        method = _field(raw, "method", dict)
        name, options = _field(method, "name", str), _field(method, "options", dict)
        return SavedMethod(name, options, _field(method, "preferred", bool))
    except MessageError:
        return None


def receiver(
    parse: Callable[[object], Message], on_message: Callable[[Message], None]
) -> Callable[[object], None]:
    """Return a function that parses a raw message and hands it on. A bad message is only logged."""

    def receive(raw: object) -> None:
        try:
            on_message(parse(raw))
        except MessageError as error:
            _log.error("Ignored a message from the browser. %s", error)

    return receive


class Inbox:
    """The other end of `shared/outbox.js`, which repeats its messages until `handled` has their stamp."""

    def __init__(self) -> None:
        self.handled = 0
        # Streamlit may start a rerun while the previous one is still running in another thread.
        self._lock = threading.Lock()

    def receiver(self, identity: str, receive: Callable[[object], None]) -> Callable[[object], None]:
        """Return a function that takes a batch of letters, and hands each message on once, in order.

        A letter from a widget of another `identity` is about a run, a picture or a file that has been
        replaced since. It counts as handled, and has no effect.
        """

        def open_all(letters: list[object]) -> None:
            with self._lock:
                for letter in letters:
                    stamp = _field(letter, "stamp", int)
                    if stamp <= self.handled:
                        continue
                    self.handled = stamp
                    if _field(letter, "identity", str) == identity:
                        receive(_field(letter, "message", object))

        return receiver(lambda raw: _field(raw, "letters", list), open_all)


def _field(raw: object, name: str, expected: type[Value]) -> Value:
    if not isinstance(raw, dict) or name not in raw:
        raise MessageError(f"It has no {name!r}: {reprlib.repr(raw)}.")
    value = raw[name]
    # Python counts True and False as integers, and JSON does not.
    if not isinstance(value, expected) or (expected is int and isinstance(value, bool)):
        raise MessageError(f"Its {name!r} should be of type {expected.__name__}, not {reprlib.repr(value)}.")
    return value
