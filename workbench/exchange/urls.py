from django.urls import path

from workbench.exchange import views

urlpatterns = [
    path("lexicons/<name:lexicon>/import/", views.ImportView.as_view()),
    path("lexicons/<name:lexicon>/export/", views.ExportView.as_view()),
]
