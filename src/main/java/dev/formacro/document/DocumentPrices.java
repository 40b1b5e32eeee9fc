package dev.formacro.document;

/** The bytes that it takes to read a document. */
final class DocumentPrices {
  /** The text, the parser's buffer, and the scalar that a character becomes part of. */
  static final int CHARACTER = 8;

  /** A key, a scalar, a list or a mapping, with its position. */
  static final int ITEM = 160;

  private DocumentPrices() {}
}
