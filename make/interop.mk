INTEROP_INSTALLED := tests/interop/node_modules/.installed
PYTHON := .programs/python/.installed
GENERATORS := .programs/generators/oapi-codegen .programs/generators/openapi-generator-cli.jar

.PHONY: compat test-node24 interop-programs

interop: interop-programs $(PYTHON) $(GENERATORS)

prepare: $(PYTHON) $(GENERATORS)

$(PYTHON): tests/interop/requirements.txt
	python3 -m venv --clear $(@D)
	$(@D)/bin/pip install --quiet --no-compile --requirement $<
	@touch $@

.programs/generators/oapi-codegen:
	GOBIN=$(abspath $(@D)) CGO_ENABLED=0 go install github.com/oapi-codegen/oapi-codegen/v2/cmd/oapi-codegen@v2.9.0

.programs/generators/openapi-generator-cli.jar:
	mvn -q dependency:copy -Dartifact=org.openapitools:openapi-generator-cli:7.27.0 -DoutputDirectory=$(@D) -Dmdep.stripVersion

# Only other suites need the two that are left out.
MISSING_PROGRAMS = $(filter-out pgbouncer postgresql,$(shell .ci/install-programs --list))

interop-programs:
	@missing='$(MISSING_PROGRAMS)'; [ -z "$$missing" ] || { \
	  echo "make interop needs programs that are missing. On Debian: apt-get install $$missing" >&2; exit 1; }

compat: $(INSTALLED) $(INTEROP_INSTALLED) ## Fail if the contract breaks a released one (REF=git-ref names another)
	@$(BIN)/tsx tests/interop/compat/main.ts $(REF)

# What depends on the runtime. The rest is SQL and plain JavaScript, which make test covers.
# Generated requests to every operation, though fewer than in make test. They take longest, so they start first:
ON_NODE24 := platform/contract/fuzz
# Intl and its time zones:
ON_NODE24 += lib features/recurrence/preview features/tasks/local-time filter
# HTTP as a server:
ON_NODE24 += platform/http/hardening platform/http/limits features/agents
# Processes, signals and the loading of packages:
ON_NODE24 += cli/serve cli/backup/round-trip client/package platform/observe/log-output
# Streams, zlib and text decoders:
ON_NODE24 += features/import/archives features/import/read.test features/export features/attachments/storage \
  features/sync/events
# fetch, sockets, name lookups, TLS and signatures:
ON_NODE24 += features/mail/delivery features/webhooks/delivery features/webhooks/addresses features/notifications/push \
  features/accounts/oidc-tokens client/sdk client/retries client/webhooks client/store/copy platform/db/tls

test-node24: $(BUILT) $(INTEROP_INSTALLED) ## Run on Node 24 the tests that depend on the runtime (ONLY=tests runs all)
	@folder=$$($(BIN)/tsx tests/interop/support/node24.ts) && export PATH="$$folder:$$PATH" && \
	  node --version && $(if $(ONLY),,REQUESTS=6) $(RUN_TESTS) $(or $(ONLY),$(addprefix tests/,$(ON_NODE24)))
