package rendez.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import rendez.cli.ManualPage.Block;

/** The manual's links, samples and options. {@link ManualCommandsTest} runs its commands. */
class ManualTest {
  private static final Parser MARKDOWN =
      Parser.builder().extensions(List.of(TablesExtension.create())).build();

  @Test
  void everyRelativeLinkAndAnchorResolves() throws IOException {
    List<String> broken = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      for (String link : links(page)) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? page.path() : page.path().resolveSibling(parts[0]);
        if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeLinksEveryPage() throws IOException {
    List<ManualPage> pages = ManualPage.all();
    assertThat(links(pages.get(0)))
        .containsAll(pages.stream().map(ManualPage::name).filter(ManualTest::isInDocs).toList());
  }

  /** A command in a block of no kind would escape being run. */
  @Test
  void everyBlockSaysWhatItHolds() throws IOException {
    for (ManualPage page : ManualPage.all()) {
      assertThat(page.blocks().stream().map(Block::kind))
          .as("%s", page)
          .isSubsetOf(
              "sh",
              "text",
              ManualPage.QUOTATION,
              "plain",
              "ada",
              "occam",
              "java",
              "yaml",
              "json",
              "csv");
    }
  }

  /** {@link CiRecipesTest} has those of ci.md. */
  @Test
  void everyYamlSampleFitsItsSchemaAndIsAccepted(@TempDir Path folder) throws IOException {
    Project project = new Project(folder).source(Project.SHOP);
    SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    for (ManualPage page : ManualPage.all()) {
      for (Block block : page.blocks()) {
        if (!block.kind().equals("yaml") || page.name().equals("docs/ci.md")) {
          continue;
        }
        boolean graph = block.text().contains("program:");
        Path schema =
            Run.ROOT.resolve("docs/schemas/" + (graph ? "graph" : "config") + ".schema.json");
        assertThat(
                registry
                    .getSchema(Files.readString(schema))
                    .validate(block.text(), InputFormat.YAML))
            .as("%s", page)
            .isEmpty();
        Path file = Files.writeString(folder.resolve("sample.yaml"), block.text());
        Run run =
            graph
                ? Run.rendez("calc", "graph", file, "--max-calls", "1e4")
                : project.run("extract", "--config", file);
        assertThat(run.status()).as("%s: %s", page, run.err()).isZero();
      }
    }
  }

  @Test
  void everyOptionOfEveryCommandIsMentioned() throws IOException {
    String manual = docs();
    assertThat(
            options()
                .filter(
                    option -> Arrays.stream(option.names()).noneMatch(name -> has(manual, name)))
                .map(OptionSpec::longestName)
                .distinct())
        .isEmpty();
  }

  @Test
  void everyOptionThatIsMentionedExists() throws IOException {
    List<String> names = options().flatMap(option -> Arrays.stream(option.names())).toList();
    // These are options of gprof and of corpus/tools/benchmark.
    List<String> foreign = List.of("--demangle", "--parse", "--analyze");
    assertThat(
            Pattern.compile("`(--[a-z][\\w-]*)")
                .matcher(docs())
                .results()
                .map(found -> found.group(1)))
        .isSubsetOf(Stream.concat(names.stream(), foreign.stream()).toList());
  }

  private static boolean has(String text, String option) {
    return Pattern.compile("[ `]" + Pattern.quote(option) + "(?![\\w-])").matcher(text).find();
  }

  private static boolean isInDocs(String page) {
    return page.startsWith("docs/");
  }

  private static String docs() throws IOException {
    return ManualPage.all().stream()
        .filter(page -> isInDocs(page.name()))
        .map(ManualPage::text)
        .collect(joining());
  }

  private static Stream<OptionSpec> options() {
    return options(Rendez.commandLine(InputStream.nullInputStream()));
  }

  private static Stream<OptionSpec> options(CommandLine command) {
    return Stream.concat(
        command.getCommandSpec().options().stream(),
        command.getSubcommands().values().stream().flatMap(ManualTest::options));
  }

  private static List<String> links(ManualPage page) {
    return nodes(MARKDOWN.parse(page.text()))
        .flatMap(
            node ->
                node instanceof Link link
                    ? Stream.of(link.getDestination())
                    : node instanceof Image image
                        ? Stream.of(image.getDestination())
                        : Stream.empty())
        .filter(link -> !link.contains("://"))
        .toList();
  }

  /** As GitHub and GitLab make them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    TextContentRenderer plain = TextContentRenderer.builder().build();
    return nodes(MARKDOWN.parse(Files.readString(page)))
        .filter(Heading.class::isInstance)
        .map(heading -> plain.render(heading).strip().toLowerCase(Locale.ROOT))
        .map(title -> title.replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static Stream<Node> nodes(Node top) {
    Stream<Node> children =
        Stream.iterate(top.getFirstChild(), child -> child != null, Node::getNext);
    return Stream.concat(Stream.of(top), children.flatMap(ManualTest::nodes));
  }
}
