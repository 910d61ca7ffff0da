from django.urls import path

from workbench.corrections import job_views, views

urlpatterns = [
    path("lexicons/<name:lexicon>/corrections/", views.CorrectionsView.as_view()),
    path("lexicons/<name:lexicon>/corrections/rules/", views.RulesView.as_view()),
    path("lexicons/<name:lexicon>/learning/", job_views.LearningJobsView.as_view()),
    path("learning/<uuid:job>/", job_views.LearningJobView.as_view()),
    path("learning/<uuid:job>/cancel/", job_views.CancelLearningView.as_view()),
    path("learning/<uuid:job>/apply/", job_views.ApplyLearningView.as_view()),
]
