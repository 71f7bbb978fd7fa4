/**
 * The layered queueing network files of LQNS. A reader knows its own syntax alone, and hands what
 * it finds to {@link rendez.cli.lqn.LqnModel}, which holds the rules that all LQN formats share.
 */
package rendez.cli.lqn;
