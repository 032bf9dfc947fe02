-- Hooks for javascript/javascript of antlr/grammars-v4:
--   slr.load("JavaScriptParser.g4", dofile "examples/antlr/javascript.lua"):parser()

--- After these tokens a slash divides. After any other it begins a regex.
local OPERANDS = {}
for name in
  ([[Identifier NullLiteral BooleanLiteral This CloseBracket CloseParen OctalIntegerLiteral
  DecimalLiteral HexIntegerLiteral StringLiteral BackTick PlusPlus MinusMinus]]):gmatch "%S+"
do
  OPERANDS[name] = true
end

--- The innermost open brace: whether it is a template's `${`, and whether its code is strict.
local function scope(lexer)
  lexer.state.scope = lexer.state.scope or {}
  return lexer.state.scope
end

local function opener(is_template)
  return function(lexer)
    local outer = scope(lexer)
    lexer.state.scope = { outer = outer, is_template = is_template, is_strict = outer.is_strict }
  end
end

local function close(lexer)
  lexer.state.scope = scope(lexer).outer
end

local function find_use_strict(lexer)
  local is_first = not lexer.previous or lexer.previous.name == "OpenBrace"
  if is_first and lexer.text:sub(2, -2) == "use strict" then scope(lexer).is_strict = true end
end

--- Marks the byte of the next token if a line has ended since the last one.
local function note_line_end(lexer)
  local state = lexer.state
  if state[lexer.first] or lexer.name == "LineTerminator" or lexer.text:find "[\r\n]" then
    state[lexer.input:match("^[ \t]*()", lexer.last + 1)] = true
  end
end

local function ask(test)
  return function(text, position, _, _, lexer)
    return test(lexer, text, position)
  end
end

local function is_next(word)
  return function(text, position)
    return text:match("^[A-Za-z0-9_$]+", position) == word
  end
end

-- stylua: ignore
return {
  lexer_actions = {
    ["this.ProcessOpenBrace();"] = opener(false),
    ["this.ProcessTemplateOpenBrace();"] = opener(true),
    ["this.ProcessCloseBrace();"] = close,
    ["this.ProcessTemplateCloseBrace();"] = close,
    ["this.ProcessStringLiteral();"] = find_use_strict,
    LineTerminator = note_line_end,
    MultiLineComment = note_line_end,
  },
  predicates = {
    JavaScriptLexerBase = true,
    JavaScriptParserBase = true,
    ["this.IsStartOfFile()"] = ask(function(lexer) return not lexer.previous end),
    ["this.IsRegexPossible()"] = ask(function(lexer)
      return not (lexer.previous and OPERANDS[lexer.previous.name])
    end),
    ["this.IsInTemplateString()"] = ask(function(lexer) return scope(lexer).is_template end),
    ["this.IsStrictMode()"] = ask(function(lexer) return scope(lexer).is_strict end),
    ["!this.IsStrictMode()"] = ask(function(lexer) return not scope(lexer).is_strict end),
    ["this.lineTerminatorAhead()"] = ask(function(lexer, _, at) return lexer.state[at] end),
    ["this.notLineTerminator()"] = ask(function(lexer, _, at) return not lexer.state[at] end),
    ["this.closeBrace()"] = function(text, position) return text:find("^}", position) end,
    ["this.notOpenBraceAndNotFunction()"] = function(text, position)
      return not text:find("^{", position) and not is_next "function"(text, position)
    end,
    ['this.n("get")'] = is_next "get",
    ['this.n("set")'] = is_next "set",
    ['this.n("static")'] = is_next "static",
  },
}
