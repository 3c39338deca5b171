from typing import Any

from django.db import migrations


def index_beginnings(apps: Any, schema_editor: Any) -> None:
    """PostgreSQL's index of the whole text cannot give it in order. See `catalog.authorities.finding`."""
    if schema_editor.connection.vendor == "postgresql":
        schema_editor.execute("CREATE INDEX IF NOT EXISTS headings_in_order ON catalog_authority (left(sorting, 300))")


class Migration(migrations.Migration):
    dependencies = [("catalog", "0011_roles_and_reviews")]

    operations = [migrations.RunPython(index_beginnings, migrations.RunPython.noop)]
