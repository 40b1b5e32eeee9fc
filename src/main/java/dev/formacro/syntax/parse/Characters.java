package dev.formacro.syntax.parse;

import org.antlr.v4.runtime.CharStream;
import org.antlr.v4.runtime.misc.Interval;

/**
 * A macro's text for the lexer, with the offsets of its Java string.
 *
 * <p>ANTLR caches its lexer's moves for ASCII only. To PHP every other character is just a letter,
 * so each is shown as a letter that no keyword or number has.
 */
final class Characters implements CharStream {
  private final String text;
  private final char[] all;
  private int position;

  Characters(String text) {
    this.text = text;
    this.all = text.toCharArray();
  }

  int at(int index) {
    if (index < 0 || index >= all.length) {
      return EOF;
    }
    return all[index] < 0x80 ? all[index] : 'z';
  }

  @Override
  public int LA(int distance) {
    return at(position + (distance > 0 ? distance - 1 : distance));
  }

  @Override
  public void consume() {
    position++;
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public int index() {
    return position;
  }

  @Override
  public void seek(int index) {
    position = index;
  }

  @Override
  public int size() {
    return text.length();
  }

  @Override
  public String getSourceName() {
    return UNKNOWN_SOURCE_NAME;
  }

  @Override
  public String getText(Interval interval) {
    return text.substring(interval.a, Math.min(interval.b + 1, text.length()));
  }
}
