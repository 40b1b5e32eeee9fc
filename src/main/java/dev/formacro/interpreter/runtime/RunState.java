package dev.formacro.interpreter.runtime;

import dev.formacro.diagnostic.CallSite;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a run defines as it goes. Most runs define nothing, and never make one. */
public final class RunState {
  static final int ENTRY_BYTES = 96;

  public final PhpArray constants = new PhpArray();
  public final Map<String, MacroFunction> functions = new HashMap<>();
  public final Map<Integer, Ref> statics = new HashMap<>();
  final Map<Class<?>, Object> states = new HashMap<>();

  /** The messages of fail(), by field, as Java text. */
  public final Map<String, String> failures = new LinkedHashMap<>();

  /** The calls that a failure has passed, innermost first. */
  final List<CallSite> callStack = new ArrayList<>();

  @Nullable Instant now;
}
