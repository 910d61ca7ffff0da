from django.urls import path

from workbench.corrections import views

urlpatterns = [
    path("lexicons/<name:lexicon>/corrections/", views.CorrectionsView.as_view()),
    path("lexicons/<name:lexicon>/corrections/rules/", views.RulesView.as_view()),
]
