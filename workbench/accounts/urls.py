from django.urls import path

from workbench.accounts import session_views, user_views

urlpatterns = [
    path("session/", session_views.SessionView.as_view()),
    path("invitation/", session_views.InvitationView.as_view()),
    path("invitation/accept/", session_views.WelcomeView.as_view()),
    path("account/password/", session_views.PasswordView.as_view()),
    path("account/tokens/", session_views.TokensView.as_view()),
    path("account/tokens/<int:token>/", session_views.TokenView.as_view()),
    path("users/", user_views.UsersView.as_view()),
    path("users/<name:username>/", user_views.UserView.as_view()),
    path("users/<name:username>/link/", user_views.UserLinkView.as_view()),
]
