"""Signing in, one-time links, tokens and roles."""

from datetime import timedelta

import pytest
from django.contrib.sessions.models import Session
from django.db.models import F
from rest_framework.test import APIClient

from tests.workbench.support import PASSWORD, Person, entry
from workbench import limits
from workbench.accounts import tokens
from workbench.accounts.models import ApiToken, Invitation, PasswordAttempt, User
from workbench.accounts.users import create_user

NEW_PASSWORD = "סיסמה חדשה לגמרי"


def sign_in(name, password=PASSWORD, expect=None, address="127.0.0.1"):
    browser = Person()
    browser.client.defaults["REMOTE_ADDR"] = address
    answer = browser.ask("POST", "session/", {"username": name, "password": password}, expect=expect)
    return answer if expect else browser


def with_token(secret):
    script = Person()
    script.client = APIClient(enforce_csrf_checks=True, headers={"Authorization": f"Bearer {secret}"})
    return script


def accept(path, expect=None, **body):
    body = {"secret": path.partition("#")[2], "password": NEW_PASSWORD} | body
    return Person().ask("POST", "invitation/accept/", body, expect=expect)


def test_a_user_signs_in_and_out(visitor):
    browser = sign_in(" Owner ")
    assert browser.ask("GET", "session/")["user"]["username"] == "owner"
    browser.ask("DELETE", "session/")
    browser.ask("GET", "lexicons/", expect=401)


def test_a_wrong_password_and_an_unknown_name_look_alike(visitor):
    assert sign_in("owner", "wrong", expect=401) == sign_in("nobody", "wrong", expect=401)


@pytest.mark.parametrize("name", ["owner", "nobody"])
def test_too_many_wrong_passwords_block_a_name_at_that_address_for_a_while(name, visitor):
    for _ in range(limits.FAILURES_PER_NAME_AND_ADDRESS):
        sign_in(name, "wrong", expect=401)
    assert sign_in(name.upper(), expect=429)["code"] == "too_many_attempts"
    sign_in("teammate")
    sign_in("owner", address="127.0.0.2")
    PasswordAttempt.objects.update(made=F("made") - limits.SIGN_IN_WINDOW)
    sign_in("owner")


def test_changing_names_or_addresses_meets_a_wider_limit(visitor, monkeypatch):
    monkeypatch.setattr(limits, "FAILURES_PER_NAME_OR_ADDRESS", 3)
    for number in range(3):
        sign_in("owner", "wrong", expect=401, address=f"127.0.1.{number}")
        sign_in(f"guess{number}", "wrong", expect=401)
    sign_in("owner", expect=429, address="127.0.0.9")
    sign_in("teammate", expect=429)


def test_right_passwords_are_not_limited(visitor):
    for _ in range(limits.FAILURES_PER_NAME_AND_ADDRESS + 1):
        sign_in("owner")


def test_a_browsers_change_needs_the_csrf_token_and_its_own_origin(owner):
    owner.client = APIClient(enforce_csrf_checks=True)
    owner.ask("POST", "session/", {"username": "owner", "password": PASSWORD})
    owner.add(entry("cat NOUN", "x"), expect=403)
    owner.corpus("Dogs bark.", expect=403)
    token = owner.client.cookies["lexwright_csrf"].value
    owner.client.credentials(HTTP_X_CSRFTOKEN=token, HTTP_ORIGIN="http://elsewhere.invalid")
    owner.add(entry("cat NOUN", "x"), expect=403)
    owner.client.credentials(HTTP_X_CSRFTOKEN=token)
    owner.add(entry("cat NOUN", "x"))


@pytest.mark.parametrize("content_type", ["text/plain", "application/x-www-form-urlencoded"])
def test_another_sites_form_cannot_sign_anyone_in(content_type, visitor):
    body = f'{{"username": "owner", "password": "{PASSWORD}"}}'
    assert visitor.client.post("/api/v1/session/", body, content_type=content_type).status_code == 415


def test_a_token_is_shown_once_and_works_until_it_is_revoked(owner):
    token = owner.ask("POST", "account/tokens/", {"name": "script"})
    script = with_token(token["secret"])
    assert script.add(entry("cat NOUN", "x"))["layer"] == "owner/personal"
    assert token["secret"] not in str([owner.ask("GET", "account/tokens/"), list(ApiToken.objects.values())])
    owner.ask("DELETE", f"account/tokens/{token['id']}/")
    script.get(expect=401)


