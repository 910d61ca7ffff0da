"""The one shape in which the API reports an error."""

import logging
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

from django.core.exceptions import RequestDataTooBig
from django.db import IntegrityError, OperationalError
from django.http import HttpRequest, JsonResponse
from rest_framework.exceptions import APIException, ValidationError
from rest_framework.response import Response
from rest_framework.views import exception_handler

from translator.errors import SourceError
from workbench import limits
from workbench.errors import Conflict, Current, Refusal, SignInFailed, Stale, TooLarge, TooManyAttempts, Unavailable

_log = logging.getLogger(__name__)
_HEADERS: dict[type, dict[str, str]] = {
    SignInFailed: {"WWW-Authenticate": "Bearer"},
    TooManyAttempts: {"Retry-After": str(limits.SIGN_IN_WINDOW.seconds)},
}


@dataclass
class Failure:
    """`detail` and `hint` are for people, `code` for programs. `line` and `column` point into the text sent."""

    code: str
    detail: str
    hint: str = ""
    line: int | None = None
    column: int | None = None
    current: Current | None = None


def handle(error: Exception, context: dict[str, Any]) -> Response | None:
    if isinstance(error, OperationalError):
        _log.warning("The database did not answer: %s", error)
        error = Unavailable("The database is busy or cannot be reached.", hint="Try again in a moment.")
    if isinstance(error, RequestDataTooBig):
        error = TooLarge(f"The request is larger than the limit of {limits.JSON_BYTES // 1024**2} MB.")
    if isinstance(error, IntegrityError):
        _log.warning("A request clashed with another: %s", error)
        error = Conflict("Something that the request needs was changed or deleted just now.", hint="Try again.")
    if isinstance(error, SourceError):
        kind = error if isinstance(error, Refusal) else Refusal
        failure = Failure(kind.code, error.message, error.hint, error.line, error.column)
        failure.current = error.current if isinstance(error, Stale) else None
        return Response(asdict(failure), kind.status, headers=_HEADERS.get(type(error)))
    response = exception_handler(error, context)
    if response is not None and isinstance(error, APIException):
        detail = " ".join(_messages(error.detail)) if isinstance(error, ValidationError) else str(error.detail)
        response.data = asdict(Failure(error.default_code, detail))
    return response


def _messages(detail: object, field: str = "") -> Iterator[str]:
    if isinstance(detail, dict):
        for name, inner in detail.items():
            yield from _messages(inner, field if name == "non_field_errors" else str(name))
    elif isinstance(detail, list):
        for inner in detail:
            yield from _messages(inner, field)
    else:
        yield f"{field}: {detail}" if field else str(detail)


def bad_request(request: HttpRequest, exception: Exception) -> JsonResponse:
    hint = "If the server is reached under another host name, set LEXWRIGHT_URL to that address."
    return JsonResponse(asdict(Failure("invalid", "The request cannot be served as it was sent.", hint)), status=400)


def no_such_route(request: HttpRequest, exception: Exception) -> JsonResponse:
    hint = "Routes end with a slash; /api/v1/schema/ lists them."
    return JsonResponse(asdict(Failure("not_found", "There is no such route.", hint)), status=404)


def server_error(request: HttpRequest) -> JsonResponse:
    failure = Failure("server_error", "The server failed.", "The cause is in the server's output.")
    return JsonResponse(asdict(failure), status=500)
