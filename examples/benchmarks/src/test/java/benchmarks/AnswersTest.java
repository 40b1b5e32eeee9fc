package benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class AnswersTest {
  @Test
  void everyScriptGivesPhpsAnswer() throws Exception {
    int scripts = 0;
    for (Workload workload : Workload.all()) {
      for (String engine : Engine.NAMES) {
        scripts += workload.checked(engine) == null ? 0 : 1;
      }
    }
    assertEquals(41, scripts);
  }

  @Test
  void aWrongAnswerIsNotTimed() {
    Workload wrong = new Workload("formula", "total.0", 70.0);
    assertThrows(IllegalStateException.class, () -> wrong.checked("formacro"));
  }
}
