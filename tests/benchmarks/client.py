"""A signed-in user of the API."""

import requests

PASSWORD = "a benchmark's password"


class SignedIn:
    def __init__(self, server):
        self._session = requests.Session()
        self._session.trust_env = False
        self._url = f"{server.url}/api/v1/"
        self._session.post(self._url + "session/", json={"username": "rina", "password": PASSWORD}).raise_for_status()

    def request(self, method, path, etag=None, **options):
        headers = {"X-CSRFToken": self._session.cookies["lexwright_csrf"], "If-Match": etag}
        response = self._session.request(method, self._url + path, headers=headers, **options)
        assert response.ok, response.text
        return response.json()
