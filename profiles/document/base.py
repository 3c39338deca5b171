"""What every section of the schema is made from."""

from typing import Annotated, Self

from pydantic import BaseModel, ConfigDict, PlainValidator, StringConstraints

from profiles.document import expressions

Name = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9_]*$")]
Slug = Annotated[str, StringConstraints(pattern=r"^[a-z][a-z0-9-]*$", max_length=50)]
Reference = Annotated[expressions.Reference, PlainValidator(expressions.Reference.parse)]
Phrase = Annotated[expressions.Phrase, PlainValidator(expressions.Phrase.parse)]
Condition = Annotated[expressions.Condition, PlainValidator(expressions.Condition.parse)]


class Section(BaseModel):
    """A misspelt key is an error, never ignored."""

    model_config = ConfigDict(extra="forbid", frozen=True, defer_build=True)

    def __copy__(self) -> Self:
        """Without its cached properties, which would be stale in a copy that is changed."""
        copy = super().__copy__()
        for name in vars(self).keys() - type(self).model_fields.keys():
            del vars(copy)[name]
        return copy


class Text(Section):
    """Words for the screen, in both languages."""

    es: str
    en: str

    def say(self, language: str) -> str:
        return self.en if language.startswith("en") else self.es
