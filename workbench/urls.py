from django.urls import include, path, re_path
from drf_spectacular.renderers import OpenApiJsonRenderer, OpenApiJsonRenderer2, OpenApiYamlRenderer
from drf_spectacular.views import SpectacularAPIView

from workbench.api import converters, failures
from workbench.health import healthz
from workbench.pages import page

converters.register()

_schema = SpectacularAPIView.as_view(renderer_classes=[OpenApiJsonRenderer2, OpenApiJsonRenderer, OpenApiYamlRenderer])
_APPS = (
    "accounts",
    "lexicons",
    "reviews",
    "corpora",
    "dictionaries",
    "examples",
    "exchange",
    "sentences",
    "impact",
    "runs",
    "links",
    "translations",
    "corrections",
)

urlpatterns = [
    path("healthz", healthz),
    path("api/v1/schema/", _schema),
    *(path("api/v1/", include(f"workbench.{app}.urls")) for app in _APPS),
    re_path(r"^(?!api/|static/)", page),
]
handler400 = failures.bad_request
handler404 = failures.no_such_route
handler500 = failures.server_error
