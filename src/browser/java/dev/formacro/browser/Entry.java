package dev.formacro.browser;

import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;

/** The one export of the translated engine. */
public final class Entry {
  private Entry() {}

  /** Returns the function that makes an engine from its options. */
  @JSExport
  public static JSObject engineFactory() {
    return ToScript.function(arguments -> Operations.of(Options.engine(arguments.get(0))));
  }
}
