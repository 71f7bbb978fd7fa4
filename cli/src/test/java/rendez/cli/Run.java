package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("rendez.root"));

  static Run rendez(Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Arrays.stream(args).map(Object::toString).toArray(String[]::new);
    int status = Rendez.run(new PrintWriter(out), new PrintWriter(err), words);
    return new Run(status, out.toString(), err.toString());
  }

  /** The output, once it has been checked against the published schema of that name. */
  JsonNode json(String schema) throws IOException {
    String text = Files.readString(ROOT.resolve("docs/schemas/" + schema + ".schema.json"));
    SchemaRegistry registry = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    assertThat(err).isEmpty();
    assertThat(registry.getSchema(text).validate(out, InputFormat.JSON)).isEmpty();
    return new ObjectMapper().readTree(out);
  }

  /** The message of a run that could not do its job. */
  String refusal() {
    assertThat(status).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).startsWith("rendez: ").doesNotContain("internal error", "Exception");
    return err;
  }
}
