// The words of occam 2, 2.1 and occam-pi. Any text gives tokens, since a branch that #IF skips need
// not be occam. Directives and layout are worked out from these tokens, line by line.
lexer grammar OccamLexer;

tokens {
  // Layout
  INDENT, DEDENT,
  // What is left of directives
  USE, PRAGMA, EXTERNAL,
  // Names that are reserved only where they start or join a line of a configuration
  SECTION, DO, SET, CONNECT, TO, WITH, MAP, ONTO, ON, PROCESSOR
}

AFTER: 'AFTER';
ALIGNED: 'ALIGNED';
ALT: 'ALT';
AND: 'AND';
ANY: 'ANY';
ASSEMBLY: 'ASM' | 'GUY';
AT: 'AT';
BARRIER: 'BARRIER';
BUFFERED: 'BUFFERED';
CASE: 'CASE';
CHAN: 'CHAN';
CLAIM: 'CLAIM';
DATA: 'DATA';
DYNCALL: 'DYNCALL';
ELSE: 'ELSE';
ENROLL: 'ENROLL';
EXTENDS: 'EXTENDS';
FIXED: 'FIXED';
FOR: 'FOR';
FORK: 'FORK';
FORKING: 'FORKING';
FROM: 'FROM';
FUNCTION: 'FUNCTION';
IF: 'IF';
IMPLEMENTS: 'IMPLEMENTS';
IN: 'IN';
INITIAL: 'INITIAL';
INLINE: 'INLINE';
IS: 'IS';
MOBILE: 'MOBILE';
OF: 'OF';
OFFSETOF: 'OFFSETOF';
OR: 'OR';
PACKED: 'PACKED';
PAR: 'PAR';
PLACE: 'PLACE';
PLACED: 'PLACED';
PORT: 'PORT';
PRI: 'PRI';
PROC: 'PROC';
PROTOCOL: 'PROTOCOL';
RECORD: 'RECORD';
RECURSIVE: 'REC' | 'RECURSIVE';
RESIGN: 'RESIGN';
RESULT: 'RESULT';
RETYPES: 'RETYPES' | 'RESHAPES';
SEQ: 'SEQ';
SHARED: 'SHARED';
SIZE: 'SIZE';
SKIP_WORD: 'SKIP';
STEP: 'STEP';
STOP: 'STOP';
SUSPEND: 'SUSPEND';
SYNC: 'SYNC';
TIMER: 'TIMER';
TRACES: 'TRACES';
TYPE: 'TYPE';
VAL: 'VAL';
VALOF: 'VALOF';
WHILE: 'WHILE';

PRIMITIVE: 'BOOL' | 'BYTE' | 'U'? 'INT' ('16' | '32' | '64')? | 'REAL' ('32' | '64');
ANY_MOBILE: 'MOBILE.' ('CHAN' | 'PROC' | 'ANY');
ALLOCATION_HINT: 'DMA' | 'EMPTY';
SPACE: 'WORKSPACE' | 'VECSPACE';
TRUTH: 'TRUE' | 'FALSE';
ROUNDING: 'ROUND' | 'TRUNC';
EXTREME: 'MOSTPOS' | 'MOSTNEG';
QUERY: 'BYTESIN' | 'ADDROF' | 'HWADDROF' | 'TYPEHASHOF' | 'PROTOCOL.HASH';

MONADIC: 'NOT' | 'BITNOT' | '~' | 'CLONE' | 'DEFINED';
MONADIC_OR_DYADIC
  : '+' | '-' | 'MINUS'
  // These have no meaning until a program gives them one.
  | '@' | '@@' | '$$' | '%' | '%%' | '&&' | '<%' | '%>' | '<&' | '&>' | '<]' | '[>' | '<@' | '@>'
  | '++' | '!!' | '==' | '^'
  ;
DYADIC
  : '*' | '/' | '\\' | 'REM' | 'PLUS' | 'TIMES' | '/\\' | '\\/' | '><' | 'BITAND' | 'BITOR'
  | '<<' | '>>' | '<>' | '<' | '>' | '<=' | '>='
  ;

EQUAL: '=';
ASSIGN: ':=';
COUNTED: '::';
COLON: ':';
SEMICOLON: ';';
COMMA: ',';
LEFT_PAREN: '(';
RIGHT_PAREN: ')';
LEFT_BRACKET: '[';
RIGHT_BRACKET: ']';
OUTPUT: '!';
INPUT: '?';
EXTENDED_INPUT: '??';
AMPERSAND: '&';
BAR: '|';
TRACE_JOIN: '->' | '||';

NAME: WORD;
REAL: DIGITS '.' DIGITS ('E' [+-] DIGITS)?;
INTEGER: DIGITS | [#$] HEX+;
BYTE: '\'' (~[*\n] | '*#' HEX HEX | '*' ~[\n]) '\'';
STRING: '"' (~["*\n] | '*' ~[\n] | STRING_BREAK)* '"';

// A longer match than the hexadecimal number that it may start with, as #DEFINE does.
DIRECTIVE: '#' [ \t]* [A-Za-z]+;
DEFINED_VALUE: '##' WORD;

// Also a misspelt mark, so that it can be reported.
ANNOTATION: '--' [\- \t\u00A0@!#]* LIKE_MARK ~[\n]*;
COMMENT: '--' ~[\n]* -> skip;
NEWLINE: '\n';
BLANK: [ \t\r\f\u001A]+ -> skip;

// No parser rule takes these, so each gives a syntax error at its own place.
UNCLOSED_STRING: '"' (~["*\n] | '*' ~[\n])* '*'?;
STRAY: .;

fragment WORD: [A-Za-z] [A-Za-z0-9._]*;
fragment DIGITS: [0-9]+;
fragment HEX: [0-9A-Fa-f];
fragment STRING_BREAK: '*\n' ([ \t]* ('--' ~[\n]*)? '\n')* [ \t]* '*';
fragment LIKE_MARK options { caseInsensitive = true; }: 'r' [aeind] [demnz] | 'e' [rn] [nd];
