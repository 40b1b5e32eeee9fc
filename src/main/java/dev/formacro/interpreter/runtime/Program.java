package dev.formacro.interpreter.runtime;

import dev.formacro.diagnostic.Source;
import java.util.Map;

/** A compiled macro. Immutable, so any number of threads can run it. */
public final class Program {
  /** {@code $values} is the first variable of the top level. */
  public static final int VALUES_SLOT = 0;

  /**
   * The top level of a macro.
   *
   * @param slots of its variables, by name
   * @param slotCount with the slots that no name has
   * @param functions those that exist from the start, by {@link Registry#key}
   * @param names all that the macro may declare or define
   */
  public record TopLevel(
      Stmt body,
      Map<String, Integer> slots,
      int slotCount,
      Map<String, MacroFunction> functions,
      OwnNames names) {}

  public final EngineConfig config;
  private final Source source;
  public final Stmt body;
  final Site[] sites;
  public final Map<String, MacroFunction> functions;
  final OwnNames ownNames;
  final Map<String, Integer> globalSlots;
  final int slotCount;

  /** The stack that all calls together may take, in Java frames. */
  final int frames;

  public final boolean strictTypes;
  private final long preparedBytes;

  public Program(
      EngineConfig config,
      Source source,
      TopLevel top,
      Site[] sites,
      int frames,
      boolean strictTypes,
      long preparedBytes) {
    this.config = config;
    this.source = source;
    this.body = top.body;
    this.functions = top.functions;
    this.ownNames = top.names;
    this.globalSlots = top.slots;
    this.slotCount = top.slotCount;
    this.sites = sites;
    this.frames = frames;
    this.strictTypes = strictTypes;
    this.preparedBytes = preparedBytes;
  }

  /** Returns the memory that it holds out of proportion to its source, such as for patterns. */
  public long preparedBytes() {
    return preparedBytes;
  }

  public Source source() {
    return source;
  }
}
