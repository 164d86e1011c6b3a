BIN := node_modules/.bin
INSTALLED := node_modules/.installed
BUILT := dist/.built
SOURCES := $(shell find src migrations generated -name '*.ts')
RUN_TESTS := node --import=tsx tests/support/run.ts
PEERS := .peers/fastapi/.installed .peers/postgraphile/.installed
S3_SERVER := .programs/seaweedfs/.installed
GENERATE := $(BIN)/tsx src/codegen/main.ts

export REDOCLY_TELEMETRY := off
export REDOCLY_SUPPRESS_UPDATE_NOTICE := true

.PHONY: help run dev demo build prepare test bench bench-screens bench-transfer bench-files bench-sources bench-quick-add bench-events bench-jobs interop fuzz generate lint format typecheck check-generated

help: ## List these targets
	@awk -F ':.*## ' '/^[a-z0-9-]+:.*## / { printf "  make %-16s %s\n", $$1, $$2 }' $(MAKEFILE_LIST)

run: $(BUILT) ## Serve the API on port 8000, with an embedded PostgreSQL
	@exec node bin/taskwright.js serve

dev: $(INSTALLED) ## Serve, reload when the source or the contract changes, and print mail
	@exec $(BIN)/tsx watch --clear-screen=false --include openapi.yaml --include src/filter/grammar.peggy --exclude 'generated/**' src/codegen/dev.ts

demo: $(BUILT) ## Create an account with sample tasks (TASKS=1000 sets how many)
	@node bin/taskwright.js demo $(if $(TASKS),--tasks $(TASKS))

build: $(BUILT) ## Compile into dist/

# The tests run the source. Only those of the command line and of the packed SDK need it compiled.
NEEDS_BUILD := $(if $(ONLY),$(shell grep -rlsE 'support/cli\.ts|backup/support\.ts|pack-client' $(addsuffix *,$(ONLY))),yes)

test: $(INSTALLED) $(if $(NEEDS_BUILD),build) ## Run the tests (ONLY=tests/features/tasks runs some)
	@$(RUN_TESTS) $(ONLY)

bench: $(BUILT) $(if $(filter peers,$(or $(ONLY),peers)),$(PEERS)) ## Time a team's requests, also beside FastAPI and PostGraphile (ONLY=part; BENCH_DIR keeps the data)
	@$(BIN)/tsx tests/bench/speed/main.ts $(ONLY)

bench-screens: $(BUILT) ## Time each screen of a to-do app among 1,000 and 100,000 tasks
	@$(BIN)/tsx tests/bench/screens.ts

bench-transfer: $(BUILT) ## Measure import and export at 100,000 and 1,000,000 rows
	@$(BIN)/tsx tests/bench/transfer.ts

bench-files: $(BUILT) $(S3_SERVER) ## Measure eight uploads and downloads of 100 MiB at once, beside COPY
	@$(BIN)/tsx tests/bench/files.ts

bench-sources: $(BUILT) ## Measure importing a Trello board, a workbook and a calendar at 10,000 and 100,000 tasks
	@$(BIN)/tsx tests/bench/import-sources.ts

bench-quick-add: $(BUILT) ## Time quick add for 500 characters of ordinary and of awkward text
	@$(BIN)/tsx tests/bench/quick-add.ts

bench-events: $(BUILT) ## Measure the delay of events with 1,000 open streams
	@$(BIN)/tsx tests/bench/events.ts

bench-jobs: $(BUILT) ## Measure webhooks, notifications, reminders and an idle service among 1,000,000 tasks (BENCH_DIR keeps the data)
	@$(BIN)/tsx tests/bench/jobs.ts

interop: $(BUILT) $(S3_SERVER) tests/interop/node_modules/.installed ## Prove the contract with other people's tools (ONLY=name runs some)
	@$(RUN_TESTS) --suite interop $(addprefix tests/interop/,$(ONLY))

fuzz: $(BUILT) ## Send many more generated requests than CI does, with our fuzzer and schemathesis (SEED=n picks which)
	@SEED=$(or $(SEED),$$$$) REQUESTS=1000 $(RUN_TESTS) tests/platform/contract/fuzz
	@SEED=$(or $(SEED),$$$$) EXAMPLES=40 PHASES=examples,coverage,fuzzing,stateful $(MAKE) interop ONLY=schemathesis

generate: $(INSTALLED) ## Write generated/ from the contract and the migrations
	@$(GENERATE)

check-generated: $(INSTALLED) ## Fail if generated/ is out of date
	@$(GENERATE) --check

lint: $(INSTALLED) ## Lint all code, the directions of its imports, and the contract
	$(BIN)/biome check --error-on-warnings .
	$(BIN)/depcruise src
	$(BIN)/redocly lint openapi.yaml

format: $(INSTALLED) ## Format all code
	$(BIN)/biome check --write .

typecheck: $(INSTALLED) ## Type-check the source
	$(BIN)/tsc --noEmit

include $(wildcard make/*.mk)

# All that the checks install or compile. .ci/run makes these side by side.
prepare: $(BUILT) $(RELEASES) $(CLIENT) $(EXAMPLE) $(INTEROP_INSTALLED) $(S3_SERVER)

$(INSTALLED): package-lock.json
	npm ci --ignore-scripts --include=dev --no-audit --no-fund
	@touch $@

tests/interop/node_modules/.installed: tests/interop/package-lock.json
	npm ci --prefix tests/interop --ignore-scripts --include=dev --no-audit --no-fund
	@touch $@

$(S3_SERVER):
	@rm -rf $(@D)
	micromamba create --yes --quiet --override-channels --channel conda-forge --prefix $(abspath $(@D)) 'seaweedfs>=4.18,<5'
	@touch $@

# Outside tests/, where the test runner would search them.
.peers/fastapi/.installed: tests/bench/peers/fastapi/environment.yml
	@rm -rf $(@D)
	micromamba create --yes --quiet --override-channels --channel conda-forge --prefix $(abspath $(@D)) --file $<
	@touch $@

.peers/postgraphile/.installed: $(wildcard tests/bench/peers/postgraphile/*)
	@mkdir -p $(@D) && cp $^ $(@D)
	npm ci --prefix $(@D) --ignore-scripts --no-audit --no-fund
	@touch $@

$(BUILT): $(INSTALLED) $(SOURCES) tsconfig.json
	$(BIN)/tsc
	@touch $@
