// The lexical elements of Ada (RM 2). AdaTokenizer adds the rules that depend on context.
lexer grammar AdaLexer;

options { caseInsensitive = true; }

// Reserved words (RM 2.9). Edition lists those that came after Ada 83.
ABORT: 'abort';
ABS: 'abs';
ABSTRACT: 'abstract';
ACCEPT: 'accept';
ACCESS: 'access';
ALIASED: 'aliased';
ALL: 'all';
AND: 'and';
ARRAY: 'array';
AT: 'at';
BEGIN: 'begin';
BODY: 'body';
CASE: 'case';
CONSTANT: 'constant';
DECLARE: 'declare';
DELAY: 'delay';
DELTA: 'delta';
DIGITS: 'digits';
DO: 'do';
ELSE: 'else';
ELSIF: 'elsif';
END: 'end';
ENTRY: 'entry';
EXCEPTION: 'exception';
EXIT: 'exit';
FOR: 'for';
FUNCTION: 'function';
GENERIC: 'generic';
GOTO: 'goto';
IF: 'if';
IN: 'in';
INTERFACE: 'interface';
IS: 'is';
LIMITED: 'limited';
LOOP: 'loop';
MOD: 'mod';
NEW: 'new';
NOT: 'not';
NULL: 'null';
OF: 'of';
OR: 'or';
OTHERS: 'others';
OUT: 'out';
OVERRIDING: 'overriding';
PACKAGE: 'package';
PARALLEL: 'parallel';
PRAGMA: 'pragma';
PRIVATE: 'private';
PROCEDURE: 'procedure';
PROTECTED: 'protected';
RAISE: 'raise';
RANGE: 'range';
RECORD: 'record';
REM: 'rem';
RENAMES: 'renames';
REQUEUE: 'requeue';
RETURN: 'return';
REVERSE: 'reverse';
SELECT: 'select';
SEPARATE: 'separate';
SOME: 'some';
SUBTYPE: 'subtype';
SYNCHRONIZED: 'synchronized';
TAGGED: 'tagged';
TASK: 'task';
TERMINATE: 'terminate';
THEN: 'then';
TYPE: 'type';
UNTIL: 'until';
USE: 'use';
WHEN: 'when';
WHILE: 'while';
WITH: 'with';
XOR: 'xor';

// Delimiters (RM 2.2)
AMPERSAND: '&';
TICK: '\'';
LEFT_PAREN: '(';
RIGHT_PAREN: ')';
LEFT_BRACKET: '[';
RIGHT_BRACKET: ']';
STAR: '*';
PLUS: '+';
COMMA: ',';
MINUS: '-';
DOT: '.';
SLASH: '/';
COLON: ':';
SEMICOLON: ';';
LESS: '<';
EQUAL: '=';
GREATER: '>';
AT_SIGN: '@';
BAR: '|';
ARROW: '=>';
DOUBLE_DOT: '..';
POWER: '**';
ASSIGN: ':=';
NOT_EQUAL: '/=';
GREATER_EQUAL: '>=';
LESS_EQUAL: '<=';
LEFT_LABEL: '<<';
RIGHT_LABEL: '>>';
BOX: '<>';

// RM J.2 lets ! stand for |, : for # and % for ".
EXCLAMATION: '!' -> type(BAR);

IDENTIFIER: LETTER (CONNECTOR? (LETTER | EXTENDER))*;

NUMBER: NUMERAL ('.' NUMERAL | '#' BASED '#' | ':' BASED ':')? ('e' [+\-]? NUMERAL)?;

CHARACTER: '\'' (~[\r\n] | BRACKET_CODE) '\'';

STRING
    : '"' (~["\r\n] | '""' | BRACKET_CODE)* '"'
    | '%' (~["%\r\n] | '%%')* '%'
    ;

// Also what may be a misspelt annotation: a comment that starts like the mark.
ANNOTATION: '--' [\- \t\u00A0@!#]* ('re' [nmdez] | 'r' [naid] [end] | 'e' [rn] [nd]) IN_LINE* -> channel(HIDDEN);
COMMENT: '--' IN_LINE* -> skip;
BLANK: [ \t\r\n\f\u000B\u001A\u0085\u00A0\u2028\u2029\uFEFF]+ -> skip;

// No parser rule takes these, so each gives a syntax error at its own place.
UNCLOSED_STRING: '"' ~["\r\n]*;
STRAY: .;

fragment IN_LINE: ~[\r\n\f\u000B];
fragment NUMERAL: [0-9] ('_'? [0-9])*;
fragment BASED: BASED_NUMERAL ('.' BASED_NUMERAL)?;
fragment BASED_NUMERAL: HEX ('_'? HEX)*;
fragment HEX: [0-9a-f];
fragment LETTER options { caseInsensitive = false; }: [\p{L}\p{Nl}] | BRACKET_CODE;
fragment EXTENDER options { caseInsensitive = false; }: [\p{Nd}\p{Mn}\p{Mc}\p{Cf}];
fragment CONNECTOR options { caseInsensitive = false; }: [\p{Pc}];

// GNAT's notation for any character by its code, as in ["03C0"].
fragment BRACKET_CODE: '["' (HEX HEX)+ '"]';
