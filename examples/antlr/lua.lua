-- Hooks for lua of antlr/grammars-v4, whose lexer leaves the rest of a comment to code:
--   slr.load("LuaParser.g4", dofile "examples/antlr/lua.lua"):parser()

--- The token is `--` so far. A long comment that is never closed is left for the parser to refuse.
local function take_comment(lexer)
  local input, from = lexer.input, lexer.last + 1
  local level = input:match("^%[(=*)%[", from)
  local last = level and select(2, input:find("]" .. level .. "]", from, true))
    or not level and (input:find("\n", from, true) or #input + 1) - 1
  if last then lexer:lengthen(last - lexer.last) end
end

return {
  lexer_actions = { ["this.HandleComment();"] = take_comment },
  predicates = {
    LuaLexerBase = true,
    LuaParserBase = true,
    ["this.IsLine1Col0()"] = function(_, _, _, first)
      return first == 1
    end,
    -- In spite of its name, this holds where the name is not called.
    ["this.IsFunctionCall()"] = function(text, position)
      return not text:find("^[A-Za-z0-9_]+%s*%(", position)
    end,
  },
}
