-- Hooks for python/python3 of antlr/grammars-v4, whose lexer leaves INDENT and DEDENT to code:
--   slr.load("Python3Parser.g4", dofile "examples/antlr/python3.lua"):parser()
local NESTING = { OPEN_PAREN = 1, OPEN_BRACK = 1, OPEN_BRACE = 1 }
NESTING.CLOSE_PAREN, NESTING.CLOSE_BRACK, NESTING.CLOSE_BRACE = -1, -1, -1

--- A NEWLINE token takes the blanks after it. A tab goes on to a multiple of eight.
local function indentation(newline)
  local width = 0
  for blank in newline:gmatch "[ \t]" do
    width = blank == "\t" and width + 8 - width % 8 or width + 1
  end
  return width
end

--- A line's indentation counts only once a token follows, so blank lines and comments have none.
local function filter(emit)
  local levels, depth, width, is_in_line = { 0 }, 0, 0, false
  return function(name, text, first, last)
    if name == "NEWLINE" or name == "$" then
      if depth > 0 and name == "NEWLINE" then return end
      if is_in_line then emit("NEWLINE", text, first, last) end
      width, is_in_line = indentation(text), false
      if name == "NEWLINE" then return end
    end
    if not is_in_line then
      while width < levels[#levels] do
        levels[#levels] = nil
        emit "DEDENT"
      end
      if width > levels[#levels] then
        levels[#levels + 1] = width
        emit "INDENT"
      end
    end
    depth, is_in_line = depth + (NESTING[name] or 0), true
    emit(name, text, first, last)
  end
end

return {
  start = "file_input",
  filter = filter,
  predicates = {
    Python3LexerBase = true,
    Python3ParserBase = true,
    ["this.atStartOfInput()"] = false,
    ["this.CannotBePlusMinus()"] = true,
    ["this.CannotBeDotLpEq()"] = true,
  },
}
