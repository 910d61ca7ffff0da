from django.urls import include, path

from workbench.runs.views import comparison, results, runs

_of_a_run = [
    path("", runs.RunView.as_view()),
    path("cancel/", runs.CancelView.as_view()),
    path("results/", results.ResultsView.as_view()),
    path("verdicts/", results.VerdictsView.as_view()),
    path("accept/", results.AcceptResultsView.as_view()),
    path("missing/", results.MissingWordsView.as_view()),
    path("coverage/", results.CoverageView.as_view()),
    path("compare/<uuid:other>/", comparison.ComparisonView.as_view()),
    path("compare/<uuid:other>/why/", comparison.WhyDifferentView.as_view()),
    path("compare/<uuid:other>/causes/", comparison.PairCausesView.as_view()),
]
urlpatterns = [
    path("lexicons/<name:lexicon>/runs/", runs.RunsView.as_view()),
    path("lexicons/<name:lexicon>/runs/prune/", runs.PruneView.as_view()),
    path("runs/<uuid:run>/", include(_of_a_run)),
]
