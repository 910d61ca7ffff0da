"""Parts of addresses, narrow enough that whatever matches is safe to look up."""

from django.urls import register_converter
from django.urls.converters import IntConverter, StringConverter


class _Name(StringConverter):
    regex = r"[^/\x00]{1,150}"


class _Number(IntConverter):
    regex = "[0-9]{1,9}"


def register() -> None:
    register_converter(_Name, "name")
    register_converter(_Number, "number")
