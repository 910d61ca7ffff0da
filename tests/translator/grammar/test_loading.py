import pytest

from tests.translator.grammar.toy import FILES, TYPES, counts, parser_of, write
from tests.translator.signs.from_tdl import LISTS
from translator.errors import SourceError
from translator.grammar.loading import load_grammar

NOTHING = dict.fromkeys(FILES)
SENTENCES = ("dogs slept", "dogs sleeps", "saw Kim", "Kim saw hot dog near Kim")
EXPECTED = [1, 0, 0, 2]
RENAMED = NOTHING | {f"{letter}.tdl": text for letter, text in zip("fedcba", FILES.values(), strict=True)}
SCRIPT = """
(lkb-load-lisp (parent-directory) "globals.lsp") ; (read-tdl-lex-file-aux "gone.tdl")
(READ-TDL-TYPE-FILES-AUX (list (lkb-pathname (parent-directory) "f.tdl")))
#| (read-tdl-lex-file-aux "gone.tdl") |#
#+:never (read-tdl-lex-file-aux "gone.tdl")
(read-tdl-lex-file-aux (lkb-pathname (parent-directory) "e.tdl"))
(read-morph-file-aux (lkb-pathname (parent-directory) "d.tdl"))
(read-tdl-grammar-file-aux (lkb-pathname (parent-directory) "c.tdl"))
(read-tdl-psort-file-aux (lkb-pathname (parent-directory) "b.tdl"))
"""
TOP_FILE = """
:begin :type. :include "parts/f". :end :type.
:begin :instance :status lex-entry. :include "e". :end :instance.
:begin :instance :status lex-rule. :include "d". :end :instance.
:begin :instance :status rule. :include "c". :end :instance.
:begin :instance. :include "b". :end :instance.
"""
VARIANTS = {
    "told by content": RENAMED,
    "by a script": RENAMED | {"lkb/script": SCRIPT, "rules.tdl": "not TDL"},
    "by a top file": RENAMED | {"f.tdl": None, "parts/f.tdl": TYPES, "top.tdl": TOP_FILE},
    "types in three files": {
        "types.tdl": TYPES.replace(LISTS, "").replace("pl := number.", "").replace(", NUMBER number", ""),
        "basics.tdl": LISTS,
        "more.tdl": "pl := number. sign :+ [ NUMBER number ].",
    },
    "other names for lists": {"types.tdl": TYPES.replace("*list*", "list").replace("*null*", "null")},
    "another top": {"types.tdl": TYPES.replace("*top*", "top")},
    "STEM": {name: text.replace("ORTH", "STEM") for name, text in FILES.items()},
    "start as a type": {"start.tdl": None, "+types.tdl": "root := phrase & [ CAT s ]."},
    "several roots": {"start.tdl": None, "roots.tdl": "lex-root := sign. root := [ CAT s ]."},
    "start by a setting": {
        "start.tdl": "start := sign. clause := [ CAT s ].",
        "globals.lsp": "(defparameter *start-symbol* #+:x '(start) #-:x '(clause) \"Why (not)\")",
    },
    "a hidden file": {"._rules.tdl": "\0"},
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_grammar_may_be_laid_out_in_many_ways(tmp_path, variant):
    assert counts(parser_of(tmp_path, VARIANTS[variant]), *SENTENCES) == EXPECTED


@pytest.mark.parametrize(
    ("orth", "one", "two"),
    [("string", '"{}"', '"{} {}"'), ("*list*", '< "{}" >', '< "{}", "{}" >'), ("*dlist*", '[ LIST.FIRST "{}" ]', None)],
)
def test_words_may_be_strings_or_lists(tmp_path, orth, one, two):
    words = (two or '[ LIST.FIRST "{} {}" ]').format("ice", "cream")
    files = {
        "types.tdl": f"sign := *top* & [ ORTH {orth}, CAT string, ARGS *list* ]. {LISTS}",
        "lexicon.tdl": f'a := [ CAT "n", ORTH {words} ]. b := [ CAT "v", ORTH {one.format("melt")} ].',
        "irules.tdl": 'plural := %suffix (* s) [ CAT "np", ARGS < [ CAT "n" ] > ].',
        "rules.tdl": 'r := [ CAT "s", ARGS [ FIRST.CAT "np", REST.FIRST.CAT "v" ] ].',
    }
    assert counts(parser_of(tmp_path, NOTHING | files), "ice creams melt", "ice cream melt", "melt") == [1, 0, 1]


@pytest.mark.parametrize(("setting", "regular"), [("nil", 1), ("t", 0)])
def test_irregular_forms_rule_out_regular_ones_only_if_set(tmp_path, setting, regular):
    changes = {"irregs.tab": '"\nOxen  PLURAL ox\n\n"', "globals.lsp": f"(setf *irregular-forms-only-p* {setting})"}
    assert counts(parser_of(tmp_path, changes), "oxen slept", "oxen sleeps", "oxs slept") == [1, 0, regular]


@pytest.mark.parametrize(
    ("changes", "warning"),
    [
        ({"start.tdl": None}, "no start symbol"),
        ({"+lexicon.tdl": 'ox := lexeme & [ ORTH <! "ox" !> ].'}, "replaces the definition in lexicon.tdl, line 3"),
        ({"+lexicon.tdl": "mute := lexeme."}, "no string in ORTH"),
        ({"irregs.tab": "went past go"}, "no lexical rule named “past”"),
    ],
)
def test_what_the_lkb_lets_pass_is_a_warning(tmp_path, changes, warning):
    (found,) = load_grammar(write(tmp_path, changes)).warnings
    assert warning in str(found)


def test_a_faulty_label_is_left_out(tmp_path):
    loaded = load_grammar(write(tmp_path, {"+parse-nodes.tdl": "ap := [ CAT ap ]."}))
    assert (len(loaded.grammar.labels), len(loaded.faulty_labels), loaded.warnings) == (4, 1, [])


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        (NOTHING, "holds no .tdl files"),
        ({"lexicon.tdl": None}, "no lexical entries"),
        ({"+lexicon.tdl": "x := lexeme & [ CAT sg ]."}, "lexicon.tdl, line 10: In x: .* cat clashes with sg at <CAT>"),
        ({"rules.tdl": "r := sign."}, "rules.tdl, line 1: In r: The rule has no daughters"),
        ({"lrules.tdl": "r := phrase."}, "lrules.tdl, line 1: .* this has 2"),
        ({"lrules.tdl": "r := %suffix (!x !xs) word."}, "lrules.tdl, line 1: .* no set of letters"),
        ({"+types.tdl": "nothing :+ [ F s ]."}, "no such type to add to"),
        ({"irregs.tab": "\noxen ox"}, "irregs.tab, line 2"),
        ({"globals.lsp": "(defparameter *start-symbol* '(gone))"}, "“gone” is not defined"),
        ({"script": "\n(list (list)"}, "script, line 2: A bracket"),
        ({"script": "(" * 2_000}, "script, line 1.* nested too deeply"),
        ({"script": '(read-tdl-lex-file-aux "../out.tdl")', "../out.tdl": ""}, "script, line 1: There is no file"),
    ],
)
def test_a_faulty_grammar_is_refused_with_its_place_and_cause(tmp_path, changes, message):
    (folder := tmp_path / "grammar").mkdir()
    with pytest.raises(SourceError, match=message):
        load_grammar(write(folder, changes))
