// GNAT project files. Qualifiers, attributes and built-in functions are ordinary names here.
grammar Gpr;

options { caseInsensitive = true; }

project
  : withClause* qualifiers+=('abstract' | ID)* 'project' name ('extends' 'all'? extended=STRING)?
    'is' item* 'end' name ';' EOF
  ;

withClause : limited='limited'? 'with' STRING (',' STRING)* ';' ;

item
  : 'type' ID 'is' '(' STRING (',' STRING)* ')' ';'                                  # typeItem
  | ID (':' name)? ':=' expression ';'                                               # variableItem
  | 'for' ID index? 'use' expression ('at' NUMBER)? ';'                              # attributeItem
  | 'package' ID 'renames' name ';'                                                  # renamingItem
  | 'package' ID ('extends' name)? 'is' item* 'end' ID ';'                           # packageItem
  | 'case' expression 'is' alternative* 'end' 'case' ';'                             # caseItem
  | 'null' ';'                                                                       # nullItem
  ;

alternative : 'when' choice ('|' choice)* '=>' item* ;
choice : STRING | 'others' ;
index : '(' choice ('at' NUMBER)? ')' ;

expression : term ('&' term)* ;

term
  : STRING                                                                           # textTerm
  | '(' (expression (',' expression)*)? ')'                                          # listTerm
  | ID '(' expression (',' expression)* ')'                                          # callTerm
  | name '\'' ID index?                                                              # attributeTerm
  | name                                                                             # variableTerm
  ;

name : ('project' | ID) ('.' ID)* ;

ID : LETTER (LETTER | [0-9_])* ;
NUMBER : [0-9]+ ;
STRING : '"' (~["\r\n] | '""')* '"' ;
COMMENT : '--' ~[\r\n]* -> skip ;
SPACE : [ \t\r\n\f\u000B\u00A0]+ -> skip ;
fragment LETTER options { caseInsensitive = false; } : [a-zA-Z\u00C0-\uFFFF] ;
