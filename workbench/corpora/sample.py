"""The corpus that a home starts with, so that previews and runs have sentences before anyone loads a file."""

from django.db import transaction

from translator.resources import FIXTURES
from translator.trees import conllu
from workbench.corpora.models import Corpus, SampleOffer
from workbench.corpora.uploading import store_corpus

_FILE = FIXTURES / "samples" / "corpus.conllu"


@transaction.atomic
def offer_sample_corpus() -> None:
    """Once only. A home that has corpora of its own is spared made-up sentences in its previews."""
    _, is_first_time = SampleOffer.objects.get_or_create(pk=1)
    if is_first_time and not Corpus.objects.exclude(size=None).exists():
        corpus = store_corpus(None, "Sample corpus", "en", conllu.read(_FILE.read_text("utf-8").splitlines()))
        Corpus.objects.filter(pk=corpus.pk).update(is_shared=True)
