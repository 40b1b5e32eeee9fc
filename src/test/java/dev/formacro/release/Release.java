package dev.formacro.release;

import java.nio.file.Path;

/** Where the last release is described, as docs/compatibility.md explains. */
final class Release {
  static final Path FOLDER = Path.of("src/test/resources/release");

  /** Whether this run writes the description of a new release, once the last one's is met. */
  static final boolean RECORDING = Boolean.getBoolean("release.record");

  static final String ADVICE = "this would break users of the release; see docs/compatibility.md";

  private Release() {}
}
