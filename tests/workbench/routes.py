"""A request for every route and method, with the status that each member of the cast must get."""

import re
from types import SimpleNamespace
from typing import NamedTuple

from django.urls import URLResolver, get_resolver

from tests.workbench.support import PASSWORD, SENTENCE, SENTENCE_ROWS, conllu, entry, glossary, suite_test
from workbench.accounts import tokens
from workbench.dictionaries.models import ReviewNote
from workbench.exchange.models import Job
from workbench.launcher.importer import work_on

PRIVATE = "owner/private"
# Marks all that is in the private addendum.
SECRET = "zyzzyva"
PRIVATE_SENTENCE = f"{SECRET}|NOUN|2|compound father|NOUN|0|root"
PUBLIC_LINK = "lamb / tale"
# Each of these bears on the public link, so an answer that used one would differ.
PRIVATE_SIGNS = {
    "sign": f"Sign lamb_{SECRET} (en) : count-noun\n  <QUALIA> = animal\nFinish",
    "lexical-rule": f"Lexical-rule {SECRET}-form (en) : noun-inflection\n  Suffix (* {SECRET})\nFinish",
    "link": f"Link lamb / {SECRET}\nFinish",
    "link-rule": f"Link-rule {SECRET}-pair\n  N(x) / N'(x)\n  => N+{SECRET}-form(x) / N'(x)\nFinish",
}
LINK_RULE = "Link-rule meat\n  N[animal](x) / N'(x)\n  => N+animal-grinding(y) / N'(y)\nFinish"
CAST = ("owner", "editor", "reader", "reviewer", "admin", "outsider", "visitor")


class Expectation(NamedTuple):
    statuses: tuple[int, ...]
    body: dict | None = None
    etag: str | None = None
    query: dict = {}
    path: dict = {}


def api_routes(patterns=None, prefix=""):
    """Such as "GET lexicons/{lexicon}/", from Django's own list."""
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        path = prefix + re.sub(r"<\w+:(\w+)>", r"{\1}", str(pattern.pattern))
        if isinstance(pattern, URLResolver):
            yield from api_routes(pattern.url_patterns, path)
        elif path.startswith("api/"):
            view = pattern.callback.view_class
            methods = (
                each for each in view.http_method_names if hasattr(view, each) and each not in ("head", "options")
            )
            yield from (f"{method.upper()} {path.removeprefix('api/v1/')}" for method in methods)


def lessons(target):
    return f"sentence,word,target\nRon ran a mile.,mile,{target}".encode()


def public_world(owner, reviewer, queue):
    """What there is whether or not the private addendum ever is."""
    reviewer.upload(
        entry("father NOUN", "main"),
        entry("lamb NOUN", "tale"),
        suite_test(SENTENCE, '"father" is "main"', rows=SENTENCE_ROWS),
        'Test "The lamb." in "with pairs"\n  Translation "הטלה."\nFinish',
        f"Link {PUBLIC_LINK}\nFinish",
    )
    offered = owner.start_addendum("offered")
    owner.add(entry("cat NOUN", "offered"))
    owner.switch_on()
    corpus = owner.corpus(SENTENCE_ROWS)
    run, examples = owner.run(corpus), owner.run()
    shared = reviewer.corpus(SENTENCE_ROWS)
    reviewer.ask("PUT", f"corpora/{shared['id']}/", {"is_shared": True})
    learning = owner.post("learning/", {"file": lessons("right")}, layer=offered)
    queue.work()
    return SimpleNamespace(
        proposal=owner.propose(offered, "cat NOUN"),
        corpus=corpus,
        run=examples,
        other=run,
        job=owner.offer(glossary("dog,כלב"), layer=offered),
        learning=learning,
        dictionary=0,
        token=owner.ask("POST", "account/tokens/", {"name": "script"}),
        invitation=tokens.invite(owner.user).partition("#")[2],
    )


def work_on_queued(job_id):
    Job.objects.filter(pk=job_id).update(state="reading")
    work_on(job_id)


