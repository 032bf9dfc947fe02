-- Hooks for javascript/typescript of antlr/grammars-v4, which are mostly JavaScript's:
--   slr.load("TypeScriptParser.g4", dofile "examples/antlr/typescript.lua"):parser()
local folder = debug.getinfo(1, "S").source:match "^@(.*[/\\])" or ""
local javascript = dofile(folder .. "javascript.lua")
local actions, tests = javascript.lexer_actions, javascript.predicates

local predicates = {
  TypeScriptLexerBase = true,
  TypeScriptParserBase = true,
  ["this.notOpenBraceAndNotFunctionAndNotInterface()"] = function(text, position)
    return tests["this.notOpenBraceAndNotFunction()"](text, position)
      and text:match("^[A-Za-z0-9_$]+", position) ~= "interface"
  end,
  ['this.p("of")'] = function(text, position)
    return text:sub(math.max(position - 80, 1), position - 1):find "%f[A-Za-z0-9_$]of%s*$"
  end,
}
for name in
  ([[this.IsRegexPossible() this.IsInTemplateString() !this.IsStrictMode() this.closeBrace()
  this.lineTerminatorAhead() this.notLineTerminator() this.n("get") this.n("set")]]):gmatch "%S+"
do
  predicates[name] = tests[name]
end

return {
  start = "program",
  predicates = predicates,
  lexer_actions = {
    ["this.ProcessOpenBrace();"] = actions["this.ProcessOpenBrace();"],
    ["this.StartTemplateString();"] = actions["this.ProcessTemplateOpenBrace();"],
    ["this.ProcessCloseBrace();"] = actions["this.ProcessCloseBrace();"],
    TemplateCloseBrace = actions["this.ProcessTemplateCloseBrace();"],
    ["this.ProcessStringLiteral();"] = actions["this.ProcessStringLiteral();"],
    LineTerminator = actions.LineTerminator,
    MultiLineComment = actions.MultiLineComment,
  },
}
