package rendez.cli.explain;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Every explanation. In the resources, each is a line {@code [id] Title}, the meaning, and then the
 * advice after {@code To do:}. Lines of prose are joined, and indented lines stay as they are.
 */
public final class Catalogue {
  private static final String ADVICE = "\nTo do:";

  private static final List<Section> SECTIONS =
      List.of(
          read("Findings", "findings"),
          read("Sources and projects", "sources"),
          read("The model, annotations and configuration", "model"),
          read("Profiles", "profiles"),
          read("Solving", "solving"),
          read("Rendezvous networks", "networks"));

  /** The explanations of one subject. */
  public record Section(String title, List<Explanation> explanations) {}

  private Catalogue() {}

  public static List<Section> sections() {
    return SECTIONS;
  }

  public static List<String> ids() {
    return all().map(Explanation::id).toList();
  }

  public static Optional<Explanation> find(String id) {
    return all().filter(explanation -> explanation.id().equals(id)).findFirst();
  }

  private static Stream<Explanation> all() {
    return SECTIONS.stream().flatMap(section -> section.explanations().stream());
  }

  private static Section read(String title, String name) {
    try (InputStream in = requireNonNull(Catalogue.class.getResourceAsStream(name + ".txt"))) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      return new Section(
          title, Stream.of(text.split("(?m)^\\[")).skip(1).map(Catalogue::parse).toList());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Explanation parse(String entry) {
    int idEnd = entry.indexOf(']');
    int titleEnd = entry.indexOf('\n');
    int advice = entry.indexOf(ADVICE);
    return new Explanation(
        entry.substring(0, idEnd),
        entry.substring(idEnd + 1, titleEnd).strip(),
        joined(entry.substring(titleEnd, advice)),
        joined(entry.substring(advice + ADVICE.length())));
  }

  private static String joined(String text) {
    return text.strip().replaceAll("(?m)(?<=\\S)\\n(?=\\S)", " ");
  }
}
