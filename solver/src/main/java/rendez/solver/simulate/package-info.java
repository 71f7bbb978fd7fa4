/**
 * Discrete-event simulation of a program under Ada's rules (RM 9, Annex D). Where the language
 * leaves a choice, it makes GNAT's. A program is compiled once into linked instructions; each
 * replication then runs those on a state of its own.
 */
package rendez.solver.simulate;
