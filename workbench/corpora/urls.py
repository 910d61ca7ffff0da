from django.urls import path

from workbench.corpora import views

urlpatterns = [
    path("corpora/", views.CorporaView.as_view()),
    path("corpora/<uuid:corpus>/", views.CorpusView.as_view()),
]
