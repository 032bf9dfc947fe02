# `make` builds the C core into build/. It installs nothing. A target that calls .ci/install
# first installs what it lacks. LUA=luajit picks the interpreter; any but Lua 5.4 builds into a
# folder within build/.
LUA ?= $(shell sh .ci/find-lua)
LUA_VERSION := $(or $(shell sh .ci/find-lua --version "$(LUA)"),5.4)
LUA_CFLAGS ?= $(shell sh .ci/find-lua --cflags "$(LUA)")
CFLAGS ?= -O2
BUILD ?= build$(filter-out /lua5.4,/lua$(LUA_VERSION))
SHARED := $(if $(filter Darwin,$(shell uname)),-bundle -undefined dynamic_lookup,-shared)

SOURCES := $(sort $(wildcard src/*/*.c))
OBJECTS := $(SOURCES:src/%.c=$(BUILD)/objects/%.o)
CORE := $(BUILD)/slr/core.so
BYTECODE := $(BUILD)/slr/modules.luac
NO_HEADERS := Lua's headers are missing: install them (as liblua5.4-dev), or set LUA_CFLAGS=-I/their/folder

ROCKS := $(CURDIR)/.rocks
# LuaJIT reads only the variables without a version.
SUFFIX := $(filter-out _5_1,_$(subst .,_,$(LUA_VERSION)))
export LUA_PATH$(SUFFIX) := $(CURDIR)/lua/?.lua;$(CURDIR)/lua/?/init.lua;$(CURDIR)/?.lua;$(ROCKS)/share/lua/$(LUA_VERSION)/?.lua;$(ROCKS)/share/lua/$(LUA_VERSION)/?/init.lua;$(or $(LUA_PATH),;)
export LUA_CPATH$(SUFFIX) := $(abspath $(BUILD))/?.so;$(ROCKS)/lib/lua/$(LUA_VERSION)/?.so;$(or $(LUA_CPATH),;)
export PATH := $(ROCKS)/bin:$(CURDIR)/.tools/node_modules/.bin:$(CURDIR)/.tools/conda/bin:$(PATH)

.PHONY: windows checks antlr corpus browser lint-web lint-types lint-own
.PHONY: all test spec lint lint-lua lint-c format clean demo rock rockspec bench bench-run
.PHONY: portable sanitize allocations assets unicode dist static luas locales hosts
.PHONY: bench-luajit on-luajit on-lua5.3 on-lua5.5 on-lua32
all: $(CORE) $(BYTECODE)

# What `slr --precompile` writes. slr works without it, and only starts more slowly.
$(BYTECODE): $(shell find lua -name '*.lua') | $(CORE)
	-@$(LUA) -e 'require "slr.cli.precompile"()'

$(CORE): $(OBJECTS)
	@mkdir -p $(@D)
	@echo "link $@"
	@$(CC) $(CFLAGS) $(SHARED) $(LDFLAGS) -o $@ $(OBJECTS)

$(BUILD)/objects/%.o: src/%.c
	@mkdir -p $(@D)
	@echo "cc $<"
	@$(CC) -std=c11 -fPIC $(CFLAGS) -Isrc $(or $(LUA_CFLAGS),$(error $(NO_HEADERS))) -MMD -MP -c -o $@ $<

-include $(OBJECTS:.o=.d)

# The core as a library to link into a host. Its only global symbol is luaopen_slr_core: the others
# are hidden, and here they become local, as macOS's linker makes them unasked.
static: $(BUILD)/libslr.a

OBJCOPY ?= objcopy
$(BUILD)/libslr.a: $(OBJECTS)
	@$(CC) -r -nostdlib -o $(BUILD)/slr.o $(OBJECTS)
	$(if $(filter -shared,$(SHARED)),$(OBJCOPY) --localize-hidden $(BUILD)/slr.o)
	$(AR) rcs $@ $(BUILD)/slr.o

demo:
	@sh .ci/install demo
	@$(MAKE) --no-print-directory all
	@"$(or $(LUA),$$(sh .ci/find-lua))" examples/demo.lua

test:
	@sh .ci/install test
	@$(MAKE) --no-print-directory spec $(if $(SPEC),,RUNNER=spec/support/parallel.lua)

# Runs the specs and installs nothing. SPEC=spec/lex/regex_spec.lua picks one file.
# They run on the sources, since the bytecode has no line numbers.
spec: $(CORE) $(BUILD)/host.so
	@rm -f $(BYTECODE)
	@$(if $(LOCALE),LANGUAGE=en LOCPATH=$(CURDIR)/.tools/locales LUA_INIT="assert(os.setlocale '$(LOCALE)')") \
	  $(LUA) $(or $(RUNNER),spec/support/run.lua) $(SPEC)

$(BUILD)/host.so: spec/embedding/host.c
	@mkdir -p $(@D)
	@$(CC) -std=c11 -fPIC -pthread $(CFLAGS) -Isrc $(SHARED) $(LUA_CFLAGS) $(LDFLAGS) -o $@ $<

# The specs on a core that scans without vector instructions.
portable:
	@$(MAKE) --no-print-directory spec BUILD=build/portable CFLAGS="-O2 -DSLR_PORTABLE"

# The specs on the other Luas. .ci/build-luas says where the last two come from, and when it cannot
# make their modules: then the core is only compiled for Lua 5.5.
LUA_5_5 := $(CURDIR)/.tools/lua5.5/bin/lua
LUA_5_5_LPEG := .tools/lua5.5/lib/lua/5.5/lpeg.so
LUA_32 := $(CURDIR)/.tools/lua32/bin/lua
luas:
	@sh .ci/install test luas
	@$(MAKE) --no-print-directory on-luajit on-lua5.3 on-lua5.5 on-lua32

on-luajit on-lua5.3:
	$(MAKE) --no-print-directory spec LUA=$(@:on-%=%)
on-lua5.5:
	$(MAKE) --no-print-directory $(if $(wildcard $(LUA_5_5_LPEG)),spec,build/lua5.5/slr/core.so) LUA=$(LUA_5_5)
on-lua32:
	$(if $(wildcard $(LUA_32)),$(MAKE) --no-print-directory spec LUA=$(LUA_32) BUILD=build/lua32,@echo "skipped: no 32-bit Lua")

# The specs with a decimal comma and a collation, and with Turkish letters in one byte each.
locales:
	@sh .ci/install test luas
	$(MAKE) --no-print-directory spec LOCALE=de_DE.UTF-8
	$(MAKE) --no-print-directory spec LOCALE=tr_TR.ISO-8859-9

# Links the core into a program, and uses it in Neovim and LÖVE.
hosts:
	@sh .ci/install luas hosts
	@$(MAKE) --no-print-directory static
	@$(MAKE) --no-print-directory LUA=luajit
	@sh .ci/try-hosts build/libslr.a build/lua5.1/slr/core.so

# Cross-compiles the core into a DLL, in the compiler's own dialect of C, as LuaRocks would.
MINGW ?= x86_64-w64-mingw32
windows:
	@sh .ci/install windows
	@sh .ci/try-windows $(MINGW) build/windows $(LUA_CFLAGS:-I%=%)

# The specs under AddressSanitizer, UndefinedBehaviorSanitizer and leak detection. Needs gcc and
# glibc. Every `lua5.4` that a spec starts is sanitized too.
SANITIZERS := -O1 -g -fno-omit-frame-pointer -fsanitize=address,undefined -fno-sanitize-recover=all
SANITIZED_LUA := $(CURDIR)/build/sanitize/bin/lua5.4
sanitize:
	@$(MAKE) --no-print-directory sanitized-spec

# Makes any target with the sanitizers.
sanitized-%:
	@mkdir -p $(dir $(SANITIZED_LUA)) && ln -sf $(CURDIR)/.ci/sanitized-lua $(SANITIZED_LUA)
	@SLR_PLAIN_LUA=$$(command -v $(LUA)) SLR_SANITIZER=$$(gcc -print-file-name=libasan.so) \
	  PATH="$(dir $(SANITIZED_LUA)):$$PATH" $(MAKE) --no-print-directory $* \
	  BUILD=build/sanitize CC=gcc CFLAGS="$(SANITIZERS)" LUA=$(SANITIZED_LUA)

# Fails every allocation in turn, where the specs fail a sample.
allocations:
	@SLR_ALLOCATION_STRIDE=1 $(MAKE) --no-print-directory spec SPEC="spec/embedding/embedding_spec.lua -t allocations"

# A folder of spec/ may bring targets of its own. CI makes those that it adds to CHECKS.
include $(sort $(wildcard spec/*/*.mk))

