package dev.formacro.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A value that one class sets, once, while it is loaded. */
public final class Installed<T> {
  private volatile @Nullable T value;

  public void set(T installed) {
    if (value != null) {
      throw new IllegalStateException("already installed");
    }
    value = installed;
  }

  public T get() {
    return Objects.requireNonNull(value);
  }
}
