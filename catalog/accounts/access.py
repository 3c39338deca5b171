"""Who may use each route. The middleware enforces this table, and pages ask it which controls to show."""

from catalog.models import Role, User

#: The routes that each role adds to those of the roles before it. Any other is for admins alone.
_ROUTES = {
    # Reading the catalogue, and working on one's own drafts.
    Role.TRAINEE: """
        home logout password
        start begin edit derive catalogue_work sources:search sources:open
        step overrule adopt suggest remembered terms read_file discard finish reviews:review reviews:withdraw
        marcview:edit marcview:edit_record marcview:findings marcview:help
        search record history:compare selection cards download authorities authority download_authorities
    """,
    # Changing the catalogue, and sending it out.
    Role.CATALOGUER: """
        bin delete delete_ticked restore history:restore job
        new_authority edit_authority merge_authority delete_authority
        import import_file cancel_import resume_import undo_import discard_import
        quality:act quality:overview quality:check quality:stop quality:rule quality:fix quality:undo quality:csv
        quality:upload quality:download quality:discard
        sending:destinations sending:destination sending:send_waiting sending:send_selected sending:batch sending:copies
    """,
    Role.REVIEWER: "reviews:queue reviews:decide",
}
_LEAST_ROLE = {route: role for role, routes in _ROUTES.items() for route in routes.split()}


def may(user: object, route: str) -> bool:
    return isinstance(user, User) and user.is_at_least(_LEAST_ROLE.get(route, Role.ADMIN))
