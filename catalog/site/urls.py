from django.contrib.auth import views as auth
from django.contrib.auth.decorators import login_not_required
from django.urls import include, path
from django.views.i18n import set_language

from catalog.accounts import views as accounts
from catalog.authorities import editing as authority_editing
from catalog.authorities import views as authorities
from catalog.exchange import views as exchange
from catalog.media import views as media
from catalog.records import views as records
from catalog.search import views as search
from catalog.wizard import start
from catalog.wizard import views as wizard

urlpatterns = [
    path("", records.home, name="home"),
    path("setup/<str:token>/", accounts.setup, name="setup"),
    path("login/", accounts.SignIn.as_view(), name="login"),
    path("logout/", auth.LogoutView.as_view(), name="logout"),
    path("password/", accounts.ChangePassword.as_view(), name="password"),
    path("language/", login_not_required(set_language), name="language"),
    path("library/", accounts.library_settings, name="library"),
    path("start/", start.start, name="start"),
    path("drafts/", start.begin, name="begin"),
    path("drafts/<int:pk>/discard/", wizard.discard, name="discard"),
    path("drafts/<int:pk>/overrule/", wizard.overrule, name="overrule"),
    path("drafts/<int:pk>/file/", media.read_file, name="read_file"),
    path("drafts/<int:pk>/finish/", wizard.finish, name="finish"),
    path("drafts/<int:pk>/steps/<slug:step>/", wizard.step, name="step"),
    path("drafts/<int:pk>/suggest/<str:path>/", wizard.suggest, name="suggest"),
    path("terms/<slug:digest>/<slug:name>/<slug:language>/", wizard.terms, name="terms"),
    path("records/", search.results, name="search"),
    path("records/download/", exchange.download, name="download"),
    path("records/selection/", exchange.selection, name="selection"),
    path("records/cards/", exchange.cards, name="cards"),
    path("records/<int:pk>/", records.detail, name="record"),
    path("records/<int:pk>/edit/", records.edit, name="edit"),
    path("records/<int:pk>/derive/", records.derive, name="derive"),
    path("records/<int:pk>/delete/", records.delete, name="delete"),
    path("records/<int:pk>/restore/", records.restore, name="restore"),
    path("", include("catalog.editor.urls")),
    path("bin/", records.bin_contents, name="bin"),
    path("import/", exchange.upload, name="import"),
    path("authorities/", authorities.search, name="authorities"),
    path("authorities/download/", authorities.download, name="download_authorities"),
    path("authorities/new/<slug:kind>/", authority_editing.create, name="new_authority"),
    path("authorities/<int:pk>/", authorities.detail, name="authority"),
    path("authorities/<int:pk>/edit/", authority_editing.edit, name="edit_authority"),
    path("authorities/<int:pk>/merge/", authority_editing.merge, name="merge_authority"),
    path("authorities/<int:pk>/delete/", authority_editing.delete, name="delete_authority"),
    path("authorities/<int:pk>/catalogue/", authorities.catalogue, name="catalogue_work"),
]
