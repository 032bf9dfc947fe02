# Compares exported parsers with slr on many more grammars than the specs do, and runs them in a
# sandbox on each Lua.
CHECKS += export
.PHONY: export
export:
	@sh .ci/install test luas export
	@SLR_EXPORT_ROUNDS=40 $(MAKE) --no-print-directory spec SPEC=spec/export/agreement_spec.lua
	@NODE_PATH=.tools/node_modules $(LUA) spec/export/hosts.lua $(BUILD) \
	  lua5.1 lua5.4 $(LUA_5_5) luajit "node spec/export/fengari.cjs"
