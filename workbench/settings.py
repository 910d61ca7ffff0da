"""Django's settings, from the environment variables that docs/deploying.md lists."""

import os
from pathlib import Path
from typing import Any

from workbench import environment, home, limits

_PACKAGE = Path(__file__).resolve().parent

LEXWRIGHT_HOME = home.folder()
LEXWRIGHT_MODEL = os.environ.get("LEXWRIGHT_MODEL", "")
SECRET_KEY = os.environ.get("LEXWRIGHT_SECRET_KEY") or home.secret_key()

_public = environment.public_url()
LEXWRIGHT_URL = f"{_public.scheme}://{_public.netloc}" if _public else ""
_other_hosts = [_public.hostname if _public else "", *os.environ.get("LEXWRIGHT_HOSTS", "").replace(" ", "").split(",")]
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *filter(None, _other_hosts)]
CSRF_TRUSTED_ORIGINS = [LEXWRIGHT_URL] if _public else []
if _public and _public.scheme == "https":
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_REDIRECT_EXEMPT = [r"^healthz$"]
# Cookies ignore the port, so Django's usual names would clash with other sites on localhost.
SESSION_COOKIE_NAME = "lexwright_session"
CSRF_COOKIE_NAME = "lexwright_csrf"

INSTALLED_APPS = [
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "drf_spectacular",
    "workbench.accounts",
    "workbench.lexicons",
    "workbench.reviews",
    "workbench.corpora",
    "workbench.examples",
    "workbench.dictionaries",
    "workbench.exchange",
    "workbench.runs",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "workbench.pages.protective_headers",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
]
ROOT_URLCONF = "workbench.urls"
APPEND_SLASH = False
TEMPLATES = [{"BACKEND": "django.template.backends.django.DjangoTemplates", "DIRS": [_PACKAGE / "templates"]}]
STATIC_URL = "/static/"
STATICFILES_DIRS = [_PACKAGE / "static"]
WHITENOISE_USE_FINDERS = True
WHITENOISE_MAX_AGE = 0
USE_I18N = False
TIME_ZONE = "UTC"

DATABASES: dict[str, Any] = {
    "default": environment.postgresql()
    or {"ENGINE": "django.db.backends.sqlite3", "NAME": LEXWRIGHT_HOME / "lexwright.sqlite3"}
}
DATABASES["default"] |= {"CONN_MAX_AGE": 600, "CONN_HEALTH_CHECKS": True}
if DATABASES["default"]["ENGINE"].endswith("sqlite3"):
    # A deferred transaction fails at once, without waiting, when it turns from reading to writing.
    DATABASES["default"]["OPTIONS"] = {
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
        "init_command": (
            "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; PRAGMA mmap_size=268435456;"
            " PRAGMA journal_size_limit=67108864"
        ),
    }
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
DATA_UPLOAD_MAX_MEMORY_SIZE = limits.JSON_BYTES

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "workbench.accounts.authentication.BearerToken",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_PARSER_CLASSES": ["workbench.api.parsers.BoundedJSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_SCHEMA_CLASS": "workbench.api.schema.Schema",
    "EXCEPTION_HANDLER": "workbench.api.failures.handle",
    "URL_FORMAT_OVERRIDE": None,
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Lexwright",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "POSTPROCESSING_HOOKS": [],
    "SERVE_INCLUDE_SCHEMA": False,
}

# `serve` sets REDIS_URL for its children when it starts the embedded broker.
CELERY_BROKER_URL = environment.redis_url()

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"plain": {"format": "{asctime} {levelname} {name}: {message}", "style": "{"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "plain"}},
    "root": {"handlers": ["stderr"], "level": "WARNING"},
    "loggers": {
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
        # The reply says what to set.
        "django.security.DisallowedHost": {"level": "CRITICAL"},
        # `serve` says once that the broker is away; Celery would say it at every attempt.
        "celery.worker.consumer": {"level": "CRITICAL"},
    },
}
