INTEROP_INSTALLED := tests/interop/node_modules/.installed

.PHONY: compat test-node24 interop-programs

interop: interop-programs

interop-programs:
	@for program in chromium nginx; do \
	  PATH="$$PATH:/usr/sbin" command -v $$program >/dev/null || { \
	    echo "make interop needs $$program. On Debian: apt-get install $$program" >&2; exit 1; }; \
	done

compat: $(INSTALLED) $(INTEROP_INSTALLED) ## Fail if the contract breaks the released one (REF=git-ref names another)
	@$(BIN)/tsx tests/interop/compat/main.ts $(REF)

test-node24: $(BUILT) $(INTEROP_INSTALLED) ## Run the tests on Node 24 (ONLY=tests/features/tasks runs some)
	@folder=$$($(BIN)/tsx tests/interop/support/node24.ts) && export PATH="$$folder:$$PATH" && \
	  node --version && $(RUN_TESTS) $(ONLY)
