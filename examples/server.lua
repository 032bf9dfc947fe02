--- A language server for examples/language.lua, with a check and a hover of its own.
--- An editor starts it in place of `slr lsp`:
---
---   lua5.4 examples/server.lua
local language = require "examples.language"
local lsp = require "slr.lsp"

local BUILT_IN = { print = "Prints its arguments." }

local function check(tree)
  local reports = {}
  for _, name in ipairs(tree:unbound()) do
    if not BUILT_IN[name:text()] then
      local message = name:text() .. " is not declared"
      reports[#reports + 1] = tree.source:report(name, message, { severity = "warning" })
    end
  end
  return reports
end

--- The comments above a name's declaration.
local function hover(node, tree)
  local definition, lines = tree:definition(node), {}
  if not definition then return BUILT_IN[node:text()] end
  for i, comment in ipairs(definition.parent:comments()) do
    lines[i] = comment:text():gsub("^# *", "")
  end
  return lines[1] and table.concat(lines, "\n")
end

os.exit(lsp.serve { parser = language, check = check, hover = hover })
