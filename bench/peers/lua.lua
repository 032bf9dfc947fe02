--- Lua 5.4 in LPeg, building the AST of examples/lua.lua. Each node is made at its final size by
--- one table constructor, nothing longer than a name is read twice, and operators are placed by one
--- fold instead of a rule for each level of precedence.
local lpeg = require "lpeg"
local token = require "bench.peers.lua_tokens"
local C, Cc, Cf, Cg, Cp, Ct = lpeg.C, lpeg.Cc, lpeg.Cf, lpeg.Cg, lpeg.Cp, lpeg.Ct
local P, S, V = lpeg.P, lpeg.S, lpeg.V

lpeg.setmaxstack(10000)

local space, here, absent = token.space, Cp(), Cc(false)

local function symbol(text)
  return P(text) * space
end

local function word(text)
  return P(text) * token.word_end
end

local function keyword(text)
  return word(text) * space
end

--- The token that ends a node, with the position after it.
local function closing(pattern)
  return pattern * here * space
end

local function list(element)
  return Ct(element * (symbol "," * element) ^ 0)
end

--- A node of `count` children, whose pattern ends with a `closing` token.
local function node(tag, count, pattern)
  -- stylua: ignore
  local constructors = {
    [0] = function(first, after) return { tag = tag, first = first, last = after - 1 } end,
    function(first, a, after) return { a, tag = tag, first = first, last = after - 1 } end,
    function(first, a, b, after) return { a, b, tag = tag, first = first, last = after - 1 } end,
    function(first, a, b, c, after)
      return { a, b, c, tag = tag, first = first, last = after - 1 }
    end,
    function(first, a, b, c, d, after)
      return { a, b, c, d, tag = tag, first = first, last = after - 1 }
    end,
    function(first, a, b, c, d, e, after)
      return { a, b, c, d, e, tag = tag, first = first, last = after - 1 }
    end,
  }
  return here * pattern / constructors[count]
end

--- A node of two children, which ends where the second does.
local function pair(tag, pattern)
  return (here * pattern)
    / function(first, a, b)
      return { a, b, tag = tag, first = first, last = b.last }
    end
end

-- stylua: ignore
local LEVELS = {
  ["or"] = 1, ["and"] = 2, ["<"] = 3, [">"] = 3, ["<="] = 3, [">="] = 3, ["~="] = 3, ["=="] = 3,
  ["|"] = 4, ["~"] = 5, ["&"] = 6, ["<<"] = 7, [">>"] = 7, [".."] = 8, ["+"] = 9, ["-"] = 9,
  ["*"] = 10, ["/"] = 10, ["//"] = 10, ["%"] = 10, ["^"] = 12,
}

--- Hangs the operator and its right operand on the right edge of the tree so far.
local function attach(left, operator, right)
  local tag, level = left.tag, LEVELS[operator]
  if tag == "Binary" and LEVELS[left[2]] < level + ((level == 8 or level == 12) and 1 or 0) then
    left[3], left.last = attach(left[3], operator, right), right.last
  elseif tag == "Unary" and operator == "^" then
    left[2], left.last = attach(left[2], operator, right), right.last
  else
    return { left, operator, right, tag = "Binary", first = left.first, last = right.last }
  end
  return left
end

--- Arguments that are a table or a string come without a position after them.
local function suffix(object, tag, a, b, after)
  if tag == "Invoke" then
    return { object, a, b, tag = tag, first = object.first, last = after and after - 1 or b.last }
  end
  return { object, a, tag = tag, first = object.first, last = b and b - 1 or a.last }
end

local IS_VARIABLE = { Name = true, Index = true, Member = true }