def test_a_new_password_ends_other_sessions_and_open_links_but_not_this_session(owner):
    elsewhere, link = sign_in("owner"), tokens.invite(owner.user)
    owner.ask("POST", "account/password/", {"current": "wrong", "new": NEW_PASSWORD}, expect=400)
    owner.ask("POST", "account/password/", {"current": PASSWORD, "new": "password"}, expect=400)
    owner.ask("POST", "account/password/", {"current": PASSWORD, "new": NEW_PASSWORD})
    owner.get()
    elsewhere.get(expect=401)
    accept(link, expect=404)
    sign_in("owner", expect=401)
    sign_in("owner", NEW_PASSWORD)


def test_a_new_user_chooses_a_password_at_a_link_that_works_once(admin):
    path = admin.ask("POST", "users/", {"username": "רינה", "role": "reviewer"})["path"]
    accept(path, password="short", expect=400)
    assert accept(path, username="admin")["user"] == {"username": "רינה", "role": "reviewer", "is_active": True}
    accept(path, expect=404)
    sign_in("רינה", NEW_PASSWORD)


def test_a_link_expires_and_is_replaced_by_the_next(admin):
    first, second = (admin.ask("POST", "users/owner/link/")["path"] for _ in range(2))
    accept(first, expect=404)
    Invitation.objects.update(expires=F("expires") - limits.INVITATION_LIFETIME - timedelta(seconds=1))
    accept(second, expect=404)


def test_the_first_link_makes_an_admin_only_while_there_is_none(visitor):
    path = tokens.invite(None)
    accept(path, username="first", expect=404)
    User.objects.filter(role="admin").update(is_active=False)
    assert not visitor.ask("GET", "session/")["has_admin"]
    accept(path, username="owner", expect=409)
    assert accept(path, username="first")["user"]["role"] == "admin"


@pytest.mark.parametrize(("name", "status"), [("OWNER", 409), ("ÉVA", 409), ("a/b", 400), ("a b", 400), ("a,b", 400)])
def test_a_user_name_is_unique_in_any_case_and_fits_a_label(name, status, admin):
    admin.ask("POST", "users/", {"username": "éva"})
    admin.ask("POST", "users/", {"username": name}, expect=status)


def test_a_role_takes_effect_at_once(admin, owner):
    for role, status in [("reviewer", 201), ("lexicographer", 403)]:
        admin.ask("PATCH", "users/owner/", {"role": role})
        owner.add(entry(f"{role} NOUN", "x"), layer="work", expect=status)


def test_a_deactivated_user_has_no_way_in_and_keeps_their_credit(admin, reviewer, owner):
    reviewer.add(entry("cat NOUN", "x"))
    script = with_token(reviewer.ask("POST", "account/tokens/", {"name": "script"})["secret"])
    link = tokens.invite(reviewer.user)
    admin.ask("PATCH", "users/reviewer/", {"is_active": False})
    for client in (reviewer, script):
        client.get(expect=401)
    sign_in("reviewer", expect=401)
    accept(link, expect=404)
    assert "reviewer" not in [each["username"] for each in owner.ask("GET", "users/")]
    assert owner.history("cat NOUN")[0]["change"]["author"] == "reviewer"


@pytest.mark.parametrize("change", [{"role": "reviewer"}, {"is_active": False}])
def test_the_last_admin_stays_one(change, admin):
    admin.ask("PATCH", "users/admin/", change, expect=409)
    admin.ask("PATCH", "users/owner/", {"role": "admin"})
    admin.ask("PATCH", "users/admin/", change)


def test_names_in_any_script_are_found_and_taken_whatever_their_case(admin):
    create_user("Élodie", "lexicographer", PASSWORD)
    assert sign_in("éLODIE").ask("GET", "session/")["user"]["username"] == "Élodie"
    admin.ask("POST", "users/", {"username": "élodie", "role": "reviewer"}, expect=409)
    pair = {"name": "Русский", "source": "en", "target": "ru"}
    admin.ask("POST", "lexicons/", pair)
    assert admin.on("русский").get()["lexicon"]["name"] == "Русский"
    admin.ask("POST", "lexicons/", pair | {"name": "РУССКИЙ"}, expect=409)


def test_a_sign_in_clears_away_those_that_have_expired(owner, teammate):
    Session.objects.filter(pk=owner.client.session.session_key).update(expire_date=F("expire_date") - timedelta(30))
    sign_in("reviewer")
    assert Session.objects.count() == 2
    assert teammate.ask("GET", "session/")["user"]
