RELEASES := $(shell awk '/^[0-9]/ { print ".release/" $$2 "/.built" }' .ci/released-commit)

.PHONY: test-upgrade bench-release bench-release-short bench-upgrade

# All, with the slowest first, so that none is left to run alone at the end.
UPGRADE_TESTS := $(addprefix tests/upgrade/,beside-the-release released-data upgrading) tests/upgrade

test-upgrade: $(BUILT) $(RELEASES) ## Open what each release stored, and run beside it (ONLY=name and RELEASE=1.1 run some)
	@$(RUN_TESTS) --suite upgrade $(or $(addprefix tests/upgrade/,$(ONLY)),$(UPGRADE_TESTS))

bench-release: $(BUILT) $(RELEASES) ## Compare speed with the newest release (RELEASE=1.0 names another; ONLY=part)
	@$(BIN)/tsx tests/bench/release/main.ts $(ONLY)

bench-release-short: ## The same for a team's work alone, in a few minutes
	@ROUNDS=2 SECONDS_EACH=2 $(MAKE) --no-print-directory bench-release ONLY=team

bench-upgrade: $(BUILT) $(RELEASES) ## Time the upgrade of 1,000,000 tasks from the newest release (or RELEASE), and kill one
	@$(BIN)/tsx tests/bench/upgrade.ts

bench-jobs: $(RELEASES)

.release/%/.built:
	@rm -rf $(@D) && mkdir -p $(@D)
	git archive --output=$(@D)/source.tar $*
	@tar -xf $(@D)/source.tar -C $(@D) && rm $(@D)/source.tar
	$(MAKE) -C $(@D) build
	@touch $@
