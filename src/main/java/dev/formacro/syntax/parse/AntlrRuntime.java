package dev.formacro.syntax.parse;

import org.antlr.v4.runtime.RuntimeMetaData;
import org.antlr.v4.runtime.atn.ATNDeserializer;

/**
 * Checks the host's ANTLR runtime before a generated class is loaded. That would fail in its static
 * initializer, and ever after with a NoClassDefFoundError that names no cause.
 */
public final class AntlrRuntime {
  /** The format of the generated tables, which ANTLR has had since 4.10. */
  private static final int TABLE_FORMAT = 4;

  /** A constant, so this is the version of the build and not the host's. */
  private static final String WANTED = "org.antlr:antlr4-runtime " + RuntimeMetaData.VERSION;

  private AntlrRuntime() {}

  /** Throws an {@link IllegalStateException} unless the runtime can read the generated parser. */
  public static void require() {
    int format;
    try {
      format = ATNDeserializer.SERIALIZED_VERSION;
    } catch (NoClassDefFoundError missing) {
      throw new IllegalStateException(
          "Formacro needs " + WANTED + "; add it to your dependencies", missing);
    }
    if (format != TABLE_FORMAT) {
      throw new IllegalStateException(
          "Formacro needs "
              + WANTED
              + ", but this program has loaded version "
              + RuntimeMetaData.getRuntimeVersion()
              + ", which cannot read its parser. Find what brings that version (mvn dependency:tree"
              + " -Dincludes=org.antlr) and declare Formacro's in your own build. If another library"
              + " needs the other, shade Formacro with org.antlr relocated, as docs/deploying.md shows");
    }
  }
}
