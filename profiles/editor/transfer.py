"""A profile with its templates, as one YAML file."""

import json

from profiles import store
from profiles.document.inheritance import Fault
from profiles.document.loading import Policy
from profiles.document.vocabulary import unknown_name
from profiles.document.yaml_reader import read_yaml
from profiles.document.yaml_writer import write_yaml
from profiles.editor.soundness import ensure_sound
from profiles.messages import Message
from profiles.models import ProfileVersion


def exported(policy: Policy) -> bytes:
    return write_yaml(policy.lineage[-1].data).encode()


def imported(content: bytes, name: str) -> tuple[Policy, ProfileVersion | None]:
    """The file's policy, found sound, and the version that it extends. Nothing is stored."""
    source = read_yaml(content, name)
    current = {version.profile: version for version in store.current_versions()}
    profile_id, extends = (str(source.data.get(key, "")) for key in ("id", "extends"))
    existing = current.get(profile_id)
    with Policy([source]).naming_the_place():
        if existing and existing.is_shipped and existing.document != json.dumps(source.data, ensure_ascii=False):
            cause = Message(
                "“%(name)s” comes with Ficha and cannot be overwritten; give your profile an id of its own",
                name=profile_id,
            )
            raise Fault(("id",), cause)
        parents = {key: version for key, version in current.items() if profile_id not in family_of(version.policy)}
        if extends and extends not in parents:
            raise Fault(("extends",), unknown_name(extends, parents))
    parent = parents.get(extends)
    # Only an admin's own decision moves a profile to a newer version of its parent.
    if existing and existing.parent and existing.parent.profile == extends:
        parent = existing.parent
    policy = Policy([*(parent.policy.lineage if parent else []), source])
    ensure_sound(policy)
    return policy, parent


def family_of(policy: Policy) -> list[str]:
    """The ids of a profile's ancestors, and then its own."""
    return [source.data["id"] for source in policy.lineage]
