/* The tokens of JSON, for flex with full tables. json.y includes the scanner. */
%option full 8bit noyywrap noinput nounput never-interactive batch

PLAIN  [^"\\\x00-\x1f]
ESCAPE \\(["\\/bfnrt]|u[0-9a-fA-F]{4})

%%
[ \t\r\n]+                                    ;
\"({PLAIN}|{ESCAPE})*\"                       return STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)? return NUMBER;
true|false|null                               return WORD;
[][{}:,]                                      return yytext[0];
.                                             return YYUNDEF;
