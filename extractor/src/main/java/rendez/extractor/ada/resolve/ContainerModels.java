package rendez.extractor.ada.resolve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The standard containers (RM A.18) share four models. A unit's name chooses one, the gnatprep
 * symbols that select its parts, and the words that stand for its placeholders.
 */
final class ContainerModels {
  private static final Pattern NAME =
      Pattern.compile(
          "ada\\.containers\\.(?:(?:un)?bounded_|indefinite_)*"
              + "(?:doubly_linked_|hashed_|ordered_|synchronized_|priority_)?"
              + "(vector|list|map|set|queue|holder)s");

  private static final Map<String, String> MAP_WORDS =
      Map.of(
          "Container_Type", "Map",
          "Lookup_Type", "Key_Type",
          "Lookups", "Keys",
          "Lookup", "Key",
          "New_Parameters", "Key : Key_Type; New_Item : Element_Type",
          "New_Arguments", "Key, New_Item");

  private static final Map<String, String> SET_WORDS =
      Map.of(
          "Container_Type", "Set",
          "Lookup_Type", "Element_Type",
          "Lookups", "Elements",
          "Lookup", "Item",
          "New_Parameters", "New_Item : Element_Type",
          "New_Arguments", "New_Item");

  private static final Pattern PLACEHOLDER =
      Pattern.compile("Container_Type|Lookup(_Type|s)?|New_Parameters|New_Arguments");

  private ContainerModels() {}

  /** A shared model, and the words for its placeholders. */
  record Model(String file, Map<String, String> words) {
    String fill(String text) {
      return PLACEHOLDER.matcher(text).replaceAll(found -> words.get(found.group()));
    }
  }

  static @Nullable Model of(String unit) {
    Matcher name = NAME.matcher(unit);
    if (!name.matches()) {
      return null;
    }
    return switch (name.group(1)) {
      case "vector" -> new Model("sequences", Map.of("Container_Type", "Vector"));
      case "list" -> new Model("sequences", Map.of("Container_Type", "List"));
      case "map" -> new Model("tables", MAP_WORDS);
      case "set" -> new Model("tables", SET_WORDS);
      case "queue" -> new Model("queues", Map.of());
      default -> new Model("holders", Map.of());
    };
  }

  /** Each symbol is true if it is a word of the unit's name. */
  static Map<String, String> symbols(String unit) {
    Map<String, String> symbols = new HashMap<>();
    for (String word : List.of("bounded", "priority", "ordered", "vectors", "maps")) {
      symbols.put(word, String.valueOf(List.of(unit.split("[._]")).contains(word)));
    }
    return symbols;
  }
}
