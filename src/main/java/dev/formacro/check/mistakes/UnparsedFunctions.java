package dev.formacro.check.mistakes;

import dev.formacro.builtin.registry.Registry;
import dev.formacro.value.Bytes;
import java.util.ArrayList;
import java.util.List;

/** Reads from a macro's text what its syntax errors keep out of the tree. */
final class UnparsedFunctions {
  private static final String FUNCTION = "function";

  private UnparsedFunctions() {}

  /** Returns the keys of all that looks like a function's declaration. */
  static List<String> functions(String source) {
    String text = Registry.key(source);
    List<String> keys = new ArrayList<>();
    for (int at = text.indexOf(FUNCTION); at >= 0; at = text.indexOf(FUNCTION, at)) {
      at += FUNCTION.length();
      while (at < text.length() && (Bytes.isSpace(text.charAt(at)) || text.charAt(at) == '&')) {
        at++;
      }
      int start = at;
      while (at < text.length() && isNamePart(text.charAt(at))) {
        at++;
      }
      if (at > start) {
        keys.add(text.substring(start, at));
      }
    }
    return keys;
  }

  private static boolean isNamePart(char c) {
    return Bytes.isLower(c) || Bytes.isDigit(c) || c == '_' || c >= 0x80;
  }
}
