package dev.formacro.deploying;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a host that is a named module, in the ways that docs/deploying.md describes. */
class ModulePathTest {
  private static final String JSON_WORKS = "json: {price=[1234.5]}";
  private static final String YAML_WORKS = "yaml: {price=[1234.5]}";
  private static final String MAIN = "shop/" + Shop.class.getName();

  @TempDir static Path scratch;
  private static Path antlr;
  private static Path yaml;
  private static Path library;
  private static Path shop;
  private static List<Path> optional;

  @BeforeAll
  static void buildTheModules() throws Exception {
    antlr = Jdk.locationOf("org.antlr.v4.runtime.Parser");
    yaml = Jdk.locationOf("org.snakeyaml.engine.v2.api.Load");
    optional =
        List.of(
            yaml,
            Jdk.locationOf("picocli.CommandLine"),
            Jdk.locationOf("org.jspecify.annotations.Nullable"),
            Jdk.locationOf("org.assertj.core.api.Assertions"),
            Jdk.locationOf("net.bytebuddy.ByteBuddy"),
            Jdk.locationOf("org.junit.jupiter.api.Test"),
            Jdk.locationOf("org.junit.platform.commons.JUnitException"),
            Jdk.locationOf("org.opentest4j.AssertionFailedError"),
            Jdk.locationOf("org.apiguardian.api.API"));

    // The library's own jar is made only after the tests.
    Path classes = Jdk.locationOf("dev.formacro.Macro");
    Path descriptor = scratch.resolve("descriptor");
    String patch = "--patch-module=dev.formacro=" + classes;
    Jdk.tool(
        "javac",
        "-p",
        optionalAnd(antlr),
        patch,
        "-d",
        descriptor,
        "src/main/java/module-info.java");
    library = scratch.resolve("formacro.jar");
    Jdk.tool("jar", "-c0f", library, "-C", descriptor, "module-info.class", "-C", classes, "dev");

    shop = scratch.resolve("shop");
    Path declaration =
        Files.writeString(
            scratch.resolve("module-info.java"), "module shop { requires dev.formacro; }");
    Jdk.tool(
        "javac",
        "-p",
        optionalAnd(antlr, library),
        "--add-modules=org.junit.jupiter.api,org.assertj.core",
        "-d",
        shop,
        declaration,
        "src/test/java/dev/formacro/deploying/Shop.java");
  }

  @Test
  void optionalLibrariesWorkFromTheClassPath() throws Exception {
    assertAllWorks(
        Jdk.java(Jdk.HOME, "-p", List.of(shop, library, antlr), "-cp", optional, "-m", MAIN));
  }

  @Test
  void onTheModulePathTheAdviceSaysHowToAskForThem() throws Exception {
    List<Path> modules = optionalAnd(shop, library, antlr);
    List<String> names =
        List.of("org.snakeyaml.engine", "org.junit.jupiter.api", "org.assertj.core");

    String unasked = Jdk.java(Jdk.HOME, "-p", modules, "-m", MAIN);

    assertThat(unasked).contains(JSON_WORKS);
    for (String name : names) {
      assertThat(unasked).contains("\"requires " + name + ";\"", "--add-modules " + name);
    }
    assertAllWorks(
        Jdk.java(Jdk.HOME, "-p", modules, "--add-modules", String.join(",", names), "-m", MAIN));
  }

  @Test
  void jlinkMakesAnImageOnceAntlrHasADescriptor() throws Exception {
    Path named = Files.copy(antlr, scratch.resolve("antlr4-runtime.jar"));
    Path work = scratch.resolve("antlr");
    String module = "org.antlr.antlr4.runtime";
    Jdk.tool("jdeps", "--generate-module-info", work, named);
    Jdk.tool(
        "javac",
        "--patch-module",
        module + "=" + named,
        "-d",
        work,
        work.resolve(module + "/module-info.java"));
    Jdk.tool("jar", "-uf", named, "-C", work, "module-info.class");
    Path image = scratch.resolve("image");
    Jdk.tool(
        "jlink",
        "-p",
        List.of(shop, library, named, yaml),
        "--add-modules=shop,org.snakeyaml.engine",
        "--output",
        image);

    assertThat(Jdk.java(image, "--add-modules=org.snakeyaml.engine", "-m", MAIN))
        .contains(JSON_WORKS, YAML_WORKS, "zone: 2024-07-01T10:00:00+00:00");
    assertThat(image.resolve("release"))
        .content()
        .contains("java.base")
        .doesNotContain("jdk.", "java.sql");
  }

  private static void assertAllWorks(String printed) {
    assertThat(printed).contains(JSON_WORKS, YAML_WORKS, "junit: 1", "assertj: ready");
  }

  private static List<Path> optionalAnd(Path... others) {
    List<Path> all = new ArrayList<>(optional);
    all.addAll(List.of(others));
    return all;
  }
}
