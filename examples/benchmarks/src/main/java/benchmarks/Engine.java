package benchmarks;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One way to run the workloads. */
interface Engine {
  /** Formacro comes first. */
  List<String> NAMES = List.of("formacro", "jexl", "mvel", "rhino", "aviator", "cel");

  /** One submission: bind the input, run, and return the output as a Java value. */
  interface Program {
    @Nullable Object run(Map<String, Object> values) throws Exception;
  }

  static Engine named(String name, Workload workload) {
    return switch (name) {
      case "formacro" -> new Formacro(workload.outputPath());
      case "jexl" -> new JexlPeer();
      case "mvel" -> new MvelPeer();
      case "rhino" -> new RhinoPeer();
      case "aviator" -> new AviatorPeer();
      case "cel" -> new CelPeer();
      default -> throw new IllegalArgumentException("unknown engine " + name);
    };
  }

  /** Returns the folder and the extension of its scripts. */
  String language();

  /** Goes from source to ready-to-run, without any cache. */
  Program compile(String source) throws Exception;
}
