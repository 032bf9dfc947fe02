--- A language server for a parser's language, on standard input and output.
local connection = require "slr.lsp.connection"
local fault = require "slr.base.fault"
local language = require "slr.lsp.language"
local options = require "slr.base.options"
local parser = require "slr.parser"
local server = require "slr.lsp.server"

local lsp = {}

---@class slr.ServeOptions
---@field parser slr.Parser
---@field check? fun(tree: slr.SyntaxTree): slr.Error[]? further diagnostics, from `source:report`
---@field hover? fun(node: slr.Node, tree: slr.SyntaxTree): string? Markdown about a leaf

local SERVE = { parser = "table", check = "function", hover = "function" }

--- Serves until the client ends the session. From the call on, what the program prints goes to
--- standard error.
---@param given slr.ServeOptions
---@return integer status for `os.exit`: 0 if the client asked for `shutdown`, and otherwise 1
function lsp.serve(given)
  local settings = options.check(given, SERVE)
  if not settings or getmetatable(settings.parser) ~= parser.Parser then
    fault.raise(nil, "serve needs a Parser as the option parser")
  end
  return server(language(settings), connection.standard_channel())
end

return lsp
