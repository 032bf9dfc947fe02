rockspec_format = "3.0"
package = "slr"
version = "scm-1"

-- `luarocks make` builds the checkout and ignores this. To build from a repository, put its URL here.
source = { url = "git+file://." }

description = {
  summary = "LR parsing for Lua, with a C core",
  detailed = [[
    Builds SLR, LALR, IELR, canonical LR(1) and operator-precedence parsers at run time, with Lua
    closures as actions. It explains conflicts, repairs syntax errors, reads yacc files, and prints
    the sets, tables and traces of the textbook.
  ]],
  license = "MIT",
  labels = { "parser", "parser-generator", "lexer" },
}

dependencies = {
  "lua >= 5.4, < 5.5",
  "lpeg >= 1.0.2",
  "argparse >= 0.7",
  "dkjson >= 2.5",
}

-- `make rockspec` rewrites everything below.
build = {
  type = "builtin",
  modules = {
    ["slr.analysis.items"] = "lua/slr/analysis/items.lua",
    ["slr.analysis.sets"] = "lua/slr/analysis/sets.lua",
    ["slr.automaton"] = "lua/slr/automaton.lua",
    ["slr.conflicts"] = "lua/slr/conflicts.lua",
    ["slr.engine.actions"] = "lua/slr/engine/actions.lua",
    ["slr.fault"] = "lua/slr/fault.lua",
    ["slr.file"] = "lua/slr/file.lua",
    ["slr.format.conflicts"] = "lua/slr/format/conflicts.lua",
    ["slr.format.excerpt"] = "lua/slr/format/excerpt.lua",
    ["slr.format.faults"] = "lua/slr/format/faults.lua",
    ["slr.format.width"] = "lua/slr/format/width.lua",
    ["slr.grammar"] = "lua/slr/grammar.lua",
    ["slr.init"] = "lua/slr/init.lua",
    ["slr.location"] = "lua/slr/location.lua",
    ["slr.model.expand"] = "lua/slr/model/expand.lua",
    ["slr.model.init"] = "lua/slr/model/init.lua",
    ["slr.model.patterns"] = "lua/slr/model/patterns.lua",
    ["slr.model.symbols"] = "lua/slr/model/symbols.lua",
    ["slr.notation.charset"] = "lua/slr/notation/charset.lua",
    ["slr.notation.definition"] = "lua/slr/notation/definition.lua",
    ["slr.notation.ebnf"] = "lua/slr/notation/ebnf.lua",
    ["slr.notation.init"] = "lua/slr/notation/init.lua",
    ["slr.notation.regex"] = "lua/slr/notation/regex.lua",
    ["slr.notation.words"] = "lua/slr/notation/words.lua",
    ["slr.options"] = "lua/slr/options.lua",
    ["slr.core"] = {
      incdirs = { "src" },
      sources = {
        "src/base/arena.c",
        "src/base/digraph.c",
        "src/base/interner.c",
        "src/base/vector.c",
        "src/bind/automaton.c",
        "src/bind/convert.c",
        "src/bind/core.c",
        "src/bind/explain.c",
        "src/bind/grammar.c",
        "src/bind/memory.c",
        "src/bind/operator.c",
        "src/bind/terminal.c",
        "src/bind/text.c",
        "src/bind/trace.c",
        "src/grammar/grammar.c",
        "src/grammar/sets.c",
        "src/lex/text.c",
        "src/lr/actions.c",
        "src/lr/automaton.c",
        "src/lr/collection.c",
        "src/lr/items.c",
        "src/lr/prune.c",
        "src/lr/slr.c",
      },
    },
  },
  install = {
    bin = { slr = "bin/slr" },
    -- These keep their own names, in the folder that the key gives.
    lua = {
    },
  },
}
