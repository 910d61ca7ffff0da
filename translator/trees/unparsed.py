"""A flat stand-in for a parse, for text that no parser can read: its words still find their entries."""

import re

from translator.trees.sentence import UNKNOWN, Sentence, Word, check_length

# Not \w, which would cut words at vowel points and other combining marks.
_PUNCTUATION = r"""!"(),.:;?\[\]{}«»“”„…¿¡؟،。、"""
_TOKEN = re.compile(rf"(?P<word>[^\s{_PUNCTUATION}]+(?:[.,:\"][^\s{_PUNCTUATION}]+)*)|\S")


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
            lemma=_english_lemma(token[0]) if language == "en" else token[0],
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
    from lemminflect import getAllLemmas

    lemmas: list[str] = [lemma for group in getAllLemmas(form).values() for lemma in group]
    return form if form in lemmas or not lemmas else lemmas[0]
