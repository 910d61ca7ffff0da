"""For those it is not shared with, admins included, an addendum does not exist."""

import re
from copy import deepcopy

import pytest

from tests.workbench import routes
from tests.workbench.routes import CAST, LINK_RULE, PRIVATE, PRIVATE_SIGNS, PUBLIC_LINK, SECRET, Expectation
from tests.workbench.support import LEXICON, SENTENCE, SENTENCE_ROWS, content, entry, glossary, rolled_back

# Times, ids and secrets that are new in each answer.
FRESH = re.compile(r'"(created|secret|path)":"[^"]*"|"id":"[0-9a-f-]{36}"|"etag":"\\"[^\\]*\\""')


def answer(person, route, expectation, world, **query):
    """Leaves the database and the person's cookies as they were."""
    cookies = deepcopy(person.client.cookies)
    with rolled_back():
        response = routes.send(person, route, expectation, world, **query)
        person.client.cookies = cookies
        return response.status_code, FRESH.sub("", content(response))


def all_answers(person, world):
    """To every request as it stands, without naming the addendum, and naming it in each parameter alone."""
    answers = {}
    for route, expectation in routes.expectations(world).items():
        if "{lexicon}" in route or (route.startswith("GET") and route != "GET schema/"):
            plain = expectation._replace(query={k: v for k, v in expectation.query.items() if v != PRIVATE})
            for name in ["", "addenda", "layer", "at"] if plain != expectation else [""]:
                answers[route, name] = answer(person, route, plain, world, **{name: PRIVATE})
    return answers


def guesses_at_signs():
    """Requests that name the private signs, links and rules, or nearly do. Most are errors to others."""
    near = SECRET[:-1]
    drafts = [
        # It would break a private link.
        "Sign lamb (en) : count-noun\n  <QUALIA> = human\nFinish",
        f"Link lamb_{SECRET} / seh\nFinish",
        f"Link lamb+{near}-form / seh\nFinish",
        f"Link lamb / seh\n  Except {near}-pair\nFinish",
    ]
    keys = {"sign": f"lamb_{SECRET} (en)", "lexical-rule": f"{SECRET}-form (en)"}
    keys |= {"link": f"lamb / {SECRET}", "link-rule": f"{SECRET}-pair"}
    yield from (("POST check/", {"text": text}, {}) for text in drafts)
    yield from (("POST expansion/", {"text": text}, {}) for text in drafts)
    for kind, key in keys.items():
        yield "GET items/", None, {"kind": kind, "q": near}
        yield "GET item/", None, {"kind": kind, "key": key}
        yield "GET item/history/", None, {"kind": kind, "key": key}
        yield "POST items/", {"text": PRIVATE_SIGNS[kind]}, {}
    yield "GET links/", None, {"word": SECRET, "reverse": True}
    yield "GET links/", None, {"word": f"lamb{SECRET}"}
    yield "GET links/suggestions/", None, {"word": "lamb"}
    yield "GET links/structure/", None, {"link": keys["link"]}
    yield "GET links/structure/", None, {"link": PUBLIC_LINK, "rules": keys["link-rule"]}
    yield "POST link-rule/derived/", {"text": LINK_RULE.replace("animal-grinding", f"{near}-form")}, {}
    yield "POST link-rule/verdicts/", {"text": LINK_RULE, "link": keys["link"]}, {}
    yield "POST link-rule/verdicts/", {"text": PRIVATE_SIGNS["link-rule"], "link": PUBLIC_LINK}, {}


def answers_to_guesses(person, world):
    return {
        (route, str(body), str(query)): answer(
            person, route.replace(" ", f" {LEXICON}"), Expectation((), body), world, **query
        )
        for route, body, query in guesses_at_signs()
    }


@pytest.fixture
def world(owner, reviewer, queue):
    return routes.public_world(owner, reviewer, queue)


def test_every_route_has_an_expectation(world, owner):
    routes.add_private_addendum(world, owner)
    assert sorted(routes.api_routes()) == sorted(routes.expectations(world))


@pytest.mark.parametrize("role", CAST)
def test_every_route_gives_each_of_the_cast_their_due(role, world, owner, person, visitor):
    routes.add_private_addendum(world, owner)
    is_teammate = role in ("editor", "reader")
    asker = visitor if role == "visitor" else person("teammate" if is_teammate else role)
    if is_teammate:
        owner.share(PRIVATE, asker, may_edit=role == "editor")
    expectations = routes.expectations(world)
    statuses = {route: answer(asker, route, each, world)[0] for route, each in expectations.items()}
    assert statuses == {route: each.statuses[CAST.index(role)] for route, each in expectations.items()}


