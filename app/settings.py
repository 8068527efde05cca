"""Everything that is read from the environment."""

import logging
import os
from typing import Annotated
from urllib.parse import urlsplit

from pydantic import Field, PositiveFloat, PositiveInt, ValidationError, field_validator
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

MIB = 1 << 20
PREFIX = "PERMDEC_"


class Settings(BaseSettings):
    """docs/deployment.md says what each setting does."""

    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    redis_url: str | None = Field(default=None, alias="REDIS_URL")
    redis_timeout_seconds: PositiveFloat = 0.25
    cache_bytes: PositiveInt = 64 * MIB
    cors_origins: Annotated[tuple[str, ...], NoDecode] = ()
    access_log: bool = False

    max_body_bytes: PositiveInt = 16 * MIB
    max_batch_words: PositiveInt = 100_000
    max_json_depth: int = Field(default=8, ge=3, le=100)
    max_page_items: PositiveInt = 10_000
    max_page_bytes: PositiveInt = 8 * MIB
    max_simulation_bits: PositiveInt = 1 << 28
    max_trials: PositiveInt = 1 << 28
    verify_effort: int = Field(default=3, ge=1, le=1000)
    queue_size: PositiveInt = 64
    client_timeout_seconds: PositiveFloat = 30

    @field_validator("redis_url")
    @classmethod
    def _redis_scheme(cls, url: str | None) -> str | None:
        if url is not None and urlsplit(url).scheme not in ("redis", "rediss", "unix"):
            raise ValueError("must start with redis://, rediss:// or unix://")
        return url

    @field_validator("cors_origins", mode="before")
    @classmethod
    def _split_origins(cls, value: object) -> object:
        if isinstance(value, str):
            return tuple(filter(None, (origin.strip(" \"'[]/") for origin in value.split(","))))
        return value


class SettingsError(ValueError):
    """An environment variable has a value that cannot be used."""


def read_settings() -> Settings:
    """The settings from the environment, with a warning for each misspelt name."""
    known = {PREFIX + name.upper() for name in Settings.model_fields if name != "redis_url"}
    for name in sorted(os.environ):
        if name.startswith(PREFIX) and name not in known:
            logging.getLogger("permdec").warning("%s is not a setting, and is ignored", name)
    try:
        return Settings()
    except ValidationError as error:
        first = error.errors()[0]
        name = str(first["loc"][0])
        name = name if name.isupper() else PREFIX + name.upper()
        # The value is left out, because REDIS_URL may hold a password.
        raise SettingsError(f"{name}: {first['msg'].removeprefix('Value error, ')}") from None
