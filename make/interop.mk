INTEROP_INSTALLED := tests/interop/node_modules/.installed

.PHONY: compat test-node24 interop-programs

interop: interop-programs

# Only other suites need the two that are left out.
MISSING_PROGRAMS = $(filter-out pgbouncer postgresql,$(shell .ci/install-programs --list))

interop-programs:
	@missing='$(MISSING_PROGRAMS)'; [ -z "$$missing" ] || { \
	  echo "make interop needs programs that are missing. On Debian: apt-get install $$missing" >&2; exit 1; }

compat: $(INSTALLED) $(INTEROP_INSTALLED) ## Fail if the contract breaks the released one (REF=git-ref names another)
	@$(BIN)/tsx tests/interop/compat/main.ts $(REF)

test-node24: $(BUILT) $(INTEROP_INSTALLED) ## Run the tests on Node 24 (ONLY=tests/features/tasks runs some)
	@folder=$$($(BIN)/tsx tests/interop/support/node24.ts) && export PATH="$$folder:$$PATH" && \
	  node --version && $(RUN_TESTS) $(ONLY)
