"""Links and link rules can have examples. A revision that is marked but has none does no harm."""

from django.apps.registry import Apps
from django.db import migrations
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def mark_examples(apps: Apps, schema_editor: BaseDatabaseSchemaEditor) -> None:
    revisions = apps.get_model("lexicons", "Revision").objects.using(schema_editor.connection.alias)
    revisions.filter(kind__in=("link", "link-rule"), text__icontains="example").update(has_examples=True)


class Migration(migrations.Migration):
    dependencies = [("lexicons", "0003_mentions")]

    operations = [migrations.RunPython(mark_examples, migrations.RunPython.noop)]
