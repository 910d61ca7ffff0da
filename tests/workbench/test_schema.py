"""Schemathesis makes up requests from the schema. None may get a 500, or an answer that the schema does not allow."""

from collections import defaultdict

import schemathesis
from django.core.handlers.wsgi import WSGIHandler
from django.db import connection
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from schemathesis.checks import not_a_server_error
from schemathesis.specs.openapi.checks import response_schema_conformance

from tests.workbench import routes
from tests.workbench.support import rolled_back


def mixed(made_up, real, is_real):
    """Made-up values alone would seldom get past a 404."""
    if not isinstance(made_up, dict | None):
        return real if real and is_real() else made_up
    return (made_up or {}) | {name: value for name, value in real.items() if is_real()}


def test_no_request_gets_a_server_error(owner, reviewer, admin, queue, monkeypatch):
    # The end of a request must not close the connection that holds the test's transaction.
    monkeypatch.setattr(connection, "close_if_unusable_or_obsolete", lambda: None)
    world = routes.public_world(owner, reviewer, queue)
    routes.add_private_addendum(world, owner)
    admin.ask("PATCH", "users/owner/", {"role": "admin"})
    secret = owner.ask("POST", "account/tokens/", {"name": "schemathesis"})["secret"]
    expectations, successes = routes.expectations(world), defaultdict(int)

    def explore(operation):
        route = f"{operation.method.upper()} {operation.path.removeprefix('/api/v1/')}"
        real = expectations[route]
        path = {name: value for name, value in routes.path_parameters(world).items() if f"{{{name}}}" in route}
        path |= real.path

        @settings(
            max_examples=settings.default.max_examples // 15,
            phases=[Phase.generate],
            suppress_health_check=list(HealthCheck),
        )
        @given(
            st.one_of(*(operation.as_strategy(generation_mode=mode) for mode in schemathesis.GenerationMode)), st.data()
        )
        def check(case, data):
            def is_real():
                return data.draw(st.sampled_from([True, True, True, False]))

            case.path_parameters = mixed(case.path_parameters, path, is_real)
            case.query = mixed(case.query, real.query, is_real)
            if real.body and case.media_type:
                case.body = mixed(case.body, real.body, is_real)
            headers = mixed({}, {"If-Match": real.etag} if real.etag else {}, is_real)
            with rolled_back():
                response = case.call(headers=headers | {"Authorization": f"Bearer {secret}"})
            successes[route] += response.status_code < 300
            case.validate_response(response, checks=[not_a_server_error, response_schema_conformance])

        check()

    for operation in schemathesis.openapi.from_wsgi("/api/v1/schema/", WSGIHandler()).get_all_operations():
        explore(operation.ok())
    assert [route for route in expectations if not successes[route]] == ["GET schema/"]
