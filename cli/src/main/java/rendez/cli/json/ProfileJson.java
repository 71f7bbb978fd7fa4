package rendez.cli.json;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.util.JsonGeneratorDelegate;
import java.io.IOException;
import rendez.extractor.profile.Profile;

/** The file that {@code rendez profile} writes. */
public final class ProfileJson {
  @JsonIgnoreProperties(ignoreUnknown = true)
  record Document(Profile profile) {}

  private ProfileJson() {}

  public static String write(Profile profile) {
    return Json.document(
        json -> {
          json.writeFieldName("profile");
          ModelMapper.MAPPER.writeValue(
              new JsonGeneratorDelegate(json) {
                @Override
                public void writeNumber(double value) throws IOException {
                  super.writeNumber(Rounding.round(value));
                }
              },
              profile);
        });
  }

  /** {@code file} is how messages name the file. */
  public static Profile read(String file, String text) throws ModelException {
    Profile profile = RecordReader.read(file, text, Document.class).profile();
    boolean impossible =
        profile.conditions().stream()
            .flatMap(site -> site.samples().stream())
            .anyMatch(sample -> sample.reading().hits() > sample.reading().count());
    if (impossible) {
      throw new ModelException(file, "a condition has more hits than its count.");
    }
    return profile;
  }
}
