"""A client for each member of the cast, and short ways to write items."""

from contextlib import contextmanager
from urllib.parse import urlencode

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import transaction
from rest_framework.test import APIClient

from tests.translator.support import sentence
from translator.trees.conllu import write_rows

PASSWORD = "a lexicon of one's own"
# An empty pair over the starter layers `en` and `library`, so that tests do not depend on the starter entries.
LEXICON = "lexicons/work/"
SENTENCE = "She avoids her old father."


def conllu(*sentences):
    """From short rows, so that no test waits for a parser or depends on one."""
    return "\n\n".join(write_rows(sentence(each).words).strip() for each in sentences)


SENTENCE_ROWS = conllu(
    "She|PRON|2|nsubj avoids=avoid|VERB|0|root her|PRON|5|nmod:poss old|ADJ|5|amod father|NOUN|2|obj~ .|PUNCT|2|punct"
)


def suite_test(text, *expectations, suite="suite", rows=""):
    lines = [f'Test "{text}" in "{suite}"', *(f"  Expect {each}" for each in expectations), rows, "Finish"]
    return "\n".join(filter(None, lines))


def sample_tree(rows):
    return f'Tree "{sentence(rows).text}"\n{conllu(rows)}\nFinish'


def entry(key, target):
    return f'Start {key}\n  default: Put (TARGET "{target}");\nFinish'


def glossary(*rows):
    """Each row is a word, its translation, and perhaps a part of speech and a domain, with commas between."""
    return "\n".join(
        ["English,Hebrew,Part of speech,Domain", *(row + "," * (3 - row.count(",")) for row in rows)]
    ).encode()


def rules(key, **targets):
    """An entry with a line for each rule, so that changes to different rules can be merged."""
    lines = (f'  {name}: Put (TARGET "{target}");' for name, target in targets.items())
    return "\n".join([f"Start {key}", *lines, "Finish"])


@contextmanager
def rolled_back():
    with transaction.atomic():
        yield
        transaction.set_rollback(True)


def content(response):
    return (b"".join(response.streaming_content) if response.streaming else response.content).decode()