local function assignment_or_call(head, targets, values)
  if not targets then return (head.tag == "Call" or head.tag == "Invoke") and head or error() end
  table.insert(targets, 1, head)
  for i = 1, #targets do
    if not IS_VARIABLE[targets[i].tag] then error() end
  end
  return { targets, values, tag = "Assign", first = head.first, last = values[#values].last }
end

--- `before` is the position after the token that opens the block.
local function make_block(before, statements, exit)
  local head, tail = statements[1] or exit, exit or statements[#statements]
  local first, last = head and head.first or before, tail and tail.last or before - 1
  return { statements, exit, tag = "Block", first = first, last = last }
end

local function make_return(first, values, after)
  local last = after and after - 1 or values[1] and values[#values].last or first + 5
  return { values, tag = "Return", first = first, last = last }
end

local function make_local(first, variables, values)
  local tail = values or variables
  return { variables, values, tag = "Local", first = first, last = tail[#tail].last }
end

local function make_variable(first, name, after, attribute, closed)
  return { name, attribute or false, tag = "Variable", first = first, last = (closed or after) - 1 }
end

local function make_definition(first, path, method, body)
  return { path, method, body, tag = "Define", first = first, last = body.last }
end

local exp, block, body, suffixed = V "exp", V "block", V "body", V "suffixed"
local name, last_name = C(token.name) * space, closing(C(token.name))
local exps, equals, finish = list(exp), "=" * -P "=" * space, closing(word "end")
local dot, colon, bracket = "." * -P "." * space, ":" * -P ":" * space, "[" * -S "[=" * space
local text = node("String", 1, closing(C(token.string)))
local vararg = node("Vararg", 1, closing(C "..."))
local arguments = symbol "(" * (exps + Ct "") * closing ")" + V "table" + text
local variable = here * last_name * (symbol "<" * name * closing ">") ^ -1 / make_variable
local loop = word "do" * block * finish
local field = pair("Field", name * equals * exp)
  + pair("Pair", bracket * exp * symbol "]" * equals * exp)
  + exp
local operator = S "+-*%^&|"
  + "/" * P "/" ^ -1
  + "<" * S "<=" ^ -1
  + ">" * S ">=" ^ -1
  + "~" * P "=" ^ -1
  + "=="
  + ".."
  + word(P "and" + "or")

-- stylua: ignore
return token.shebang ^ -1 * P {
  "block",
  block = here * space * Ct(V "statement" ^ 0) * (V "exit" + absent) / make_block,
  exit = here * keyword "return" * (exps + Ct "") * closing ";" ^ -1 / make_return,
  statement = suffixed * (Ct((symbol "," * suffixed) ^ 0) * equals * exps) ^ -1 / assignment_or_call
    + here * keyword "local" * list(variable) * (equals * exps + absent) / make_local
    + node("If", 4, keyword "if" * exp * word "then" * block
      * Ct(pair("ElseIf", keyword "elseif" * exp * word "then" * block) ^ 0)
      * (word "else" * block + absent) * finish)
    + pair("LocalFunction", keyword "local" * keyword "function" * name * body)
    + here * keyword "function" * Ct(name * (dot * name) ^ 0) * (colon * name + absent) * body
      / make_definition
    + node("For", 5, keyword "for" * name * equals * exp * symbol "," * exp
      * (symbol "," * exp + absent) * loop)
    + node("ForIn", 3, keyword "for" * list(name) * keyword "in" * exps * loop)
    + node("While", 2, keyword "while" * exp * loop)
    + node("Do", 1, loop)
    + pair("Repeat", word "repeat" * block * keyword "until" * exp)
    + node("Break", 1, closing(C(word "break")))
    + node("Empty", 1, closing(C ";"))
    + node("Goto", 1, keyword "goto" * last_name)
    + node("Label", 1, symbol "::" * name * closing "::"),
  exp = Cf(V "operand" * Cg(C(operator) * space * V "operand") ^ 0, attach),
  operand = suffixed
    + text
    + node("Number", 1, closing(token.number / tonumber))
    + V "table"
    + node("Constant", 1, closing(C(word(P "nil" + "true" + "false"))))
    + keyword "function" * body
    + pair("Unary", C(word "not" + S "-#~") * space * V "operand")
    + vararg,
  suffixed = Cf(
    (node("Name", 1, last_name) + node("Paren", 1, symbol "(" * exp * closing ")"))
      * Cg(dot * Cc "Member" * last_name
        + bracket * Cc "Index" * exp * closing "]"
        + colon * Cc "Invoke" * name * arguments
        + Cc "Call" * arguments) ^ 0,
    suffix),
  body = node("Function", 3, symbol "("
    * (list(name) * (symbol "," * vararg + absent) + Ct "" * (vararg + absent))
    * ")" * block * finish),
  table = node("Table", 1, symbol "{"
    * Ct((field * (S ",;" * space * field) ^ 0 * (S ",;" * space) ^ -1) ^ -1) * closing "}"),
} * -1