def add_private_addendum(world, owner):
    owner.start_addendum("private")
    owner.upload(
        entry("father NOUN", SECRET),
        entry(f"{SECRET} NOUN", "x"),
        f"Define {SECRET}-OF\n  Return (True);\nFinish",
        f"List {SECRET}S\n  father\nFinish",
        f"Features father NOUN\n  ({SECRET} +)\nFinish",
        f'Tree "{SENTENCE}"\n1\t{SECRET}\t_\tNOUN\t_\t_\t0\troot\t_\t_\nFinish',
        suite_test(f"{SECRET} father", f'"father" is "{SECRET}"', suite=SECRET, rows=conllu(PRIVATE_SENTENCE)),
        f'Test "{SENTENCE}" in "pairs"\n  Translation "{SECRET}"\nFinish',
        *PRIVATE_SIGNS.values(),
        f"Link lamb+animal-grinding / {SECRET}\nFinish",
    )
    world.dictionary = owner.load(f"father,{SECRET},noun,{SECRET}", f"{SECRET} tree,עץ")["dictionary"]
    note = {"line": 2, "reason": SECRET, "detail": SECRET, "key": "father NOUN"}
    ReviewNote.objects.update_or_create(dictionary_id=world.dictionary, position=1, defaults=note)
    world.job = owner.offer(glossary(f"{SECRET} bush,שיח"))
    world.learning = owner.post("learning/", {"file": lessons(SECRET)}, layer=PRIVATE)
    work_on_queued(world.learning["id"])
    world.etag = owner.item("father NOUN")["etag"]
    world.merge_etag = owner.get(f"addenda/{PRIVATE}/merge/", key="father NOUN")["etag"]


def path_parameters(world):
    ids = {name: getattr(world, name)["id"] for name in ("proposal", "token", "corpus", "run", "other", "job")}
    ids |= {"dictionary": world.dictionary, "note": 1}
    return ids | {"lexicon": "work", "owner": "owner", "name": "private", "username": "outsider", "version": 1}


def send(person, route, expectation, world, **query):
    method, path = route.format(**path_parameters(world) | expectation.path).split()
    return person.send(method, path, expectation.body, expectation.etag, **expectation.query | query)


