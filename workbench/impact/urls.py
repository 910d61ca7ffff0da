from django.urls import path

from workbench.impact import views

urlpatterns = [
    path("lexicons/<name:lexicon>/preview/corpora/", views.CorpusPreviewView.as_view()),
    path("lexicons/<name:lexicon>/preview/examples/", views.ExamplesPreviewView.as_view()),
    path("lexicons/<name:lexicon>/preview/pairs/", views.PairsPreviewView.as_view()),
    path("lexicons/<name:lexicon>/concordance/", views.ConcordanceView.as_view()),
    path("lexicons/<name:lexicon>/search/", views.SearchView.as_view()),
]
