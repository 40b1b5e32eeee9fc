package dev.formacro.interpreter.runtime;

import dev.formacro.binding.Border;
import dev.formacro.binding.FieldPaths;
import dev.formacro.binding.HostData;
import dev.formacro.binding.Toll;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.diagnostic.CallSite;
import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Limit;
import dev.formacro.diagnostic.MacroException;
import dev.formacro.diagnostic.MacroRuntimeException;
import dev.formacro.limit.meter.LimitExceeded;
import dev.formacro.text.Utf8;
import dev.formacro.value.Cell;
import dev.formacro.value.Closure;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Null;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Ref;
import dev.formacro.value.Spelling;
import dev.formacro.value.TextBuilder;
import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One run of a program: its budget, its top-level variables, and what it reports. */
public final class Run extends Environment {

  private static final int WARNING_STEPS = 10;

  public final Program program;
  public final @Nullable Object[] globals;

  /** The index of the place at work. Nodes set it before anything that can fail or warn. */
  public int site;

  /** The position at which {@code isset} last found a text key: a guess for the next look-up. */
  public int lastFound;

  public int silenced;

  /** The builtin at work, if it was reached through a value and so its site cannot name it. */
  @Nullable Builtin calledByValue;

  private final Map<String, ?> values;
  private final FloatCell accumulator = new FloatCell(0);
  private boolean waryOfText;
  private int callsLeft;
  private int framesLeft;
  private @Nullable TextBuilder output;
  private @Nullable Warnings warnings;
  private @Nullable RunState runState;
  private @Nullable ObjectIds objectIds;
  private @Nullable Map<String, @Nullable String> invalid;

  public Run(Program program, Map<String, ?> values) {
    super(program.config.limits());
    this.program = program;
    this.values = Objects.requireNonNull(values, "values");
    this.globals = new Object[program.slotCount];
    this.callsLeft = limits().callDepth();
    this.framesLeft = program.frames;
  }

  /** Gives a top-level variable, such as a form's {@code $row}, a value before the run. */
  public void set(String variable, Object value) {
    Integer slot = program.globalSlots.get(variable);
    if (slot != null) {
      Ref.replace(globals, slot, value);
    }
  }

  /** Makes all arithmetic on half-numeric text warn, also after {@code @} and in array_sum(). */
  public void beWaryOfText() {
    waryOfText = true;
  }

  @Override
  public boolean isWaryOfText() {
    return waryOfText;
  }

  /** Gives the run the instant that an earlier one saw, in place of a look at the clock. */
  public void setNow(Instant now) {
    runState().now = now;
  }

  /** Returns the run's instant, or null if it has needed none. */
  public @Nullable Instant nowIfKnown() {
    return runState == null ? null : runState.now;
  }

  /** Runs the program, once; or throws a {@link MacroException}. */
  public Outcome execute() {
    return execute(false);
  }

  /** As {@link #execute}, and also finds the {@link #invalidFields}. */
  public Outcome validate() {
    return execute(true);
  }

  /** Returns the fields that were set to false or named in fail(), each with fail()'s message. */
  public Map<String, @Nullable String> invalidFields() {
    Map<String, @Nullable String> fields =
        invalid == null ? new LinkedHashMap<>() : new LinkedHashMap<>(invalid);
    if (runState != null) {
      fields.putAll(runState.failures);
    }
    return fields;
  }

  /** Returns the warnings so far, also after a failure. */
  public List<Diagnostic> warnings() {
    return warnings == null ? List.of() : warnings.toList();
  }

  private Outcome execute(boolean validating) {
    try {
      checkTime();
      Ref.replace(globals, Program.VALUES_SLOT, Border.values(values, this));
      Object returned = runBody();
      Object result =
          globals[Program.VALUES_SLOT] instanceof HostData data && data.isPlainRoot() && !validating
              ? data
              : finalValues(validating);
      if (returned != Null.NULL) {
        Toll.pay(returned, "the returned value", this);
      }
      return new Outcome(result, values, returned, finalOutput(), warnings(), stepsSpent());
    } catch (LimitExceeded exceeded) {
      throw exceeded.at(here().source(), here().span(), callStack());
    } catch (Fault fault) {
      Diagnostic error =
          Diagnostic.error(
              "runtime", named(String.valueOf(fault.getMessage())), here().source(), here().span());
      throw new MacroRuntimeException(error, callStack(), fault.getCause());
    }
  }

  private Object runBody() {
    Object returned;
    try {
      returned = Convert.orNull(program.body.execute(this, globals));
    } catch (Exit exit) {
      returned = Null.NULL;

      calledByValue = null;
      runState().callStack.clear();
    }
    site = program.body.site;
    return returned;
  }

