"""What all routes share: the shape of errors, and queries that do not grow with the data."""

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from tests.workbench.support import LEXICON, SENTENCE, entry
from workbench import limits


@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"{", 400),
        (b"[]", 400),
        (b"null", 400),
        (b"\xff", 400),
        (b'{"text": NaN}', 400),
        (b'{"text": "\\ud800"}', 400),
        (b'{"text": "a\\u0000"}', 400),
        pytest.param(b"[" * 100_000, 400, id="deep"),
        pytest.param(b" " * (limits.JSON_BYTES + 1), 413, id="large"),
    ],
)
def test_a_body_that_is_not_what_it_should_be_gets_the_usual_error(body, status, owner):
    response = owner.client.post(f"/api/v1/{LEXICON}items/", body, content_type="application/json")
    assert response.status_code == status
    assert {"code", "detail", "hint"} <= response.json().keys()


@pytest.mark.parametrize("path", ["lexicons", "nothing/", "lexicons/a%00b/", "proposals/99999999999999999999/"])
def test_an_unknown_route_gets_the_usual_error(path, owner):
    assert owner.ask("GET", path, expect=404)["code"] == "not_found"


def test_a_mistyped_lexicon_gets_a_hint(owner):
    assert owner.on("en-hee").get(expect=404)["hint"] == "Did you mean en-he?"


def test_every_other_address_is_the_page_which_loads_nothing_from_elsewhere(visitor):
    response = visitor.client.get("/en-he/entries/and%2For")
    assert (response.status_code, response["Cache-Control"]) == (200, "no-store")
    assert response["Content-Security-Policy"].startswith("default-src 'self';")


def test_queries_do_not_grow_with_the_data(reviewer, queue):
    def grow(numbers):
        for number in numbers:
            reviewer.add(entry(f"zork{number} NOUN", "main"), layer="work")
            reviewer.edit(f"zork{number} NOUN", entry(f"zork{number} NOUN", "mine"), layer=label)
            reviewer.edit("father NOUN", entry("father NOUN", number), layer="work")
            proposal = reviewer.propose(label, *reviewer.keys(layer=label))
            run = reviewer.run(reviewer.corpus(f"{SENTENCE}\n" * number))
        queue.work()
        version = reviewer.upload(*(entry(f"new{number} NOUN", "x") for number in numbers), layer="work")["version"]
        tails = ["", "items/", "item/history/", "versions/", f"versions/{version}/", "addenda/", "proposals/", "runs/"]
        paths = {tail.replace(str(version), "N"): LEXICON + tail for tail in [*tails, f"addenda/{label}/items/"]}
        paths |= {"proposal": f"proposals/{proposal['id']}/", "results": f"runs/{run['id']}/results/"}
        return {name: queries(path) for name, path in paths.items()}

    def queries(path):
        with CaptureQueriesContext(connection) as captured:
            reviewer.ask("GET", path, key="father NOUN")
        return len(captured)

    reviewer.add(entry("father NOUN", "x"))
    label = reviewer.start_addendum("drafts")
    assert grow(range(1, 3)) == grow(range(3, 9))


def test_a_sentence_takes_the_same_queries_however_long_it_is(owner):
    def queries(length):
        rows = [{"form": f"w{n}", "lemma": f"w{n}", "upos": "NOUN", "head": n, "deprel": "dep"} for n in range(length)]
        with CaptureQueriesContext(connection) as captured:
            owner.post("select/", {"rows": rows})
        return len(captured)

    owner.upload(*(entry(f"w{number} NOUN", "x") for number in range(40)))
    assert queries(2) == queries(40)


@pytest.mark.skipif(connection.vendor != "sqlite", reason="It counts SQLite's steps.")
def test_no_request_but_a_search_reads_through_a_large_lexicon(reviewer, owner):
    """Counts the steps of SQLite's virtual machine, which a bad query plan multiplies."""

    def steps(request):
        counted = []
        connection.connection.set_progress_handler(lambda: counted.append(None), 10)
        try:
            request()
        finally:
            connection.connection.set_progress_handler(None, 0)
        return len(counted)

    def costs(size):
        reviewer.upload(*(entry(f"zork{number} NOUN", "x") for number in range(size)))
        paths = ["", "item/", "item/history/", "addenda/", "addenda/owner/personal/items/", "versions/", "vocabulary/"]
        return {path: steps(lambda path=path: owner.get(path, key="father NOUN")) for path in paths} | {
            "list": steps(owner.keys),
            "beginning": steps(lambda: owner.keys(q="zo")),
            "select": steps(owner.words),
            "save": steps(lambda: owner.edit("father NOUN", entry("father NOUN", size))),
        }

    owner.save(reviewer.add(entry("father NOUN", "main")), entry("father NOUN", "mine"))
    small, large = costs(1_100), costs(3_300)
    assert [name for name in small if large[name] > small[name] * 1.3 + 100] == []
