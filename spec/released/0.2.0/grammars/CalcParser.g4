parser grammar CalcParser;
options { tokenVocab = CalcLexer; }
file : e EOF ;
e : <assoc=right> left=e '^' right=e   # Power
  | left=e op=('+' | '-') right=e      # Sum
  | '<' e '>'                          # Group
  | '[' TEXT ']'                       # Raw
  | NUMBER                             # Number
  ;
