CLIENT := dist/client/.built
EXAMPLE := examples/web/node_modules/.installed

.PHONY: example typecheck-example bench-example pack-client

build test-upgrade test-node24: $(CLIENT)

example: $(EXAMPLE) $(if $(API_URL),,$(BUILT)) ## Serve the example app on port 5173, with the API and demo data
	@exec node --import=tsx examples/web/serve.ts

typecheck-example: $(EXAMPLE) ## Type-check the example app and its server
	$(BIN)/tsc -p examples/web/src
	$(BIN)/tsc -p examples/web/src/tsconfig.worker.json
	$(BIN)/tsc -p examples/web

interop: $(EXAMPLE)

bench-example: $(BUILT) $(EXAMPLE) tests/interop/node_modules/.installed ## Time the example app's screens among 100,000 tasks
	@$(BIN)/tsx tests/bench/example.ts

pack-client: $(CLIENT) ## Pack the SDK alone as taskwright-client (TO=folder says where)
	@mkdir -p "$(or $(TO),.)"
	@npm pack ./dist/client --offline --loglevel=error --pack-destination "$(or $(TO),.)"

# Compiled apart from the server, with declarations and without Node's types.
$(CLIENT): $(INSTALLED) $(shell find src/client src/filter src/lib generated -name '*.ts') tsconfig.json tsconfig.client.json \
  src/codegen/client-package.ts docs/start/sdk.md docs/guides/offline.md
	@rm -rf dist/client
	$(BIN)/tsc -p tsconfig.client.json
	@$(BIN)/tsx src/codegen/client-package.ts
	@touch $@

$(EXAMPLE): examples/web/package-lock.json | $(CLIENT)
	npm ci --prefix examples/web --ignore-scripts --include=dev --no-audit --no-fund
	@touch $@
