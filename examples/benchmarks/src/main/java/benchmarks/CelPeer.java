package benchmarks;

import dev.cel.bundle.Cel;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelException;
import dev.cel.common.CelOptions;
import dev.cel.common.types.MapType;
import dev.cel.common.types.SimpleType;
import dev.cel.extensions.CelExtensions;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelRuntime;
import java.util.Map;

/** Google CEL, type-checked, on the planner runtime. It has no fold, loop or user function. */
final class CelPeer implements Engine {
  private final Cel cel =
      CelFactory.plannerCelBuilder()
          .setOptions(
              CelOptions.current()
                  .enableHeterogeneousNumericComparisons(true)
                  .comprehensionMaxIterations(10_000)
                  .build())
          .setStandardMacros(CelStandardMacro.STANDARD_MACROS)
          .addCompilerLibraries(CelExtensions.strings(), CelExtensions.bindings())
          .addRuntimeLibraries(CelExtensions.strings())
          .addVar("values", MapType.create(SimpleType.STRING, SimpleType.DYN))
          .build();

  @Override
  public String language() {
    return "cel";
  }

  @Override
  public Program compile(String source) throws CelException {
    CelRuntime.Program program = cel.createProgram(cel.compile(source).getAst());
    return values -> program.eval(Map.of("values", values));
  }
}
