import dev.formacro.FieldError;
import dev.formacro.Macro;
import dev.formacro.MacroEngine;
import dev.formacro.MacroResult;
import dev.formacro.diagnostic.MacroLimitException;
import java.util.List;
import java.util.Map;

/** Computes a field, validates one, and stops a runaway. Run it with mvn -q compile exec:java. */
public final class QuickStart {
  private QuickStart() {}

  public static void main(String[] args) {
    Map<String, ?> values =
        Map.of("price", List.of("19.95"), "quantity", List.of("3"), "age", List.of("16"));

    String compute =
        "$values['total'][0] = round($values['price'][0] * $values['quantity'][0], 2);";
    MacroResult result = MacroEngine.run(compute, values);
    System.out.println("total: " + result.get("total.0"));

    MacroEngine engine = MacroEngine.builder().build();
    Macro rule =
        engine.compile("if ($values['age'][0] < 18) { fail('age', 'You must be 18 or over.'); }");
    for (FieldError error : rule.validate(values).errors()) {
      System.out.println(error.field() + ": " + error.message());
    }

    try {
      MacroEngine.run("while (true) {}", values);
    } catch (MacroLimitException e) {
      System.out.println(e.getMessage());
    }
  }
}
