package dev.formacro.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Shows that the listing of the API tells breaks from growth. */
class JavaApiTest {
  public interface Visitor {
    List<String> visit(int node);
  }

  public interface WithDefault extends Inherited {
    default void leave() {}
  }

  interface Inherited {
    List<String> visit(int node);
  }

  public interface WithAbstract extends Inherited, Runnable {}

  public interface WithOtherResult {
    List<Long> visit(int node);
  }

  public interface WithException {
    List<String> visit(int node) throws IOException;
  }

  public record Point(int x) {}

  public record Wider(int x, int y) {}

  public record WiderWithOldConstructor(int x, int y) {
    public WiderWithOldConstructor(int x) {
      this(x, 0);
    }
  }

  public static class Open {
    public void run() {}
  }

  public static final class Closed {
    public void run() {}
  }

  public static class Static {
    public static void run() {}
  }

  @Test
  void growthIsNoBreak() {
    assertThat(breaks(Visitor.class, WithDefault.class)).isEmpty();
    assertThat(breaks(Point.class, WiderWithOldConstructor.class)).isEmpty();
    assertThat(breaks(Closed.class, Open.class)).isEmpty();
  }

  @Test
  void aNewAbstractMethodIsOneEvenIfItIsInherited() {
    assertThat(breaks(Visitor.class, WithAbstract.class))
        .contains("newly required: extending Type requires run(): void");
  }

  @Test
  void soIsAChangedMethod() {
    String gone = "removed or changed: Type has visit(int): List<String>";
    assertThat(breaks(Visitor.class, WithOtherResult.class)).contains(gone);
    assertThat(breaks(Visitor.class, WithException.class)).contains(gone);
    assertThat(breaks(Open.class, Static.class))
        .contains("removed or changed: Type has run(): void");
  }

  @Test
  void soIsALostConstructor() {
    assertThat(breaks(Point.class, Wider.class))
        .containsExactly("removed or changed: Type has new(int)");
  }

  @Test
  void soIsAClassThatBecomesFinal() {
    assertThat(breaks(Open.class, Closed.class)).contains("removed or changed: extending Type");
  }

  private static List<String> breaks(Class<?> before, Class<?> after) {
    return JavaApi.anonymous(before).breaksIn(JavaApi.anonymous(after));
  }
}
