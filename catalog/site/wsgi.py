import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "catalog.site.settings")
application = get_wsgi_application()

from catalog.site.installation import prepare  # noqa: E402

prepare()
