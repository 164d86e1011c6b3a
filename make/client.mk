CLIENT := dist/client/.built

.PHONY: example typecheck-example pack-client

build test-upgrade test-node24: $(CLIENT)

example: $(if $(API_URL),$(INSTALLED),$(BUILT)) ## Serve the example page on port 5173, and the API unless API_URL names one
	@exec node --import=tsx examples/web/serve.ts

typecheck-example: $(INSTALLED) ## Type-check the example page and its server
	$(BIN)/tsc -p examples/web/src
	$(BIN)/tsc -p examples/web

pack-client: $(CLIENT) ## Pack the SDK alone as taskwright-client (TO=folder says where)
	@node src/client/pack.js "$(or $(TO),.)"

# Compiled apart from the server, with declarations and without Node's types.
$(CLIENT): $(INSTALLED) $(wildcard src/client/*.ts) generated/api.ts generated/sdk.ts tsconfig.json tsconfig.client.json
	@rm -rf dist/client
	$(BIN)/tsc -p tsconfig.client.json
	@touch $@
