package dev.formacro.browser;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function that crosses the border, in either direction. */
@FunctionalInterface
interface Operation {
  @Nullable Object apply(List<@Nullable Object> arguments);
}
