# `make fuzz` runs each fuzzer in FUZZ, under the sanitizers, for FUZZ_SECONDS or FUZZ_RUNS inputs.
# Seed 0 is a new one each time. Logs, inputs worth keeping and any that fail go to build/fuzz/.
GUIDED := builder lexer parse repair syntax
MUTATED := ebnf textbook compact yacc antlr regex
FUZZ ?= $(GUIDED) $(MUTATED)
FUZZ_SECONDS ?= 600
FUZZ_RUNS ?= -1
FUZZ_SEED ?= 0

.PHONY: fuzz guided mutated
fuzz:
	@sh .ci/install fuzz
	@$(MAKE) --no-print-directory guided BUILD=build/fuzz CC=clang \
	  CFLAGS="$(SANITIZERS) -fsanitize=fuzzer-no-link -fno-sanitize-coverage=trace-cmp"
	@$(MAKE) --no-print-directory sanitized-mutated

guided: $(addprefix guided-,$(filter $(GUIDED),$(FUZZ)))
	@:
mutated: $(addprefix mutated-,$(filter-out $(GUIDED),$(FUZZ)))
	@:

$(BUILD)/fuzzer: spec/fuzz/driver.c $(OBJECTS)
	@$(CC) $(CFLAGS) -fsanitize=fuzzer $(LUA_CFLAGS) -o $@ $^ -llua5.4

guided-%: $(BUILD)/fuzzer
	@mkdir -p $(BUILD)/$*
	@SLR_FUZZ_TARGET=spec/fuzz/$*.lua ASAN_OPTIONS=malloc_context_size=2:quarantine_size_mb=32 $< $(BUILD)/$* \
	  -seed=$(FUZZ_SEED) -runs=$(FUZZ_RUNS) -max_total_time=$(FUZZ_SECONDS) \
	  -max_len=400 -len_control=0 -entropic=0 -timeout=60 -detect_leaks=0 \
	  -artifact_prefix=$(BUILD)/$*- \
	  2>$(BUILD)/$*.log || { grep -v '^#' $(BUILD)/$*.log | tail -n 80; exit 1; }
	@echo "$*: $$(tail -n 1 $(BUILD)/$*.log)"

mutated-%: $(CORE)
	@$(LUA) spec/fuzz/notations.lua $* $(FUZZ_SECONDS) $(FUZZ_SEED) $(FUZZ_RUNS)
