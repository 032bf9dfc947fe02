--- The whole syntax of Lua 5.4. Labels and names build the AST, so no action is written in Lua.
---
---   local ast = assert(require("examples.lua"):parse_file "script.lua")
---
--- A node has its label as `tag`, the bytes `first` and `last`, and its named parts. A String keeps
--- its source text. What the compiler checks beyond the syntax, such as a goto's label, passes.
local slr = require "slr"

local grammar = [==[
%use NAME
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

block -> statements=stat* exit=return?                                         => Block

stat -> ';'                                                                    => Empty
      | targets=var ++ ',' '=' values=exp ++ ','                               => Assign
      | call %prec COMPLETE
      | '::' name=NAME '::'                                                    => Label
      | 'break'                                                                => Break
      | 'goto' name=NAME                                                       => Goto
      | 'do' body=block 'end'                                                  => Do
      | 'while' test=exp 'do' body=block 'end'                                 => While
      | 'repeat' body=block 'until' test=exp                                   => Repeat
      | 'if' test=exp 'then' body=block others=elseif* ('else' otherwise=block)? 'end' => If
      | 'for' name=NAME '=' from=exp ',' to=exp (',' step=exp)? 'do' body=block 'end'  => For
      | 'for' names=NAME ++ ',' 'in' values=exp ++ ',' 'do' body=block 'end'   => ForIn
      | 'function' path=NAME ++ '.' (':' method=NAME)? value=body              => Define
      | 'local' 'function' name=NAME value=body                                => LocalFunction
      | 'local' variables=variable ++ ',' ('=' values=exp ++ ',')?             => Local
elseif   -> 'elseif' test=exp 'then' body=block                                => ElseIf
variable -> name=NAME ('<' attribute=NAME '>')?                                => Variable
return   -> 'return' (values=exp ** ',' | values=exp ** ',' ';')               => Return

exp -> value=('nil' | 'true' | 'false')                                        => Constant
     | value=NUMBER                                                            => Number
     | string | vararg | table | 'function' body
     | (var | call | paren) %prec COMPLETE
     | op=('not' | '-' | '#' | '~') operand=exp %prec UNARY                    => Unary
     | left=exp op=('or' | 'and' | '<' | '>' | '<=' | '>=' | '~=' | '==' | '|' | '~' | '&' | '<<'
                    | '>>' | '..' | '+' | '-' | '*' | '/' | '//' | '%' | '^') right=exp => Binary

var    -> name=NAME                                                            => Name
        | object=(var | call | paren) '[' key=exp ']'                          => Index
        | object=(var | call | paren) '.' name=NAME                            => Member
call   -> callee=(var | call | paren) arguments=args                           => Call
        | object=(var | call | paren) ':' name=NAME arguments=args             => Invoke
args   -> '(' exp ** ',' ')' | table | string
paren  -> '(' value=exp ')'                                                    => Paren
string -> source=(STRING | LONG_STRING)                                        => String
vararg -> '...'                                                                => Vararg
body   -> '(' (names+=NAME ++ ',' (',' rest=vararg)? | rest=vararg?) ')'
          body=block 'end'                                                     => Function
table  -> '{' (fields=field ** (',' | ';')
               | fields=field ++ (',' | ';') ',' | fields=field ++ (',' | ';') ';') '}' => Table
field  -> '[' key=exp ']' '=' value=exp                                        => Pair
        | name=NAME '=' value=exp                                              => Field
        | exp

# What the names mean, for an editor. `until` sees the locals of its loop, so Repeat is one scope.
%scope Do While.body Repeat If.body If.otherwise ElseIf.body For.body ForIn.body Function
%binds Function.names
%binds Local.variables.name => after
%binds LocalFunction.name   => onward
%binds For.name ForIn.names => in body
%binds Define.method        => as 'self' in value
%refers Name.name Define.path.first
%binds Label.name           => among labels
%refers Goto.name           => among labels
%outline LocalFunction.name Define.path Define.method
%highlight function  LocalFunction.name Define.path.last Call.callee.name
%highlight method    Define.method Invoke.name
%highlight parameter Function.names
%highlight property  Member.name Field.name
%highlight modifier  Variable.attribute

NUMBER  = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?|0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)(p[+-]?\d+)?/i
COMMENT = /--([^[\r\n].*|\[=*([^=[\r\n].*)?)?/
%skip COMMENT LONG_COMMENT SHEBANG

# \256 is too large, and must not pass as \25 and a 6. So no digit follows a SHORT escape.
STRING = /"(\d|{SHORT}*('|{OTHER}))*{SHORT}*"|'(\d|{SHORT}*("|{OTHER}))*{SHORT}*'/
%fragment SHORT  = /\\\d\d?/
%fragment OTHER  = /[^"'\\\r\n\d]|{ESCAPE}/
%fragment ESCAPE = /\\([abfnrtv\\"']|\r\n?|\n\r?|z\s*|{BYTE}|u\{0*[0-7]?[\da-fA-F]{1,7}\})/
%fragment BYTE   = /x[\da-fA-F]{2}|[01]\d\d|2[0-4]\d|25[0-5]/

# No rule takes these two. They keep `3x` and an open `--[=[` from being read as shorter tokens.
MALFORMED = /(\.?\d|\.?\d[\d.]*e[+-]|0x[\da-f.]*p[+-])[\w.]*/i
UNCLOSED  = /(--)?\[=*\[/
%name MALFORMED "malformed number"
%name UNCLOSED "long bracket that is never closed"
]==]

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
    LONG_STRING = slr.guard([=[\[=*\[]=], long_bracket),
    LONG_COMMENT = slr.guard([=[--\[=*\[]=], long_bracket),
    SHEBANG = slr.guard("#", first_line),
  },
})
