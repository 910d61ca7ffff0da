from django.urls import path

from workbench.sentences import views

urlpatterns = [
    path("lexicons/<name:lexicon>/select/", views.SelectView.as_view()),
    path("lexicons/<name:lexicon>/tests/", views.TestsView.as_view()),
]
