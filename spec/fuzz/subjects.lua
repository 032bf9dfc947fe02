-- A parser and a text for it: a random grammar or a mixture of features with a near sentence, or a
-- real grammar with a damaged sample.
local cuts = require "spec.support.cuts"
local faults = require "spec.fuzz.faults"
local grammars = require "spec.fuzz.grammars"
local mixture = require "spec.fuzz.mixtures"
local slr = require "slr"

local spans = slr.context(function(ctx, ...)
  return { ctx:text(), { ctx:span() }, ... }
end)

local REAL = {
  {
    slr.parser [[
      %dynamic  %use HASH_COMMENT  %tight word  %left '|'
      all  -> NL* (cmd (';' | NL)+)*
      cmd  -> NAME '=' word %prefer | word+ | 'do' all 'done' | cmd NL? '|' cmd
      word -> (BARE | '$' ~ NAME | '"' TEXT? '"')+
      NAME = /[a-z]+/  BARE = /[^\s;|$"#]+/  TEXT = /[^"]+/  NL = /\n/
    ]],
    ('do x=1; a$b" c " # d\n  | e\ndone\n'):rep(3),
  },
  {
    require "examples.json",
    '{"a": [1, -2.5e3, true, null, "x\\n\\ud83d\\ude00"], "é": {"": [[], {}]}}',
  },
  {
    require "examples.lua",
    "local t <const> = {1, x = 'a'; [2] = ...} --[[c]]\nif #t > 0x1p2 then f(t):g [=[s]=] end",
  },
  {
    slr.parser(
      [[%indent
        %skip /#.*/
        block -> line+
        line -> term+ NEWLINE | 'if' term ':' NEWLINE INDENT block DEDENT
        term -> NAME | '(' term ** ',' ')'
        NAME = /\w+/]],
      { actions = { line = spans } }
    ),
    "a b\nif x:\n  if (y,\n z):\n  \tc # d\r\n\n  e\nf",
  },
  {
    slr.parser(
      [[%token N
        %left '+'
        %%
        all: | all e ';' | all error ';';
        e: e '+' e | '(' e ')' | '(' error ')' | N;]],
      { syntax = "yacc", tokens = { N = "[0-9]+" }, actions = { e = spans } }
    ),
    "1 + (2 + 3); 4;\n((5)) + 6;",
  },
  {
    slr.parser(
      [[grammar Pieces;
        all : (e ';')* EOF ;
        e : e '+' e | '(' ~';'*? ')' | S | N ;
        N : [0-9]+ ;
        C : '/*' (C | .)*? ('*/' | EOF) -> channel(HIDDEN) ;
        W : ' ' -> skip ;
        Q : '"' -> more, pushMode(IN) ;
        mode IN;
        S : '"' -> popMode ;
        T : . -> more ;]],
      { syntax = "antlr", max_forest = 20000 }
    ),
    '1 + "a é" /* /* c */ */ + (2 "" +); "";/*',
  },
}

local function damaged(draw, text)
  for _ = 1, draw(12) - 1 do
    local at, from = draw(#text + 1), draw(#text + 1)
    local copy = text:sub(from, from + draw(6) - 2):rep(draw(8) == 8 and draw(100) or 1)
    local inserted = draw(4) == 4 and string.char(draw(256) - 1) or copy
    text = text:sub(1, at - 1) .. inserted .. text:sub(at + draw(4) - 1)
  end
  return text
end

local function sentence(draw, grammar)
  local words = {}
  for i, terminal in ipairs(grammars.derive(draw, grammar, 100)) do
    words[i] = terminal:match "'(.)'" or "42"
  end
  return table.concat(words, " ")
end

local METHODS = { "slr", "lr0", "lalr", "ielr", "lr1" }

--- Conflicts are settled as shifts, to reach the tables that few grammars would give.
local function random_parser(draw)
  local text, method = grammars.rules(draw), grammars.pick(draw, METHODS)
  local options = { method = method, max_states = 500 }
  local grammar = faults.try(slr.grammar, text, options)
  local automaton = grammar and faults.try(grammar.automaton, grammar)
  if not automaton then return end
  for _, conflict in ipairs(automaton.conflicts) do
    if conflict.actions[3] or conflict.kind ~= "shift/reduce" then return end
  end
  options.actions = { N = slr.number, r1 = draw(2) == 2 and spans or nil }
  return faults.try(slr.parser, ("%%expect %d\n%s"):format(#automaton.conflicts, text), options)
end

local function keep_second(_, tree)
  return tree
end

local function general_parser(draw)
  local ambiguity = grammars.pick(draw, { "first", "first", "error", keep_second })
  local options = { ambiguity = ambiguity, max_states = 500, max_forest = 20000 }
  options.actions = { N = slr.number, r1 = draw(2) == 2 and spans or nil }
  local overlapping = draw(3) == 3 and "%contextual *\nr1 -> W\nW = /[a-c]/" or ""
  return faults.try(slr.parser, grammars.rules(draw) .. "\n" .. overlapping, options)
end

--- Overlapping tokens, marks and `~`, with a text of the few letters that those tokens have.
local function dynamic_subject(draw)
  local ambiguity = grammars.pick(draw, { "first", "error", "error", keep_second })
  local _, rules = cuts.grammar(draw)
  local letters = {}
  for i = 1, draw(draw(4) == 4 and 60 or 8) do
    letters[i] = grammars.pick(draw, { "a", "a", "+", "+", " " })
  end
  local options = { ambiguity = ambiguity, max_forest = 20000 }
  return faults.try(slr.parser, rules, options), table.concat(letters)
end

return function(draw)
  local real = REAL[draw(4 * #REAL)]
  if real then return real[1], damaged(draw, real[2]) end
  if draw(4) == 4 then return dynamic_subject(draw) end
  if draw(2) == 2 then
    local parser, next_text = mixture(draw)
    local text = parser and next_text()
    return parser, text and draw(2) == 2 and damaged(draw, text) or text
  end
  local parser = (draw(2) == 1 and random_parser or general_parser)(draw)
  return parser, parser and damaged(draw, sentence(draw, parser.grammar))
end
