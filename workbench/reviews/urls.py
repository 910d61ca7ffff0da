from django.urls import path

from workbench.reviews import views

urlpatterns = [
    path("lexicons/<name:lexicon>/proposals/", views.ProposalsView.as_view()),
    path("proposals/<int:proposal>/", views.ProposalView.as_view()),
    path("proposals/<int:proposal>/comments/", views.CommentsView.as_view()),
    path("proposals/<int:proposal>/accept/", views.AcceptView.as_view()),
    path("proposals/<int:proposal>/return/", views.ReturnView.as_view()),
    path("proposals/<int:proposal>/resubmit/", views.ResubmitView.as_view()),
    path("proposals/<int:proposal>/withdraw/", views.WithdrawView.as_view()),
]