checks: $(CHECKS)

# Brings the rockspec's list of files up to date.
rockspec:
	@$(LUA) .ci/write-rockspec.lua rockspec/slr-scm-1.rockspec

# Brings the module that holds the report's CSS and JavaScript up to date.
assets:
	@$(LUA) .ci/write-assets.lua >lua/slr/format/report/assets.lua

# Writes the tables behind \p{..} and the flag i from Debian's unicode-data.
UCD ?= /usr/share/unicode
UCD_NOTICE ?= /usr/share/doc/unicode-data/copyright
unicode:
	@test -d $(UCD) || sh .ci/install unicode
	@$(LUA) .ci/write-unicode.lua $(UCD) $(UCD_NOTICE) lua/slr/notation/regex/unicode_data.lua

# Writes a release into build/dist/. DIST_URL is the address of the folder that will hold its archive.
dist:
	@sh .ci/dist build/dist "$(DIST_URL)"

# Tries each way of installing the rock.
rock:
	@sh .ci/install rock luas
	@sh .ci/try-rock lua5.4 lua5.3 luajit $$(test -e $(LUA_5_5_LPEG) && echo $(LUA_5_5))

# Compares with Bison on the yacc files of gdb and binutils.
corpus:
	@sh .ci/install test corpus
	@$(MAKE) --no-print-directory spec SPEC=spec/corpus/bison_corpus.lua