@pytest.mark.parametrize("name", ["outsider", "reviewer", "admin", "visitor"])
def test_every_answer_is_as_if_the_addendum_had_never_existed(name, world, owner, teammate, person, visitor):
    asker = visitor if name == "visitor" else person(name)
    with rolled_back():
        routes.add_private_addendum(world, owner)
        owner.share(PRIVATE, teammate)
        answers, guesses = all_answers(asker, world), answers_to_guesses(asker, world)
    assert answers == all_answers(asker, world)
    assert guesses == answers_to_guesses(asker, world)
    assert SECRET not in str(answers).lower()


def test_the_same_requests_do_show_the_secret_to_its_owner(world, owner):
    routes.add_private_addendum(world, owner)
    showing = {route for (route, _), (_, body) in all_answers(owner, world).items() if SECRET in body.lower()}
    tails = {route.split("}/", 1)[1] for route in showing}
    assert {"items/", "item/", "item/history/", "check/", "vocabulary/", "export/", "versions/", "select/"} <= tails
    assert {"search/", "preview/examples/", "tests/", "pairs/"} <= tails
    assert {"dictionaries/", "articles/", "articles/search/", "subject-areas/"} <= tails
    assert "GET learning/{job}/" in showing
    assert {"GET imports/{job}/", "GET lexicons/{lexicon}/dictionaries/{dictionary}/notes/"} <= showing
    assert {"links/", "links/suggestions/", "expansion/", "link-rule/derived/", "link-rule/verdicts/"} <= tails


def test_each_guess_at_a_private_sign_would_tell_its_owner_something(world, owner):
    before = answers_to_guesses(owner, world)
    routes.add_private_addendum(world, owner)
    assert [guess for guess, answered in answers_to_guesses(owner, world).items() if answered == before[guess]] == []


def test_a_private_link_neither_keeps_a_sign_from_being_deleted_nor_is_named(world, owner, reviewer):
    sign = reviewer.add("Sign zork (en) : count-noun\nFinish")
    routes.add_private_addendum(world, owner)
    owner.add(f"Link zork / {SECRET}\nFinish")
    assert reviewer.post("expansion/", {"text": sign["text"]})["needed_by"] == []
    assert SECRET in owner.remove(sign, expect=409)["detail"]
    reviewer.remove(sign)


def test_it_is_gone_for_a_teammate_once_the_sharing_ends(world, owner, teammate, queue):
    corpus, addendum = teammate.corpus(SENTENCE_ROWS), f"{LEXICON}addenda/{PRIVATE}/"
    share = addendum + "shares/teammate/"
    endings = {"revoked": (owner, share), "left": (teammate, share), "deleted": (owner, addendum)}
    with rolled_back():
        routes.add_private_addendum(world, owner)
        owner.share(PRIVATE, teammate, may_edit=True)
        teammate.switch_on(PRIVATE)
        run = teammate.run(corpus)
        queue.work()
        assert SECRET in str(teammate.ask("GET", f"runs/{run['id']}/results/"))
        answers = {}
        for ending, (ender, path) in endings.items():
            with rolled_back():
                ender.ask("DELETE", path)
                for tail in ("", "results/", "missing/", "coverage/", f"compare/{run['id']}/"):
                    teammate.ask("GET", f"runs/{run['id']}/{tail}", expect=404)
                answers[ending] = all_answers(teammate, world)
    assert answers == dict.fromkeys(endings, all_answers(teammate, world))


def test_a_share_follows_a_renamed_addendum_and_not_its_old_name(world, owner, teammate):
    owner.share(owner.start_addendum("private"), teammate)
    teammate.switch_on(PRIVATE)
    owner.ask("PATCH", f"{LEXICON}addenda/{PRIVATE}/", {"name": "renamed"})
    assert teammate.get()["addenda"] == ["owner/renamed"]
    with rolled_back():
        routes.add_private_addendum(world, owner)
        answers = all_answers(teammate, world)
    assert answers == all_answers(teammate, world)


def test_a_teammate_is_not_told_who_else_it_is_shared_with(owner, teammate, outsider):
    label = owner.start_addendum("medical")
    for other in (teammate, outsider):
        owner.share(label, other)
    assert [each["username"] for each in teammate.get(f"addenda/{label}/")["shares"]] == ["teammate"]


def test_a_reviewer_sees_the_proposed_items_and_nothing_else_of_the_addendum(world, owner, reviewer):
    routes.add_private_addendum(world, owner)
    owner.add(entry("dog NOUN", "proposed"))
    proposal = owner.propose(PRIVATE, "dog NOUN")
    owner.edit("dog NOUN", entry("dog NOUN", SECRET))
    seen = [reviewer.get("proposals/"), reviewer.proposal(proposal), reviewer.decide(proposal, "accept")]
    seen += [reviewer.get("versions/"), reviewer.history("dog NOUN")]
    assert "proposed" in str(seen)
    assert not re.search(f"{SECRET}|private", str(seen), re.IGNORECASE)


