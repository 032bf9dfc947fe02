-- Small uses of slr that together call every function of the core. A scenario makes new objects and
-- returns the work to do on them. The work gives the same plain data each time it is called.
local scenarios = {}

local SUMS = "E -> E + T | T\nT -> ( E ) | id"
local NOT_LALR = "S -> a A d | b B d | a B e | b A e\nA -> c\nB -> c"

local LISTS = [=[
%left '+'
%contextual 'let'
%skip /#.*?\n/
all  -> item ** ','
item -> item '+' item => sum
      | 'let' NAME | '[' all ']' | map | NAME | NUMBER | STRING | COLOUR | LONG
map  -> '{' (NAME ':' item)* '}'
NAME = /[a-zé]+/
NUMBER = /\d+/
STRING = /"([^"\\]|\\.)*"/
]=]

local TEXT = 'let let, 1 + 2, {k: "a\\n\\u00e9"} # note\n, ' .. ("["):rep(70) .. ("]"):rep(70)

local function lists(tokens)
  local slr = require "slr"
  local sum = slr.context(function(ctx, a, b)
    if type(a) == "table" then ctx:fail("no sum of lists", 1) end
    return { a, b, ctx:text(), ctx:text(1), ctx:span(2) }
  end)
  return slr.parser(LISTS, {
    actions = { NUMBER = slr.number, STRING = slr.string, map = slr.map, sum = sum },
    tokens = tokens or { COLOUR = "@[0-9a-f]{3}", LONG = "<[^>]*>" },
  })
end

