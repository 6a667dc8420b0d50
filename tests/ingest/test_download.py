"""A server cannot hold a download, or fill the memory with one."""

import gzip
import socketserver
import threading
from contextlib import suppress

import pytest

from breakstudy.core.errors import InputError
from breakstudy.ingest.files import download

OK = b"HTTP/1.0 200 OK\r\n"
# By path: what is sent first, what follows it without end, and the seconds between.
ANSWERS = {
    "slow-body": (OK + b"\r\n", b"1", 0.02),
    "slow-header": (OK + b"Server: ", b"x", 0.02),
    "endless": (OK + b"\r\n", b"1" * 100_000, 0),
    "packed": (OK + b"Content-Encoding: gzip\r\n\r\n" + gzip.compress(bytes(2_000_000)), b"", 0),
    "endless-redirect": (b"HTTP/1.0 302 Found\r\nLocation: /small\r\n\r\n", b"1", 0.02),
    "small": (OK + b"\r\ndata", b"", 0),
}


@pytest.fixture
def server(monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.setattr("breakstudy.ingest.limits.MAX_BYTES", 1_000_000)
    over = threading.Event()

    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            first, more, pause = ANSWERS[self.request.recv(4096).split()[1].decode()[1:]]
            with suppress(OSError):
                self.request.sendall(first)
                while more and not over.wait(pause):
                    self.request.sendall(more)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as listener:
        threading.Thread(target=listener.serve_forever, args=(0.01,), daemon=True).start()
        yield f"http://127.0.0.1:{listener.server_address[1]}"
        over.set()
        listener.shutdown()


@pytest.mark.parametrize("path", ["slow-body", "slow-header"])
def test_a_trickle_is_given_up(server, path, monkeypatch):
    monkeypatch.setattr(download, "FIRST_SECONDS", 0.3)
    with pytest.raises(InputError, match="had not arrived"):
        download.download(f"{server}/{path}")


@pytest.mark.parametrize("path", ["endless", "packed"])
def test_the_size_is_bounded(server, path):
    with pytest.raises(InputError, match="larger than the limit"):
        download.download(f"{server}/{path}")


def test_the_body_of_a_redirect_is_not_read(server):
    assert download.download(f"{server}/endless-redirect") == b"data"
