"""The JSON schema of a study file, for editors. `make schema` writes it to config/."""

import json
from typing import Annotated, Any, Union

from pydantic import Field, create_model

from breakstudy.analyses.catalogue import TYPES, options_class
from breakstudy.analyses.descriptions import describe_keys
from breakstudy.ingest.source import Source
from breakstudy.study.file import Scope, Study


def study_schema() -> str:
    describe_keys()
    models = tuple(create_model(kind, __base__=(options_class(kind), Scope)) for kind in TYPES)
    analysis: Any = Annotated[Union[models], Field(discriminator="type")]  # noqa: UP007
    described = {
        name: Field(description=Study.model_fields[name].description) for name in ("data", "analyses")
    }
    whole = create_model(
        "Study",
        __base__=Study,
        __doc__=Study.__doc__,
        data=(str | Source | list[str | Source] | dict[str, str | Source], described["data"]),
        analyses=(dict[str, analysis], described["analyses"]),
    )
    return json.dumps(whole.model_json_schema(), indent=1)


if __name__ == "__main__":
    print(study_schema())
