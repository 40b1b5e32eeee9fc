package org.teavm.classlib.java.util;

import java.util.ArrayList;
import java.util.List;

/** The part of java.util.StringJoiner that the engine uses. TeaVM has none, and looks here. */
public final class TStringJoiner {
  private final List<String> parts = new ArrayList<>();
  private final String delimiter;
  private final String prefix;
  private final String suffix;
  private String empty;

  public TStringJoiner(CharSequence delimiter) {
    this(delimiter, "", "");
  }

  public TStringJoiner(CharSequence delimiter, CharSequence prefix, CharSequence suffix) {
    this.delimiter = delimiter.toString();
    this.prefix = prefix.toString();
    this.suffix = suffix.toString();
    this.empty = this.prefix + this.suffix;
  }

  public TStringJoiner setEmptyValue(CharSequence empty) {
    this.empty = empty.toString();
    return this;
  }

  public TStringJoiner add(CharSequence part) {
    parts.add(String.valueOf(part));
    return this;
  }

  @Override
  public String toString() {
    return parts.isEmpty() ? empty : prefix + String.join(delimiter, parts) + suffix;
  }
}