def expectations(world):
    def anyone(status):
        return (status,) * 7

    def users(status):
        return (*(status,) * 6, 401)

    def sharers(owner, editor=None, reader=None):
        return owner, editor or owner, reader or editor or owner, 404, 404, 404, 401

    def admins(status):
        return 403, 403, 403, 403, status, 403, 401

    def owner_alone(status):
        return status, 404, 404, 404, 404, 404, 401

    def review(author, reviewers):
        return author, 404, 404, reviewers, reviewers, 404, 401

    one, lexicon, proposal = Expectation, "lexicons/{lexicon}/", "proposals/{proposal}/"
    addendum = lexicon + "addenda/{owner}/{name}/"
    through, into, key = {"addenda": PRIVATE}, {"layer": PRIVATE}, {"key": "father NOUN"}
    text, writing = {"text": entry("father NOUN", "new")}, through | into | key
    near_miss = f"Start x NOUN\n  If (CN has {SECRET[:-1]}-OF ((CAT NP) ({SECRET[:-1]} +))) Then < End; >;\nFinish"
    run, why = "runs/{run}/", {"old": 1, "new": 1, "word": 1}
    draft, condition = {"draft": entry("father NOUN", "draft")}, {"condition": "CN ((CAT NOUN))"}
    notes = lexicon + "dictionaries/{dictionary}/notes/"
    pair = {"text": SENTENCE, "translation": "היא מתחמקת."}
    private_pair = {"kind": "test", "key": f"pairs: {SENTENCE}"}
    correction = {"test": f"suite: {SENTENCE}", "word": 1, "target": "right"}
    learning = {"job": world.learning["id"]}
    link = {"secret": world.invitation}
    plain_link, link_rule = {"source_word": "lamb", "target_word": "seh"}, {"text": LINK_RULE}
    return {
        "GET schema/": one(anyone(200)),
        "GET session/": one(anyone(200)),
        "POST session/": one(anyone(200), {"username": "outsider", "password": PASSWORD}),
        "DELETE session/": one(anyone(204)),
        "POST invitation/": one(anyone(200), link),
        "POST invitation/accept/": one(anyone(200), link | {"password": PASSWORD}),
        "POST account/password/": one(users(204), {"current": PASSWORD, "new": PASSWORD * 2}),
        "GET account/tokens/": one(users(200)),
        "POST account/tokens/": one(users(201), {"name": "script"}),
        "DELETE account/tokens/{token}/": one(owner_alone(204)),
        "GET users/": one(users(200)),
        "POST users/": one(admins(201), {"username": "newcomer"}),
        "PATCH users/{username}/": one(admins(200), {"role": "reviewer"}),
        "POST users/{username}/link/": one(admins(200)),
        "GET lexicons/": one(users(200), query={"all": True}),
        "POST lexicons/": one(admins(201), {"name": "new", "source": "en", "target": "de"}),
        f"GET {lexicon}": one(sharers(200), query=through),
        f"PATCH {lexicon}": one(admins(200), {"description": "For tests"}),
        f"GET {lexicon}items/": one(sharers(200), query=through | {"q": SECRET[:4]}),
        f"POST {lexicon}items/": one(sharers(201, 201, 403), {"text": entry("dog NOUN", "x")}, query=into),
        f"GET {lexicon}item/": one(sharers(200), query=through | key),
        f"PUT {lexicon}item/": one(sharers(200, 200, 403), text, world.etag, writing),
        f"DELETE {lexicon}item/": one(sharers(204, 204, 403), None, world.etag, writing),
        f"GET {lexicon}item/history/": one(sharers(200), query=through | key),
        f"POST {lexicon}item/restore/": one(sharers(204, 204, 403), into | {"revision": 1}, world.etag, writing),
        f"POST {lexicon}check/": one(sharers(200), {"text": near_miss}, query=through),
        f"GET {lexicon}vocabulary/": one(sharers(200), query=through),
        f"POST {lexicon}import/": one(sharers(200, 200, 403), {"file": text["text"].encode()}, query=into),
        f"GET {lexicon}export/": one(sharers(200), query=through),
        f"GET {lexicon}export/omissions/": one(sharers(200), query=through | {"format": "csv"}),
        f"GET {lexicon}imports/": one(users(200)),
        f"POST {lexicon}imports/": one(sharers(201, 201, 403), {"file": glossary("father,אבא,noun")}, query=into),
        "GET imports/{job}/": one(owner_alone(200)),
        "POST imports/{job}/preview/": one(owner_alone(200), {"encoding": "utf-8"}),
        "POST imports/{job}/start/": one(owner_alone(202)),
        "POST imports/{job}/cancel/": one(owner_alone(200)),
        f"GET {lexicon}learning/": one(users(200)),
        f"POST {lexicon}learning/": one(sharers(202, 202, 403), {"file": lessons("new")}, query=into),
        "GET learning/{job}/": one(owner_alone(200), path=learning),
        "POST learning/{job}/cancel/": one(owner_alone(200), path=learning),
        "POST learning/{job}/apply/": one(owner_alone(200), {}, path=learning),
        f"GET {lexicon}dictionaries/": one(sharers(200), query=through),
        f"GET {notes}": one(sharers(200), query=through),
        f"PUT {notes}{{note}}/": one(sharers(200, 200, 403), {"is_done": True}, query=through),
        f"GET {lexicon}articles/": one(sharers(200), query=through | key),
        f"GET {lexicon}articles/search/": one(sharers(200), query=through | {"q": "headword:father"}),
        f"GET {lexicon}subject-areas/": one(sharers(200), query=through),
        f"GET {lexicon}versions/": one(sharers(200), query=into),
        f"GET {lexicon}versions/{{version}}/": one(sharers(200), query=into),
        f"POST {lexicon}versions/{{version}}/undo/": one(sharers(201, 201, 403), query=into),
        f"GET {lexicon}releases/": one(users(200)),
        f"POST {lexicon}releases/": one((403, 403, 403, 201, 201, 403, 401), {"name": "1.0"}),
        f"GET {lexicon}addenda/": one(users(200)),
        f"POST {lexicon}addenda/": one(users(201), {"name": "new"}),
        f"PUT {lexicon}addenda/": one(sharers(200), {"addenda": [PRIVATE]}),
        f"GET {addendum}": one(sharers(200)),
        f"PATCH {addendum}": one(sharers(200, 403), {"name": "renamed"}),
        f"DELETE {addendum}": one(sharers(204, 403)),
        f"PUT {addendum}shares/{{username}}/": one(sharers(200, 403), {"may_edit": True}),
        f"DELETE {addendum}shares/{{username}}/": one(sharers(204, 403)),
        f"GET {addendum}items/": one(sharers(200)),
        f"GET {addendum}merge/": one(sharers(200), query=key),
        f"POST {addendum}merge/": one(sharers(204, 204, 403), {"resolution": "main"}, world.merge_etag, key),
        "POST merge/": one(users(200), {"base": "a", "mine": "b", "theirs": "a"}),
        f"GET {lexicon}proposals/": one(users(200)),
        f"POST {lexicon}proposals/": one(sharers(201, 201, 403), {"addendum": PRIVATE, "title": "A", "items": [key]}),
        f"GET {proposal}": one(review(200, 200)),
        f"POST {proposal}comments/": one(review(201, 201), {"text": "Why?"}),
        f"POST {proposal}accept/": one(review(403, 200), {}, world.proposal["etag"]),
        f"POST {proposal}return/": one(review(403, 200), {"comment": "Too formal"}),
        f"POST {proposal}resubmit/": one(review(200, 403), {}),
        f"POST {proposal}withdraw/": one(review(200, 403), {}),
        "GET corpora/": one(users(200)),
        "POST corpora/": one(users(201), {"file": SENTENCE.encode()}),
        "PUT corpora/{corpus}/": one(owner_alone(200), {"is_shared": True}),
        "DELETE corpora/{corpus}/": one(owner_alone(204)),
        f"POST {lexicon}select/": one(sharers(200), {"text": SENTENCE}, query=through),
        # Hebrew has no grammar. test_privacy.py has a private addendum of this pair.
        f"POST {lexicon}translate/": one(users(200), {"text": "John loves Mary."}, path={"lexicon": "en-es"}),
        f"GET {lexicon}runs/": one(users(200)),
        f"POST {lexicon}runs/": one(owner_alone(202), {"corpus": world.corpus["id"]}, query=through),
        f"POST {lexicon}runs/prune/": one(users(200), {"older_than_days": 0}),
        f"GET {run}": one(owner_alone(200)),
        f"DELETE {run}": one(owner_alone(204)),
        f"POST {run}cancel/": one(owner_alone(200)),
        f"GET {run}results/": one(owner_alone(200)),
        f"GET {run}verdicts/": one(owner_alone(200)),
        f"POST {run}accept/": one(owner_alone(204), {}),
        f"GET {run}missing/": one(owner_alone(200)),
        f"GET {run}coverage/": one(owner_alone(200), query={"show": "unexampled"}),
        f"GET {run}compare/{{other}}/": one(owner_alone(200)),
        f"GET {run}compare/{{other}}/why/": one(owner_alone(200), query=why),
        f"GET {run}compare/{{other}}/causes/": one(owner_alone(200), query={"old": 2}),
        f"POST {lexicon}tests/": one(sharers(201, 201, 403), {"text": SENTENCE, "suite": "new"}, query=through | into),
        f"POST {lexicon}corrections/": one(sharers(200, 200, 403), correction, query=through | into),
        f"POST {lexicon}corrections/rules/": one(sharers(200), correction, query=through),
        f"POST {lexicon}pairs/": one(sharers(200, 200, 403), pair, query=through | into),
        f"POST {lexicon}preview/corpora/": one(
            sharers(200), {"remove": {"key": f"{SECRET} NOUN"}}, query=through | into
        ),
        f"POST {lexicon}preview/examples/": one(sharers(200), draft, query=through | into),
        f"POST {lexicon}preview/pairs/": one(sharers(200), {"remove": private_pair}, query=through | into),
        f"GET {lexicon}concordance/": one(sharers(200), query=through | key),
        f"POST {lexicon}search/": one(sharers(200), condition, query=through),
        f"GET {lexicon}links/": one(sharers(200), query=through | {"word": "lamb"}),
        f"GET {lexicon}links/suggestions/": one(sharers(200), query=through | {"word": "father"}),
        f"GET {lexicon}links/form/": one(sharers(200), query=through),
        f"POST {lexicon}links/form/": one(sharers(200), plain_link, query=through),
        f"GET {lexicon}links/structure/": one(sharers(200), query=through | {"link": PUBLIC_LINK}),
        f"POST {lexicon}expansion/": one(sharers(200), {"text": f"Link {PUBLIC_LINK}\nFinish"}, query=through),
        f"POST {lexicon}link-rule/derived/": one(sharers(200), link_rule, query=through),
        f"POST {lexicon}link-rule/verdicts/": one(sharers(200), link_rule | {"link": PUBLIC_LINK}, query=through),
        "GET types/": one(users(200)),
        "GET type/": one(users(200), query={"name": "count-noun"}),
    }
