/** The arithmetic that the sizing formulas share. It knows nothing of what they are about. */
package rendez.solver.numeric;
