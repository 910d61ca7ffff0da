"""Why a request is refused. The API turns these into statuses, and the command line into exit code 2."""

from dataclasses import dataclass

from translator.errors import SourceError


class Refusal(SourceError):
    status = 400
    code = "invalid"


class SignInFailed(Refusal):
    status = 401
    code = "sign_in_failed"


class Forbidden(Refusal):
    status = 403
    code = "forbidden"


class NotFound(Refusal):
    """Also for what exists but is private, in the very same words."""

    status = 404
    code = "not_found"


class Conflict(Refusal):
    status = 409
    code = "conflict"


@dataclass
class Current:
    """An item as it is now, where a refused change was headed. `text` is null if it is gone."""

    layer: str
    text: str | None
    etag: str


class Stale(Refusal):
    """What the request started from has changed since."""

    status = 412
    code = "stale"

    def __init__(self, message: str, *, hint: str = "", current: Current | None = None) -> None:
        super().__init__(message, hint=hint)
        self.current = current


class TooLarge(Refusal):
    status = 413
    code = "too_large"


class NoStartingPoint(Refusal):
    status = 428
    code = "if_match_required"


class TooManyAttempts(Refusal):
    status = 429
    code = "too_many_attempts"


class Unavailable(Refusal):
    status = 503
    code = "unavailable"
