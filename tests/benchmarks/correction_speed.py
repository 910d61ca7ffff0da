"""How quickly the rules for one correction come back over HTTP, without and with a suite to try them on.

The suite has a test for each main verb of the English public treebanks of LEXWRIGHT_TEST_DATA.
Run from the repository's root: python -m tests.benchmarks.correction_speed
"""

import random
import statistics
import tempfile
import time
from pathlib import Path

from tests.benchmarks.client import PASSWORD, SignedIn
from tests.benchmarks.corpus_speed import LEXICON, treebank_sentences
from tests.servers import Server
from translator.items.kinds import Expectation, tree_key
from translator.items.sentence_notation import suite_sentence_text
from translator.trees import conllu

CORRECTIONS = 60


def main_verbs():
    sentences = {tree_key(each.text): each for block in treebank_sentences() for each in conllu.read(block.split("\n"))}
    return [(each, word) for each in sentences.values() for word in each.words if (word.head, word.upos) == (0, "VERB")]


def measure(name, client, verbs):
    times, tried = [], []
    for sentence, verb in verbs:
        started = time.perf_counter()
        body = {"text": sentence.text, "word": verb.id, "target": "חדש"}
        tried.append(client.request("POST", LEXICON + "corrections/rules/", json=body)["tried"])
        times.append((time.perf_counter() - started) * 1000)
    spread = f"first {times[0]:4.0f} ms, median {statistics.median(times):4.0f} ms, slowest {max(times):4.0f} ms"
    print(f"{name:30} {spread}; up to {max(tried)} examples")


def main():
    verbs = main_verbs()
    tests = [suite_sentence_text("verbs", each, [Expectation(verb.form, 1, ("ישן",))]) for each, verb in verbs]
    entries = {f'Start "{verb.lemma.lower()}" VERB\n  default: Put (TARGET "ישן");\nFinish' for _, verb in verbs}
    commonest = statistics.mode(verb.lemma for _, verb in verbs)
    chosen = random.Random(1).sample(verbs, CORRECTIONS)
    with tempfile.TemporaryDirectory() as folder, Server(Path(folder)) as server:
        server.cli("adduser", "rina", "--role", "reviewer", "--password-stdin", input=PASSWORD)
        client = SignedIn(server)
        # The page has shown the sentence before anyone corrects it, so the parser is loaded.
        client.request("POST", LEXICON + "select/", json={"text": "The parser loads."})
        measure("the starter", client, chosen)
        file = Path(folder, "suite.lex")
        file.write_text("\n\n".join([*entries, *tests]), "utf-8")
        server.cli("import", file, "--lexicon", "en-he")
        measure(f"with {len(tests):,} tests", client, chosen)
        measure(f"the same, for “{commonest}”", client, [each for each in verbs if each[1].lemma == commonest][:20])


if __name__ == "__main__":
    main()
