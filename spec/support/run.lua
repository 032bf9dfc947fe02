-- Runs busted under this interpreter: the `busted` on the path may belong to another Lua.
require "busted.runner" { standalone = false }