  private PhpArray finalValues(boolean validating) {
    Object content = globals[Program.VALUES_SLOT];
    Object value = content == null ? PhpArray.EMPTY : Cell.valueOf(content);
    if (!(value instanceof PhpArray array)) {
      throw new Fault(
          "$values must stay an array, but the macro made it "
              + Describe.typed(value)
              + "; use another name");
    }
    Toll.payForValues(array, values, this);
    if (validating) {
      invalid = new LinkedHashMap<>();
      for (String field : FieldPaths.setToFalse(array, this)) {
        invalid.put(field, null);
      }
    }
    return array;
  }

  private String finalOutput() {
    if (output == null) {
      return "";
    }
    String bytes = output.build();
    Toll.pay(bytes, "the output", this);
    return Utf8.decode(bytes);
  }

  /** Pays for a statement, a test or a round of a loop. */
  public void pay(int price, int place) {
    site = place;
    spendPrice(price);
  }

  /** Returns a float without boxing it. */
  public FloatCell real(double value) {
    accumulator.value = value;
    return accumulator;
  }

  /** Enters a call that takes a number of Java frames. */
  void enter(int height) {
    callsLeft--;
    framesLeft -= height;
    if ((callsLeft | framesLeft) < 0) {
      String detail =
          callsLeft < 0 ? "" : ", as calls from deep inside other code count for more than one";
      throw new LimitExceeded(Limit.CALL_DEPTH, limits().callDepth(), detail);
    }
  }

  /** Enters a builtin that may call back. It takes stack, but is no call of the macro's. */
  void enterBuiltin(int height) {
    callsLeft++;
    enter(height);
  }

  void leaveBuiltin(int height) {
    callsLeft--;
    leave(height);
  }

  /** Leaves a call, also on a failure, whose place the run must then keep. */
  void leave(int height) {
    callsLeft++;
    framesLeft += height;
  }

  /** Notes a call that a failure passes on its way out. */
  void unwind(String function, int caller) {
    Site call = program.sites[caller];
    int start = call.span().start();
    runState()
        .callStack
        .add(
            new CallSite(
                Spelling.clip(function),
                call.span(),
                call.source().line(start),
                call.source().column(start)));
  }

  ObjectIds objectIds() {
    if (objectIds == null) {
      objectIds = new ObjectIds();
    }
    return objectIds;
  }

  @Nullable RunState stateIfAny() {
    return runState;
  }

  public RunState runState() {
    if (runState == null) {
      runState = new RunState();
    }
    return runState;
  }

  @Override
  public void warn(String code, String message) {
    spend(WARNING_STEPS);
    if (silenced > 0 && !(waryOfText && code.equals(HALF_NUMERIC))) {
      return;
    }
    if (warnings == null) {
      warnings = new Warnings();
    }
    if (warnings.hasRoomFor(code)) {
      warnings.add(Diagnostic.warning(code, named(message), here().source(), here().span()));
    }
  }

  @Override
  public void echo(String bytes) {
    if (output == null) {
      output = new TextBuilder(this);
    }
    if (bytes.length() > limits().output() - output.length()) {
      throw new LimitExceeded(Limit.OUTPUT, limits().output());
    }
    output.append(bytes);
  }

  @Override
  public Instant now() {
    RunState own = runState();
    if (own.now == null) {
      own.now = program.config.clock().instant();
    }
    return own.now;
  }

  @Override
  public ZoneId zone() {
    return program.config.clock().getZone();
  }

  @Override
  public @Nullable Closure function(String name) {
    return Lookup.function(name, this);
  }

  @Override
  public boolean hasFunction(String name) {
    return Lookup.hasFunction(name, this);
  }

  /** Returns a constant's value, or null. */
  public @Nullable Object constant(String name) {
    return Lookup.constant(name, this);
  }

  @Override
  public boolean hasConstant(String name) {
    return Lookup.hasConstant(name, this);
  }

  @Override
  public boolean define(String name, Object value) {
    if (Lookup.fixedConstant(name, this) != null) {
      warn("the constant " + Describe.quote(name) + " is already defined, and keeps its value");
      return false;
    }
    runState().constants.put(name, value, this);
    return true;
  }

  @Override
  public void fail(String field, String message) {
    allocate(RunState.ENTRY_BYTES);
    spend(WARNING_STEPS);
    allocateString(field.length());
    allocateString(message.length());
    Toll.pay(message, "the message", this);
    String name = field.endsWith(".0") ? field.substring(0, field.length() - 2) : field;
    runState().failures.putIfAbsent(Utf8.decode(name), Utf8.decode(message));
  }

  @Override
  public <T> T state(Class<T> kind, Supplier<T> initial) {
    return kind.cast(runState().states.computeIfAbsent(kind, unused -> initial.get()));
  }

  private String named(String message) {
    String builtin = calledByValue != null ? calledByValue.name() : here().builtin();
    return builtin == null ? message : builtin + "(): " + message;
  }

  private Site here() {
    return program.sites[site];
  }

  private List<CallSite> callStack() {
    return runState == null ? List.of() : runState.callStack;
  }
}