class Person:
    """Paths are under /api/v1/. Keyword arguments become the query."""

    def __init__(self, user=None, lexicon=LEXICON):
        self.user = user
        self.lexicon = lexicon
        self.client = APIClient()
        if user:
            self.client.force_login(user)

    def on(self, lexicon):
        return Person(self.user, f"lexicons/{lexicon}/")

    def send(self, method, path, body=None, etag=None, **query):
        is_upload = isinstance(body, dict) and isinstance(body.get("file"), bytes)
        if is_upload:
            body = body | {"file": SimpleUploadedFile("upload.txt", body["file"])}
        url = f"/api/v1/{path}?{urlencode(query)}"
        headers = {"If-Match": etag} if etag else {}
        if method in ("GET", "HEAD"):
            return self.client.generic(method, url, headers=headers)
        return getattr(self.client, method.lower())(
            url, body, format="multipart" if is_upload else "json", headers=headers
        )

    def ask(self, method, path, body=None, etag=None, expect=None, **query):
        """The answer's JSON. Insists on the status `expect`, or else on success."""
        response = self.send(method, path, body, etag, **query)
        assert response.status_code in ([expect] if expect else range(200, 300)), content(response)
        return response.json() if response.content else None

    def get(self, path="", **query):
        return self.ask("GET", self.lexicon + path, **query)

    def post(self, path, body=None, **query):
        return self.ask("POST", self.lexicon + path, body, **query)

    def item(self, key, **query):
        return self.get("item/", key=key, **query)

    def add(self, text, **query):
        return self.post("items/", {"text": text}, **query)

    def save(self, item, text, message="", **query):
        body = {"text": text, "message": message}
        return self.ask("PUT", self.lexicon + "item/", body, item["etag"], kind=item["kind"], key=item["key"], **query)

    def edit(self, key, text, **query):
        return self.save(self.item(key), text, **query)

    def remove(self, item, **query):
        path = self.lexicon + "item/"
        return self.ask("DELETE", path, None, item["etag"], kind=item["kind"], key=item["key"], **query)

    def history(self, key, **query):
        return self.get("item/history/", key=key, **query)["results"]

    def restore(self, key, source, revision, **query):
        etag = self.get("item/history/", key=key)["etag"]
        return self.post("item/restore/", {"layer": source, "revision": revision}, etag=etag, key=key, **query)

    def undo(self, version, **query):
        return self.post(f"versions/{version}/undo/", **query)

    def version(self, **query):
        return self.get("versions/", **query)["results"][0]["change"]["version"]

    def keys(self, **query):
        return [row["key"] for row in self.get("items/", **query)["results"]]

    def upload(self, *texts, overwrite=False, **query):
        return self.post("import/", {"file": "\n\n".join(texts).encode(), "overwrite": overwrite}, **query)

    def load(self, *rows, **query):
        """Imports a `glossary` within the request."""
        return self.post("import/", {"file": glossary(*rows)}, **query)

    def offer(self, content, **query):
        """Uploads a file for a worker to import."""
        return self.post("imports/", {"file": content}, **query)

    def of_job(self, job, action="", body=None, **query):
        return self.ask("POST" if action else "GET", f"imports/{job['id']}/{action}", body, **query)

    def export(self, **query):
        response = self.send("GET", self.lexicon + "export/", **query)
        assert response.status_code == 200
        return content(response)

    def words(self, text=SENTENCE, body=None, **query):
        return {word["form"]: word for word in self.post("select/", {"text": text, **(body or {})}, **query)["words"]}

    def start_addendum(self, name):
        return self.post("addenda/", {"name": name})["label"]

    def switch_on(self, *labels):
        return self.ask("PUT", self.lexicon + "addenda/", {"addenda": labels})

    def share(self, label, other, may_edit=False):
        self.ask("PUT", f"{self.lexicon}addenda/{label}/shares/{other.user.username}/", {"may_edit": may_edit})

    def propose(self, label, *keys, kind="entry", **query):
        items = [{"kind": kind, "key": key} for key in keys]
        return self.post("proposals/", {"addendum": label, "title": "Better words", "items": items}, **query)

    def proposal(self, proposal, **query):
        return self.ask("GET", f"proposals/{proposal['id']}/", **query)

    def decide(self, proposal, action, expect=None, **body):
        return self.ask("POST", f"proposals/{proposal['id']}/{action}/", body, proposal["etag"], expect)

    def corpus(self, text, **query):
        return self.ask("POST", "corpora/", {"file": text.encode()}, **query)

    def run(self, corpus=None, **query):
        """Without a corpus, of the examples."""
        return self.post("runs/", {"corpus": corpus["id"]} if corpus else {}, **query)

    def of_run(self, run, path="", **query):
        return self.ask("GET", f"runs/{run['id']}/{path}", **query)

    def accept(self, run, expect=None, **body):
        self.ask("POST", f"runs/{run['id']}/accept/", body, expect=expect)

    def compare(self, old, new, /, path="", **query):
        return self.of_run(old, f"compare/{new['id']}/{path}", **query)

    def slices(self, path, body=None, **query):
        """Every answer of a route that goes through corpora."""
        answers, start = [], 0
        while not answers or start < answers[-1]["progress"]["total"]:
            answers.append(self.ask("POST" if body else "GET", self.lexicon + path, body, start=start, **query))
            start = answers[-1]["progress"]["done"]
        return answers

    def preview(self, change, **query):
        return [each for answer in self.slices("preview/corpora/", change, **query) for each in answer["changes"]]

    def search(self, condition, **query):
        answers = self.slices("search/", {"condition": condition}, **query)
        return [hit["at"] for answer in answers for sentence in answer["sentences"] for hit in sentence["hits"]]
