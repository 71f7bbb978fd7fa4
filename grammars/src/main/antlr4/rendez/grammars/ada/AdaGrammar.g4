// Ada 83 to Ada 2022, with GNAT's extensions.
//
// Constructs that start alike share one rule, so that nearly every decision takes one token and
// none has to look past a whole name or expression. In particular a name is one chain of suffixes:
// whether F (X) is a call, an element, a slice or a conversion is left to name resolution.
parser grammar AdaGrammar;

options { tokenVocab = AdaLexer; }

// Compilation units (RM 10.1)

compilation: pragma* (compilationUnit pragma*)* EOF;

compilationUnit: ((withClause | useClause) pragma*)* (libraryItem | subunit);

libraryItem: 'private'? (subprogram | packageUnit | genericUnit);

subunit: 'separate' '(' unitName ')' (subprogram | packageUnit | concurrentBody);

withClause: 'limited'? 'private'? 'with' unitName (',' unitName)* ';';

useClause: 'use' ('all'? 'type')? name (',' name)* ';';

unitName: IDENTIFIER ('.' IDENTIFIER)*;

designator: (IDENTIFIER '.')* (IDENTIFIER | STRING);

pragma: 'pragma' IDENTIFIER parenthesized? ';';

// Declarations (RM 3.1 to 3.3, 8.5)

declarations: declaration*;

declaration
    : objectDeclaration
    | exceptionDeclaration
    | typeDeclaration
    | subtypeDeclaration
    | subprogram
    | packageUnit
    | genericUnit
    | concurrentDeclaration
    | concurrentBody
    | useClause
    | representationClause
    | pragma
    ;

identifiers: IDENTIFIER (',' IDENTIFIER)*;

objectDeclaration
    : identifiers ':' 'aliased'? 'constant'? (objectType | arrayType)
        (':=' expression | 'renames' name)? aspects? ';'    # typedObject
    | identifiers ':' 'constant' ':=' expression aspects? ';' # namedNumber
    | IDENTIFIER 'renames' name aspects? ';'                  # untypedRenaming
    ;

exceptionDeclaration: identifiers ':' 'exception' ('renames' name)? aspects? ';';

objectType: ('not' 'null')? (name constraint? | accessType);

subtypeDeclaration: 'subtype' IDENTIFIER 'is' subtypeIndication aspects? ';';

// Index and discriminant constraints are suffixes of the name.
subtypeIndication: ('not' 'null')? name constraint?;

constraint
    : 'range' range
    | ('digits' | 'delta') simpleExpression ('range' range)?
    ;

// A lone expression is a range attribute.
range: '<>' | simpleExpression ('..' upperBound)?;

// GNAT takes a box here for an array with a fixed lower bound.
upperBound: simpleExpression | '<>';

discreteRange: simpleExpression rangeTail?;

rangeTail: '..' upperBound | 'range' range;

// Types (RM 3.4 to 3.10, 7.3), and formal types (RM 12.5)

typeDeclaration
    : 'type' IDENTIFIER discriminants? ('is' typeDefinition)? ('or' 'use' name)? aspects? ';'
    ;

discriminants: '(' '<>' ')' | parameters;

typeDefinition
    : '(' ('<>' | enumerationLiteral (',' enumerationLiteral)*) ')'         # enumerationType
    | 'range' range                                                         # signedType
    | 'mod' value                                                           # modularType
    | ('digits' value | 'delta' value ('digits' value)?) ('range' range)?   # realType
    | arrayType                                                             # namedArrayType
    | ('not' 'null')? accessType                                            # namedAccessType
    | ('abstract'? 'tagged')? 'limited'? (recordDefinition | 'private')     # recordOrPrivateType
    | 'tagged'                                                              # incompleteTaggedType
    | 'abstract'? ('limited' | 'synchronized')? 'new' subtypeIndication ('and' name)*
        ('with' (recordDefinition | 'private'))?                            # derivedType
    | ('limited' | 'task' | 'protected' | 'synchronized')? 'interface' ('and' name)*
                                                                            # interfaceType
    ;

enumerationLiteral: IDENTIFIER | CHARACTER;

arrayType: 'array' '(' discreteRange (',' discreteRange)* ')' 'of' 'aliased'? objectType;

accessType
    : 'access' ('all' | 'constant')? subtypeIndication       # accessToObject
    | 'access' 'protected'? ('procedure' | 'function') profile # accessToSubprogram
    ;

recordDefinition: 'record' component+ 'end' 'record' IDENTIFIER? | 'null' 'record';

component: objectDeclaration | variantPart | representationClause | pragma | 'null' ';';

variantPart: 'case' name 'is' pragma* ('when' choices '=>' component+)+ 'end' 'case' ';';

