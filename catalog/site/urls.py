from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.i18n import set_language

from catalog.accounts import views as accounts
from catalog.backups import views as backups
from catalog.exchange import views as exchange
from catalog.marcview.views import after_marc_text
from catalog.media import views as media
from catalog.reviews.queue import unless_waiting
from catalog.search import views as search
from catalog.site.health import health
from catalog.wizard import adopting, remembering, start
from catalog.wizard import views as wizard

urlpatterns = [
    path("", include("catalog.records.urls")),
    path("setup/<str:token>/", accounts.setup, name="setup"),
    path("login/", accounts.SignIn.as_view(), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("password/", accounts.ChangePassword.as_view(), name="password"),
    path("language/", login_not_required(set_language), name="language"),
    path("library/", accounts.library_settings, name="library"),
    path("", include("catalog.accounts.urls")),
    path("backup/", backups.backup, name="backup"),
    path("health/", health, name="health"),
    path("start/", start.start, name="start"),
    path("", include("catalog.sources.urls")),
    path("drafts/", start.begin, name="begin"),
    path("drafts/<int:pk>/discard/", wizard.discard, name="discard"),
    path("drafts/<int:pk>/overrule/", unless_waiting(wizard.overrule), name="overrule"),
    path("drafts/<int:pk>/file/", unless_waiting(media.read_file), name="read_file"),
    path("drafts/<int:pk>/adopt/", unless_waiting(adopting.adopt), name="adopt"),
    path("drafts/<int:pk>/finish/", wizard.finish, name="finish"),
    path("drafts/<int:pk>/steps/<slug:step>/", unless_waiting(after_marc_text(wizard.step)), name="step"),
    path("drafts/<int:pk>/remembered/", remembering.remembered, name="remembered"),
    path("drafts/<int:pk>/suggest/<str:path>/", wizard.suggest, name="suggest"),
    path("", include("catalog.marcview.urls")),
    path("terms/<slug:digest>/<slug:name>/<slug:language>/", wizard.terms, name="terms"),
    path("", include("catalog.exchange.urls")),
    path("records/", search.results, name="search"),
    path("records/download/", exchange.download, name="download"),
    path("records/selection/", exchange.selection, name="selection"),
    path("records/cards/", exchange.cards, name="cards"),
    path("", include("catalog.editor.urls")),
    path("", include("catalog.quality.urls")),
    path("", include("catalog.reviews.urls")),
    path("", include("catalog.history.urls")),
    path("", include("catalog.importing.urls")),
    path("", include("catalog.jobs.urls")),
    path("", include("catalog.authorities.urls")),
]
