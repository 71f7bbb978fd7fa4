package rendez.cli.json;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Span;

/** Reads the fields of any record, so that a check need not list the model's types. */
final class RecordFields {
  private static final ClassValue<List<RecordComponent>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
          return List.of(type.getRecordComponents());
        }
      };

  private RecordFields() {}

  static List<RecordComponent> of(Record record) {
    return FIELDS.get(record.getClass());
  }

  static @Nullable Object read(Record record, RecordComponent field) {
    try {
      return field.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("A record's accessor cannot be called", e);
    }
  }

  /** Visits every record in {@code value}, at any depth. */
  static void forEach(@Nullable Object value, Consumer<Record> visitor) {
    if (value instanceof List<?> list) {
      list.forEach(item -> forEach(item, visitor));
    } else if (value instanceof Record record && !(value instanceof Span)) {
      visitor.accept(record);
      of(record).forEach(field -> forEach(read(record, field), visitor));
    }
  }
}
