// occam 2, 2.1, occam-pi and the configuration language. A NEWLINE ends a whole statement, however
// many lines it takes, and INDENT and DEDENT stand for two columns.
parser grammar OccamGrammar;

options { tokenVocab = OccamLexer; }

file: (specification | action)* EOF;

// What a file may hold that is included in the middle of a construct.
excerpt: (choice+ | option+ | alternative+ | variant+ | tag+) EOF;

// Types

type: NAME direction? # namedType | builtType # otherType;

builtType
  : word=(PRIMITIVE | TIMER | BARRIER)                    # wordType
  | ANY_MOBILE direction?                                 # anyMobileType
  | ANY (kind=(CHAN | PROC) TYPE)?                        # anyType
  | LEFT_BRACKET expression? RIGHT_BRACKET type           # arrayType
  | kind=(CHAN | PORT) OF? carried                        # channelType
  | MOBILE type                                           # mobileType
  | SHARED direction? type                                # sharedType
  | BUFFERED LEFT_PAREN expression RIGHT_PAREN type       # bufferedType
  ;

carried: type (COUNTED type)?;

direction: INPUT | OUTPUT;

// Specifications

specification
  : FIXED? type names direction? end                                            # variables
  | passing=(VAL | RESULT)? type? NAME direction? (IS | RETYPES) expression end    # abbreviation
  | INITIAL type names (IS | RETYPES) expressions end                           # initial
  | PLACE elements direction? (ON element | IN SPACE | AT? (SPACE expression? | expression)) end
                                                                                # place
  | PLACED type NAME direction? AT? expression end                              # placed
  | PROTOCOL NAME IS carried (SEMICOLON carried)* end                           # protocol
  | PROTOCOL NAME (EXTENDS names)? (NEWLINE INDENT CASE NEWLINE (INDENT tag+ DEDENT)? DEDENT)? end
                                                                                # variantProtocol
  | DATA TYPE NAME (IS type | NEWLINE INDENT fields DEDENT) end                 # dataType
  | RECURSIVE? CHAN TYPE NAME (NEWLINE INDENT fields traces? DEDENT)? end       # bundleType
  | RECURSIVE? PROC TYPE NAME IS? formals end                                   # processType
  | procedureHeading (IMPLEMENTS NAME)? block end                               # procedure
  | functionHeading (IS expressions | NEWLINE INDENT valof DEDENT) end          # function
  | EXTERNAL (procedureHeading | functionHeading) NEWLINE                       # external
  | SECTION NAME? NEWLINE (INDENT process DEDENT)? end                          # section
  | USE NEWLINE                                                                 # use
  | PRAGMA NEWLINE                                                              # pragma
  ;

end: COLON NEWLINE;

names: NAME (COMMA NAME)*;

tag: (FROM NAME | NAME (EQUAL expression)? (SEMICOLON carried)*) NEWLINE;

fields: (PACKED | MOBILE)* RECORD NEWLINE (INDENT field+ DEDENT)?;

field: type names direction? end;

traces: TRACES NEWLINE (INDENT (~(NEWLINE | INDENT | DEDENT)+ NEWLINE)+ DEDENT)?;

procedureHeading: (INLINE | RECURSIVE | MOBILE)* PROC NAME formals;

functionHeading: type (COMMA type)* (INLINE | RECURSIVE)* FUNCTION name=(NAME | STRING) formals;

formals: LEFT_PAREN (formal (COMMA formal)*)? RIGHT_PAREN;

formal: FIXED? (passing=(VAL | RESULT | INITIAL)? type)? NAME direction?;

valof: specification* VALOF NEWLINE INDENT process RESULT expressions NEWLINE DEDENT;

// Processes

process: specification* action;

block: NEWLINE INDENT process DEDENT;

components: NEWLINE (INDENT process+ DEDENT)?;

