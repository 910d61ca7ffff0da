from django.urls import include, path

from workbench.links import drafts, types, words

_of_a_lexicon = [
    path("links/", words.LinksView.as_view()),
    path("links/suggestions/", words.SuggestionsView.as_view()),
    path("links/form/", words.LinkFormView.as_view()),
    path("links/structure/", drafts.LinkStructureView.as_view()),
    path("expansion/", drafts.ExpansionView.as_view()),
    path("link-rule/derived/", drafts.DerivedView.as_view()),
    path("link-rule/verdicts/", drafts.VerdictView.as_view()),
]
urlpatterns = [
    path("lexicons/<name:lexicon>/", include(_of_a_lexicon)),
    path("types/", types.TypesView.as_view()),
    path("type/", types.ConstraintView.as_view()),
]
