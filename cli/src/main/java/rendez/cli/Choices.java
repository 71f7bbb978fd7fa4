package rendez.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.TypeConversionException;

/** Reads an option whose value is one of a few words. */
final class Choices {
  private Choices() {}

  static <E extends Enum<E>> E parse(Class<E> type, String word) {
    List<String> words = new ArrayList<>();
    for (E constant : type.getEnumConstants()) {
      if (constant.name().equalsIgnoreCase(word)) {
        return constant;
      }
      words.add(constant.name().toLowerCase(Locale.ROOT));
    }
    throw new TypeConversionException("'" + word + "' is not one of " + String.join(", ", words));
  }
}
