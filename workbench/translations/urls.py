from django.urls import path

from workbench.translations import views

urlpatterns = [path("lexicons/<name:lexicon>/translate/", views.TranslateView.as_view())]
