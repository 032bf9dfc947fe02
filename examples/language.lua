--- A small language with functions, closures and loops; see samples/primes.toy.
--- Each action returns a closure over a scope, so parsing is compiling.
---
---   local program = assert(require("examples.language"):parse "print(6 * 7);")
---   program { print = print }
local slr = require "slr"

local unpack = table.unpack or unpack -- luacheck: ignore (LuaJIT has the second)

local grammar = [[
%use NAME NUMBER STRING HASH_COMMENT
%left 'or'
%left 'and'
%precedence 'not'
%nonassoc '==' '!=' '<' '<=' '>' '>='
%left '+' '-'
%left '*' '/' '%'
%precedence NEGATIVE
%precedence '('

program    -> statements
block      -> '{' statements '}'
statements -> statement*
statement  -> 'let' variable=NAME '=' expr ';'           => declare
            | 'fn' title=NAME function                   => declare
            | NAME '=' expr ';'                          => assign
            | 'while' expr block                         => while_loop
            | 'for' NAME 'in' expr '..' expr block       => for_loop
            | 'return' expr ';'                          => leave
            | expr ';'                                   => evaluate
            | choice
choice     -> 'if' expr block ('else' (block | choice))?
function   -> '(' NAME ** ',' ')' block

expr -> expr ('+' | '-' | '*' | '/' | '%' | '==' | '!=' | '<' | '<=' | '>' | '>=') expr => binary
      | expr ('and' | 'or') expr                         => logical
      | 'not' expr                                       => invert
      | '-' expr %prec NEGATIVE                          => negate
      | expr '(' expr ** ',' ')'                         => call
      | NAME                                             => variable
      | (NUMBER | STRING | BOOLEAN)                      => constant
      | 'fn' function
      | '(' expr ')'

BOOLEAN = /true|false/

# What the names mean, for an editor.
%scope block function
%binds declare.title function.NAME
%binds declare.variable => after
%binds for_loop.NAME    => in block
%refers variable.NAME assign.NAME
%outline declare.NAME
%highlight function  declare.title
%highlight parameter function.NAME
]]

-- stylua: ignore
local OPERATORS = {
  ["+"] = function(a, b) return a + b end,   ["-"] = function(a, b) return a - b end,
  ["*"] = function(a, b) return a * b end,   ["/"] = function(a, b) return a / b end,
  ["%"] = function(a, b) return a % b end,   ["=="] = function(a, b) return a == b end,
  ["!="] = function(a, b) return a ~= b end, ["<"] = function(a, b) return a < b end,
  ["<="] = function(a, b) return a <= b end, [">"] = function(a, b) return a > b end,
  [">="] = function(a, b) return a >= b end,
}

--- A scope is a table of variables, and keeps the scope around it under this key.
local OUTER = {}

local function owner(scope, name)
  while scope[name] == nil do
    scope = scope[OUTER] or error(name .. " is not defined", 0)
  end
  return scope
end

local actions = {}

-- An expression gives its value, which is never nil. A statement gives nil unless it returns.
-- stylua: ignore start
function actions.BOOLEAN(text) return text == "true" end
function actions.constant(value) return function() return value end end
function actions.variable(name) return function(scope) return owner(scope, name)[name] end end
function actions.invert(operand) return function(scope) return not operand(scope) end end
function actions.negate(operand) return function(scope) return -operand(scope) end end
function actions.evaluate(expr) return function(scope) expr(scope) end end
function actions.declare(name, expr) return function(scope) scope[name] = expr(scope) end end
function actions.leave(expr) return expr end
function actions.block(body) return function(scope) return body { [OUTER] = scope } end end
function actions.program(body) return function(globals) return body { [OUTER] = globals } end end
-- stylua: ignore end

function actions.assign(name, expr)
  return function(scope)
    owner(scope, name)[name] = expr(scope)
  end
end

function actions.binary(left, operator, right)
  local apply = OPERATORS[operator]
  return function(scope)
    return apply(left(scope), right(scope))
  end
end

function actions.logical(left, operator, right)
  return function(scope)
    if operator == "and" then return left(scope) and right(scope) end
    return left(scope) or right(scope)
  end
end

function actions.call(callee, arguments)
  return function(scope)
    local values = {}
    for i, argument in ipairs(arguments) do
      values[i] = argument(scope)
    end
    return callee(scope)(unpack(values)) or false
  end
end

actions["function"] = function(parameters, body)
  return function(scope)
    return function(...)
      local frame = { [OUTER] = scope }
      for i, name in ipairs(parameters) do
        frame[name] = select(i, ...) or false
      end
      return body(frame)
    end
  end
end

function actions.statements(list)
  return function(scope)
    for _, statement in ipairs(list) do
      local result = statement(scope)
      if result ~= nil then return result end
    end
  end
end

function actions.choice(condition, consequence, alternative)
  return function(scope)
    if condition(scope) then return consequence(scope) end
    return alternative and alternative(scope)
  end
end

function actions.while_loop(condition, body)
  return function(scope)
    while condition(scope) do
      local result = body(scope)
      if result ~= nil then return result end
    end
  end
end

function actions.for_loop(name, from, to, body)
  return function(scope)
    for value = from(scope), to(scope) do
      local result = body { [OUTER] = scope, [name] = value }
      if result ~= nil then return result end
    end
  end
end

return slr.parser(grammar, { name = "language", actions = actions })
