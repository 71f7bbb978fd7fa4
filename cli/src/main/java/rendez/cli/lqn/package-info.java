/**
 * The layered queueing network files of LQNS. A reader knows its own syntax alone, and hands what
 * it finds to {@link rendez.cli.lqn.LqnModel}, which holds the rules that all LQN formats share. A
 * writer takes an {@link rendez.cli.lqn.LqnExport}, which holds only what LQN can express.
 */
package rendez.cli.lqn;
