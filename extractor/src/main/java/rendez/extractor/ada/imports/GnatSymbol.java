package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The Ada name in a symbol of GNAT's, or in a name that is already written as in Ada.
 *
 * @param path the parts of the expanded name, in lower case, without unnamed blocks and loops
 * @param overloads which of its homonyms each overloaded part is, from 1; no final ones
 * @param fragment whether the optimiser split it off a function, so that its calls are not counted
 */
record GnatSymbol(List<String> path, List<Integer> overloads, Role role, boolean fragment) {
  /** What the code behind a symbol is. */
  enum Role {
    /** A name that does not say what it names. */
    WRITTEN,
    /** A subprogram, the inner half of a protected one, or an entry body. */
    SUBPROGRAM,
    /** The half of a protected subprogram that takes the lock. */
    LOCKING,
    TASK,
    ACCEPT,
    ELABORATION,
    /** What the compiler or binder made: initialisers, finalisers, barriers. */
    GENERATED,
    /** The run-time system's tasking, and the threads beneath it. */
    TASKING
  }

  private static final Pattern DECORATION = Pattern.compile("^<|(>|@.*|\\+0x\\p{XDigit}+)$");
  private static final Pattern CLONE =
      Pattern.compile("(\\.(isra|constprop|part|cold|lto_priv|localalias|\\d+))+$");
  private static final Pattern TASKING =
      Pattern.compile(
          "system__(task|interrupt|soft_links__(abort|task)|bb__).*|\\[?libgnarl.*"
              + "|ada__((real_time|calendar)__delays|synchronous_|task_|dispatching).*"
              + "|_*(GI_*)?(pthread_|lll_|futex|sched_yield|(clock_)?nanosleep).*");
  private static final Pattern PREDEFINED =
      Pattern.compile("(?i)(_ada_)?(ada|system|gnat|interfaces)(__|\\.).*");
  private static final Pattern BINDER = Pattern.compile("ada_main.*|ada(init|final)");
  private static final Pattern OVERLOAD = Pattern.compile("(?:__|[$#])(\\d{1,6}(?:_\\d{1,6})*)");
  private static final Pattern PART = Pattern.compile("(O?[^A-Z]*?)(_?[A-Z].*)?");
  private static final Pattern WIDE = Pattern.compile("U(\\p{XDigit}{2})|W(\\p{XDigit}{4})");
  private static final Map<String, String> OPERATORS =
      Map.ofEntries(
          Map.entry("add", "+"),
          Map.entry("subtract", "-"),
          Map.entry("multiply", "*"),
          Map.entry("divide", "/"),
          Map.entry("expon", "**"),
          Map.entry("concat", "&"),
          Map.entry("eq", "="),
          Map.entry("ne", "/="),
          Map.entry("lt", "<"),
          Map.entry("le", "<="),
          Map.entry("gt", ">"),
          Map.entry("ge", ">="));

  static GnatSymbol decode(String symbol) {
    String whole = DECORATION.matcher(symbol).replaceAll("");
    String name = CLONE.matcher(whole).replaceFirst("");
    boolean fragment = whole.substring(name.length()).matches(".*\\.(part|cold).*");
    List<Integer> overloads = new ArrayList<>();
    name =
        OVERLOAD
            .matcher(name)
            .replaceAll(
                found -> {
                  Stream.of(found.group(1).split("_"))
                      .map(Integer::valueOf)
                      .forEach(overloads::add);
                  return "";
                });
    Role role;
    List<String> path = new ArrayList<>();
    if (TASKING.matcher(name).matches()) {
      role = Role.TASKING;
    } else if (BINDER.matcher(name).matches()) {
      role = Role.GENERATED;
    } else if (name.matches(".*(___elab[bs]|'Elab_(Body|Spec))")) {
      role = PREDEFINED.matcher(name).matches() ? Role.GENERATED : Role.ELABORATION;
    } else if (name.startsWith("_ada_") || (name.contains("__") && !name.startsWith("_"))) {
      role = encoded(name.replaceFirst("^_ada_", ""), path);
    } else {
      role = Role.WRITTEN;
      path.addAll(pathOf(name.replaceAll("\\s+|\\(.*\\)$", "")));
    }
    return new GnatSymbol(path, withoutFinalOnes(overloads), role, fragment);
  }

  /** The parts of an expanded name. An operator is kept without its quotation marks. */
  static List<String> pathOf(String name) {
    return List.of(name.toLowerCase(Locale.ROOT).replace("\"", "").split("\\.|::", -1));
  }

  static List<Integer> withoutFinalOnes(List<Integer> numbers) {
    int end = numbers.size();
    while (end > 0 && numbers.get(end - 1) == 1) {
      end--;
    }
    return List.copyOf(numbers.subList(0, end));
  }

  /** Whether a symbol is of Ada code that is not the run-time library's or the compiler's. */
  static boolean isUsers(String symbol) {
    GnatSymbol decoded = decode(symbol);
    return !PREDEFINED.matcher(symbol).matches()
        && (decoded.role == Role.WRITTEN
            ? decoded.path.size() > 1 && Character.isLetter(symbol.charAt(0))
            : decoded.role.compareTo(Role.ACCEPT) <= 0);
  }

  String simpleName() {
    return path.isEmpty() ? "" : path.get(path.size() - 1);
  }

  /** BodyNames are in lower case, so whatever starts with a capital is the compiler's. */
  private static Role encoded(String name, List<String> path) {
    String plain =
        WIDE.matcher(name.replaceFirst("X[bn]*$", ""))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group().substring(1), 16))));
    String suffix = "";
    String stem = "";
    for (String part : plain.split("__", -1)) {
      Matcher parts = PART.matcher(part);
      stem = parts.matches() ? parts.group(1) : "";
      suffix = part.substring(stem.length());
      if (stem.startsWith("O")) {
        path.add(OPERATORS.getOrDefault(stem.substring(1), stem.substring(1)));
      } else if (!stem.isEmpty() && !suffix.startsWith("GP")) {
        path.add(stem);
      }
    }
    if (stem.isEmpty() || stem.startsWith("_") || stem.matches("finalize_(spec|body)")) {
      return Role.GENERATED;
    } else if (suffix.matches("|N|R|_E\\d+[bs]")) {
      return Role.SUBPROGRAM;
    } else if (suffix.matches("TK?B")) {
      return Role.TASK;
    }
    return suffix.equals("P")
        ? Role.LOCKING
        : suffix.matches("A\\d*") ? Role.ACCEPT : Role.GENERATED;
  }
}
