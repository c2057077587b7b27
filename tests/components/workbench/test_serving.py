from streamlit import net_util
from streamlit.web.server import server_util

from boundwalk.components.workbench import server


def test_a_request_from_an_unknown_origin_is_refused_without_asking_another_host(monkeypatch):
    asked, commands = [], []
    monkeypatch.setattr(net_util, "_make_blocking_http_get", lambda url, timeout: asked.append(url))
    monkeypatch.setattr(net_util, "get_internal_ip", lambda: "127.0.0.1")
    # Only so that the original is put back afterwards.
    monkeypatch.setattr(net_util, "get_external_ip", net_util.get_external_ip)
    monkeypatch.setattr(server.streamlit_cli, "main", lambda command, **_: commands.append(command))
    server.serve(8600, "localhost", "/class/")
    assert {"--server.port=8600", "--server.address=localhost", "--server.baseUrlPath=class"} <= set(
        commands[0]
    )
    assert not server_util.is_url_from_allowed_origins("http://elsewhere.invalid")
    assert asked == []
