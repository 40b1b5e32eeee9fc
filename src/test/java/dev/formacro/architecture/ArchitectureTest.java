package dev.formacro.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.formacro.diagnostic.Span;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the order of the packages, and keeps the engine away from the world outside. */
class ArchitectureTest {
  private static final String ROOT = "(root)";

  /** Lowest first. A subpackage counts as its parent. */
  private static final List<String> ORDER =
      List.of(
          "diagnostic",
          "trace",
          "limit",
          "text",
          "syntax",
          "value",
          "json",
          "regex",
          "builtin",
          "binding",
          "interpreter",
          "check",
          ROOT,
          "optional",
          "files",
          "document",
          "form",
          "report",
          "settings",
          "edit",
          "testing",
          "cli",
          "browser");

  private static final JavaClasses LIBRARY =
      new ClassFileImporter()
          .importUrl(Span.class.getProtectionDomain().getCodeSource().getLocation());

  private static final DescribedPredicate<JavaClass> ENGINE =
      describe("compile or run macros", type -> rank(type) <= ORDER.indexOf(ROOT));

  private static final DescribedPredicate<JavaAccess<?>> OUTSIDE =
      members(
          "files, the network, processes, the environment, system properties or reflection",
          "java\\.(io|nio\\.(file|channels)|net|sql|rmi|util\\.(logging|prefs|zip|jar))\\..*",
          "(javax|sun|jdk)\\..*",
          "java\\.lang\\.(reflect|invoke|management)\\..*",
          "java\\.lang\\.(Process\\w*|Runtime|ClassLoader|Module\\w*|StackWalker)\\..*",
          "java\\.util\\.(ServiceLoader|ResourceBundle)\\..*",
          "java\\.lang\\.System\\.(?!arraycopy|nanoTime|identityHashCode).*",
          "java\\.lang\\.Thread\\.(?!currentThread|isInterrupted|interrupt\\().*",
          "java\\.lang\\.Class\\.(?!get(Simple|Type)?Name|isInstance|isArray|cast|desiredAss).*",
          "java\\.lang\\.(Integer\\.getInteger|Long\\.getLong|Boolean\\.getBoolean).*");

  private static final DescribedPredicate<JavaAccess<?>> MACHINE_DEFAULTS =
      members(
          "the JVM's default locale, zone or charset",
          ".*\\.(getDefault|systemDefault|systemDefaultZone|defaultCharset)\\(.*",
          "java\\.lang\\.String\\.(toLowerCase|toUpperCase|getBytes)\\(\\)",
          "java\\.lang\\.String\\.<init>\\(\\[B(, int, int)?\\)",
          "java\\.time\\.(Local|Zoned|Offset|Year)\\w*\\.now\\(\\)");

  private static final DescribedPredicate<JavaAccess<?>> NOT_PORTABLE =
      members(
          "what cannot be metered, or differs in the browser",
          "java\\.(util\\.regex|text|time\\.format)\\..*",
          "java\\.lang\\.String\\.(format|formatted|matches|replaceAll|replaceFirst)\\(.*",
          "java\\.lang\\.(Strict)?Math\\.(multiplyHigh|scalb|pow|exp|log|cbrt|hypot|to[DR]).*",
          "java\\.lang\\.(Strict)?Math\\.a?(sin|cos|tan).*");

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    assertThat(LIBRARY.stream().map(ArchitectureTest::layer).distinct())
        .contains(ROOT, "cli")
        .isSubsetOf(ORDER);
  }

  @Test
  void packagesUseOnlyThoseBeforeThem() {
    assertThat(
            LIBRARY.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> rank(use.getTargetClass()) > rank(use.getOriginClass())))
        .isEmpty();
  }

  @Test
  void theFoldersOfALargePackageDependOneWay() {
    for (String parent : List.of("builtin", "interpreter", "check", "form")) {
      slices()
          .matching("dev.formacro." + parent + ".(*)..")
          .should()
          .beFreeOfCycles()
          .check(LIBRARY);
    }
  }

  @Test
  void eachLibraryStaysInItsPart() {
    confine("org.antlr..", "syntax");
    confine("picocli..", "cli");
    confine("org.snakeyaml..", "document");
    confine("org.junit..", "testing");
    confine("org.assertj..", "testing");
  }

  @Test
  void theEngineTouchesNothingOutside() {
    engineAvoids(OUTSIDE).check(LIBRARY);
  }

  @Test
  void theEngineAnswersAlikeEverywhere() {
    engineAvoids(MACHINE_DEFAULTS).check(LIBRARY);
    engineAvoids(NOT_PORTABLE).check(LIBRARY);
  }

  @Test
  void nothingCatchesAnExhaustedStackOrHeap() {
    assertThat(
            LIBRARY.stream()
                .flatMap(type -> type.getCodeUnits().stream())
                .flatMap(code -> code.getTryCatchBlocks().stream())
                .filter(
                    block ->
                        block.getCaughtThrowables().stream()
                            .anyMatch(type -> type.isAssignableTo(VirtualMachineError.class))))
        .isEmpty();
  }

  @Test
  void theRulesSeeAnOffender() {
    Set<JavaAccess<?>> accesses =
        new ClassFileImporter().importClass(Offender.class).getAccessesFromSelf();
    assertThat(accesses.stream().filter(OUTSIDE).map(JavaAccess::getName))
        .containsExactlyInAnyOrder("getenv", "listRoots", "getMethods");
    assertThat(accesses.stream().filter(MACHINE_DEFAULTS).map(JavaAccess::getName))
        .containsExactly("getDefault");
    assertThat(accesses.stream().filter(NOT_PORTABLE).map(JavaAccess::getName))
        .containsExactly("compile");
  }

  /** Is only inspected, never run. */
  interface Offender {
    default List<Object> offend() {
      return List.of(
          System.getenv(),
          File.listRoots(),
          getClass().getMethods(),
          Locale.getDefault(),
          Pattern.compile("a"));
    }
  }

  private static ArchRule engineAvoids(DescribedPredicate<JavaAccess<?>> members) {
    return noClasses().that(ENGINE).should().accessTargetWhere(members);
  }

  private static void confine(String library, String... layers) {
    noClasses()
        .that(describe("are outside " + List.of(layers), c -> !List.of(layers).contains(layer(c))))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(library)
        .check(LIBRARY);
  }

  /** Matches the full names of methods, constructors and fields. */
  private static DescribedPredicate<JavaAccess<?>> members(String what, String... patterns) {
    Pattern any = Pattern.compile(String.join("|", patterns));
    return describe(what, access -> any.matcher(access.getTarget().getFullName()).matches());
  }

  /** Returns -1 for a class that is not ours. */
  private static int rank(JavaClass type) {
    return type.getPackageName().startsWith("dev.formacro") ? ORDER.indexOf(layer(type)) : -1;
  }

  private static String layer(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    return parts.length > 2 && !parts[2].equals("internal") ? parts[2] : ROOT;
  }
}
