/** The Ada lexer and parser that ANTLR generates, and the lexical rules that need context. */
package rendez.grammars.ada;
