.PHONY: faults faults-short

faults: $(BUILT) $(S3_SERVER) ## Kill, stop, fail over and overload the service under writes (ONLY=kill runs some)
	@$(BIN)/tsx tests/faults/main.ts $(ONLY)

faults-short: $(BUILT) $(S3_SERVER) ## The same faults, fewer times, for CI
	@$(BIN)/tsx tests/faults/main.ts --short $(ONLY)
