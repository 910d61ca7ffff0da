"""The base of every view. Input is checked by serializers; output is dataclasses, which also give the schema."""

from dataclasses import is_dataclass
from typing import Any

from drf_spectacular.utils import OpenApiParameter
from rest_framework import serializers
from rest_framework.renderers import BaseRenderer, JSONRenderer
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView
from rest_framework_dataclasses.serializers import DataclassSerializer

from translator.text import normalize, one_line
from workbench import limits
from workbench.accounts.models import User
from workbench.errors import NoStartingPoint

IF_MATCH = OpenApiParameter(
    "If-Match", str, OpenApiParameter.HEADER, required=True, description="The `etag` that the change started from."
)


class Input(serializers.Serializer[Any]):
    pass


class LineField(serializers.CharField):
    def to_internal_value(self, data: Any) -> str:
        line = one_line(super().to_internal_value(data))
        if not line and not self.allow_blank:
            self.fail("blank")
        return line


class TextField(serializers.CharField):
    """Keeps its white space, so that lines and columns in errors are the editor's."""

    def __init__(self, **options: Any) -> None:
        super().__init__(trim_whitespace=False, **options)

    def to_internal_value(self, data: Any) -> str:
        return normalize(super().to_internal_value(data))


class PageQuery(Input):
    page = serializers.IntegerField(min_value=1, max_value=1_000_000, default=1)


class Upload(Input):
    file = serializers.FileField(allow_empty_file=True)
    encoding = LineField(default="", allow_blank=True, max_length=40, help_text="Needed unless the file is Unicode.")


def page_slice(page: int) -> slice:
    return slice((page - 1) * limits.PAGE_SIZE, page * limits.PAGE_SIZE)


def one(output: type) -> Any:
    """A dataclass, for the schema."""
    return DataclassSerializer(dataclass=output)


def many(output: type) -> Any:
    return DataclassSerializer(dataclass=output, many=True)


def reply(output: Any, status: int = 200, etag: str = "") -> Response:
    data = _plain(output if is_dataclass(type(output)) else list(output))
    return Response(data, status, headers={"ETag": etag} if etag else None)


def _plain(value: Any) -> Any:
    """As `asdict`, without its deep copy of every value."""
    if isinstance(value, list | tuple):
        return [_plain(each) for each in value]
    if isinstance(value, dict):
        return {name: _plain(each) for name, each in value.items()}
    names = getattr(value, "__dataclass_fields__", None)
    return value if names is None else {name: _plain(getattr(value, name)) for name in names}


def no_content() -> Response:
    return Response(status=204)


class Endpoint(APIView):
    def perform_content_negotiation(self, request: Request, force: bool = False) -> tuple[BaseRenderer, str]:
        """Each route has one form of answer, whatever the request accepts: an export is text, its errors JSON."""
        return JSONRenderer(), JSONRenderer.media_type

    @property
    def user(self) -> User:
        assert isinstance(self.request.user, User)
        return self.request.user

    def body(self, shape: type[Input]) -> dict[str, Any]:
        return _validated(shape(data=self.request.data))

    def query(self, shape: type[Input]) -> dict[str, Any]:
        # As a plain dict: DRF would read a query like a form, in which an absent flag is false.
        return _validated(shape(data=self.request.query_params.dict()))

    def if_match(self) -> str:
        etag = self.request.headers.get("If-Match", "").strip()
        if not etag:
            raise NoStartingPoint("A change must name what it started from.", hint="Send the etag as If-Match.")
        # A proxy that compresses responses marks their tags as weak.
        return '"' + etag.removeprefix("W/").strip('"') + '"'


def _validated(serializer: Input) -> dict[str, Any]:
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)
