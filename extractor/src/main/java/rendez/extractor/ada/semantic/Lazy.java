package rendez.extractor.ada.semantic;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out when first needed. Bodies that nothing calls are never resolved. */
public final class Lazy<T> {
  private @Nullable Supplier<T> supplier;
  private @Nullable T value;

  public Lazy(Supplier<T> supplier) {
    this.supplier = supplier;
  }

  public T get() {
    if (supplier != null) {
      value = supplier.get();
      supplier = null;
    }
    return requireNonNull(value);
  }
}
