from django.urls import include, path

from workbench.dictionaries import views

_of_a_lexicon = [
    path("dictionaries/", views.DictionariesView.as_view()),
    path("dictionaries/<int:dictionary>/notes/", views.NotesView.as_view()),
    path("dictionaries/<int:dictionary>/notes/<int:note>/", views.NoteView.as_view()),
    path("articles/", views.ArticlesView.as_view()),
    path("articles/search/", views.ArticleSearchView.as_view()),
    path("subject-areas/", views.SubjectAreasView.as_view()),
]
urlpatterns = [path("lexicons/<name:lexicon>/", include(_of_a_lexicon))]
