from django.urls import path

from workbench.runs import run_views, select_view

urlpatterns = [
    path("lexicons/<name:lexicon>/select/", select_view.SelectView.as_view()),
    path("lexicons/<name:lexicon>/runs/", run_views.RunsView.as_view()),
    path("runs/<uuid:run>/", run_views.RunView.as_view()),
    path("runs/<uuid:run>/results/", run_views.ResultsView.as_view()),
    path("runs/<uuid:run>/missing/", run_views.MissingWordsView.as_view()),
]
