"""The JSON Schema of `ship.yaml`: what a user may type, which is more than the types that it becomes."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue
from pydantic_core import core_schema

from booklet.ship.description import FORMAT, Description

# Editors match patterns as JavaScript does, with no flag for case.
_FRAME = r"^\s*(#|[Ff][Rr]\.?|[Ff][Rr][Aa][Mm][Ee])\s*-?\d+(\.\d+)?\s*([+-]\s*\d*\.?\d+)?\s*$"
_FILLING = r"^\s*(0|\d*\.?\d+\s*(%|t|m3|m³))\s*$"
_PERCENT = r"^\s*\d*\.?\d+\s*%$"
_SCALAR = {"type": ["string", "number", "boolean"]}


def json_schema() -> dict[str, Any]:
    schema = Description.model_json_schema(schema_generator=_AsTyped)
    return {
        "$schema": "http://json-schema.org/draft-07/schema#",
        **schema,
        "title": "ship.yaml",
        "required": ["format"],
    }


class _AsTyped(GenerateJsonSchema):
    """In draft 7, which every editor knows."""

    def str_schema(self, schema: core_schema.StringSchema) -> JsonSchemaValue:
        """An id of 12 or a name of NO stays the text that was typed."""
        return dict(_SCALAR)

    def date_schema(self, schema: core_schema.DateSchema) -> JsonSchemaValue:
        return {"type": "string"}

    def tuple_schema(self, schema: core_schema.TupleSchema) -> JsonSchemaValue:
        found = super().tuple_schema(schema)
        if "prefixItems" in found:
            found["items"] = found.pop("prefixItems")
        return found

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        found = super().default_schema(schema)
        may_be_blank = schema.get("default") == () or schema.get("default_factory") is dict
        return {"anyOf": [found, {"type": "null"}]} if may_be_blank else found

    def function_before_schema(self, schema: core_schema.BeforeValidatorFunctionSchema) -> JsonSchemaValue:
        found, name = super().function_before_schema(schema), _name(schema)
        if name == "_known_format":
            return {"const": FORMAT}
        others = {
            "_metres": {"type": "string", "pattern": _FRAME},
            "without_percent_sign": {"type": "string", "pattern": _PERCENT},
            "_mass_alone": {"type": "number", "minimum": 0},
            "one_or_more": found.get("items", _SCALAR),
        }
        # Any other reader of shorthand is left to the program to judge.
        return {"anyOf": [found, others.get(name, _SCALAR)]}

    def function_plain_schema(self, schema: core_schema.PlainValidatorFunctionSchema) -> JsonSchemaValue:
        return {"anyOf": [{"type": "string", "pattern": _FILLING}, {"const": 0}]} if _name(schema) == "_filling" else {}

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def _name(schema: Any) -> str:
    return str(getattr(schema["function"]["function"], "__name__", ""))
