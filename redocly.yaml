extends:
  - recommended-strict
rules:
  no-invalid-schema-examples: error
  no-invalid-parameter-examples: error
  operation-description: error
  parameter-description: error
telemetry: "off"
