# The peer of the syntax trees' benchmarks: tree-sitter's runtime, with its makers' grammars.
TREE_SITTER := .tools/tree-sitter
TREE_SITTER_HEADER := $(TREE_SITTER)/include/tree_sitter/api.h

$(TREE_SITTER_HEADER):
	@sh .ci/install-tree-sitter $(TREE_SITTER)

bench-run: $(BUILD)/tree_sitter.so
$(BUILD)/tree_sitter.so: bench/peers/tree_sitter.c $(TREE_SITTER_HEADER)
	@mkdir -p $(@D)
	$(CC) -O2 -fPIC -fvisibility=hidden $(SHARED) $(LUA_CFLAGS) -I$(TREE_SITTER)/include -o $@ $< \
	  $(TREE_SITTER)/grammars/*/src/*.c -L$(TREE_SITTER)/lib -ltree-sitter \
	  -Wl,-rpath,$(abspath $(TREE_SITTER))/lib

$(BUILD)/lint/bench/peers/tree_sitter.ok: $(TREE_SITTER_HEADER)
$(BUILD)/lint/bench/peers/tree_sitter.ok: LUA_CFLAGS += -I$(TREE_SITTER)/include
