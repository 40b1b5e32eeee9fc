package dev.formacro.optional;

import java.util.Optional;
import java.util.function.Supplier;

/** A library that only some features need. */
public enum OptionalLibrary {
  YAML(
      "org.snakeyaml:snakeyaml-engine",
      "3.2",
      "org.snakeyaml.engine",
      "org.snakeyaml.engine.v2.api.LoadSettings"),
  JUNIT(
      "org.junit.jupiter:junit-jupiter",
      "5.14",
      "org.junit.jupiter.api",
      "org.junit.jupiter.api.DynamicTest"),
  ASSERTJ(
      "org.assertj:assertj-core",
      "3.27",
      "org.assertj.core",
      "org.assertj.core.api.AbstractAssert");

  private final String artifact;
  private final String version;

  /** The module's name, with which the names of its classes start. */
  private final String module;

  /** Written in full, so that a tool which relocates the library rewrites it too. */
  private final String sampleClass;

  OptionalLibrary(String artifact, String version, String module, String sampleClass) {
    this.artifact = artifact;
    this.version = version;
    this.module = module;
    this.sampleClass = sampleClass;
  }

  /**
   * Does work that needs the library, wherever the host has put it. No class that extends or calls
   * the library may be loaded before this.
   *
   * @throws UnusableLibraryException if it is missing, or its version does not fit
   */
  public <T> T use(Supplier<T> work) {
    Module own = OptionalLibrary.class.getModule();
    Optional<Module> found = find();
    // A named module does not read the class path, where build tools put what no module requires.
    found.ifPresent(own::addReads);
    try {
      return work.get();
    } catch (NoClassDefFoundError | IncompatibleClassChangeError failure) {
      if (!String.valueOf(failure.getMessage()).replace('/', '.').contains(module)) {
        throw failure;
      }
      if (found.isPresent()) {
        throw new UnusableLibraryException(
            "does not work with this version of " + artifact, "use version " + version, failure);
      }
      throw new UnusableLibraryException(
          "needs the optional library " + artifact, howToAdd(own), failure);
    }
  }

  private Optional<Module> find() {
    try {
      ClassLoader loader = OptionalLibrary.class.getClassLoader();
      return Optional.of(Class.forName(sampleClass, false, loader).getModule());
    } catch (ClassNotFoundException missing) {
      return Optional.empty();
    }
  }

  private String howToAdd(Module own) {
    String add = "add it to your " + (this == YAML ? "" : "test ") + "dependencies";
    if (!own.isNamed()) {
      return add;
    }
    String requires = "\"requires " + module + ";\" in your module-info.java";
    String option = "--add-modules " + module + " for java (and for jlink)";
    return "on the module path its jar is not enough: "
        + add
        + " and ask for it, with "
        + requires
        + " or "
        + option;
  }
}
