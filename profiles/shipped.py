"""The profiles that come with Ficha, read from their files."""

from functools import cache

from profiles.document.fixtures import profile_files
from profiles.document.loading import Policy, lineage_of
from profiles.document.yaml_reader import read_own_yaml
from profiles.engine.verify import verify


@cache
def shipped_policies() -> dict[str, Policy]:
    """Verified, and each after the one that it extends."""
    sources = {path.stem: read_own_yaml(path) for path in profile_files()}
    policies = sorted(
        (Policy(lineage_of(source, sources)) for source in sources.values()), key=lambda p: len(p.lineage)
    )
    for policy in policies:
        verify(policy)
    return {policy.profile.id: policy for policy in policies}
