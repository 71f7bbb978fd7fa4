package rendez.extractor.ada.imports;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import rendez.extractor.ada.semantic.Code;
import rendez.extractor.ada.semantic.Entity;
import rendez.extractor.ada.semantic.Subprogram;
import rendez.extractor.timing.Landmark;
import rendez.extractor.timing.Outline;
import rendez.extractor.timing.Spelling;

/** Finds the bodies that a symbol or a written name stands for. */
final class BodyNames {
  private final CodeMap code;
  private final Outline outline;
  private final Map<String, List<Body>> bySimpleName = new HashMap<>();
  private final Map<String, List<Landmark>> homonyms = new HashMap<>();

  private final Set<List<String>> instances = new HashSet<>();

  BodyNames(CodeMap code, Outline outline) {
    this.code = code;
    this.outline = outline;
    for (Body body : code.bodies()) {
      List<String> path = GnatSymbol.pathOf(body.name);
      bySimpleName
          .computeIfAbsent(path.get(path.size() - 1), unused -> new ArrayList<>())
          .add(body);
      if (body.isPredefined() && path.size() > 2) {
        instances.add(path.subList(0, path.size() - 1));
      }
    }
    for (Landmark landmark : outline.landmarks()) {
      if (landmark.kind() == Landmark.Kind.SUBPROGRAM
          || landmark.kind() == Landmark.Kind.DECLARED_SUBPROGRAM) {
        homonyms.computeIfAbsent(key(landmark), unused -> new ArrayList<>()).add(landmark);
      }
    }
  }

  /**
   * All the bodies of that name, whichever overload it is.
   *
   * @param abridged whether a written name may leave out the units around it
   */
  List<Body> overloadsOf(GnatSymbol symbol, boolean abridged) {
    if (symbol.role() == GnatSymbol.Role.ELABORATION) {
      return List.of(code.environment());
    }
    List<String> path = symbol.path();
    List<Body> named =
        bySimpleName.getOrDefault(symbol.simpleName(), List.of()).stream()
            .filter(body -> suits(symbol.role(), body))
            .toList();
    List<Body> exact = having(named, path::equals);
    if (!exact.isEmpty()) {
      return exact;
    } else if (symbol.role() != GnatSymbol.Role.WRITTEN || !abridged) {
      // A symbol also has the names of loops, and an imported subprogram's has no units.
      return path.size() == 1
          ? named.stream().filter(body -> code.code(body) == null).toList()
          : having(
              named,
              own -> own.get(0).equals(path.get(0)) && isWithin(own, path) && own.size() > 1);
    }
    return having(
        named,
        own -> Collections.lastIndexOfSubList(own, path) == Math.max(0, own.size() - path.size()));
  }

  /** Of {@code overloads}, the one that the symbol's number picks; all if it picks none. */
  List<Body> numbered(List<Body> overloads, GnatSymbol symbol) {
    List<Body> picked =
        overloads.stream()
            .filter(body -> GnatSymbol.withoutFinalOnes(numbers(body)).equals(symbol.overloads()))
            .toList();
    return picked.isEmpty() ? overloads : picked;
  }

  /** The name that a symbol or row may have meant. */
  Optional<String> nearest(String text) {
    List<String> path = GnatSymbol.decode(text).path();
    Map<String, String> byEnding = new LinkedHashMap<>();
    for (Body body : code.bodies()) {
      List<String> own = GnatSymbol.pathOf(body.name);
      if (body != code.environment() && !body.isPredefined()) {
        byEnding.putIfAbsent(
            String.join(".", own.subList(Math.max(0, own.size() - path.size()), own.size())),
            body.name);
      }
    }
    String name = String.join(".", path);
    return Spelling.closest(name, byEnding.keySet())
        .filter(best -> Spelling.distance(name, best) <= Math.max(1, name.length() / 3))
        .or(
            () ->
                byEnding.keySet().stream()
                    .filter(
                        other -> other.endsWith(name.substring(Math.max(0, name.lastIndexOf('.')))))
                    .findFirst())
        .map(byEnding::get);
  }

  /** Whether a symbol looks like one of the sources, and not of an instance of a library unit. */
  boolean shouldKnow(String symbol) {
    List<String> path = GnatSymbol.decode(symbol).path();
    return GnatSymbol.isUsers(symbol)
        && IntStream.range(1, path.size())
            .noneMatch(end -> instances.contains(path.subList(0, end)));
  }

  private static boolean suits(GnatSymbol.Role role, Body body) {
    return switch (role) {
      case WRITTEN -> body.kind != Body.Kind.ENTRY && body.kind != Body.Kind.ENVIRONMENT;
      case SUBPROGRAM, LOCKING -> body.kind == Body.Kind.SUBPROGRAM;
      case TASK -> body.kind == Body.Kind.TASK;
      case ACCEPT -> body.kind == Body.Kind.ACCEPT && body.hasSymbol();
      case ELABORATION, GENERATED, TASKING -> false;
    };
  }

  private static List<Body> having(List<Body> bodies, Predicate<List<String>> path) {
    return bodies.stream().filter(body -> path.test(GnatSymbol.pathOf(body.name))).toList();
  }

  private static boolean isWithin(List<String> parts, List<String> longer) {
    int found = 0;
    for (String part : longer) {
      found += found < parts.size() && parts.get(found).equals(part) ? 1 : 0;
    }
    return found == parts.size();
  }

  /** GNAT numbers homonyms in the order of their declarations, called or not. */
  private List<Integer> numbers(Body body) {
    List<Integer> numbers = new ArrayList<>();
    for (Entity level = body.subprogram; level instanceof Subprogram own; level = own.owner()) {
      Landmark declared = outline.at(own.span());
      List<Landmark> rivals = declared == null ? List.of() : declarations(declared, own);
      if (rivals.size() > 1) {
        numbers.add(0, rivals.indexOf(declared) + 1);
      }
    }
    return numbers;
  }

  private List<Landmark> declarations(Landmark one, Subprogram own) {
    Code around = own.owner() instanceof Subprogram outer ? outer.code() : null;
    List<Landmark> all =
        homonyms.getOrDefault(key(one), List.of()).stream()
            .filter(
                other ->
                    around == null
                        || Body.covers(around.span(), other.span().file(), other.span().line()))
            .toList();
    Set<String> specified = new HashSet<>();
    return all.stream()
        .sorted(Comparator.comparing(other -> !other.span().file().endsWith("s")))
        .filter(other -> specified.add(profile(other)))
        .toList();
  }

  /** What a body has in common with its declaration. */
  private static String profile(Landmark landmark) {
    return landmark
        .text()
        .toLowerCase(Locale.ROOT)
        .replaceAll("^(not )?overriding |\\b(with|is|renames)\\b.*|\\bin\\b(?! out)|[\\s;]", "");
  }

  private static String key(Landmark landmark) {
    return landmark.unit().toLowerCase(Locale.ROOT);
  }
}
