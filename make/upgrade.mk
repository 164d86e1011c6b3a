RELEASED_COMMIT := $(shell grep -Ex '[0-9a-f]+' .ci/released-commit)
RELEASE := .release/$(RELEASED_COMMIT)

.PHONY: test-upgrade bench-release bench-upgrade

test-upgrade: $(BUILT) $(RELEASE)/.built ## Open what the released commit stored, and run beside it (ONLY=name runs some)
	@$(RUN_TESTS) --suite upgrade $(addprefix tests/upgrade/,$(ONLY))

bench-release: $(BUILT) $(RELEASE)/.built ## Compare speed with the released commit (ONLY=part; BENCH_DIR keeps the data)
	@$(BIN)/tsx tests/bench/release/main.ts $(ONLY)

bench-upgrade: $(BUILT) $(RELEASE)/.built ## Time the upgrade of 1,000,000 released tasks, and kill one (BENCH_DIR keeps the data)
	@$(BIN)/tsx tests/bench/upgrade.ts

$(RELEASE)/.built:
	$(if $(RELEASED_COMMIT),,$(error .ci/released-commit names no commit))
	@rm -rf .release && mkdir -p $(RELEASE)
	git archive --output=.release/source.tar $(RELEASED_COMMIT)
	@tar -xf .release/source.tar -C $(RELEASE) && rm .release/source.tar
	$(MAKE) -C $(RELEASE) build
	@touch $@
