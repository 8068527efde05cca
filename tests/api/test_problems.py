import pytest


def detail_of(response, status):
    assert response.status_code == response.json()["status"] == status
    assert response.headers["Content-Type"] == "application/problem+json"
    return response.json()["detail"]


@pytest.mark.parametrize(
    ("url", "status", "expected"),
    [
        ("/code", 422, "m is missing"),
        ("/code?m=four", 422, "give a whole number"),
        ("/code?m=4&m=5", 422, "given twice"),
        ("/code?m=17", 422, "from 3 to 16"),
        ("/code?m=8&r1=16", 422, "r1 = 16 does not divide 255; for m = 8 choose 3, 5, 15, 17, 51"),
        ("/code?m=4&orderng=cyclic", 422, "did you mean ordering?"),
        ("/code?m=5&rho=2&r1=31", 422, "r1 applies only to R(1,m)"),
        ("/code?m=5&rho=2&infoset=searched", 422, "applies only to R(1,m)"),
        ("/code?m=5&rho=2&designed_distance=3", 422, "give only one"),
        ("/code?m=4&defining_set=0,1,2", 422, "4 is missing"),
        ("/pdset?m=8&kind=hamming&r1=17", 422, "r1 = 255"),
        ("/pdset?m=5&kind=minimal&rho=2", 422, "applies only to R(1,m)"),
        ("/pdset?m=16&permutation=true&limit=100", 422, "1 to 21"),
        ("/matrix?m=4&limit=0", 422, "limit = 0"),
        ("/matrix?m=4&offset=-1", 422, "offset = -1"),
        ("/health?verbose=1", 422, "takes none"),
        ("/decod", 404, "did you mean /decode?"),
        ("/web/%2e%2e/main.py", 404, "no route"),
        ("/decode", 405, "use POST"),
    ],
)
def test_bad_queries(server, url, status, expected):
    assert expected in detail_of(server.get(url), status)


@pytest.mark.parametrize(
    ("path", "body", "expected"),
    [
        ("/decode", "", "word is missing"),
        ("/decode", '{"word": 3368}', "JSON number"),
        ("/decode", '{"word": 0110}', "JSON number"),
        ("/decode", '{"word": 33a8}', "JSON number"),
        ("/decode", '{"word": ' + "1" * 5000 + "}", "double quotes"),
        ("/decode", '{"wrod": "3368"}', "did you mean word?"),
        ("/decode", "{\u201cword\u201d: \u201c3368\u201d}", "curly quotes"),
        ("/decode", "{'word': '3368'}", "double quotes"),
        ("/decode", "'{word:3368}'", "cmd.exe"),
        ("/decode", "{word: 3368}", "shell"),
        ("/decode", "word=3368", "form"),
        ("/decode", '{"word": "3368", "word": "bb28"}', "given twice"),
        ("/decode?m=4", '{"word": "3368", "m": 5}', "given twice"),
        ("/decode", '{"word": "3368", "codeword": "3368"}', "only one"),
        ("/decode", '{"word": "3368", "m": true}', "not true or false"),
        ("/decode", '{"word": "3368", "m": NaN}', "NaN"),
        ("/decode", '{"word": "3368", "m": 1e999}', "m = inf"),
        ("/decode", '{"word": "\\ud800"}', "holds"),
        ("/decode", '{"\\ud800": 1}', "not a field"),
        ("/decode", '{"word": "3368", "ordering": "\\ud800"}', "ordering"),
        ("/decode", b"\x80\x81\xfe", "holds"),
        ("/decode", '{"word": ' + "[" * 100_000, "nested"),
        ("/decode", '{"word": "3368", "pdset": "hamming"}', "use method = algorithm1"),
        ("/decode", '{"word": "3368", "method": "hadamard", "rho": 2}', "R(1,m)"),
        ("/decode", '{"word": "3368", "trace_limit": 3}', "add trace"),
        ("/decode/batch?designed_distance=5&encoding=polynomial", "3368", "R(1,m)"),
        ("/decode/batch", '{"words": "3368"}', "give an array"),
        ("/decode/batch", "", "empty"),
        ("/encode", '{"message": "1011", "m": 4}', "give exactly 5"),
        ("/encode", '{"message": "101"}', "4 to 17 bits"),
        ("/encode", '{"message": "10110", "rho": 2}', "m is missing"),
        ("/channel", '{"word": "3368"}', "exactly one"),
        ("/simulate", '{"m": 4}', "exactly one"),
        ("/simulate", '{"m": 4, "errors": [1], "words": 0}', "words = 0"),
        ("/simulate", '{"m": 4, "errors": "0-5"}', "'0-5' is not allowed"),
        ("/simulate", '{"m": 4, "errors": 3}', "square brackets"),
        ("/simulate", "[1]", "JSON object"),
        ("/pdset/verify", '{"m": 4, "exponents": [0, 1.5]}', "exponents[1]"),
    ],
    ids=lambda value: ascii(value)[:30],
)
def test_bad_bodies(server, path, body, expected):
    assert expected in detail_of(server.post(path, content=body), 422)


def test_a_form_upload_is_told_how_to_send_the_file(server):
    response = server.post("/decode/batch", files={"file": b"3368"})
    assert "--data-binary" in detail_of(response, 415)


@pytest.mark.parametrize(
    ("path", "make_body", "expected"),
    [
        ("/decode", lambda: b" " * (2**24 + 1), "16777216 bytes"),
        ("/decode/batch", lambda: (b" " * 2**20 for _ in range(17)), "16777216 bytes"),
        ("/decode/batch", lambda: "3368\n" * 100_001, "100000 words"),
        ("/decode/batch", lambda: '{"words": [' + '"3368",' * 100_000 + '"3368"]}', "100000 words"),
        ("/decode/batch", lambda: '{"words": [' + "[]," * 2_000_000 + "[]]}", "100000 words"),
        ("/decode/batch", lambda: "3368" + "\n" * 400_000, "lines"),
        ("/decode/batch?rho=2", lambda: ("f" * 64 + "\n") * 5000, "at most 4112"),
        ("/simulate", lambda: '{"m": 16, "errors": [1, 2], "words": 3000}', "limit of 4096"),
    ],
)
def test_the_default_limits(server, path, make_body, expected):
    assert expected in detail_of(server.post(path, content=make_body()), 413)
