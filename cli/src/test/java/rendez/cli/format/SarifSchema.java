package rendez.cli.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;

/** The schema that OASIS publishes, as a test dependency holds it. */
public final class SarifSchema {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(SarifSchema.class.getResourceAsStream("/schema/sarif-schema-2.1.0.json"));

  private SarifSchema() {}

  /** The one run of a log, once the log has been validated. */
  public static JsonNode run(String log) throws IOException {
    assertThat(SCHEMA.validate(log, InputFormat.JSON)).isEmpty();
    return new ObjectMapper().readTree(log).at("/runs/0");
  }
}