// Subprograms (RM 6) and packages (RM 7)

overridingIndicator: 'not'? 'overriding';

subprogram
    : overridingIndicator? ('procedure' | 'function') designator profile
        ('renames' name aspects? | aspects? ('is' completion)?) ';'
    ;

completion
    : instantiation                                # instanceCompletion
    | kind=('abstract' | 'null' | 'separate') aspects? # keywordCompletion
    | (parenthesized | bracketed) aspects?         # expressionCompletion
    | declarations 'begin' handledStatements end   # bodyCompletion
    ;

end: 'end' designator?;

profile: parameters? ('return' objectType)?;

parameters: '(' parameter (';' parameter)* ')';

parameter: identifiers ':' 'aliased'? 'in'? 'out'? objectType (':=' expression)? aspects?;

packageUnit
    : 'package' unitName aspects? 'is' declarations ('private' declarations)? end ';'
                                                                      # packageSpecification
    | 'package' 'body' unitName aspects? 'is' declarations ('begin' handledStatements)? end ';'
                                                                      # packageBody
    | 'package' 'body' unitName aspects? 'is' 'separate' aspects? ';' # packageStub
    | 'package' unitName 'is' instantiation ';'                       # packageInstance
    | 'package' unitName 'renames' name aspects? ';'                  # packageRenaming
    ;

// Generic units (RM 12)

genericUnit: 'generic' formal* (subprogram | packageUnit);

formal
    : parameter ';'                                                   # formalObject
    | 'with' ('procedure' | 'function') designator profile
        ('is' 'abstract'? (name | '<>' | 'null' | parenthesized)?)? aspects? ';'
                                                                      # formalSubprogram
    | 'with' 'package' unitName 'is' instantiation ';'                # formalPackage
    | (typeDeclaration | useClause | pragma)                          # formalDeclaration
    ;

// The actual parameters are the last suffix of the name.
instantiation: 'new' name aspects?;

// Tasks and protected objects (RM 9.1, 9.4, 9.5.2)

concurrentDeclaration
    : ('task' | 'protected') ('type' IDENTIFIER discriminants? | IDENTIFIER) aspects?
        ('is' ('new' name ('and' name)* 'with')? members ('private' members)? end)? ';'
    ;

concurrentBody
    : 'task' 'body' IDENTIFIER aspects? 'is' declarations 'begin' handledStatements end ';'
                                                                      # taskBody
    | 'protected' 'body' IDENTIFIER aspects? 'is' members end ';'     # protectedBody
    | ('task' | 'protected') 'body' IDENTIFIER aspects? 'is' 'separate' aspects? ';'
                                                                      # concurrentStub
    ;

members: member*;

member: entry | subprogram | objectDeclaration | representationClause | pragma;

entry
    : overridingIndicator? 'entry' IDENTIFIER ('(' (discreteRange | entryIndex) ')')? parameters?
        aspects? (barrier declarations 'begin' handledStatements end)? ';'
    ;

entryIndex: 'for' iteration aspects?;

barrier: 'when' expression 'is';

// Aspects and representation clauses (RM 13.1, 13.4, 13.5.1, J.7, J.8)

aspects: 'with' aspect (',' aspect)*;

aspect: IDENTIFIER ('\'' IDENTIFIER)? ('=>' (expression | globals))?;

// RM 6.1.2
globals: globalMode globalName | '(' globalGroup (';' globalGroup)* ')';

globalGroup: globalMode globalName (',' globalName)*;

globalMode: 'overriding'? ('in' 'out'? | 'out');

globalName: 'all' | 'synchronized' | name;

representationClause: 'for' name 'use' ('at'? expression | recordLayout) aspects? ';';

recordLayout
    : 'record' pragma* ('at' 'mod' expression ';' pragma*)? (componentClause pragma*)*
        'end' 'record' unitName?
    ;

componentClause: name 'at' simpleExpression 'range' range ';';

// Statements (RM 5, 6.5, 9.5 to 9.8, 11.2, 11.3)

statements: statement+;

handledStatements: statements ('exception' pragma* handler+)?;

handler: 'when' (IDENTIFIER ':')? choices '=>' statements;

