"""Clients that speak HTTP in their own way, or stop speaking it."""

import json
import signal
import socket
import sys
import urllib.error
import urllib.request
from contextlib import ExitStack, closing
from http.client import HTTPConnection, HTTPResponse
from selectors import EVENT_READ, DefaultSelector

import pytest

from tests.support.servers import serve, wait_until

# As Java's HttpClient and `curl --http2` send them.
H2C = {"Connection": "Upgrade, HTTP2-Settings", "Upgrade": "h2c", "HTTP2-Settings": "AAMAAABk"}
UVICORN = [sys.executable, "-m", "uvicorn", "permdec.main:app"]
DECODE = b"POST /decode HTTP/1.1\r\nHost: lab\r\nContent-Length: 4\r\n\r\n3368"
LARGE_PAGE = b"GET /matrix?m=16&kind=parity_check&limit=400 HTTP/1.1\r\nHost: lab\r\n\r\n"


@pytest.fixture(scope="module")
def impatient():
    with serve(PERMDEC_CLIENT_TIMEOUT_SECONDS="0.5", PERMDEC_MAX_BODY_BYTES="100000") as server:
        yield server


def connect(server, sent=b""):
    connection = socket.create_connection(("127.0.0.1", server.base_url.port), timeout=20)
    connection.sendall(sent)
    return connection


def answer_on(connection):
    with HTTPResponse(connection) as answer:
        answer.begin()
        return answer.status, json.load(answer)


def is_cut_off(connection):
    """Whether the server has closed its end, found without reading what it sent."""
    try:
        connection.send(b"\r\n")
    except ConnectionError:
        return True
    return False


def test_an_offer_to_upgrade_is_declined_and_the_body_is_kept(server):
    bodies = [(b"3368", 1), (b"3368\n" * 30_000, 30_000), (iter([b"33", b"68\nbb28"]), 2)]
    with closing(HTTPConnection("127.0.0.1", server.base_url.port, timeout=20)) as connection:
        for body, words in bodies:
            connection.request("POST", "/decode/batch", body, H2C)
            assert json.load(connection.getresponse())["summary"]["decoded"] == words


@pytest.mark.parametrize("piece", [1, 7, 10_000])
def test_an_offer_to_upgrade_may_arrive_in_any_pieces(server, piece):
    offer = b"Connection: upgrade%s\r\nUpgrade: h2c\r\nHost"
    sent = b"".join(DECODE.replace(b"Host", offer % more) for more in (b"", b"", b", close"))
    with connect(server) as connection, connection.makefile("rb") as answers:
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        for start in range(0, len(sent), piece):
            connection.sendall(sent[start : start + piece])
        assert answers.read().count(b'"codeword":"bb28"') == 3


@pytest.mark.parametrize(("parser", "expected"), [("h11", "bb28"), ("httptools", "--http h11")])
def test_plain_uvicorn_keeps_the_body_or_says_how_to(parser, expected):
    # In one piece: uvicorn gives a body that comes later a 400 of its own.
    sent = DECODE.replace(b"Host", b"Connection: upgrade\r\nUpgrade: h2c\r\nHost")
    command = [*UVICORN, "--http", parser, "--root-path", "/lab"]
    with serve(command=command) as server, connect(server, sent) as connection:
        assert expected in str(answer_on(connection))


def test_a_small_body_that_stalls_gets_408(impatient):
    with connect(impatient, DECODE[:-1]) as connection:
        assert answer_on(connection)[0] == 408
        assert connection.recv(1) == b""


@pytest.mark.parametrize("sent", [b"", DECODE[:30]], ids=["nothing", "half a head"])
def test_a_request_that_never_begins_is_cut_off(impatient, sent):
    with connect(impatient, sent) as connection:
        assert connection.recv(1) == b""


def test_an_answer_that_is_never_read_is_cut_off(impatient):
    with connect(impatient, LARGE_PAGE) as connection:
        connection.recv(1)
        # The test's own sending counts as life, so it leaves gaps longer than the timeout.
        wait_until(lambda: is_cut_off(connection), pause=1)


def test_slow_work_is_not_taken_for_a_stalled_client(impatient):
    body = {"m": 7, "exponents": [26, 39, 46, 62, 65, 93, 119], "s": 20}
    assert impatient.post("/pdset/verify", json=body).status_code == 200


def test_stalled_clients_cannot_hold_up_sigterm():
    patience = {"PERMDEC_CLIENT_TIMEOUT_SECONDS": "1000", "PERMDEC_SHUTDOWN_SECONDS": "0.3"}
    with (
        serve(**patience) as server,
        connect(server, DECODE[:-1]),
        server.stream("POST", "/decode/batch", content=b"3368\n" * 100_000),
    ):
        server.process.terminate()
        server.process.wait(20)


@pytest.mark.parametrize(
    ("path", "chunked", "status"),
    [("/decode/batch", False, 413), ("/decode/batch", True, 413), ("/decod", False, 404)],
)
def test_urllib_reads_the_refusal_of_a_large_upload(impatient, path, chunked, status):
    body = [b"3368\n" * 200_000] * 20
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    with pytest.raises(urllib.error.HTTPError) as refusal:
        opener.open(impatient.url + path, body if chunked else b"".join(body))
    with refusal.value as answer:
        assert json.load(answer)["status"] == status


def test_an_endless_upload_is_not_read_for_ever(server):
    head = DECODE.replace(b": 4", b": %d" % 2**40)
    with connect(server, head) as connection, pytest.raises(ConnectionError):  # noqa: PT012
        for _ in range(300):
            connection.sendall(bytes(2**20))


def test_a_refusal_of_a_whole_body_keeps_the_connection(server):
    with connect(server, DECODE.replace(b"3368", b"zzzz")) as connection:
        assert answer_on(connection)[0] == 422
        connection.sendall(DECODE)
        assert answer_on(connection)[0] == 200


def test_a_crowd_is_let_in_together(server):
    """Counted in turns: while the last waits for an answer, the first must not get dozens."""
    with ExitStack() as stack, DefaultSelector() as selector:
        server.process.send_signal(signal.SIGSTOP)
        try:
            crowd = [stack.enter_context(connect(server, DECODE)) for _ in range(100)]
        finally:
            server.process.send_signal(signal.SIGCONT)
        for connection in crowd:
            selector.register(connection, EVENT_READ)
        answers = dict.fromkeys(crowd, 0)
        while not all(answers.values()):
            for key, _ in selector.select():
                assert answer_on(key.fileobj)[0] == 200
                answers[key.fileobj] += 1
                key.fileobj.sendall(DECODE)
    assert max(answers.values()) < 10


def test_head_works_wherever_get_does(server):
    paths = server.get("/openapi.json").json()["paths"]
    queries = {
        path: {p["name"]: p["example"] for p in get.get("parameters", ()) if "example" in p}
        for path, methods in paths.items()
        if (get := methods.get("get"))
    }
    for path, query in (queries | dict.fromkeys(["/", "/web/main.js", "/docs"])).items():
        head, get = (server.request(method, path, params=query) for method in ("HEAD", "GET"))
        assert (head.status_code, head.content) == (200, b""), path
        assert head.headers["Content-Type"] == get.headers["Content-Type"]
    assert server.post("/code").headers["Allow"] == "GET, HEAD"
    assert server.head("/decode").headers["Allow"] == "POST"
