package rendez.cli.diff;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.source.SourceFile;
import rendez.extractor.stated.Configuration;
import rendez.extractor.stated.Stated;

/**
 * Gives the base the names that the change gives. Tasks then draw the same random numbers on both
 * sides, and a new name is no edit. Only a name that has gone altogether is replaced, and only by
 * one that was nowhere before, so the base keeps its meaning.
 */
final class Renames {
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\p{N}_]*");
  private static final Pattern TOKEN = Pattern.compile("--.*|'.'|\"[^\"\\n]*\"|[\\p{L}\\p{N}_]+");
  private static final Set<String> DECLARING =
      Set.of("procedure", "function", "package", "task", "protected", "entry", "type", "subtype");

  private Renames() {}

  static Version apply(Version base, Version head) {
    Set<String> spellings = spellings(head);
    Map<String, String> before = byName(spellings(base));
    Map<String, String> after = byName(spellings);
    Configuration stated = base.inputs().configuration();
    Set<String> gone = new HashSet<>(before.keySet());
    gone.removeAll(after.keySet());
    Set<String> fresh = new HashSet<>(after.keySet());
    fresh.removeAll(before.keySet());
    Map<String, String> renamed = new HashMap<>();
    if (!gone.isEmpty() && !fresh.isEmpty()) {
      Map<String, List<String>> old = uses(Phrases.of(base.notIn(head)), gone);
      Map<String, List<String>> now = uses(Phrases.of(head.notIn(base)), fresh);
      Pairing<String> pairing = new Pairing<>(old.keySet(), now.keySet());
      pairing.by(name -> sorted(old.get(name)), name -> sorted(now.get(name)));
      // A profile knows code by its name, so there only the same code may take another.
      if (base.inputs().profiles().isEmpty() && base.inputs().recordings().isEmpty()) {
        pairing.byLikeness(
            (one, other) ->
                Pairing.likeness(requireNonNull(old.get(one)), requireNonNull(now.get(other))));
      }
      Set<String> configured =
          byName(spellings(stated.values().stream().map(Stated::name))).keySet();
      pairing
          .pairs()
          .forEach(
              (name, was) -> {
                if (!configured.containsAll(List.of(name, was))) {
                  renamed.put(was, after.get(name));
                }
              });
    }
    // Names are the same in any case, but seeds are not.
    before.forEach(
        (name, spelling) -> {
          if (after.containsKey(name) && !spellings.contains(spelling)) {
            renamed.put(name, after.get(name));
          }
        });
    if (renamed.isEmpty()) {
      return base;
    }
    Map<String, String> unchanged = head.texts();
    return base.withTexts(
            file ->
                file.text().equals(unchanged.get(file.name()))
                    ? file.text()
                    : rename(file.text(), renamed))
        .with(
            stated.values().stream()
                .map(
                    one ->
                        one.name().matches(".*:\\d+")
                            ? one
                            : new Stated(rename(one.name(), renamed), one.value(), one.place()))
                .toList(),
            stated.processors());
  }

  private static List<String> sorted(@Nullable List<String> uses) {
    return requireNonNull(uses).stream().sorted().toList();
  }

  private static String rename(String text, Map<String, String> renamed) {
    return TOKEN
        .matcher(text)
        .replaceAll(
            token ->
                Matcher.quoteReplacement(
                    renamed.getOrDefault(token.group().toLowerCase(Locale.ROOT), token.group())));
  }

  private static Set<String> spellings(Version version) {
    return spellings(version.tree().files().stream().map(SourceFile::text));
  }

  private static Set<String> spellings(Stream<String> texts) {
    Set<String> spellings = new LinkedHashSet<>();
    texts.forEach(text -> TOKEN.matcher(text).results().forEach(one -> spellings.add(one.group())));
    spellings.removeIf(token -> !NAME.matcher(token).matches());
    return spellings;
  }

  /** The first spelling of every name, by its lower case. */
  private static Map<String, String> byName(Set<String> spellings) {
    Map<String, String> names = new HashMap<>();
    spellings.forEach(spelling -> names.putIfAbsent(spelling.toLowerCase(Locale.ROOT), spelling));
    return names;
  }

  /** For each of the names that is declared, the phrases that have it or make up its body. */
  private static Map<String, List<String>> uses(List<Phrase> phrases, Set<String> names) {
    Map<String, List<String>> uses = new LinkedHashMap<>();
    Set<String> declared = new HashSet<>();
    for (Phrase phrase : phrases) {
      List<String> words = phrase.words();
      String body = phrase.unit().substring(phrase.unit().lastIndexOf('.') + 1);
      for (String name :
          Stream.concat(words.stream(), Stream.of(body))
              .filter(names::contains)
              .distinct()
              .toList()) {
        uses.computeIfAbsent(name, unused -> new ArrayList<>())
            .add(
                words.stream()
                    .map(word -> word.equals(name) ? "@" : names.contains(word) ? "?" : word)
                    .collect(Collectors.joining(" ")));
      }
      for (int i = 1; i < words.size(); i++) {
        if (DECLARING.contains(words.get(i - 1))) {
          declared.add(words.get(i));
        } else if (words.get(i).equals(":")) {
          declared.add(words.get(i - 1));
        }
      }
    }
    uses.keySet().retainAll(declared);
    return uses;
  }
}
