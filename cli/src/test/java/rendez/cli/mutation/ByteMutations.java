package rendez.cli.mutation;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Changes to bytes, which stand in a string as the characters of Latin-1. */
record ByteMutations(Dice dice) {
  private static final String AWKWARD =
      "\0\t\r\n\f\u001a \"'#$%&*,-:;<[\\{\u0085\u00c3\u00e2\u00ff";
  private static final List<Integer> WHOLE = List.of(0, 1, 2, 3, 9, -1, 1 << 16, Integer.MAX_VALUE);
  private static final List<Double> REAL =
      List.of(0.0, -1.0, 0.5, 1e-320, 1e18, 1e308, Double.NaN, Double.POSITIVE_INFINITY);

  String change(String text) {
    int at = dice.below(text.length() + 1);
    String before = text.substring(0, at);
    String after = text.substring(Math.min(text.length(), at + 1));
    return switch (dice.below(8)) {
      case 0 -> before;
      case 1 -> before + text.substring(Math.min(text.length(), at + 1 + dice.below(12)));
      case 2, 3 -> before + (char) dice.below(256) + after;
      case 4 -> dice.oneIn(2) ? text.replace("\n", dice.pick("\r\n|\r")) : utf16(text);
      default -> before + AWKWARD.charAt(dice.below(AWKWARD.length())) + text.substring(at);
    };
  }

  /** Overwrites an aligned number of a binary file. */
  String field(String text) {
    if (text.length() < Double.BYTES) {
      return text;
    }
    ByteBuffer block =
        ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
    int at = Double.BYTES * dice.below(text.length() / Double.BYTES);
    if (dice.oneIn(2)) {
      block.putDouble(at, dice.pick(REAL));
    } else {
      block.putInt(at + Integer.BYTES * dice.below(2), dice.pick(WHOLE));
    }
    return new String(block.array(), StandardCharsets.ISO_8859_1);
  }

  private static String utf16(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_16), StandardCharsets.ISO_8859_1);
  }
}
