from django.urls import path

from workbench.reviews import views

urlpatterns = [
    path("lexicons/<name:lexicon>/proposals/", views.ProposalsView.as_view()),
    path("proposals/<number:proposal>/", views.ProposalView.as_view()),
    path("proposals/<number:proposal>/comments/", views.CommentsView.as_view()),
    path("proposals/<number:proposal>/accept/", views.AcceptView.as_view()),
    path("proposals/<number:proposal>/return/", views.ReturnView.as_view()),
    path("proposals/<number:proposal>/resubmit/", views.ResubmitView.as_view()),
    path("proposals/<number:proposal>/withdraw/", views.WithdrawView.as_view()),
]
