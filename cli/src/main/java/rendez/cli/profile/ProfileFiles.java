package rendez.cli.profile;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import rendez.cli.json.Json;
import rendez.cli.json.JsonDepth;
import rendez.cli.json.ModelException;
import rendez.cli.json.ProfileJson;
import rendez.extractor.imports.ProfileException;
import rendez.extractor.imports.ProfileText;
import rendez.extractor.imports.Recording;
import rendez.extractor.imports.Scales;
import rendez.extractor.profile.Profile;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.TextDecoder;

/** Reads the files and directories given as profiles, whatever their format. */
public final class ProfileFiles {
  /** What is taken from a directory, which may be that of a whole build. */
  private static final Pattern IN_DIRECTORY =
      Pattern.compile(".*\\.gcov(\\.json)?(\\.gz)?|callgrind\\.out.*");

  private final Scales scales;
  private final Map<Recording.Format, Recording> recordings = new EnumMap<>(Recording.Format.class);
  private final List<Profile.Named> profiles = new ArrayList<>();
  private final Set<Path> seen = new HashSet<>();

  private final InputLimits limits;

  public ProfileFiles(Scales scales, InputLimits limits) {
    this.limits = limits;
    this.scales = scales;
  }

  /** What other tools recorded, with the files of each format added up. */
  public List<Recording> recordings() {
    return List.copyOf(recordings.values());
  }

  /** rendez's own. */
  public List<Profile.Named> profiles() {
    return List.copyOf(profiles);
  }

  public void read(Path path) throws IOException, ProfileException, ModelException {
    if (!Files.isDirectory(path)) {
      readFile(path);
      return;
    }
    List<Path> files;
    try (Stream<Path> all = Files.walk(path)) {
      files =
          all.filter(file -> IN_DIRECTORY.matcher(String.valueOf(file.getFileName())).matches())
              // callgrind leaves an empty file beside those of the threads.
              .filter(file -> Files.isRegularFile(file) && file.toFile().length() > 0)
              .sorted()
              .toList();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    if (files.isEmpty()) {
      throw new ProfileException(
          path.toString(),
          "this directory holds no *.gcov, *.gcov.json.gz or callgrind.out.* file. Run gcov on"
              + " its .gcda files, or name the profile itself.");
    }
    for (Path file : files) {
      readFile(file);
    }
  }

  private void readFile(Path path) throws IOException, ProfileException, ModelException {
    // A file that is named twice counts once.
    if (!seen.add(path.toAbsolutePath().normalize())) {
      return;
    }
    String file = path.toString().replace('\\', '/');
    byte[] bytes = unzipped(FileBytes.read(path, limits.fileSizes().data()));
    RawProfiles.refuse(file, bytes);
    String text = TextDecoder.decode(bytes);
    if (text.stripLeading().startsWith("{")) {
      JsonDepth.check(file, text, limits);
      readJson(file, text);
    } else if (text.indexOf('\0') >= 0) {
      throw new ProfileException(
          file, "this is a binary file, and not a profile that rendez knows.");
    } else {
      add(ProfileText.read(file, text, scales));
    }
  }

  private void readJson(String file, String text)
      throws IOException, ProfileException, ModelException {
    List<JsonNode> documents = documents(file, text);
    JsonNode first = documents.get(0);
    if (first.has("profile")) {
      profiles.add(new Profile.Named(file, ProfileJson.read(file, text)));
    } else if (GcovJson.recognises(first)) {
      add(GcovJson.read(file, documents));
    } else {
      throw new ProfileException(file, "this JSON is neither a profile of rendez nor gcov's.");
    }
  }

  private void add(Recording recording) {
    Recording earlier = recordings.putIfAbsent(recording.format(), recording);
    if (earlier != null) {
      earlier.addAll(recording);
    }
  }

  /** {@code gcov --stdout} writes one document for each object file. */
  private static List<JsonNode> documents(String file, String text)
      throws IOException, ProfileException {
    try (MappingIterator<JsonNode> values =
        new ObjectMapper(Json.factory()).readerFor(JsonNode.class).readValues(text)) {
      return values.readAll();
    } catch (JsonProcessingException e) {
      throw new ProfileException(
          file,
          e.getLocation() == null ? 1 : e.getLocation().getLineNr(),
          "this JSON is malformed or cut short.");
    }
  }

  private byte[] unzipped(byte[] bytes) throws IOException {
    if (bytes.length < 2 || bytes[0] != 0x1f || bytes[1] != (byte) 0x8b) {
      return bytes;
    }
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return FileBytes.read(in, limits.fileSizes().data());
    }
  }
}
