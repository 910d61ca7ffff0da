"""Request bodies, refused quickly where they are too large or not what they claim to be."""

import json
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import ParseError
from rest_framework.parsers import DataAndFiles, JSONParser, MultiPartParser

from workbench import limits
from workbench.errors import TooLarge


def _check_size(context: Mapping[str, Any] | None, limit: int) -> None:
    if context and int(context["request"].META.get("CONTENT_LENGTH") or 0) > limit:
        raise TooLarge(f"The request is larger than the limit of {limit // 1024**2} MB.")


class BoundedJSONParser(JSONParser):
    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> Any:
        _check_size(parser_context, limits.JSON_BYTES)
        try:
            data = super().parse(stream, media_type, {"encoding": "utf-8"})
            json.dumps(data, ensure_ascii=False).encode()
        except RecursionError:
            raise ParseError("The JSON is nested too deeply.") from None
        except UnicodeEncodeError:
            raise ParseError("The text holds half of a character. Type or paste it again.") from None
        return data


class UploadParser(MultiPartParser):
    def parse(
        self, stream: IO[Any], media_type: str | None = None, parser_context: Mapping[str, Any] | None = None
    ) -> "DataAndFiles[Any, Any]":
        _check_size(parser_context, limits.UPLOAD_BYTES)
        return super().parse(stream, media_type, parser_context)
