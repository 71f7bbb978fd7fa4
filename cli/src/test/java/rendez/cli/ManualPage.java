package rendez.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the README, the docs or the corpus, by its path from the root. */
record ManualPage(String name, String text) {
  /** The kind of a quotation, which has no label of its own. */
  static final String QUOTATION = ">";

  private static final Pattern BLOCK =
      Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$|^(>.*?)\n(?!>)");

  /** A fenced block with its label, or a quotation without its marks. */
  record Block(String kind, String text) {
    boolean isOutput() {
      return kind.equals("text") || kind.equals(QUOTATION);
    }

    /** The file that a sample names in a comment at its head. */
    Optional<String> file() {
      return Pattern.compile("\\A# (\\S+\\.yaml)\n")
          .matcher(text)
          .results()
          .map(found -> found.group(1))
          .findFirst();
    }
  }

  static List<ManualPage> all() throws IOException {
    List<ManualPage> pages = new ArrayList<>();
    for (String top : List.of("README.md", "docs", "corpus")) {
      try (Stream<Path> files = Files.walk(Run.ROOT.resolve(top))) {
        for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
          pages.add(new ManualPage(Run.ROOT.relativize(file).toString(), Files.readString(file)));
        }
      }
    }
    return pages;
  }

  Path path() {
    return Run.ROOT.resolve(name);
  }

  List<Block> blocks() {
    return BLOCK.matcher(text).results().map(ManualPage::block).toList();
  }

  List<ShownCommand> commands() {
    List<ShownCommand> commands = new ArrayList<>();
    for (Block block : blocks()) {
      if (block.kind().equals("sh")) {
        block
            .text()
            .replace("\\\n", " ")
            .lines()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .forEach(line -> commands.add(new ShownCommand(name, line, List.of())));
      } else if (block.isOutput()) {
        int last = lastOfRendez(commands);
        commands.set(last, commands.get(last).showing(block.text()));
      } else {
        block.file().ifPresent(file -> commands.add(ShownCommand.saving(name, file, block.text())));
      }
    }
    return commands;
  }

  private int lastOfRendez(List<ShownCommand> commands) {
    for (int i = commands.size() - 1; i >= 0; i--) {
      if (commands.get(i).words().get(0).endsWith("rendez")) {
        return i;
      }
    }
    throw new IllegalStateException(name + " shows output, and no command before it");
  }

  private static Block block(MatchResult found) {
    return found.group(3) == null
        ? new Block(found.group(1), found.group(2))
        : new Block(QUOTATION, found.group(3).replaceAll("(?m)^> ?", ""));
  }

  @Override
  public String toString() {
    return name;
  }
}
