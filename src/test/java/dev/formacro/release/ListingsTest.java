package dev.formacro.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formacro.builtin.StandardLibrary;
import dev.formacro.check.mistakes.Code;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds today's names and signatures to those of the release. */
class ListingsTest {
  @Test
  void theJavaApi() throws IOException, ClassNotFoundException {
    assertKeeps("java-api.txt", JavaApi.exported());
  }

  /** javac's lint says so too, but not where it is suppressed for the sake of an annotation. */
  @Test
  void noSignatureNamesAnInternalPackage() throws IOException, ClassNotFoundException {
    Set<String> foreign = Set.of("java", "org.junit", "org.assertj");
    Set<String> exported = JavaApi.exportedPackages();
    Pattern qualifier = Pattern.compile("(?<![\\w.])([a-z][a-z0-9.]*)\\.[A-Z]");

    assertThat(JavaApi.exported().lines())
        .filteredOn(
            line ->
                qualifier
                    .matcher(line)
                    .results()
                    .map(found -> found.group(1))
                    .filter(name -> foreign.stream().noneMatch(name::startsWith))
                    .anyMatch(name -> !exported.contains("dev.formacro." + name)))
        .isEmpty();
  }

  @Test
  void theCommandsAndTheirOptions() throws IOException {
    assertKeeps("commands.txt", CommandSyntax.listing());
  }

  @Test
  void theCheckersCodes() throws IOException {
    assertKeeps("codes.txt", Listing.of(Arrays.stream(Code.values()).map(Code::text).toList()));
  }

  @Test
  void theJavaScriptExports() throws IOException {
    assertKeeps("javascript.txt", JavaScriptExports.listing());
  }

  @Test
  void theBuiltins() throws IOException {
    assertKeeps("functions.txt", Listing.of(StandardLibrary.ALL.functions().keySet()));
    assertKeeps("constants.txt", Listing.of(StandardLibrary.ALL.constants().keySet()));
  }

  private static void assertKeeps(String name, Listing today) throws IOException {
    Path file = Release.FOLDER.resolve(name);
    Listing released = Listing.of(Files.readAllLines(file));
    assertThat(released.breaksIn(today)).as("%s: %s", name, Release.ADVICE).isEmpty();
    if (Release.RECORDING) {
      Files.writeString(file, String.join("\n", today.lines()) + "\n");
    } else {
      assertThat(released.lines()).as(name).isNotEmpty();
    }
  }
}
