package rendez.extractor.occam.placement;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.occam.placement.Definitions.Meaning;
import rendez.extractor.occam.placement.Definitions.Typed;
import rendez.extractor.occam.syntax.Construct;
import rendez.extractor.occam.syntax.Item;
import rendez.extractor.occam.syntax.OccamType;
import rendez.extractor.occam.syntax.Specification;
import rendez.extractor.occam.syntax.Term;

/** Works out from a channel's protocol how many bytes an output sends on a 32-bit transputer. */
final class MessageSizes {
  private static final MessageSize NOTHING = new MessageSize(0, true);
  private static final MessageSize TAG = new MessageSize(1, true);

  private MessageSizes() {}

  static MessageSize of(Construct.Output output, Definitions scope) {
    Typed channel = scope.typeOf(output.channel());
    Typed carried =
        channel != null && channel.type() instanceof OccamType.Channel of
            ? new Typed(of.carried(), channel.scope())
            : null;
    List<Item> items = output.items();
    Meaning named =
        carried != null && carried.type() instanceof OccamType.Named name
            ? carried.scope().find(name.name())
            : null;
    if (named != null && named.definition() instanceof Specification.Protocol protocol) {
      return sum(typed(protocol.items(), named.scope()), items, scope);
    } else if (named != null
        && named.definition() instanceof Specification.VariantProtocol
        && items.get(0).value() instanceof Term.Name tag) {
      return TAG.plus(sum(afterTag(named, tag.text()), items.subList(1, items.size()), scope));
    }
    return sum(Stream.ofNullable(carried).toList(), items, scope);
  }

  private static List<Typed> afterTag(@Nullable Meaning protocol, String tag) {
    if (protocol == null
        || !(protocol.definition() instanceof Specification.VariantProtocol variants)) {
      return List.of();
    }
    return Stream.concat(
            variants.tags().stream()
                .filter(one -> one.name().equals(tag))
                .map(one -> typed(one.items(), protocol.scope())),
            variants.inherits().stream().map(name -> afterTag(protocol.scope().find(name), tag)))
        .filter(types -> !types.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static List<Typed> typed(List<OccamType> types, Definitions scope) {
    return types.stream().map(scope::plain).toList();
  }

  private static MessageSize sum(List<Typed> types, List<Item> items, Definitions scope) {
    MessageSize size = NOTHING;
    for (int i = 0; i < items.size(); i++) {
      size = size.plus(item(i < types.size() ? types.get(i) : null, items.get(i), scope));
    }
    return size;
  }

  private static MessageSize item(@Nullable Typed declared, Item item, Definitions scope) {
    if (declared != null && declared.type() instanceof OccamType.Counted counted) {
      Definitions home = declared.scope();
      MessageSize each = elementOf(home.plain(counted.array()));
      double count = scope.value(item.count());
      // A count that is not constant is at most the length of the array.
      Term whole = item.value() instanceof Term.Slice slice ? slice.base() : item.value();
      return of(home.plain(counted.count()))
          .plus(
              Double.isNaN(count) ? each.times(scope.length(whole)).guessed() : each.times(count));
    }
    MessageSize size = declared == null ? MessageSize.UNKNOWN : of(declared);
    Typed actual = scope.typeOf(item.value());
    if (size.exact() || actual == null) {
      return size;
    }
    return actual.type() instanceof OccamType.Array
        ? elementOf(actual).times(scope.length(item.value()))
        : of(actual);
  }

  private static MessageSize elementOf(Typed array) {
    return array.type() instanceof OccamType.Array of
        ? of(array.scope().plain(of.element()))
        : MessageSize.UNKNOWN;
  }

  private static MessageSize of(Typed written) {
    Typed typed = written.scope().plain(written.type());
    if (typed.type() instanceof OccamType.Array array) {
      return elementOf(typed).times(typed.scope().value(array.size()));
    } else if (typed.type() instanceof OccamType.Primitive primitive) {
      return switch (primitive.word()) {
        case "BOOL", "BYTE" -> new MessageSize(1, true);
        case "INT16", "UINT16" -> new MessageSize(2, true);
        case "INT", "INT32", "UINT", "UINT32", "REAL32" -> new MessageSize(4, true);
        case "INT64", "UINT64", "REAL64" -> new MessageSize(8, true);
        default -> MessageSize.UNKNOWN;
      };
    }
    Meaning named =
        typed.type() instanceof OccamType.Named name ? typed.scope().find(name.name()) : null;
    return named != null && named.definition() instanceof Specification.RecordType record
        ? record.fields().stream()
            .map(field -> of(new Typed(field.type(), named.scope())).times(field.names().size()))
            .reduce(NOTHING, MessageSize::plus)
        : MessageSize.UNKNOWN;
  }
}
