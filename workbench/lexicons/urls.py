from django.urls import URLPattern, URLResolver, include, path

from workbench.lexicons.views import addenda, editor, history, items, lexicons, overrides

_of_an_addendum = [
    path("", addenda.AddendumView.as_view()),
    path("shares/<name:username>/", addenda.ShareView.as_view()),
    path("items/", overrides.OverridesView.as_view()),
    path("merge/", overrides.OverrideMergeView.as_view()),
]
_of_a_lexicon: list[URLPattern | URLResolver] = [
    path("", lexicons.LexiconView.as_view()),
    path("items/", items.ItemsView.as_view()),
    path("item/", items.ItemView.as_view()),
    path("item/history/", history.ItemHistoryView.as_view()),
    path("item/restore/", history.RestoreView.as_view()),
    path("check/", editor.CheckView.as_view()),
    path("vocabulary/", editor.VocabularyView.as_view()),
    path("versions/", history.ChangesView.as_view()),
    path("versions/<int:version>/", history.ChangeView.as_view()),
    path("versions/<int:version>/undo/", history.UndoView.as_view()),
    path("releases/", history.ReleasesView.as_view()),
    path("addenda/", addenda.AddendaView.as_view()),
    path("addenda/<name:owner>/<name:name>/", include(_of_an_addendum)),
]
urlpatterns = [
    path("lexicons/", lexicons.LexiconsView.as_view()),
    path("lexicons/<name:lexicon>/", include(_of_a_lexicon)),
    path("merge/", overrides.MergeView.as_view()),
]
