"""Field types that study files and Monte Carlo designs share."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field


def _text(value: Any) -> Any:
    return value if isinstance(value, list | dict | None) else str(value)


Text = Annotated[str, BeforeValidator(_text)]
Seed = Annotated[int, Field(ge=0, lt=2**63)]
