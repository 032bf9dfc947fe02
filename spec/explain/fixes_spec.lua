local check = require "spec.support.check"
local random = require "spec.support.random"
local slr = require "slr"

local function first_fix(text, options)
  local automaton = slr.grammar(text, options):automaton()
  return automaton:explain(automaton.conflicts[1]).fix
end

-- Makes the edits as a user would, in a grammar that has one alternative a line.
local function edited(text, fix)
  local lines, last_precedence, before = {}, 0, {}
  for line in text:gmatch "[^\n]+" do
    lines[#lines + 1] = line
    if line:find "^%%[lrnp]" then last_precedence = #lines end
  end
  for _, edit in ipairs(fix.edits) do
    local number = edit.line or last_precedence + 1
    if edit.kind == "append" then
      lines[number] = lines[number] .. " " .. edit.text
    else
      before[number] = (before[number] or "") .. edit.text .. "\n"
    end
  end
  for number, inserted in pairs(before) do
    lines[number] = inserted .. lines[number]
  end
  return table.concat(lines, "\n")
end

local function bracketed(node)
  if node.text then return node.text end
  local words = {}
  for i, child in ipairs(node) do
    words[i] = bracketed(child)
  end
  return #words == 1 and words[1] or "(" .. table.concat(words, " ") .. ")"
end

local function grouped(parser, input)
  return bracketed(assert(parser:tree(input))):sub(2, -2)
end

describe("a fix for operators", function()
  it("follows custom, and can be pasted with its comments", function()
    local text = "e -> e '*' e | e '+' e | e '^' e | e '-' e | 'x'"
    local fix = first_fix(text)
    assert.same({ "%left '+' '-'", "%left '*'", "%right '^'" }, fix.lines)
    assert.same({ "precedence", 0 }, { fix.kind, fix.remaining })
    local parser = slr.parser(fix.message:match "\n(  %%.*)" .. "\n" .. text)
    assert.equal("(x - x) + (x * (x ^ (x ^ x)))", grouped(parser, "x - x + x * x ^ x ^ x"))
  end)

  it("gives unary minus a precedence of its own", function()
    local text = "e -> e '-' e\ne -> e '*' e\ne -> '-' e\ne -> 'x'"
    assert.equal("(- x) * x", grouped(slr.parser(edited(text, first_fix(text))), "- x * x"))
  end)

  it("fits in among the grammar's own lines", function()
    local text = "%left '+'\n%right '^'\ne -> e ('+' | '-' | '*' | '^') e | 'x'"
    assert.matches("^%%left '%+' '%-'\n%%left '%*'\n%%right '^'\n", edited(text, first_fix(text)))
  end)

  it("sees through unit rules, and operators that have a rule", function()
    assert.same({ "%left '+'" }, first_fix("e -> sum | 'x'\nsum -> e '+' e").lines)
    local text = "e -> e op e\ne -> 'x'\nop -> '+' | '-'"
    assert.equal("(x - x) + x", grouped(slr.parser(edited(text, first_fix(text))), "x - x + x"))
  end)

  it("does not flatten operators of several levels that share a rule", function()
    for _, text in ipairs {
      "e -> e op e | 'x'\nop -> '+' => plus | '*' => times",
      "%left '+'\n%left '-'\n%%\ne: e op e | 'x';\nop: '+' | '-';",
    } do
      local automaton = slr.grammar(text):automaton()
      local explanation = automaton:explain(automaton.conflicts[1])
      assert.is_nil(explanation.fix)
      check.contains(tostring(explanation), "write them in place of op")
    end
    local advised = slr.parser "%left '+'\n%left '*'\ne -> e ('+' | '*') e | 'x'"
    assert.equal("x + (x * x)", grouped(advised, "x + x * x"))
  end)

  it("names the rules to inline", function()
    for text, lines in pairs {
      ["e -> e op e | 'x'\nop -> '+' | '*'"] = { "%left '+'", "%left '*'", "%inline op" },
      ["%left '+'\n%left '*'\ne -> e add e | e mul e | 'x'\nadd -> '+'\nmul -> '*'"] = {
        "%inline add mul",
      },
    } do
      local fix = first_fix(text)
      assert.same({ "inline", 0, lines }, { fix.kind, fix.remaining, fix.lines })
      assert.equal("x + (x * x)", grouped(slr.parser(edited(text, fix)), "x + x * x"))
    end
  end)

  it("gives juxtaposition one level, whatever its operands begin with", function()
    local text = "e -> e '+' e\ne -> e e\ne -> '(' e ')'\ne -> 'x'"
    local fix = first_fix(text)
    assert.same({ "%left '+'", "%left APPLY" }, fix.lines)
    assert.equal("((x x) x) + (x x)", grouped(slr.parser(edited(text, fix)), "x x x + x x"))
    assert.same(
      { "%left 'or'", "%left 'and'" },
      first_fix("e -> e 'or' e | e 'and'? e | 'x'").lines
    )
  end)

  it("ranks the name in a yacc %prec that has no precedence", function()
    local fix = first_fix "%%\ne: e '-' e | '-' e %prec NEG | 'x';"
    assert.same({ "%left '-'", "%precedence NEG" }, fix.lines)
  end)

  it("is written in the grammar's notation", function()
    local text = [[e -> e "'" e | e '\\' e | e '\n' e | 'x']]
    assert(slr.parser(edited(text, first_fix(text))):check "x ' x \\ x \n x")
    check.contains(first_fix "E -> E + E | id", "%left +  #", 'syntax = "textbook"')
    check.contains(first_fix "%token PLUS N\n%%\ne: e PLUS e | N;", "%left PLUS  //")
  end)

  it("is not offered if the rebuilt grammar still has the conflict", function()
    assert.is_nil(first_fix "%precedence '+'\ne -> e '+' e | 'x'")
  end)

  it("on random grammars leaves no conflict, and groups as it says", function()
    -- stylua: ignore
    local forms = {
      "e '+' e", "e '-' e", "e '*' e", "e '^' e", "e '@' e", "e '=' e", "e 'and' e", "'-' e",
      "'not' e", "'#' e", "e '!'", "e '[' e ']'", "e '?' e ':' e", "'let' e 'in' e",
      "e 'is' 'null'", "e 'is' 'like' e", "e 'not' 'like' e",
    }
    local draw, claims = random.new(54), 0
    for _ = 1, 60 do
      local lines = { ({ "%left '+'", "%right '^'", "%left '@'", "%left '*'" })[draw(8)] }
      for i, form in ipairs(forms) do
        if i <= 5 and (lines[1] or ""):find(form:sub(3, 5), 1, true) or i == 2 or draw(3) == 1 then
          lines[#lines + 1] = "e -> " .. form
        end
      end
      local text = table.concat(lines, "\n") .. "\ne -> X\nX = /[a-z]/"
      local fix = assert(first_fix(text), text)
      local parser = slr.parser(edited(text, fix))
      for comment in fix.message:gmatch "  # ([^\n]*)" do
        for input, expected in (comment .. "; "):gmatch "(.-) means (.-); " do
          assert.equal(expected, grouped(parser, input), text)
          claims = claims + 1
        end
      end
    end
    assert(claims > 200)
  end)
end)

describe("a fix for a dangling else", function()
  for name, text in pairs {
    ["two alternatives"] = "s -> 'if' 'c' s\ns -> 'if' 'c' s 'else' s\ns -> 'go'",
    ["an option"] = "s -> 'if' 'c' s ('else' s)?\ns -> 'go'",
    ["an empty rule"] = "s -> 'if' 'c' s tail\ns -> 'go'\ntail -> 'else' s\ntail ->",
    ["other precedences"] = "%left 'c'\ns -> 'if' 'c' s ('else' s)?\ns -> 'go'",
  } do
    it("gives it to the nearest if: " .. name, function()
      local fix = first_fix(text)
      assert.equal("dangling-else", fix.kind)
      local tree = grouped(slr.parser(edited(text, fix)), "if c if c go else go")
      assert.matches("^if c %(if c go %(?else go%)?%)", tree)
    end)
  end

  it("is not offered where it would take sentences away", function()
    assert.is_nil(first_fix "s -> t 'else' 'x'\nt -> 'if' a ('else' b)?\na -> 'a'\nb -> 'b'")
  end)
end)
