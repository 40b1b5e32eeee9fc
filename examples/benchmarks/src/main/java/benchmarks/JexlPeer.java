package benchmarks;

import java.util.Map;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.JexlEngine;
import org.apache.commons.jexl3.JexlFeatures;
import org.apache.commons.jexl3.JexlScript;
import org.apache.commons.jexl3.introspection.JexlPermissions;

/**
 * Apache Commons JEXL. It has no step or time limit of its own; a host has to interrupt the thread.
 */
final class JexlPeer implements Engine {
  private final JexlEngine jexl =
      new JexlBuilder()
          .permissions(JexlPermissions.SECURE)
          .features(
              JexlFeatures.createScript()
                  .newInstance(false)
                  .sideEffectGlobal(false)
                  .pragma(false)
                  .annotation(false))
          .namespaces(Map.of("math", Math.class))
          .debug(false)
          .strict(true)
          .safe(false)
          .cancellable(true)
          .stackOverflow(256)
          .cache(64)
          .cacheThreshold(1) // turns on the per-node method caches, but caches no source
          .create();

  @Override
  public String language() {
    return "jexl";
  }

  @Override
  public Program compile(String source) {
    JexlScript script = jexl.createScript(source, "values");
    return values -> script.execute(null, values);
  }
}
