from django.urls import path

from workbench.examples import views

urlpatterns = [path("lexicons/<name:lexicon>/pairs/", views.PairsView.as_view())]
