--- The whole syntax of Lua 5.4. The labels build the AST, so no action is written in Lua.
---
---   local ast = assert(require("examples.lua"):parse_file "script.lua")
---
--- A node is { tag = label, first = byte, last = byte, child... }. A repetition is a plain list, an
--- absent part is false, and a String keeps its source text. What the compiler checks beyond the
--- syntax, such as the target of a goto, is not checked.
local slr = require "slr"

local grammar = [==[
%left 'or'
%left 'and'
%left '<' '>' '<=' '>=' '~=' '=='
%left '|'
%left '~'
%left '&'
%left '<<' '>>'
%right '..'
%left '+' '-'
%left '*' '/' '//' '%'
%precedence UNARY
%right '^'

# In `a = b (f)()` the bracket could begin a statement. Lua takes it as a call of b.
%precedence COMPLETE
%precedence '('

block -> stat* return?                                               => Block

stat -> ';'                                                          => Empty
      | var ++ ',' '=' exp ++ ','                                    => Assign
      | call %prec COMPLETE
      | '::' NAME '::'                                               => Label
      | 'break'                                                      => Break
      | 'goto' NAME                                                  => Goto
      | 'do' block 'end'                                             => Do
      | 'while' exp 'do' block 'end'                                 => While
      | 'repeat' block 'until' exp                                   => Repeat
      | 'if' exp 'then' block elseif* ('else' block)? 'end'          => If
      | 'for' NAME '=' exp ',' exp (',' exp)? 'do' block 'end'       => For
      | 'for' NAME ++ ',' 'in' exp ++ ',' 'do' block 'end'           => ForIn
      | 'function' NAME ++ '.' (':' NAME)? body                      => Define
      | 'local' 'function' NAME body                                 => LocalFunction
      | 'local' variable ++ ',' ('=' exp ++ ',')?                    => Local
elseif   -> 'elseif' exp 'then' block                                => ElseIf
variable -> NAME ('<' NAME '>')?                                     => Variable
return   -> 'return' exp ** ','                                      => Return
          | 'return' exp ** ',' ';'                                  => Return

exp -> ('nil' | 'true' | 'false')                                    => Constant
     | NUMBER                                                        => Number
     | string | vararg | table
     | 'function' body
     | (var | call | paren) %prec COMPLETE
     | ('not' | '-' | '#' | '~') exp %prec UNARY                     => Unary
     | exp ('or' | 'and' | '<' | '>' | '<=' | '>=' | '~=' | '==' | '|' | '~' | '&' | '<<' | '>>'
            | '..' | '+' | '-' | '*' | '/' | '//' | '%' | '^') exp   => Binary

var    -> NAME                                                       => Name
        | (var | call | paren) '[' exp ']'                           => Index
        | (var | call | paren) '.' NAME                              => Member
call   -> (var | call | paren) args                                  => Call
        | (var | call | paren) ':' NAME args                         => Invoke
args   -> '(' exp ** ',' ')' | table | string
paren  -> '(' exp ')'                                                => Paren
string -> (STRING | LONG_STRING)                                     => String
vararg -> '...'                                                      => Vararg

# The empty group () stands for an empty list.
body   -> '(' NAME ++ ',' (',' vararg)? ')' block 'end'              => Function
        | '(' () vararg? ')' block 'end'                             => Function
table  -> '{' field ** (',' | ';') '}'                               => Table
        | '{' field ++ (',' | ';') ',' '}'                           => Table
        | '{' field ++ (',' | ';') ';' '}'                           => Table
field  -> '[' exp ']' '=' exp                                        => Pair
        | NAME '=' exp                                               => Field
        | exp

NAME    = /[A-Za-z_]\w*/
NUMBER  = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)(p[+-]?\d+)?/i
COMMENT = /--([^[\r\n].*|\[=*([^=[\r\n].*)?)?/
%skip COMMENT LONG_COMMENT SHEBANG

# No rule takes these two. They keep `3x` and an open `--[=[` from being read as shorter tokens.
MALFORMED = /(\.?\d|\.?\d[\d.]*e[+-]|0x[\da-f.]*p[+-])[\w.]*/i
UNCLOSED  = /(--)?\[=*\[/
%name MALFORMED "malformed number"
%name UNCLOSED "long bracket that is never closed"
]==]

--- The regex of a string in these quotes. \256 is too large, and must not pass as \25 and a 6, so
--- no digit may follow a decimal escape that is SHORT.
local function quoted(quote)
  return (
    ([[QUOTE(\d|(SHORT)*([^QUOTE\\\r\n\d]|\\(ESCAPE|BYTE|UNICODE)))*(SHORT)*QUOTE]]):gsub("%u+", {
      QUOTE = quote,
      SHORT = [[\\\d\d?]],
      ESCAPE = [[[abfnrtv\\"']|\r\n?|\n\r?|z\s*]],
      BYTE = [=[x[\da-fA-F]{2}|[01]\d\d|2[0-4]\d|25[0-5]]=],
      UNICODE = [[u\{0*[0-7]?[\da-fA-F]{1,7}\}]],
    })
  )
end

--- No regex can match the count of equals signs, so a function finds the closing bracket.
local function long_bracket(text, position)
  local equals, inside = text:match("^%-*%[(=*)%[()", position)
  local _, last = text:find("]" .. equals .. "]", inside, true)
  return last and last + 1
end

local function first_line(text, position)
  local is_first = position == 1 or position == 4 and text:find "^\u{FEFF}"
  return is_first and text:match("^[^\r\n]*()", position) or nil
end

return slr.parser(grammar, {
  name = "lua",
  method = "lalr",
  actions = { NUMBER = slr.number },
  tokens = {
    STRING = quoted '"' .. "|" .. quoted "'",
    LONG_STRING = slr.guard([=[\[=*\[]=], long_bracket),
    LONG_COMMENT = slr.guard([=[--\[=*\[]=], long_bracket),
    SHEBANG = slr.guard("#", first_line),
  },
})