def test_restoring_from_a_private_addendum_does_not_name_it_to_others(owner, teammate):
    owner.start_addendum(SECRET)
    owner.add(entry("cat NOUN", "x"))
    shared = owner.start_addendum("shared")
    owner.share(shared, teammate)
    owner.restore("cat NOUN", f"owner/{SECRET}", 1, layer=shared)
    assert SECRET not in str(teammate.history("cat NOUN", addenda=shared))


def test_an_override_of_a_private_item_does_not_show_what_it_overrode(owner, teammate):
    owner.start_addendum("private")
    private = owner.add(entry("cat NOUN", SECRET))
    shared = owner.start_addendum("shared")
    owner.share(shared, teammate)
    owner.save(private, entry("cat NOUN", "x"), layer=shared)
    teammate.switch_on(shared)
    seen = (
        teammate.item("cat NOUN"),
        teammate.history("cat NOUN"),
        teammate.get(f"addenda/{shared}/merge/", key="cat NOUN"),
    )
    assert SECRET not in str(seen)


def test_a_worker_keeps_nothing_of_one_users_addendum_for_the_next_run(world, owner, outsider, queue):
    routes.add_private_addendum(world, owner)
    runs = [(each, each.run(each.corpus(SENTENCE))) for each in (owner, outsider)]
    queue.work()
    assert [SECRET in str(each.ask("GET", f"runs/{run['id']}/results/")) for each, run in runs] == [True, False]


def test_a_rerun_is_its_authors_alone_and_goes_with_the_sharing(world, owner, teammate, admin, rerunning):
    routes.add_private_addendum(world, owner)
    owner.share(PRIVATE, teammate, may_edit=True)
    teammate.switch_on(PRIVATE)
    with rerunning():
        teammate.edit("father NOUN", entry("father NOUN", "new"))
    (rerun,) = teammate.get("runs/", kind="rerun")
    assert SECRET in str(teammate.of_run(rerun, "verdicts/"))
    owner.ask("DELETE", f"{LEXICON}addenda/{PRIVATE}/shares/teammate/")
    for each in (owner, teammate, admin):
        assert each.get("runs/", kind="rerun") == []
        each.of_run(rerun, "verdicts/", expect=404)


def test_a_private_test_is_not_run_previewed_or_shown_for_others(world, owner, admin, queue):
    routes.add_private_addendum(world, owner)
    runs = [each.run() for each in (owner, admin)]
    queue.work()
    assert [each.of_run(run)["size"] for each, run in zip((owner, admin), runs, strict=True)] == [4, 2]
    assert admin.post("preview/examples/", {"draft": entry("father NOUN", "new")})["tried"] == 1
    removal = {"remove": {"kind": "test", "key": f"pairs: {SENTENCE}"}}
    assert [each.post("preview/pairs/", removal)["dropped"] for each in (owner, admin)] == [1, 0]
    admin.post("select/", {"test": f"{SECRET}: {SECRET} father"}, expect=404)


def test_an_import_goes_with_the_sharing_and_cannot_be_committed_without_it(world, owner, teammate, queue):
    routes.add_private_addendum(world, owner)
    owner.share(PRIVATE, teammate, may_edit=True)
    job = teammate.of_job(teammate.offer(glossary("dog,כלב"), layer=PRIVATE), "start/")
    owner.ask("DELETE", f"{LEXICON}addenda/{PRIVATE}/shares/teammate/")
    queue.work()
    teammate.of_job(job, expect=404)
    assert teammate.get("imports/") == owner.keys(q="dog", kind="entry") == []


def test_a_private_link_translates_for_those_alone_whom_it_is_shared_with(owner, teammate, outsider, reviewer, admin):
    def translated(person, **query):
        bodies = {"text": "Mary sees the zorkle."}, {"text": f"María ve el {SECRET}o.", "reverse": True}
        answers = (person.send("POST", "lexicons/en-es/translate/", body, **query) for body in bodies)
        return [(each.status_code, content(each)) for each in answers]

    def seen_by_others():
        return [translated(each, **query) for each in (outsider, reviewer, admin) for query in ({}, through)]

    through, spanish = {"addenda": PRIVATE}, owner.on("en-es")
    before = seen_by_others()
    spanish.start_addendum("private")
    spanish.add(f"Link zorkle / {SECRET}o\nFinish")
    spanish.share(PRIVATE, teammate)
    for each in (owner, teammate):
        (_, forward), (_, back) = translated(each, **through)
        assert (f"María ve el {SECRET}o." in forward, "Mary sees the zorkle." in back) == (True, True)
    assert seen_by_others() == before


def test_a_corpus_is_private_even_from_admins(world, admin):
    admin.post("select/", {"corpus": world.corpus["id"]}, expect=404)
    assert [corpus["owner"] for corpus in admin.ask("GET", "corpora/")] == ["reviewer"]
    assert admin.get("runs/") == []
