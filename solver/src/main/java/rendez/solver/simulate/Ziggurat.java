package rendez.solver.simulate;

/**
 * Exponential draws without a logarithm (Marsaglia and Tsang 2000). The JDK's own differ from one
 * release to the next, and {@code Math.log} from one processor to the next.
 */
final class Ziggurat {
  private static final int LAYERS = 256;

  /** Where the tail starts, and the area of each layer, for 256 layers. */
  private static final double TAIL = 7.697117470131487;

  private static final double AREA = 3.949659822581572e-3;

  /** The width of each layer, the lowest first, and the density at that width. */
  private static final double[] WIDTH = new double[LAYERS + 1];

  private static final double[] HEIGHT = new double[LAYERS + 1];

  static {
    WIDTH[0] = AREA / StrictMath.exp(-TAIL);
    WIDTH[1] = TAIL;
    for (int i = 1; i <= LAYERS; i++) {
      HEIGHT[i] = StrictMath.exp(-WIDTH[i]);
      if (i + 1 < LAYERS) {
        WIDTH[i + 1] = -StrictMath.log(HEIGHT[i] + AREA / WIDTH[i]);
      }
    }
  }

  private Ziggurat() {}

  static double exponential(Draws draws) {
    double shift = 0;
    while (true) {
      long bits = draws.nextLong();
      int layer = (int) bits & (LAYERS - 1);
      double x = (double) (bits >>> 11) * 0x1p-53 * WIDTH[layer];
      if (x < WIDTH[layer + 1]) {
        return shift + x;
      }
      if (layer == 0) {
        shift += TAIL;
      } else if (HEIGHT[layer] + draws.nextDouble() * (HEIGHT[layer + 1] - HEIGHT[layer])
          < StrictMath.exp(-x)) {
        return shift + x;
      }
    }
  }
}
