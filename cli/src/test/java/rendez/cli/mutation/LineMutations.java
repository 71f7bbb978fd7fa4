package rendez.cli.mutation;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Changes to lines. A line takes along what is indented under it, and what closes that. */
record LineMutations(Dice dice) {
  private static final Pattern CLOSER =
      Pattern.compile("\\s*(end\\b|begin\\b|els(e|if)\\b|or\\b|private\\b|[}\\]:]|</).*");

  /** Drops, repeats or moves a block, or brings one in from {@code donor}. */
  String change(String text, String donor) {
    List<String> lines = lines(text);
    List<String> block = block(lines);
    List<String> copy = List.copyOf(block);
    switch (dice.below(6)) {
      case 0, 1 -> block.clear();
      case 2 -> block.addAll(copy);
      case 3 -> insert(lines, copy);
      case 4 -> insert(lines, block(lines(donor)));
      default -> {
        block.clear();
        insert(lines, copy);
      }
    }
    return String.join("\n", lines);
  }

  /** Puts {@code comment} at the end of a line, in place of any that is there. */
  String comment(String text, String comment) {
    List<String> lines = lines(text);
    int at = dice.below(lines.size());
    lines.set(at, lines.get(at).replaceFirst("--.*", "") + " " + comment);
    return String.join("\n", lines);
  }

  /** Prefers a place of the same depth, where the block is likely to make sense. */
  private void insert(List<String> lines, List<String> block) {
    int depth = indent(block.get(0));
    List<Integer> places =
        IntStream.range(0, lines.size())
            .filter(i -> indent(lines.get(i)) == depth)
            .boxed()
            .toList();
    lines.addAll(places.isEmpty() ? dice.below(lines.size() + 1) : dice.pick(places), block);
  }

  private List<String> block(List<String> lines) {
    int first = dice.below(lines.size());
    int depth = indent(lines.get(first));
    int end = first + 1;
    boolean whole = !dice.oneIn(6);
    while (whole && end < lines.size() && belongs(lines.get(end), depth, end > first + 1)) {
      end++;
    }
    return lines.subList(first, end);
  }

  private static boolean belongs(String line, int depth, boolean opened) {
    return indent(line) > depth
        || (indent(line) == depth
            && (opened || line.contains("begin"))
            && CLOSER.matcher(line).matches());
  }

  private static int indent(String line) {
    return line.length() - line.stripLeading().length();
  }

  private static List<String> lines(String text) {
    return new ArrayList<>(List.of(text.split("\n", -1)));
  }
}
