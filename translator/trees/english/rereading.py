"""Gives the parser a second chance where it found no main verb, as in "The dry spell holds".

It has usually taken the verb for a noun. So each word that could be the verb is swapped in turn for one
that can be nothing else, and the first parse that then has a main verb is kept.
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import islice, pairwise

from translator.trees.english.lemmas import can_be, finite_tag, lemma_of
from translator.trees.english.tables import table
from translator.trees.english.tokens import AUXILIARIES, SUBJECTS, Token

# In longer sentences a second reading does more harm than good.
_LONGEST_SENTENCE = 12
_ATTEMPTS = 4
_NEVER_BEFORE_A_VERB = frozenset({"DT", "PRP$", "POS", "JJ", "JJR", "JJS", "IN", "CC", "CD", "HYPH", ","})
_ONLY_BEFORE_A_NOUN = frozenset({"DT", "PRP$", "POS"})
_OPENS_AN_OBJECT = frozenset({"DT", "PRP", "PRP$"})


def reread(tokens: list[Token], parse: Callable[[Sequence[str]], list[Token]]) -> list[Token]:
    """`parse` gives the same words a tree, reading them as other forms."""
    if auxiliary := _stranded_auxiliary(tokens):
        return _reread_question(tokens, auxiliary, parse)
    if not (_is_plain_sentence(tokens) and _lacks_main_verb(tokens)):
        return tokens
    for verb, tag in islice(_possible_verbs(tokens), _ATTEMPTS):
        stand_in: dict[str, str] = table("syntax")["stand_in"]
        forms = [stand_in[tag] if token is verb else token.form for token in tokens]
        if verb.id == 2 and _is_plural_read_as_name(tokens[0]):
            forms[0] = stand_in["NNS"]
        attempt = parse(forms)
        root = _root(attempt)
        is_clause = (root.is_finite and root.dependent(*SUBJECTS)) or root.id == verb.id == 1
        if is_clause and root.is_verb and attempt[verb.id - 1].is_verb:
            return attempt
    return tokens


def _stranded_auxiliary(tokens: Sequence[Token]) -> Token | None:
    """That of a question whose subject and verb were read as one compound: "What did the dog eat?"."""
    if len(tokens) > _LONGEST_SENTENCE or tokens[-1].form != "?":
        return None
    first = next((token for token in tokens if token.is_verb), None)
    if first is None or not (first.tag == "MD" or first.is_a("supporting_auxiliary")):
        return None
    verb = first.head if first.head and first.label in AUXILIARIES else first
    subject = verb.dependent(*SUBJECTS)
    # In "Who did the garden work?" the subject stands first, and nothing is amiss.
    if subject and subject.id < first.id and not verb.dependent("compound"):
        return None
    return None if _is_inverted(first) else first


def _is_inverted(auxiliary: Token) -> bool:
    verb = auxiliary.head
    if verb is None or auxiliary.label not in AUXILIARIES or not verb.is_verb:
        return False
    return any(auxiliary.id < subject.id < verb.id for subject in verb.dependents(*SUBJECTS))


def _reread_question(
    tokens: list[Token], auxiliary: Token, parse: Callable[[Sequence[str]], list[Token]]
) -> list[Token]:
    possible = (
        (not token.is_verb, token.id)
        for before, token in pairwise(tokens[auxiliary.id :])
        if token.form.islower() and finite_tag(token.form) == "VBP" and before.tag not in _ONLY_BEFORE_A_NOUN
    )
    for _, verb_id in sorted(possible)[:_ATTEMPTS]:
        attempt = parse([table("syntax")["stand_in"]["VB"] if each.id == verb_id else each.form for each in tokens])
        again, verb = attempt[auxiliary.id - 1], attempt[verb_id - 1]
        if _is_inverted(again) and again.head is verb and all(each.is_nominal for each in verb.dependents(*SUBJECTS)):
            return attempt
    return tokens


def _is_plain_sentence(tokens: Sequence[Token]) -> bool:
    """Headings and lists have no verb to find, and are told by their commas or their opening adjective."""
    if len(tokens) > _LONGEST_SENTENCE or tokens[-1].tag != "." or tokens[0].tag.startswith(("JJ", "RB", "IN")):
        return False
    return all(token.tag != "," for token in tokens)


def _root(tokens: Sequence[Token]) -> Token:
    return next(token for token in tokens if token.head is None)


def _lacks_main_verb(tokens: Sequence[Token]) -> bool:
    root = _root(tokens)
    if not root.is_verb:
        return not root.dependent(*AUXILIARIES)
    # "The old dog sleeps", with the subject read as a compound.
    has_noun_before = any(child.is_nominal and child.id < root.id for child in root.children)
    return has_noun_before and not root.dependent(*SUBJECTS, *AUXILIARIES) and root.tag != "VB"


def _possible_verbs(tokens: Sequence[Token]) -> Iterator[tuple[Token, str]]:
    """Words already tagged as verbs come first."""
    for token in sorted(tokens[:-1], key=lambda token: not token.is_verb):
        tag = finite_tag(token.form)
        if tag and not token.is_a("auxiliary") and _stands_where_a_verb_can(token, tag, tokens):
            yield token, tag


def _is_plural_read_as_name(token: Token) -> bool:
    """The first word's capital misleads the tagger: "Dogs bark"."""
    is_plural = can_be(token.form, "noun") and lemma_of(token.form, "NNS") != token.form.lower()
    return token.id == 1 and token.tag.startswith("NNP") and is_plural


def _stands_where_a_verb_can(token: Token, tag: str, tokens: Sequence[Token]) -> bool:
    if token.id == 1:
        return tag == "VBP" and tokens[1].tag in _OPENS_AN_OBJECT
    before = tokens[token.id - 2]
    if not token.form.islower():
        return False
    if tag == "VBP":
        is_plural = before.tag in ("NNS", "PRP") or _is_plural_read_as_name(before)
        return is_plural or tokens[0].tag == "MD" or tokens[0].is_a("supporting_auxiliary")
    if tag == "VBD":
        return before.tag not in ("DT", "RB")
    return token.is_verb or before.tag not in _NEVER_BEFORE_A_VERB or before.is_a("nominal_adjective")
