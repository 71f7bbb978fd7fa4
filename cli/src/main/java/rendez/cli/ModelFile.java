package rendez.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import rendez.cli.json.JsonDepth;
import rendez.cli.json.ModelException;
import rendez.cli.json.ModelReader;
import rendez.cli.json.SavedModel;
import rendez.cli.lqn.LqnException;
import rendez.cli.lqn.LqnText;
import rendez.cli.lqn.LqnXml;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.InputLimits;
import rendez.extractor.source.TextDecoder;

/** A model in any format, which its content tells. */
final class ModelFile {
  private static final Path STANDARD_INPUT = Path.of("-");

  /** How JSON, XML and LQN text start, and no source file does. */
  private static final Pattern MODEL_START =
      Pattern.compile("\\s*+[{<]|(?:\\s++|#.*+)*+(?:G\\s*\"|P\\s+\\d|\\$\\w+\\s*=)");

  /** Enough for any comments at the top of a model. */
  private static final int START_BYTES = 1 << 20;

  private final String name;
  private final String text;

  private final InputLimits limits;

  ModelFile(Path file, InputStream in, InputLimits limits) throws CommandException {
    this.limits = limits;
    long largest = limits.fileSizes().data();
    boolean piped = file.equals(STANDARD_INPUT);
    name = piped ? "standard input" : file.toString();
    try {
      String all = decode(piped ? FileBytes.read(in, largest) : FileBytes.read(file, largest));
      text = all.startsWith("\uFEFF") ? all.substring(1) : all;
    } catch (IOException e) {
      throw new CommandException("read", file, e);
    }
  }

  /** The model at a path that may as well be a source file or a directory. */
  static Optional<ModelFile> recognise(Path path, InputStream in, InputLimits limits)
      throws CommandException {
    return path.equals(STANDARD_INPUT) || (Files.isRegularFile(path) && isModel(path))
        ? Optional.of(new ModelFile(path, in, limits))
        : Optional.empty();
  }

  private static boolean isModel(Path path) throws CommandException {
    try (InputStream start = Files.newInputStream(path)) {
      return path.toString().endsWith(".lqn")
          || MODEL_START.matcher(TextDecoder.decode(start.readNBytes(START_BYTES))).lookingAt();
    } catch (IOException e) {
      throw new CommandException("read", path, e);
    }
  }

  /** How messages name the file. */
  String name() {
    return name;
  }

  /** Whether times are in seconds. An LQN file does not name its unit. */
  boolean isJson() {
    String start = text.stripLeading();
    return start.startsWith("{") || start.startsWith("[");
  }

  SavedModel parse() throws CommandException, ModelException, LqnException {
    if (text.isBlank()) {
      throw new CommandException(name + " is empty.");
    } else if (text.indexOf('\0') >= 0) {
      throw new CommandException(name + " is a binary file, and not a model.");
    } else if (isJson()) {
      JsonDepth.check(name, text, limits);
      return ModelReader.read(name, text);
    } else if (text.stripLeading().startsWith("<")) {
      LqnXml.Reading reading = LqnXml.read(name, text, limits);
      return new SavedModel.OfNetwork(reading.network(), reading.diagnostics());
    }
    return new SavedModel.OfNetwork(LqnText.read(name, text), List.of());
  }

  private static String decode(byte[] bytes) {
    // PowerShell redirects output as UTF-16, with a byte order mark.
    if (bytes.length > 0 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE)) {
      return new String(bytes, StandardCharsets.UTF_16);
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, StandardCharsets.ISO_8859_1);
    }
  }
}
