package dev.formacro.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.MacroEngine;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A call from deep inside other code counts for more than one, but for no more than in 0.1.0. */
class RecursionDepthTest {
  /** Each depth is the greatest that 0.1.0 reached with eight of the expression around its call. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          1 + @; 77
          $n * @; 77
          $n + @ + 1; 44
          $n < @; 56
          $n & @; 77
          @ <=> 1; 77
          $n . @; 56
          $n && @; 77
          $z ?? @; 99
          abs(@); 56
          id(@); 44
          id(...[@]); 24
          array_push($q, @); 44
          $q[@] ?? 1; 44
          isset($q[@]); 31
          $x = @; 56
          $x += @; 77
          $y ??= @; 36
          $q[@] = 1; 44
          $q[@]++; 44
          $q[@] ??= 1; 44
          [$u] = [@]; 36
          match (@) { default => 1 }; 77
          """)
  void aRecursionGoesAsDeepAsItDid(String around, int depth) {
    String call = "f($n - 1)";
    for (int i = 0; i < 8; i++) {
      call = "(" + around.replace("@", call) + ")";
    }
    String macro =
        """
        function id($x) { return $x; }
        function f($n) { if ($n == 0) { echo 'bottom'; return 1; } $q = [1, 1]; $x = 1; return %s; }
        f(%d);"""
            .formatted(call, depth);
    assertThat(MacroEngine.run(macro, Map.of()).output()).isEqualTo("bottom");
  }
}
