package dev.formacro.builtin.text;

import dev.formacro.text.Utf8;

/** The kinds of document that htmlspecialchars writes for, and what each of them admits. */
public enum Doctype {
  HTML401(0),
  XML1(16),
  XHTML(32),
  HTML5(48);

  private final int flag;

  Doctype(int flag) {
    this.flag = flag;
  }

  public int flag() {
    return flag;
  }

  static Doctype of(long flags) {
    if ((flags & XML1.flag) == 0) {
      return (flags & XHTML.flag) == 0 ? HTML401 : XHTML;
    }
    return (flags & XHTML.flag) == 0 ? XML1 : HTML5;
  }

  boolean hasEntity(String name) {
    return switch (this) {
      case HTML401 -> EntityNames.inHtml4(name);
      case XML1 -> EntityNames.inXml(name);
      case XHTML -> EntityNames.inXml(name) || EntityNames.inHtml4(name);
      case HTML5 -> EntityNames.inHtml5(name);
    };
  }

  /** Tells whether a character may stand in a document as it is. */
  boolean admits(int codePoint) {
    if (codePoint < ' ') {
      return codePoint == '\t'
          || codePoint == '\n'
          || codePoint == '\r'
          || (codePoint == '\f' && this == HTML5);
    }
    boolean control = codePoint >= 0x7F && codePoint < 0xA0;
    return !Utf8.isSurrogate(codePoint)
        && switch (this) {
          case HTML401 -> !control;
          case XML1, XHTML -> codePoint != 0xFFFE && codePoint != 0xFFFF;
          case HTML5 -> !control && !isNonCharacter(codePoint);
        };
  }

  /** Tells whether a character may be written by its number. */
  boolean admitsReferenceTo(int codePoint) {
    return switch (this) {
      case HTML401 -> true;
      case XML1, XHTML -> admits(codePoint);
      case HTML5 -> Utf8.isSurrogate(codePoint) || (codePoint != '\r' && admits(codePoint));
    };
  }

  private static boolean isNonCharacter(int codePoint) {
    return (codePoint & 0xFFFF) >= 0xFFFE || (codePoint >= 0xFDD0 && codePoint <= 0xFDEF);
  }
}
