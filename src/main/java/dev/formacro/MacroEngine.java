package dev.formacro;

import dev.formacro.binding.Border;
import dev.formacro.builtin.StandardLibrary;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.builtin.registry.RegistryBuilder;
import dev.formacro.check.mistakes.Checker;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroLimitException;
import dev.formacro.diagnostic.MacroSyntaxException;
import dev.formacro.internal.Internals;
import dev.formacro.interpreter.resolve.ProgramCompiler;
import dev.formacro.interpreter.runtime.EngineConfig;
import dev.formacro.interpreter.runtime.Program;
import dev.formacro.limit.Limits;
import dev.formacro.limit.meter.Abort;
import dev.formacro.limit.meter.Budget;
import dev.formacro.syntax.Expression;
import dev.formacro.syntax.Parser;
import dev.formacro.syntax.Statement;
import dev.formacro.text.Utf8;
import dev.formacro.value.Spelling;
import java.time.Clock;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Compiles macros under one set of limits, functions and constants. Immutable and thread-safe.
 *
 * <pre>{@code
 * MacroResult result = MacroEngine.run("$values['total'][0] = 2 * $values['price'][0];", values);
 * }</pre>
 */
public final class MacroEngine {
  static {
    Internals.install(
        new Internals() {
          @Override
          protected EngineConfig open(MacroEngine engine) {
            return engine.config;
          }

          @Override
          protected Program open(Macro macro) {
            return macro.program();
          }
        });
  }

  private static final MacroEngine STANDARD = builder().build();

  private final EngineConfig config;
  private final MacroCache cache = new MacroCache(this);

  private MacroEngine(EngineConfig config) {
    this.config = config;
  }

  /**
   * Runs a macro on the {@linkplain #standard standard engine}.
   *
   * <p><b>This method is static.</b> Java also accepts {@code engine.run(script, values)}, but that
   * ignores {@code engine}, with its limits, functions, constants and clock. For an engine of your
   * own, call {@link #execute}.
   *
   * @throws MacroException if the macro does not compile, fails or reaches a limit
   */
  public static MacroResult run(String script, Map<String, ?> values) {
    return STANDARD.execute(script, values);
  }

  /**
   * Runs a macro on this engine. A bounded cache, which is the engine's own, spares it compiling
   * the same text again.
   *
   * @throws MacroException if the macro does not compile, fails or reaches a limit
   */
  public MacroResult execute(String script, Map<String, ?> values) {
    return cache.get(script).run(values);
  }

  /** Returns the engine with the default limits, every builtin, and the system's clock in UTC. */
  public static MacroEngine standard() {
    return STANDARD;
  }

  /** Starts an engine from the settings of the standard one. */
  public static Builder builder() {
    return new Builder(new EngineConfig(StandardLibrary.ALL, Limits.DEFAULT, Clock.systemUTC()));
  }

  /** Starts another engine from the settings of this one. */
  public Builder toBuilder() {
    return new Builder(config);
  }

  /**
   * Compiles a macro, anew each time: keep the result.
   *
   * @throws MacroSyntaxException if it is malformed or outside the dialect
   * @throws MacroLimitException if it is too long or nests too deep
   */
  public Macro compile(String script) {
    return new Macro(ProgramCompiler.compile(Objects.requireNonNull(script, "script"), config));
  }

  /**
   * Finds a macro's mistakes without running it, on all its branches. It takes any text and throws
   * nothing. A macro for which it finds no error compiles.
   *
   * @return in source order; at most 100 errors and 100 warnings
   */
  public List<Diagnostic> check(String script) {
    Objects.requireNonNull(script, "script");
    return Checker.check(script, config, Set.of()).findings().sorted();
  }

  /** Returns the limits of each run. */
  public Limits limits() {
    return config.limits();
  }

  /** Returns the names of the functions that a macro may call, in lower case. */
  public Set<String> functionNames() {
    return config.registry().functions().keySet();
  }

  /** Collects an engine's settings. Calls take effect in their order. Not thread-safe. */
  public static final class Builder {
    private final RegistryBuilder registry;
    private Limits limits;
    private Clock clock;

    private Builder(EngineConfig start) {
      this.registry = new RegistryBuilder(start.registry());
      this.limits = start.limits();
      this.clock = start.clock();
    }

    /** Sets the limits of compiling and of each run. */
    public Builder limits(Limits limits) {
      this.limits = Objects.requireNonNull(limits, "limits");
      return this;
    }

    /** Sets the time and the zone of {@code time()}, {@code date()} and their like. */
    public Builder clock(Clock clock) {
      this.clock = Objects.requireNonNull(clock, "clock");
      return this;
    }

    /**
     * Adds or replaces a constant. The value may be anything that {@code $values} may hold, and is
     * copied now.
     *
     * @throws IllegalArgumentException if a macro could not write the name or read the value
     */
    @SuppressWarnings("exports")
    public Builder constant(String name, @Nullable Object value) {
      requireName(name);
      try {
        registry.constant(Utf8.encode(name), Border.frozen(value, name, Budget.unlimited()), false);
      } catch (Abort unreadable) {
        throw new IllegalArgumentException(unreadable.getMessage(), unreadable);
      }
      return this;
    }

    /** Adds or replaces a {@linkplain #constant constant} for each entry. */
    public Builder constants(Map<String, ?> constants) {
      constants.forEach(this::constant);
      return this;
    }

    /**
     * Adds a function, or replaces the one with that name. As in PHP, case does not matter.
     *
     * @throws IllegalArgumentException if a macro could not write the name
     */
    public Builder function(String name, HostFunction function) {
      requireName(name);
      registry.add(
          HostFunctions.declare(Registry.key(name), Objects.requireNonNull(function, "function")),
          false);
      return this;
    }

    /**
     * Removes functions.
     *
     * @throws IllegalArgumentException if there is no function with one of the names
     */
    public Builder removeFunctions(String... names) {
      registry.functionKeys().removeAll(knownKeys(names));
      return this;
    }

    /**
     * Removes all functions so far but these. Later releases then add none behind the host's back.
     *
     * @throws IllegalArgumentException if there is no function with one of the names
     */
    public Builder allowOnlyFunctions(String... names) {
      registry.functionKeys().retainAll(knownKeys(names));
      return this;
    }

    /** Makes the engine. Later changes to this builder do not reach it. */
    public MacroEngine build() {
      return new MacroEngine(new EngineConfig(registry.build(), limits, clock));
    }

    private Set<String> knownKeys(String[] names) {
      Set<String> keys = new HashSet<>();
      for (String name : names) {
        if (!registry.functionKeys().contains(Registry.key(name))) {
          String nearest = Spelling.nearest(name, registry.functionKeys());
          throw new IllegalArgumentException(
              "there is no function "
                  + name
                  + (nearest == null ? "" : "; did you mean " + nearest + "?"));
        }
        keys.add(Registry.key(name));
      }
      return keys;
    }

    /** Asks the parser, which knows the letters and the reserved words. */
    private static void requireName(String name) {
      String problem =
          "a macro cannot use \""
              + name
              + "\" as a name; use letters, digits and _, and no reserved word";
      List<Statement> statements;
      try {
        statements = Parser.parse(name + ";", Limits.DEFAULT).statements();
      } catch (MacroException malformed) {
        throw new IllegalArgumentException(problem, malformed);
      }
      if (statements.size() != 1
          || !(statements.get(0) instanceof Statement.ExpressionStatement only)
          || !(only.expression() instanceof Expression.Constant constant)
          || !constant.name().equals(name)) {
        throw new IllegalArgumentException(problem);
      }
    }
  }
}
