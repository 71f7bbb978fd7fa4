/**
 * Extracts a model from Ada or occam sources, and solves it. This is the only package of rendez
 * that other programs may rely on.
 *
 * <pre>{@code
 * Result result = Sources.at(Path.of("src")).cores(2).extract().solve();
 * for (Call call : result.calls()) {
 *   System.out.println(call.entry() + " " + call.delay());
 * }
 * }</pre>
 *
 * <p>Every class is immutable and may be shared among threads. Times are seconds and rates are per
 * second, or the model's own unit for an LQN file. The figures are those of the command line.
 */
package rendez.api;
