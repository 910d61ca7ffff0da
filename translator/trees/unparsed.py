"""A flat stand-in for a parse, for text that no parser can read: its words still find their entries."""

import re

from translator.trees.english.lemmas import can_be, lemma_of
from translator.trees.sentence import UNKNOWN, Sentence, Word, check_length

# Not \w, which would cut words at vowel points and other combining marks.
_PUNCTUATION = r"""!"(),.:;?\[\]{}«»“”„…¿¡؟،。、"""
_TOKEN = re.compile(rf"(?P<word>[^\s{_PUNCTUATION}]+(?:[.,:\"][^\s{_PUNCTUATION}]+)*)|\S")
_INFLECTED_TAGS = {"verb": "VBD", "noun": "NNS", "adj": "JJR"}


def unparsed(sentence: Sentence, language: str) -> Sentence:
    """Every word hangs from the first, and only punctuation has a part of speech."""
    check_length(characters=len(sentence.text))
    tokens = list(_TOKEN.finditer(sentence.text))
    check_length(words=len(tokens))
    root = next((number for number, token in enumerate(tokens, 1) if token["word"]), 1)
    words = (
        Word(
            id=number,
            form=token[0],
            lemma=_english_lemma(token[0]) if language.partition("_")[0] == "en" else token[0],
            upos=UNKNOWN if token["word"] else "PUNCT",
            xpos="",
            feats="",
            head=0 if number == root else root,
            deprel="root" if number == root else "dep" if token["word"] else "punct",
            space_after=sentence.text[token.end() : token.end() + 1] in (" ", ""),
        )
        for number, token in enumerate(tokens, 1)
    )
    return sentence._replace(words=tuple(words))


def _english_lemma(form: str) -> str:
    """A form that can be a lemma stays one: without a part of speech, "saw" may as well be the tool."""
    lemmas = [lemma_of(form, tag) for word_class, tag in _INFLECTED_TAGS.items() if can_be(form, word_class)]
    return form if form.lower() in lemmas or not lemmas else lemmas[0]
