// As much of TOML as it takes to find the strings of an Alire manifest. Numbers, dates and
// booleans are runs of bare words.
grammar Toml;

document : (header | pair | NEWLINE)* EOF ;
header : '[' key ']' | '[' '[' key ']' ']' ;
pair : key '=' value ;
key : part ('.' part)* ;
part : WORD | STRING ;

value
  : STRING
  | LONG_STRING
  | WORD ('.'? WORD)*
  | '[' (value | ',' | NEWLINE)* ']'
  | '{' (pair | ',' | NEWLINE)* '}'
  ;

LONG_STRING : '"""' ('\\' . | ~'\\')*? '"""' '"'? '"'? | '\'\'\'' .*? '\'\'\'' '\''? '\''? ;
STRING : '"' ('\\' . | ~["\\\n])* '"' | '\'' ~['\n]* '\'' ;
WORD : [a-zA-Z0-9_+:-]+ ;
NEWLINE : '\n' ;
COMMENT : '#' ~'\n'* -> skip ;
SPACE : [ \t\r]+ -> skip ;