// A condition on goto, return or raise is GNAT's.
statement
    : name (':=' expression)? ';'                                     # callOrAssignment
    | 'null' ';'                                                      # nullStatement
    | pragma                                                          # pragmaStatement
    | '<<' IDENTIFIER '>>'                                            # label
    | 'if' guarded ('elsif' guarded)* ('else' statements)? 'end' 'if' ';'
                                                                      # ifStatement
    | 'case' expression 'is' pragma* caseArm+ 'end' 'case' ';'        # caseStatement
    | (IDENTIFIER ':')? scheme? 'loop' statements 'end' 'loop' designator? ';'
                                                                      # loopStatement
    | (IDENTIFIER ':')? ('declare' declarations)? 'begin' handledStatements end ';'
                                                                      # blockStatement
    | parallel 'do' statements ('and' statements)+ 'end' 'do' ';'     # parallelBlock
    | 'exit' unitName? condition? ';'                                 # exitStatement
    | 'goto' designator condition? ';'                                # gotoStatement
    | 'return' expression? condition? ';'                             # returnStatement
    | 'return' IDENTIFIER ':' 'aliased'? 'constant'? objectType (':=' expression)? aspects?
        ('do' handledStatements 'end' 'return')? ';'                  # extendedReturn
    | 'raise' (name ('with' expression)?)? condition? ';'             # raiseStatement
    | 'accept' IDENTIFIER ('(' (expression | enclosed) ')')? parameters?
        ('do' handledStatements end)? ';'                             # acceptStatement
    | 'delay' 'until'? expression ';'                                 # delayStatement
    | 'select' alternative ('or' alternative)* ('else' statements | 'then' 'abort' statements)?
        'end' 'select' ';'                                            # selectStatement
    | 'requeue' name ('with' 'abort')? ';'                            # requeueStatement
    | 'abort' name (',' name)* ';'                                    # abortStatement
    ;

guarded: expression 'then' statements;

caseArm: 'when' choices '=>' statements;

condition: 'when' expression;

scheme: 'while' expression | parallel? 'for' (iteration | proceduralIteration);

parallel: 'parallel' ('(' expression ')')? aspects?;

iteration: IDENTIFIER (':' objectType)? ('in' | 'of') 'reverse'? choices condition?;

// RM 5.5.3
proceduralIteration: ('(' identifiers ')' | parameters) 'of' 'reverse'? name condition?;

// The tree builder checks that the first statement is one that can wait.
alternative: (pragma* guard)? (pragma* terminate pragma* | statements);

guard: 'when' expression '=>';

terminate: 'terminate' ';';

// Names and expressions (RM 4)

name: head=(IDENTIFIER | STRING | CHARACTER | '@') suffix*;

suffix
    : '.' selector=(IDENTIFIER | STRING | CHARACTER | 'all')          # selection
    | parenthesized                                                   # application
    | '\'' (IDENTIFIER | parenthesized | bracketed)                   # attributeOrQualification
    ;

expression
    : relation
        ( ('and' relation)+
        | ('and' 'then' relation)+
        | ('or' relation)+
        | ('or' 'else' relation)+
        | ('xor' relation)+
        )?
    ;

relation
    : simpleExpression
        ( operator=('=' | '/=' | '<' | '<=' | '>' | '>=') simpleExpression
        | 'not'? 'in' discreteRange ('|' discreteRange)*
        )?                                                            # comparison
    | 'raise' name ('with' simpleExpression)?                         # raiseExpression
    ;

// The tree builder gives multiplying operators their precedence over adding ones.
simpleExpression: ('+' | '-')? factor (('+' | '-' | '&' | '*' | '/' | 'mod' | 'rem') factor)*;

factor: primary ('**' primary)? | ('abs' | 'not') primary;

primary
    : name                                                            # namePrimary
    | NUMBER                                                          # numberPrimary
    | 'null'                                                          # nullPrimary
    | parenthesized                                                   # parenthesizedPrimary
    | bracketed ('\'' IDENTIFIER parenthesized)?                      # bracketedPrimary
    | 'new' ('(' name ')')? ('not' 'null')? name                      # allocator
    ;

// Arguments, constraints, aggregates and bracketed expressions all have this form.
parenthesized: '(' (components | enclosed) ')';

bracketed: '[' components? ']';

components
    : association ((',' association)* | 'with' ('delta'? associations | 'null' 'record'))
    | 'null' 'record'
    ;

associations: association (',' association)*;

// <Name> and "is Name" bind a component in one of GNAT's case patterns.
association
    : choices ('=>' (value ('is' IDENTIFIER)? | '<' IDENTIFIER '>'))? # plainAssociation
    | '<>'                                                            # boxAssociation
    | parallel? 'for' iteration ('use' expression)? '=>' value        # iteratedAssociation
    ;

choices: choice ('|' choice)*;

choice: expression rangeTail? | 'others';

value: expression | '<>';

enclosed
    : 'if' expression 'then' expression ('elsif' expression 'then' expression)*
        ('else' expression)?                                          # ifExpression
    | 'case' expression 'is' valueArm (',' valueArm)*                 # caseExpression
    | 'for' ('all' | 'some') iteration '=>' expression                # quantifiedExpression
    | 'declare' declarations 'begin' expression                       # declareExpression
    ;

valueArm: 'when' choices '=>' expression;
