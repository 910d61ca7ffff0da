from django.urls import path

from workbench.exchange import job_views, views

urlpatterns = [
    path("lexicons/<name:lexicon>/import/", views.ImportView.as_view()),
    path("lexicons/<name:lexicon>/imports/", job_views.ImportJobsView.as_view()),
    path("imports/<uuid:job>/", job_views.ImportJobView.as_view()),
    path("imports/<uuid:job>/preview/", job_views.PreviewImportView.as_view()),
    path("imports/<uuid:job>/start/", job_views.StartImportView.as_view()),
    path("imports/<uuid:job>/cancel/", job_views.CancelImportView.as_view()),
    path("lexicons/<name:lexicon>/export/", views.ExportView.as_view()),
    path("lexicons/<name:lexicon>/export/omissions/", views.OmissionsView.as_view()),
]