action
  : word=(SKIP_WORD | STOP | SUSPEND | ASSEMBLY) NEWLINE                        # wordAction
  | element (assignment | output | input)                                       # elementAction
  | (FORK | DYNCALL)? call (AT expression)? NEWLINE                             # callAction
  | (SEQ | DO) (replicator block | components)                                  # seq
  | (PRI | PLACED)? PAR (replicator enrolment? block | enrolment? components)   # par
  | conditional                                                                 # ifAction
  | alternation                                                                 # altAction
  | CASE expression NEWLINE (INDENT option+ DEDENT)?                            # selection
  | WHILE expression block                                                      # loop
  | CLAIM element (direction? block | output | input)                           # claim
  | FORKING block                                                               # forking
  | SYNC element NEWLINE                                                        # sync
  | RESIGN element block                                                        # resign
  | PROCESSOR operand (dyadic operand)? NAME? block                             # processor
  | SET element LEFT_PAREN elements ASSIGN expressions RIGHT_PAREN NEWLINE      # set
  | CONNECT element TO element (WITH element)? NEWLINE                          # connect
  | MAP elements ONTO element (PRI expression)? NEWLINE                         # map
  ;

assignment: (COMMA element)* ASSIGN expressions NEWLINE;

output: OUTPUT item (SEMICOLON item)* NEWLINE;

input: plainInput NEWLINE | compoundInput;

plainInput: INPUT (AFTER expression | received);

// An input that holds the processes that follow it.
compoundInput
  : EXTENDED_INPUT received NEWLINE INDENT process process? DEDENT
  | (INPUT | EXTENDED_INPUT) CASE NEWLINE (INDENT variant+ DEDENT)?
  ;

received: CASE tagged | item (SEMICOLON item)*;

tagged: NAME (SEMICOLON item)*;

item: expression (COUNTED expression)?;

variant: specification* tagged NEWLINE INDENT process process? DEDENT;

replicator: NAME EQUAL expression FOR expression (STEP expression)?;

enrolment: (ENROLL | BARRIER) names;

conditional: IF (replicator NEWLINE INDENT choice DEDENT | NEWLINE (INDENT choice+ DEDENT)?);

choice: specification* (conditional | expression block);

option: specification* (ELSE | expressions) block;

alternation
  : PRI? ALT (replicator NEWLINE INDENT alternative DEDENT | NEWLINE (INDENT alternative+ DEDENT)?)
  ;

alternative: specification* (alternation | (expression AMPERSAND)? guard);

guard: SKIP_WORD block | element (plainInput block | compoundInput);

// Expressions. occam has no precedence, so all but a run of ANDs or of ORs needs brackets.

expressions: expression (COMMA expression)*;

expression
  : operand (direction | dyadic operand | (AND operand)+ | (OR operand)+)?      # operation
  | operator=(MONADIC | MONADIC_OR_DYADIC | EXTENDED_INPUT) operand             # monadic
  | SIZE (operand direction? | builtType)                                       # size
  | EXTREME type                                                                # extreme
  | (PRIMITIVE ROUNDING? | NAME ROUNDING) operand                               # conversion
  | NAME atom subscript*                                                        # namedConversion
  | MOBILE (ALIGNED LEFT_PAREN expression RIGHT_PAREN | ALLOCATION_HINT)* type  # allocation
  ;

dyadic: DYADIC | MONADIC_OR_DYADIC | EQUAL | AFTER | EXTENDED_INPUT;

operand: (atom | bracketed | group) subscript*;

// KRoC compares lists of values, as in (a, b) = (c, d).
group: LEFT_PAREN (expressions | valof) RIGHT_PAREN;

atom
  : call                                                                        # callAtom
  | NAME                                                                        # nameAtom
  | value=(TRUTH | INTEGER | REAL | BYTE | STRING) decoration?                  # literal
  | QUERY LEFT_PAREN (expression | builtType) RIGHT_PAREN                       # query
  | OFFSETOF LEFT_PAREN expressions RIGHT_PAREN                                 # offset
  ;

call: NAME LEFT_PAREN expressions? RIGHT_PAREN;

decoration: LEFT_PAREN type RIGHT_PAREN;

bracketed
  : LEFT_BRACKET (replicator BAR expression | expression (range | (COMMA expression)*))?
    RIGHT_BRACKET decoration?
  ;

range: FROM from=expression (FOR count=expression)? | FOR count=expression;

subscript: LEFT_BRACKET expression RIGHT_BRACKET;

elements: element (COMMA element)*;

element: (NAME | bracketed) subscript*;
