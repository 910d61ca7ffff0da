"""How quickly the links of a word come back over HTTP, from a large lexicon under the en-es link rules.

Run from the repository's root: python -m tests.benchmarks.link_speed [LINKS]
"""

import sys
import tempfile
from pathlib import Path

from tests.benchmarks.api_speed import chance, invented_keys, measure
from tests.benchmarks.client import PASSWORD, SignedIn
from tests.benchmarks.corpus_speed import settled
from tests.benchmarks.measuring import ENV, measure_command
from tests.servers import Server

# A kind of word, the text of its link, and the target that is derived for it.
KINDS = {
    "a plain noun": ("Link {0} / {0}to Finish", "{0}to"),
    "a fruit": ("Sign {0} (en) : count-noun <QUALIA> = tree-fruit Finish\nLink {0} / {0}ta Finish", "{0}to"),
    "a motion verb": ("Sign {0} (en) : motion-verb Finish\nLink {0} / {0}tar Finish", "{0}tando"),
    "an idiom": ("Link kick(e,s,o) the(o) {0}(o) / estirar(e,s,o) la(o) {0}ta(o) Finish", "{0}ta"),
}


def main(size, folder):
    words = [key.split()[0] for key in invented_keys(size)]
    by_kind = {name: words[index :: len(KINDS)] for index, name in enumerate(KINDS)}
    texts = (KINDS[name][0].format(word) for name, own in by_kind.items() for word in own)
    (folder / "links.lex").write_text("\n".join(texts), "utf-8")
    with Server(folder / "home", ENV) as server:
        server.cli("adduser", "rina", "--password-stdin", input=PASSWORD)
        measure_command(f"import {size:,} links", server.home, "import", folder / "links.lex", "--lexicon", "en-es")
        settled(server)
        client = SignedIn(server)

        def look_up(word, reverse=False):
            assert client.request("GET", "lexicons/en-es/links/", params={"word": word, "reverse": reverse})["links"]

        for name, own in by_kind.items():
            measure(name, look_up, lambda own=own: chance.choice(own))
            target = KINDS[name][1]
            measure("  backwards", lambda w: look_up(w, True), lambda own=own, t=target: t.format(chance.choice(own)))
        measure("a word of a quarter of the links", look_up, lambda: "kick")
        measure("a word that a rule brings in", look_up, lambda: "across")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        main(int(sys.argv[1]) if sys.argv[1:] else 50_000, Path(temporary))
