"""Adjusts the generated OpenAPI schema."""

from typing import Any

from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import Direction

from workbench.api.base import one
from workbench.api.failures import Failure


class Schema(AutoSchema):
    def get_operation_id(self) -> str:
        """The view's class and the method, which is unique where paths alone are not."""
        return f"{self.method.lower()}{type(self.view).__name__.removesuffix('View')}"

    def _get_response_bodies(self, direction: Direction = "response") -> dict[str, Any]:
        failure = self._get_response_for_code(one(Failure), "default")  # type: ignore[no-untyped-call]
        return {**super()._get_response_bodies(direction), "default": failure}


class _BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "workbench.accounts.authentication.BearerToken"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}
