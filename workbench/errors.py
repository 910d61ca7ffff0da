"""Why a request is refused. The API turns these into statuses, and the command line into exit code 2."""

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


class Stale(Refusal):
    """What the request started from has changed since."""

    status = 412
    code = "stale"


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
