import os
from datetime import timedelta
from importlib.resources import files
from pathlib import Path
from typing import Any

import django_stubs_ext
from tzlocal import get_localzone_name

from catalog.database.configuration import configured
from catalog.site.data_folder import data_folder, secret
from catalog.site.logs import Formatter, name_our_setting
from catalog.site.proxy import is_secure, public_address

# Lets generic classes such as `ModelForm[Library]` be written in type annotations.
django_stubs_ext.monkeypatch()

_PACKAGE = Path(__file__).resolve().parent.parent
# A wheel carries the top-level folders inside the package.
_ASSETS = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
_FONT_PACKAGES = ("fontpkg_source_sans_3", "fontpkg_source_serif_4", "fontpkg_source_code_pro")

DATA_DIR = data_folder()
# With PostgreSQL, `prepare` puts the key that all processes share in its place.
SECRET_KEY = secret(DATA_DIR / "secret-key")
DEBUG = os.environ.get("FICHA_DEBUG") == "1"
ALLOWED_HOSTS = [
    "localhost",
    "127.0.0.1",
    "[::1]",
    *os.environ.get("FICHA_ALLOWED_HOSTS", "").replace(",", " ").split(),
]
if _address := public_address():
    ALLOWED_HOSTS.append(_address.host)
    CSRF_TRUSTED_ORIGINS = [_address.origin]
    SECURE_SSL_HOST = _address.host + _address.port
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = is_secure()
SECURE_REDIRECT_EXEMPT = ["^health/?$"]
SECURE_HSTS_SECONDS = 365 * 24 * 3600 * is_secure()
# Browsers preload a name only if its owner also submits it.
SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = is_secure()

INSTALLED_APPS = [
    "catalog",
    "profiles",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
    "template_partials",
]
MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "catalog.site.middleware.content_security",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "catalog.site.middleware.chosen_language",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django_htmx.middleware.HtmxMiddleware",
    "catalog.site.middleware.SignInRequired",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "catalog.site.urls"
WSGI_APPLICATION = "catalog.site.wsgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [_ASSETS / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "builtins": ["django.templatetags.i18n", "django.templatetags.static", "catalog.templatetags.ficha"],
            "context_processors": [
                "django.template.context_processors.request",
                "django.template.context_processors.i18n",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "catalog.accounts.library.in_context",
            ],
        },
    }
]

DATABASES: dict[str, Any] = {"default": configured(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "catalog.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
# A name is locked at one address: never a whole library behind its proxy, nor a colleague by a stranger elsewhere.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_USERNAME_CALLABLE = "catalog.accounts.throttling.name_tried"
AXES_LOCKOUT_CALLABLE = "catalog.accounts.throttling.locked_out"
AXES_DISABLE_ACCESS_LOG = True
AXES_VERBOSE = False
LOGIN_URL = "login"
LOGIN_REDIRECT_URL = "home"
LOGOUT_REDIRECT_URL = "login"
# Cookies are shared by every port of a host, so they carry the product's name.
SESSION_COOKIE_NAME = "ficha_session"
CSRF_COOKIE_NAME = "ficha_csrf"
LANGUAGE_COOKIE_NAME = "ficha_language"
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600

DATA_UPLOAD_MAX_NUMBER_FIELDS = 50_000
DATA_UPLOAD_MAX_MEMORY_SIZE = 10_000_000
MAX_UPLOAD_BYTES = int(os.environ.get("FICHA_MAX_UPLOAD_MB") or 1000) * 1_000_000

LOCALE_PATHS = [_PACKAGE / "locale"]
LANGUAGE_CODE = "es"
LANGUAGES = [("es", "Español"), ("en", "English")]
TIME_ZONE = os.environ.get("FICHA_TIME_ZONE") or get_localzone_name() or "UTC"

STATIC_URL = "static/"
STATICFILES_DIRS = [_ASSETS / "static", *(("fonts", str(files(name) / "files")) for name in _FONT_PACKAGES)]
# Served from where they are installed, so there is nothing to collect.
WHITENOISE_USE_FINDERS = True

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"line": {"()": Formatter}},
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR", "formatter": "line"}},
    "root": {"handlers": ["console"]},
    "loggers": {
        "catalog": {"level": "INFO"},
        "django.security.DisallowedHost": {"filters": [name_our_setting]},
        # These would repeat whatever was typed as a name, and tell of each request that waits for a thread.
        "axes": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
