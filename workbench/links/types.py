"""The type system that all lexicons share."""

from dataclasses import dataclass

from drf_spectacular.utils import extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from translator import limits
from translator.errors import did_you_mean, quoted
from translator.transfer.core import shared_types
from workbench.api.base import Endpoint, Input, LineField, one, reply
from workbench.errors import NotFound
from workbench.links import shapes


@dataclass
class TypeOutline:
    """`is_added` marks a greatest lower bound that no file declares.

    `features` are those that it introduces, and `value_types` has what each of them demands.
    """

    name: str
    parents: list[str]
    features: list[str]
    value_types: list[str]
    description: str
    is_added: bool


@dataclass
class TypeHierarchy:
    types: list[TypeOutline]


class TypeQuery(Input):
    name = LineField(max_length=limits.LABEL_CHARACTERS)


class TypesView(Endpoint):
    @extend_schema(summary="The type hierarchy", responses=one(TypeHierarchy))
    def get(self, request: Request) -> Response:
        types = shared_types()
        names = dict.fromkeys([*types.definitions, *types.hierarchy.names])
        features = {name: [each for each, owner in types.introducers.items() if owner == name] for name in names}
        outlines = [
            TypeOutline(
                name,
                types.hierarchy.parents(name),
                features[name],
                [types.value_type(feature) for feature in features[name]],
                types.definitions[name].description if name in types.definitions else "",
                name in types.hierarchy.added,
            )
            for name in names
        ]
        return reply(TypeHierarchy(outlines))


class ConstraintView(Endpoint):
    @extend_schema(summary="A type's expanded constraint", parameters=[TypeQuery], responses=one(shapes.Structure))
    def get(self, request: Request) -> Response:
        types, name = shared_types(), self.query(TypeQuery)["name"]
        if name not in types.hierarchy:
            raise NotFound(f"There is no type named {quoted(name)}.", hint=did_you_mean(name, types.definitions))
        return reply(shapes.structure(types.constraint(name)))
