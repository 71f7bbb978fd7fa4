package rendez.cli.diff;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.CallSite;
import rendez.solver.model.Span;

/**
 * Finds each call of one side on the other: by names, then by the text around it, then in order.
 */
final class CallMatcher {
  /** How many characters before and after a call must agree, from the surest test to the least. */
  private static final int[][] CONTEXTS = {
    {400, 400}, {120, 120}, {40, 60}, {0, 120}, {120, 0}, {0, 40}, {40, 0}, {0, 20}
  };

  private static final Pattern LAYOUT = Pattern.compile("--.*|\\s+");

  private record Surroundings(String before, String after) {}

  private final Side side;
  private final Set<String> otherActors;
  private final Map<String, List<String>> lines = new HashMap<>();
  private final Map<Span, Surroundings> surroundings = new HashMap<>();

  private CallMatcher(Side side, Side other) {
    this.side = side;
    this.otherActors = other.actors();
  }

  static Pairing<Delay> match(Side base, Side head) {
    CallMatcher old = new CallMatcher(base, head);
    CallMatcher now = new CallMatcher(head, base);
    Pairing<Delay> pairing = new Pairing<>(base.calls(), head.calls());
    Consumer<BiFunction<CallMatcher, Delay, @Nullable Object>> by =
        key -> pairing.by(call -> key.apply(old, call), call -> key.apply(now, call));
    if (base.sources().isEmpty()) {
      by.accept(
          (in, call) ->
              call.mean() == null
                  ? null
                  : List.of(in.names(call), String.format(Locale.ROOT, "%.4e", call.mean())));
    } else {
      for (int[] context : CONTEXTS) {
        by.accept((in, call) -> List.of(in.names(call), in.text(call, context[0], context[1])));
      }
    }
    by.accept((in, call) -> Arrays.asList(in.names(call), call.site().from(), file(call)));
    by.accept((in, call) -> Arrays.asList(in.names(call), call.site().from()));
    by.accept(CallMatcher::names);
    return pairing;
  }

  private static String file(Delay call) {
    Span span = call.site().span();
    return span == null ? "" : span.file();
  }

  private List<String> names(Delay call) {
    CallSite site = call.site();
    return List.of(name(site.caller()), name(site.server()), site.entry().toLowerCase(Locale.ROOT));
  }

  /** A name that the other side lacks may have been changed, so it equals any other such. */
  private String name(String actor) {
    String name = actor.toLowerCase(Locale.ROOT);
    return otherActors.contains(name) ? name : "";
  }

  private String text(Delay call, int before, int after) {
    Span span = call.site().span();
    if (span == null) {
      return "";
    }
    Surroundings around = surroundings.computeIfAbsent(span, this::around);
    return around.before().substring(Math.max(0, around.before().length() - before))
        + "\n"
        + around.after().substring(0, Math.min(after, around.after().length()));
  }

  private Surroundings around(Span span) {
    List<String> text =
        lines.computeIfAbsent(
            span.file(), file -> side.sources().getOrDefault(file, "").lines().toList());
    if (span.line() > text.size()) {
      return new Surroundings("", "");
    }
    String line = text.get(span.line() - 1);
    int column = Math.min(span.column() - 1, line.length());
    StringBuilder before = new StringBuilder(bare(line.substring(0, column)));
    for (int i = span.line() - 2; i >= 0 && before.length() < CONTEXTS[0][0]; i--) {
      before.insert(0, bare(text.get(i)));
    }
    StringBuilder after = new StringBuilder(bare(line.substring(column)));
    for (int i = span.line(); i < text.size() && after.length() < CONTEXTS[0][1]; i++) {
      after.append(bare(text.get(i)));
    }
    return new Surroundings(before.toString(), after.toString());
  }

  private static String bare(String line) {
    return LAYOUT.matcher(line).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
