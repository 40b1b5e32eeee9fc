package benchmarks;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;
import org.mvel2.MVEL;

/** MVEL with its default (dynamic, bytecode-generating) optimizer. No sandbox, no limits. */
final class MvelPeer implements Engine {
  @Override
  public String language() {
    return "mvel";
  }

  @Override
  public Program compile(String source) {
    Serializable compiled = MVEL.compileExpression(source);
    return values -> {
      Map<String, Object> variables = new HashMap<>();
      variables.put("values", values);
      return MVEL.executeExpression(compiled, variables);
    };
  }
}
