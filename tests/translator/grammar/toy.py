"""A small grammar, to be varied by the tests."""

from tests.translator.signs.from_tdl import LISTS
from translator.grammar.loading import load_grammar
from translator.grammar.parser import Parser

TYPES = f"""
cat := *top*. s := cat. np := cat. vp := cat. v := cat. pp := cat. p := cat.
number := *top*. sg := number. pl := number.
sign := *top* & [ ORTH *dlist*, CAT cat, NUMBER number, ARGS *list* ].
lexeme := sign & [ ARGS < > ].
form := sign.
word := form & [ CAT #cat, ARGS < lexeme & [ CAT #cat ] > ].
plain-word := word & [ ORTH #orth, ARGS < [ ORTH #orth ] > ].
phrase := form & [ ORTH [ LIST #1, LAST #3 ],
  ARGS < form & [ ORTH [ LIST #1, LAST #2 ] ], form & [ ORTH [ LIST #2, LAST #3 ] ] > ].
{LISTS}"""
FILES = {
    "types.tdl": TYPES,
    "lexicon.tdl": """
dog := lexeme & [ ORTH <! "dog" !>, CAT np ].
ox := lexeme & [ ORTH <! "ox" !>, CAT np ].
hot-dog := lexeme & [ ORTH <! "hot", "dog" !>, CAT np ].
kim := form & [ ORTH <! "Kim" !>, CAT np, NUMBER sg ].
slept := form & [ ORTH <! "slept" !>, CAT vp ].
sleeps := form & [ ORTH <! "sleeps" !>, CAT vp, NUMBER sg ].
saw := form & [ ORTH <! "saw" !>, CAT v ].
near := form & [ ORTH <! "near" !>, CAT p ].
""",
    "inflr.tdl": """
%(letter-set (!s abcdefghijklmnopqrtuvwxyz))
plural_irule := %suffix (!s !ss) word & [ CAT np, NUMBER pl ].
singular := plain-word & [ CAT np, NUMBER sg ].
""",
    "rules.tdl": """
subject := phrase & [ CAT s, ARGS < [ CAT np, NUMBER #1 ], [ CAT vp, NUMBER #1 ] > ].
object := phrase & [ CAT vp, ARGS < [ CAT v ], [ CAT np ] > ].
place := phrase & [ CAT pp, ARGS < [ CAT p ], [ CAT np ] > ].
noun-place := phrase & [ CAT np, NUMBER #1, ARGS < [ CAT np, NUMBER #1 ], [ CAT pp ] > ].
verb-place := phrase & [ CAT vp, NUMBER #1, ARGS < [ CAT vp, NUMBER #1 ], [ CAT pp ] > ].
""",
    "start.tdl": "start := [ CAT s ].",
    "parse-nodes.tdl": "s := [ CAT s ]. np-pl := [ CAT np, NUMBER pl ]. np := [ CAT np ]. vp := [ CAT vp ].",
}


def write(folder, changes=None):
    """A change to None leaves a file out. One whose name starts with + adds to a file."""
    files = dict(FILES)
    for name, text in (changes or {}).items():
        files[name.lstrip("+")] = files[name[1:]] + text if name[0] == "+" else text
    for name, text in files.items():
        if text is not None:
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, "utf-8")
    return folder


def parser_of(folder, changes=None):
    return Parser(load_grammar(write(folder, changes)).grammar)


def counts(parser, *sentences):
    return [parser.parse(each).readings.count for each in sentences]
