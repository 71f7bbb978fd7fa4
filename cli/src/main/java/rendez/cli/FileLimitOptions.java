package rendez.cli;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import rendez.extractor.source.FileBytes;
import rendez.extractor.source.InputLimits;

/** The limits that any file can meet. */
final class FileLimitOptions {
  @Option(
      names = "--max-file-size",
      paramLabel = "SIZE",
      converter = Size.class,
      description =
          "The largest file to read, such as 200MB. By default 64MB of source, 512MB of model or profile, and 2MB of YAML.")
  private @Nullable Long bytes;

  @Option(
      names = "--max-nesting",
      paramLabel = "N",
      converter = LimitOptions.Count.class,
      description = "The most levels of brackets, blocks and the like; 1000 by default.")
  private int nesting = InputLimits.DEFAULT.nesting();

  /** These limits, and the default of the others. */
  InputLimits limits() {
    InputLimits usual = InputLimits.DEFAULT;
    return new InputLimits(
        bytes == null ? usual.fileSizes() : InputLimits.FileSizes.all(bytes),
        nesting,
        usual.includeDepth(),
        usual.generics(),
        usual.instances());
  }

  /** Bytes, or a number with K, M or G, which are powers of 1024. */
  static final class Size implements ITypeConverter<Long> {
    private static final Pattern FORM = Pattern.compile("(?i)(.*?) ?(?:([kmg])i?)?b?");

    @Override
    public Long convert(String word) {
      Matcher parts = FORM.matcher(word);
      double bytes = parts.matches() ? SolveOptions.number(parts.group(1)) : Double.NaN;
      if (!(bytes > 0)) {
        throw new TypeConversionException("'" + word + "' is not a size such as 200MB");
      }
      String unit = parts.group(2);
      int power = unit == null ? 0 : 1 + "kmg".indexOf(unit.toLowerCase(Locale.ROOT));
      return (long) Math.min(Math.ceil(Math.scalb(bytes, 10 * power)), (double) FileBytes.LARGEST);
    }
  }
}
