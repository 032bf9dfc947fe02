--- A folder of ANTLR's collection, read without Java. Predicates are ignored.
local shell = require "spec.support.shell"
local slr = require "slr"

local antlr_folder = {}

--- By the largest grammar that is no lexer.
---@param folder string
---@return slr.Parser?
function antlr_folder.parser(folder)
  local paths = shell.lines(("ls -S %s/*.g4"):format(shell.quote(folder)))
  for _, path in ipairs(paths) do
    local text = shell.read(path)
    if not text:find "lexer%s+grammar" then
      local description = io.open(folder .. "/desc.xml")
      local start = description and description:read("*a"):match "<entry%-point>(.-)<"
        or text:match "\n(%l[%w_]*)%s*:[^;]-EOF"
      return slr.load(path, { start = start, predicates = "ignore" }):parser()
    end
  end
end

---@param folder string
---@param limit integer in bytes
---@return string[] paths of the smaller examples
function antlr_folder.examples(folder, limit)
  local command = "find %s/examples -type f -size -%dc | sort"
  return shell.lines(command:format(shell.quote(folder), limit))
end

return antlr_folder
