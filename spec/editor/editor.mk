# `make neovim` drives `slr lsp` from headless Neovim. NVIM names another than conda-forge's.
NVIM ?= $(CURDIR)/.tools/neovim/bin/nvim
CHECKS += neovim

.PHONY: neovim
neovim:
	@test -x "$(NVIM)" || sh .ci/install neovim
	@$(MAKE) --no-print-directory all
	@work=$$(mktemp -d); trap 'rm -rf "$$work"' EXIT; \
	  HOME=$$work timeout 120 "$(NVIM)" --headless -u NONE -i NONE -n \
	  -l spec/editor/neovim.lua "$$work" "$(LUA)" "$(CURDIR)/bin/slr"
