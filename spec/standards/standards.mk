# Runs the grammars of standards on their own test suites, which lie at or under the folders that
# STANDARDS lists. spec/standards/suites.lua says which it looks for.
.PHONY: standards
standards: all
	@$(LUA) spec/standards/judge.lua $(STANDARDS)
