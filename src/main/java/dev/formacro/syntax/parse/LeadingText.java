package dev.formacro.syntax.parse;

/**
 * Tells a page that starts with text from a macro that starts with code. The opening tag is
 * optional, and code that was taken for text would silently not run; so text has to prove itself.
 */
public final class LeadingText {
  /** What statements, comments and a closing tag have, and plain words do not. */
  private static final String SIGNS_OF_CODE = "$;(\"'/#<?";

  private LeadingText() {}

  /** Returns the offset of the first opening tag if text comes before it, and otherwise -1. */
  public static int end(String source) {
    int start = source.startsWith("\uFEFF") ? 1 : 0;
    int at = start;
    while (at < source.length() && source.charAt(at) <= ' ') {
      at++;
    }
    boolean isMarkup = source.startsWith("<", at) && !source.startsWith("<<", at);
    for (; at < source.length(); at++) {
      if (isOpeningTag(source, at)) {
        return at > start ? at : -1;
      } else if (!isMarkup && SIGNS_OF_CODE.indexOf(source.charAt(at)) >= 0) {
        break;
      }
    }
    return -1;
  }

  private static boolean isOpeningTag(String source, int at) {
    int end = at + "<?php".length();
    return source.startsWith("<?=", at)
        || (source.startsWith("<?", at)
            && end <= source.length()
            && Names.is(source.substring(at, end), "<?php")
            && (end == source.length() || " \t\r\n".indexOf(source.charAt(end)) >= 0));
  }
}