# Compares with ANTLR on every grammar at or under the folders that GRAMMARS lists.
antlr:
	@sh .ci/install antlr
	@$(MAKE) --no-print-directory all
	@$(LUA) spec/antlr/compare.lua $(GRAMMARS)

# The job "antlr" races the grammars that GRAMMARS lists.
# JOBS="json-check lua" picks jobs by the start of their names; JOBS=--list names them.
bench:
	@sh .ci/install bench corpus $(if $(GRAMMARS),antlr) $(if $(STANDARDS),apg)
	@$(MAKE) --no-print-directory bench-run
	@$(if $(JOBS)$(filter 5.1,$(LUA_VERSION)),,$(MAKE) --no-print-directory bench-luajit)

bench-luajit:
	@sh .ci/install luajit
	@printf '\nOn LuaJIT:\n'
	@$(MAKE) --no-print-directory bench-run LUA=luajit JOBS="json arithmetic coroutine short lua-ast export"

bench-run: $(CORE) $(BYTECODE) $(BUILD)/flex_json.so
	@$(LUA) bench/support/run.lua $(JOBS)

$(BUILD)/flex_json.so: bench/peers/json.l bench/peers/json.y
	@mkdir -p $(@D)
	flex -o $(@D)/json.lex.c bench/peers/json.l
	bison -o $(@D)/json.tab.c bench/peers/json.y
	$(CC) -O2 -fPIC -fvisibility=hidden $(SHARED) $(LUA_CFLAGS) -o $@ $(@D)/json.tab.c

# Tries the HTML report in headless browsers.
BROWSERS ?= chromium firefox
browser:
	@sh .ci/install browser
	@$(MAKE) --no-print-directory all
	@for name in $(BROWSERS); do echo "In $$name:"; SLR_BROWSER=$$name LUA="$(or $(LUA),$$(sh .ci/find-lua))" \
	  node --test --test-concurrency=1 --test-reporter=spec spec/browser/*.test.mjs || exit; done

C_FILES = $(shell find src spec $(wildcard bench) -name '*.[ch]')
LUA_FILES = lua src spec examples $(wildcard bench bin/slr .ci/*.lua .ci/lint)
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wpedantic -Werror

lint:
	@sh .ci/install lint
	@$(MAKE) --no-print-directory -j2 lint-own lint-lua lint-types lint-c lint-web

# The floors, and what would not run on every Lua or in every locale.
lint-own:
	$(LUA) .ci/lint/run.lua

lint-lua:
	luacheck --quiet --no-color $(LUA_FILES)
	stylua --check $(LUA_FILES)

# Checks the LuaCATS annotations; .luarc.json says of what. Its report is shown only on failure.
lint-types:
	@mkdir -p $(BUILD)/lint
	lua-language-server --check=. --checklevel=Warning --logpath=$(BUILD)/lint/luals \
	  --metapath=$(BUILD)/lint/luals/meta >$(BUILD)/lint/types.log || \
	  { tr '\r' '\n' <$(BUILD)/lint/types.log | grep -v '^ *$$\|^[>=]\{20\}'; exit 1; }

BIOME := biome check --config-path=.ci/biome.json --error-on-warnings src/report spec/browser

lint-web:
	$(BIOME)

# One stamp a file, so that only what changed is checked again.
STAMPS := $(patsubst %.c,$(BUILD)/lint/%.ok,$(filter %.c,$(C_FILES)))
lint-c: $(STAMPS)
	@clang-format --dry-run --Werror $(C_FILES)

$(BUILD)/lint/%.ok: %.c .clang-tidy
	@mkdir -p $(@D)
	@echo "lint $<"
	@$(CC) -std=c11 -O2 $(WARNINGS) -Isrc $(LUA_CFLAGS) -MMD -MP -MT $@ -MF $@.d -c -o /dev/null $<
	@clang-tidy --quiet $< -- -std=c11 -Isrc $(LUA_CFLAGS:-I%=-isystem %) 2>$@.log || { cat $@.log; exit 1; }
	@touch $@

-include $(STAMPS:=.d)

format:
	stylua $(LUA_FILES)
	@clang-format -i $(C_FILES)
	$(BIOME) --write

clean:
	rm -rf build
