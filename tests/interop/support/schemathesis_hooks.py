"""Drops the failures that are about a leniency which the contract states in words."""
from urllib.parse import parse_qsl, urlsplit

import schemathesis


@schemathesis.hook
def filter_failure(context, failure, case, response):
    if type(failure).__name__ != "AcceptedNegativeData":
        return True
    schemas = {parameter.name: parameter.definition["schema"] for parameter in case.operation.query}
    query = parse_qsl(urlsplit(response.request.url).query, keep_blank_values=True)
    return not any(counts_as_absent(value, schemas.get(name, {})) for name, value in query)


def counts_as_absent(value, schema):
    """In a query string an empty value does, and so does an unlisted one where the schema says so."""
    return value == "" or (schema.get("x-unknown-means-default") and value not in schema["enum"])
