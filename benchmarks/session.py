"""A user without a browser: it speaks Streamlit's own protocol, so thirty of them cost almost nothing."""

import base64
import json
import time
import zlib
from dataclasses import dataclass
from typing import Any

from streamlit.proto.BackMsg_pb2 import BackMsg
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg
from websockets.asyncio.client import ClientConnection, connect


@dataclass
class Screen:
    """What one action brought: the seconds until the player had its steps, and the steps."""

    seconds: float
    steps: list[dict[str, Any]]


class Session:
    def __init__(self, url: str, page: str, query: str = "") -> None:
        self._address = f"{url.replace('http', 'ws', 1)}/_stcore/stream"
        self._page, self._query = page, query
        self._widgets: dict[str, str] = {}
        self._socket: ClientConnection

    async def __aenter__(self) -> "Session":
        self._socket = await connect(self._address, max_size=None, proxy=None, open_timeout=60)
        return self

    async def __aexit__(self, *_: object) -> None:
        await self._socket.close()

    async def open(self) -> Screen:
        return await self._watch(self._message())

    async def click(self, label: str) -> Screen:
        message = self._message()
        message.rerun_script.widget_states.widgets.add(id=self._widgets[label], trigger_value=True)
        return await self._watch(message)

    async def choose(self, label: str, option: str) -> Screen:
        message = self._message()
        message.rerun_script.widget_states.widgets.add(id=self._widgets[label], string_value=option)
        return await self._watch(message)

    async def follow(self, query: str) -> Screen:
        self._query = query
        return await self.open()

    def _message(self) -> BackMsg:
        message = BackMsg()
        message.rerun_script.page_name = self._page
        message.rerun_script.query_string = self._query
        return message

    async def _watch(self, message: BackMsg) -> Screen:
        started = time.perf_counter()
        await self._socket.send(message.SerializeToString())
        screen = None
        while True:
            reply = ForwardMsg.FromString(await self._socket.recv(decode=False))
            if reply.WhichOneof("type") == "script_finished":
                if reply.script_finished == ForwardMsg.FINISHED_SUCCESSFULLY:
                    if screen is None:
                        raise RuntimeError("The page came without a player.")
                    return screen
            elif scene := self._read(reply.delta.new_element):
                steps = json.loads(zlib.decompress(base64.b64decode(scene)))["steps"]
                screen = Screen(time.perf_counter() - started, steps)

    def _read(self, element: Any) -> str | None:
        """Note the widgets, raise on any error shown, and return the player's packed scene."""
        kind = element.WhichOneof("type")
        if kind in ("button", "selectbox"):
            self._widgets[getattr(element, kind).label] = getattr(element, kind).id
        if kind == "exception" or (kind == "html" and 'class="bw-say bw-say-problem"' in element.html.body):
            raise RuntimeError(f"The page shows an error: {element}")
        return json.loads(element.bidi_component.json).get("scene") if kind == "bidi_component" else None
