"""Rebuild the English word vectors: `python -m translator.semantics.build_associations /usr/share/wordnet`.

Words that share WordNet's definitions are counted, the counts become positive pointwise mutual information, and
a singular value decomposition keeps the main directions of that. A sentence encoder's vector of each word, which knows
usage rather than definitions, is then joined to it. That needs the extra `vectors`, and downloads the model.
"""

import argparse
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from wordfreq import zipf_frequency

from translator.resources import FIXTURES
from translator.semantics.associations import DIMENSIONS, FILE, FIRST_LETTER, LEVELS
from translator.semantics.build_wordnet import heading
from translator.semantics.table import ordered_table_text
from translator.trees.english.lemmas import can_be, lemma_of

_FILES = {"n": "data.noun", "v": "data.verb", "a": "data.adj", "r": "data.adv"}
# Hypernym, subject area, whole, derivation, pertainym and similar adjective.
_FOLLOWED = ("@", ";c", "#p", "+", "\\", "&")
_RAREST, _COMMONEST = 2.5, 6.0  # On the Zipf scale.
_SPARE_DIMENSIONS, _ROUNDS, _CHUNK = 64, 2, 100_000
_DEVIATIONS = 3
_ENCODER = "Xenova/all-MiniLM-L6-v2"
Array = NDArray[Any]


@cache
def _zipf(word: str) -> float:
    return float(zipf_frequency(word, "en"))


@cache
def _lemma(form: str) -> str:
    if can_be(form, "noun"):
        return lemma_of(form, "NNS") if form.endswith("s") else form
    return lemma_of(form, "VBD") if can_be(form, "verb") and not can_be(form, "adj") else form


def _words(text: str) -> set[str]:
    lemmas = map(_lemma, re.findall("[a-z]{3,}", text.lower()))
    return {each for each in lemmas if _RAREST <= _zipf(each) < _COMMONEST and each.isascii()}


def _documents(folder: Path) -> Iterator[set[str]]:
    """For each synset: its names, its gloss, and the names of the synsets that it points to."""
    synsets = {}
    for letter, name in _FILES.items():
        for line in (folder / name).read_text(encoding="utf-8").splitlines():
            if not line.startswith(" "):
                record, _, gloss = line.partition("|")
                fields = record.split()
                end = 4 + 2 * int(fields[3], 16)
                pointers = (fields[at : at + 3] for at in range(end + 1, end + 1 + 4 * int(fields[end]), 4))
                linked = [kind.replace("s", "a") + offset for symbol, offset, kind in pointers if symbol in _FOLLOWED]
                synsets[letter + fields[0]] = _words(" ".join(fields[4:end:2])), _words(gloss), linked
    for names, glossed, linked in synsets.values():
        yield names.union(glossed, *(synsets[each][0] for each in linked))


def _times(rows: Array, columns: Array, values: Array, dense: Array) -> Array:
    """A sparse matrix, whose `rows` are in order, times a dense one."""
    product = np.zeros_like(dense)
    for start in range(0, len(rows), _CHUNK):
        part = slice(start, start + _CHUNK)
        touched, firsts = np.unique(rows[part], return_index=True)
        product[touched] += np.add.reduceat(dense[columns[part]] * values[part, None], firsts)
    return product


def _vectors(documents: Sequence[Array], size: int) -> Array:
    pairs, counts = np.unique(
        np.concatenate([np.add.outer(ids * size, ids).ravel() for ids in documents]), return_counts=True
    )
    rows, columns = np.divmod(pairs, size)
    totals = np.bincount(rows, counts)
    smoothed = totals**0.75 / (totals**0.75).sum()
    values = np.maximum(0, np.log(counts / totals[rows] / smoothed[columns]))
    # The counts are symmetric, so the transpose has its values in the same places.
    transposed = np.maximum(0, np.log(counts / totals[columns] / smoothed[rows]))
    basis = np.random.default_rng(0).standard_normal((size, DIMENSIONS + _SPARE_DIMENSIONS))
    for _ in range(_ROUNDS):
        basis = np.linalg.qr(_times(rows, columns, values, _times(rows, columns, transposed, basis)))[0]
    reduced = _times(rows, columns, transposed, basis)
    turn, squares, _ = np.linalg.svd(reduced.T @ reduced)
    return np.asarray((basis @ turn * squares**0.25)[:, :DIMENSIONS])


def _encoded(words: Sequence[str]) -> Array:
    from huggingface_hub import hf_hub_download
    from onnxruntime import InferenceSession
    from tokenizers import Tokenizer

    tokenizer = Tokenizer.from_file(hf_hub_download(_ENCODER, "tokenizer.json"))
    tokenizer.no_padding()
    session = InferenceSession(hf_hub_download(_ENCODER, "onnx/model.onnx"))

    def vector(word: str) -> Array:
        ids = np.array([tokenizer.encode(word).ids])
        inputs = {"input_ids": ids, "attention_mask": np.ones_like(ids), "token_type_ids": np.zeros_like(ids)}
        return np.asarray(session.run(None, inputs)[0][0].mean(axis=0))

    return np.array(list(map(vector, words)))


def _centred(vectors: Array, words: Sequence[str]) -> Array:
    """Less the average of running text, so that unrelated sentences come out near 0."""
    vectors = vectors / np.linalg.norm(vectors, axis=1, keepdims=True)
    vectors -= np.average(vectors, axis=0, weights=[10 ** min(_zipf(word), 5.5) for word in words])
    return np.asarray(vectors / np.linalg.norm(vectors, axis=1, keepdims=True))


def association_table(folder: Path) -> str:
    documents = list(_documents(folder))
    counts = Counter(word for each in documents for word in each)
    numbers = {word: number for number, word in enumerate(sorted(word for word in counts if counts[word] > 1))}
    as_numbers = [np.array([numbers[word] for word in each if word in numbers], np.int64) for each in documents]
    words = list(numbers)
    both = np.hstack([_centred(each, words) for each in (_vectors(as_numbers, len(words)), _encoded(words))])
    vectors = both @ np.linalg.svd(both.T @ both)[0][:, :DIMENSIONS]
    vectors /= vectors.std(axis=1, keepdims=True) * _DEVIATIONS
    levels = np.clip(np.floor((vectors + 1) * LEVELS / 2), 0, LEVELS - 1).astype(np.uint8) + FIRST_LETTER
    rows = {word: [levels[number].tobytes().decode()] for word, number in numbers.items()}
    return ordered_table_text(f"{heading('build_associations')} Also from all-MiniLM-L6-v2, Apache 2.0.", rows)


def main() -> None:
    parser = argparse.ArgumentParser(description="Rebuild the English word vectors from WordNet 3.0.")
    parser.add_argument("folder", type=Path, help=f"the folder that holds {', '.join(_FILES.values())}")
    folder = parser.parse_args().folder
    if not all((folder / name).is_file() for name in _FILES.values()):
        parser.error(f"{folder} lacks WordNet's data files.")
    (FIXTURES / "languages" / "en" / FILE).write_text(association_table(folder), encoding="ascii", newline="\n")


if __name__ == "__main__":
    main()