local function cells(automaton)
  local list = {}
  for state = 0, automaton.size - 1 do
    list[#list + 1] = automaton:action(state, automaton.grammar.terminals[1]) or "-"
  end
  return { list, automaton.conflicts, tostring(automaton:items(1)[1]) }
end

function scenarios.building()
  return function()
    return require("slr").parser("s -> (N | 'x'i) ** ','\nN = /[0-9]+/"):parse "1,X"
  end
end

function scenarios.lexing()
  local slr, lexer = require "slr", require "slr.engine.lexer"
  local function shout(emit)
    return function(name, text, first, last)
      if text ~= "um" then emit(name, text:upper(), first, last) end
    end
  end
  local function take_more(view)
    view:lengthen(1)
  end
  local options = { filter = shout, lexer_actions = { NUMBER = take_more } }
  local hooked = slr.parser("%use NAME NUMBER\nlist -> (NAME | NUMBER)*", options)
  local rules = "%dynamic\ns -> (W | '<' ~ W | REST '!')*\nW = /é/  REST = /[é ]+/"
  local dynamic = slr.parser(rules)
  return function()
    local run = dynamic:_engine("check"):new_run()
    run:parse(("é "):rep(30) .. "<é", nil, 0, 100)
    local overlaps = lexer.of(dynamic.grammar._model).core:overlaps()
    return { hooked:parse "a um 1x b", run:effort() > 0, run:is_narrowed(), overlaps }
  end
end

function scenarios.reading()
  return function()
    local slr = require "slr"
    local yacc = slr.grammar("%token A\n%%\ns: s A { f(); } | ;", { syntax = "yacc" })
    return { yacc.productions, slr.grammar("S -> aS | ε", { syntax = "compact" }).productions }
  end
end

function scenarios.sets()
  local grammar = require("slr").grammar(SUMS)
  return function()
    local items = grammar:go_to(grammar:closure { "E -> . T" }, "(")
    return { grammar:nullable "E", grammar:first "E", grammar:follow "T", #items }
  end
end

function scenarios.methods()
  local grammar = require("slr").grammar(NOT_LALR)
  return function()
    local results = { grammar:classify() }
    for _, method in ipairs { "lr0", "slr", "lalr", "ielr", "lr1", "auto" } do
      results[method] = cells(grammar:automaton(method))
    end
    return results
  end
end

function scenarios.tracing()
  local automaton = require("slr").grammar(SUMS):automaton()
  return function()
    return { automaton:viable { "E", "+" }, automaton:trace "id + id", #automaton:trace "id )" }
  end
end

function scenarios.predicting()
  local grammar = require("slr").grammar(SUMS)
  return function()
    local automaton = grammar:automaton "ll1"
    return { automaton.conflicts, automaton:predict("T", "id"), #automaton:trace "id" }
  end
end

function scenarios.operators()
  local grammar = require("slr").grammar(SUMS, { method = "operator" })
  return function()
    local automaton = grammar:automaton()
    local sets = { grammar:leading "E", grammar:trailing "E", automaton:functions() }
    sets.origins, sets.next = #automaton:_origins("+", "id"), grammar:parser():complete "id"
    return {
      sets,
      automaton:relation("+", "id"),
      #automaton:trace "id",
      grammar:parser():parse "id",
    }
  end
end

function scenarios.explaining()
  local slr = require "slr"
  local ambiguous = slr.grammar("E -> E + E | id"):automaton()
  local merged = slr.grammar(NOT_LALR):automaton "lalr"
  return function()
    local first, second =
      ambiguous:explain(ambiguous.conflicts[1]), merged:explain(merged.conflicts[1])
    return { first.cause, first.example, second.cause, second.example }
  end
end

function scenarios.warning()
  local grammar = require("slr").grammar "%left A\ns -> A | B\nlost -> s\nA = /a+/\nB = /a/"
  return function()
    return { #grammar:warnings(), require("slr.format").sets(grammar) }
  end
end

function scenarios.parsing()
  local parser = lists()
  return function()
    local tokens = {}
    for name, text in parser:tokens "x, 12" do
      tokens[#tokens + 1] = name .. text
    end
    return { parser:parse(TEXT), parser:check(TEXT), parser:tree "x, [1]", tokens }
  end
end

function scenarios.rejecting()
  local parser = lists()
  return function()
    local _, syntax = parser:parse "[1 2"
    local _, lexical = parser:check "1, ?"
    local _, refusal = parser:parse "[] + []"
    return {
      tostring(refusal),
      tostring(syntax),
      syntax.expected,
      tostring(lexical),
      parser:complete "[1",
    }
  end
end

function scenarios.matchers()
  local colour = require("lpeg").P "@" * 3
  local long = require("slr").guard("<", function(text, position)
    return text:match("^<.->()", position)
  end)
  local parser = lists { COLOUR = colour, LONG = long }
  return function()
    return parser:parse "@fff, <x>, 1"
  end
end

function scenarios.recovering()
  local parser = lists()
  return function()
    local value, errors = parser:recover "[1 2, ?x, {k 1}, [["
    return { value, #errors, tostring(errors[1]) }
  end
end

function scenarios.resuming()
  local slr = require "slr"
  local nested = slr.parser "s -> '(' s ')' | '[' s ']' | '{' s '}' | 'x'"
  local yacc_way = slr.parser "s -> line*\nline -> 'x'+ ';' | error ';'"
  return function()
    local value, errors = nested:recover(("([{"):rep(8))
    return { value, errors[1].message, (yacc_way:recover "x x ; ; x ? ; x") }
  end
end

function scenarios.choosing()
  local slr = require "slr"
  local is_type = slr.refine("NAME", function(text, known)
    return known[text]
  end)
  local rules = [[
    %contextual *
    %verbatim TEXT
    %skip /#.*/
    s -> (TEXT | '{' (TYPE | 'in') NAME '}')*
    NAME = /[a-z]+/
    TEXT = /[^{]+/
  ]]
  local parser = slr.parser(rules, { tokens = { TYPE = is_type } })
  return function()
    local given = { data = { t = true } }
    local stream = parser:stream(given)
    stream:feed "# {t t} {in"
    local _, err = parser:parse("{inx}", given)
    return { stream:expected(), err.message, #parser.grammar:warnings() }
  end
end

function scenarios.remembering()
  local parser = require("slr").parser [[
    %contextual 'end'
    s -> list | '(' list 'end'
    list -> item list | item
    item -> /[a-z]+/ | '<' | /<[^>]*>/
  ]]
  return function()
    return parser:check(("end < "):rep(150))
  end
end

function scenarios.streaming()
  local parser = lists()
  return function()
    local fed, pushed = parser:stream(), parser:stream()
    for first = 1, #TEXT, 7 do
      assert(fed:feed(TEXT:sub(first, first + 6)))
    end
    assert(pushed:push("NUMBER", 5))
    assert(fed:feed(", x" .. (" "):rep(70000) .. ", y"))
    return { pushed:expected(), pushed:finish(), fed:finish() }
  end
end

function scenarios.converting()
  local slr = require "slr"
  return function()
    local is_terminal = require("slr.core").terminal(io.stdin) ~= nil
    assert(require("slr.core").fingerprint "LICENSE")
    assert(require("slr.export.data").of(slr.parser "%glr\ns -> s s | 'x'"))
    return { slr.number "0x1F", slr.string(('"%s\\n"'):format(("x"):rep(2000))), is_terminal }
  end
end

function scenarios.forking()
  local slr = require "slr"
  local parser = slr.parser(
    [[
    %glr
    %contextual *
    s -> x* '!' | y* '?'
    x -> WORD | 'a' | x
    y -> WORD 'a'? => y
  ]],
    { tokens = { WORD = require("lpeg").R "az" ^ 1 } }
  )
  return function()
    local stream, tokens = parser:stream(), {}
    for name in parser:tokens "a b !" do
      tokens[#tokens + 1] = name
    end
    stream:push("WORD", 1)
    return { parser:parse "a b a ?", tokens, stream:expected(), (parser:recover "b a b") }
  end
end

function scenarios.deciding()
  local parser = require("slr").parser "%glr\ne -> e '-' e => minus | 'n'"
  local function second(_, tree)
    return tree
  end
  return function()
    local _, err = parser:parse "n-n-n"
    local next_tree = parser:trees "n-n-n-n"
    return {
      err.trees,
      { next_tree(), (next_tree()) },
      parser:parse("n-n-n-n", { ambiguity = second }),
      parser:parse("n-n-n", { ambiguity = "first" }),
      #parser.automaton:trace "n-n-n",
    }
  end
end

function scenarios.following_every_token()
  local parser = require("slr").parser [[
    %dynamic  %use HASH_COMMENT  %tight word
    all  -> (cmd ';')*
    cmd  -> NAME '=' TEXT %prefer | word+ | 'do' all 'done'
    word -> (NAME | '$' | '=')+
    NAME = /[a-z]+/  TEXT = /[a-z ]+/
  ]]
  return function()
    local stream = parser:stream()
    stream:feed "x = y z; a$"
    return {
      stream:expected(),
      parser:parse "x= y; a$b # c\n d;",
      parser:check(("do a; done;"):rep(24)),
    }
  end
end

function scenarios.chaining()
  local parser = require("slr").parser "%glr first\ns -> l 'y'*\nl -> 'x' l | 'y'+"
  return function()
    return parser:parse(("x"):rep(20) .. "yy")
  end
end

function scenarios.indenting()
  local parser = require("slr").parser "%indent\ns -> ('x' NEWLINE | 'if' NEWLINE INDENT s DEDENT)+"
  return function()
    return parser:parse "if\n  if\n    x\n\nx"
  end
end

function scenarios.syntax_trees()
  local parser = lists()
  return function()
    local tree = parser:syntax "let a, 1 + + 2, {k: é} # note\n, ? [b"
    local line, column = tree.source:locate(tree.errors[2].offset, "utf-16")
    return { tostring(tree:at(1).parent), #tree.errors, tree.source:offset(line, column) }
  end
end

function scenarios.syntax_tools()
  local parser = lists()
  return function()
    local tree = parser:syntax "a + 1, [b + 1], {k: "
    return { tree:rewrite(parser:pattern("item", "<x:item> + 1"), "<x>"), (tree:expected(9)) }
  end
end

return scenarios
