"""Links and link rules can have examples. A revision that is marked but has none does no harm."""

from django.db import migrations


def mark_examples(apps, schema_editor):
    revisions = apps.get_model("lexicons", "Revision").objects.using(schema_editor.connection.alias)
    revisions.filter(kind__in=("link", "link-rule"), text__icontains="example").update(has_examples=True)


class Migration(migrations.Migration):
    dependencies = [("lexicons", "0003_mentions")]

    operations = [migrations.RunPython(mark_examples, migrations.RunPython.noop)]
