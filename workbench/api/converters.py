"""Parts of addresses, narrow enough that whatever matches is safe to look up."""

from django.urls import register_converter
from django.urls.converters import StringConverter


class _Name(StringConverter):
    regex = r"[^/\x00]{1,150}"


def register() -> None:
    register_converter(_Name, "name")
