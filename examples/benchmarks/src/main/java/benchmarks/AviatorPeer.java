package benchmarks;

import com.googlecode.aviator.AviatorEvaluator;
import com.googlecode.aviator.AviatorEvaluatorInstance;
import com.googlecode.aviator.Expression;
import com.googlecode.aviator.runtime.function.AbstractFunction;
import com.googlecode.aviator.runtime.function.FunctionUtils;
import com.googlecode.aviator.runtime.type.AviatorObject;
import com.googlecode.aviator.runtime.type.AviatorString;
import java.util.Map;

/** AviatorScript in its default bytecode mode, with its sandbox mode on. */
final class AviatorPeer implements Engine {
  private final AviatorEvaluatorInstance aviator = AviatorEvaluator.newInstance();

  AviatorPeer() {
    aviator.enableSandboxMode();
    aviator.addFunction(
        new AbstractFunction() { // the standard library has no trim
          @Override
          public String getName() {
            return "trim";
          }

          @Override
          public AviatorObject call(Map<String, Object> env, AviatorObject text) {
            return new AviatorString(FunctionUtils.getStringValue(text, env).trim());
          }
        });
  }

  @Override
  public String language() {
    return "av";
  }

  @Override
  public Program compile(String source) {
    Expression expression = aviator.compile(source, false);
    return values -> expression.execute(expression.newEnv("values", values));
  }
}
