import django.db.models.deletion
from django.apps.registry import Apps
from django.conf import settings
from django.db import migrations, models
from django.db.backends.base.schema import BaseDatabaseSchemaEditor


def superusers_become_admins(apps: Apps, editor: BaseDatabaseSchemaEditor) -> None:
    users = apps.get_model("catalog", "User").objects.using(editor.connection.alias)
    users.filter(is_superuser=True).update(role="admin")


class Migration(migrations.Migration):
    dependencies = [
        ("catalog", "0010_quality_page"),
    ]

    operations = [
        migrations.AddField(
            model_name="draft",
            name="begun_by",
            field=models.CharField(blank=True, max_length=64),
        ),
        migrations.AddField(
            model_name="revision",
            name="approved_by",
            field=models.ForeignKey(
                db_index=False,
                null=True,
                on_delete=django.db.models.deletion.PROTECT,
                related_name="+",
                to=settings.AUTH_USER_MODEL,
            ),
        ),
        migrations.AddField(
            model_name="revision",
            name="restores",
            field=models.PositiveIntegerField(null=True),
        ),
        migrations.AddField(
            model_name="user",
            name="role",
            field=models.CharField(
                choices=[
                    ("trainee", "Trainee"),
                    ("cataloguer", "Cataloguer"),
                    ("reviewer", "Reviewer"),
                    ("admin", "Administrator"),
                ],
                default="cataloguer",
                max_length=20,
            ),
        ),
        migrations.CreateModel(
            name="Review",
            fields=[
                (
                    "draft",
                    models.OneToOneField(
                        on_delete=django.db.models.deletion.CASCADE,
                        primary_key=True,
                        related_name="review",
                        serialize=False,
                        to="catalog.draft",
                    ),
                ),
                ("is_waiting", models.BooleanField(default=True)),
                ("asked_at", models.DateTimeField()),
                ("note", models.TextField(blank=True)),
                ("comments", models.JSONField(default=list)),
                (
                    "returned_by",
                    models.ForeignKey(
                        null=True,
                        on_delete=django.db.models.deletion.PROTECT,
                        related_name="+",
                        to=settings.AUTH_USER_MODEL,
                    ),
                ),
            ],
        ),
        migrations.RunPython(superusers_become_admins, migrations.RunPython.noop),
    ]
