package dev.formacro.interpreter.runtime;

import dev.formacro.value.Shared;
import org.jspecify.annotations.Nullable;

/** An argument whose name no parameter has, on its way into a variadic one. */
public final class NamedArgument extends Shared {
  final String name;
  final Object content;

  public NamedArgument(String name, Object content) {
    this.name = name;
    this.content = content;
    retain(content);
  }

  @Override
  protected @Nullable Object[] contents() {
    return new Object[] {content};
  }
}
