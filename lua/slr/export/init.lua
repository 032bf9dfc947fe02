--- Writes a parser as one file of plain Lua: its data, after the parts of `slr.runtime` that it
--- uses.
local data = require "slr.export.data"
local linker = require "slr.export.linker"
local writer = require "slr.export.writer"

local HEADER = [[
-- A parser for %s, written by `slr export` (format %d). Edit the grammar, not this file.
-- Its runtime is Copyright (c) 2026 The slr authors, and may be shipped under the MIT licence.
]]

---@param parser slr.Parser
---@return string source
return function(parser)
  local made, features = data.of(parser)
  local code, entry = linker.link(features)
  -- Only the file's own name, so that the bytes do not depend on the folder.
  local name = writer.string(parser.grammar._model.options.name:match "[^/\\]*$")
  return ("%s%s\nreturn %s"):format(HEADER:format(name, made.format), code, entry)
    .. writer.value(made)
    .. "\n"
end
