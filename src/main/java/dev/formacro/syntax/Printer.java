package dev.formacro.syntax;

import dev.formacro.syntax.print.Renderer;
import dev.formacro.syntax.print.WholeText;
import java.util.function.Consumer;

/**
 * Prints syntax trees in the style of PSR-12, with every comment and with only the parentheses that
 * the meaning needs. Immutable: start from {@link #DEFAULT}.
 */
public final class Printer {
  /** Indents by four spaces, and breaks lines that are longer than 120 characters. */
  public static final Printer DEFAULT = new Printer("    ", 120);

  private final String indent;
  private final int width;

  private Printer(String indent, int width) {
    this.indent = indent;
    this.width = width;
  }

  /** Sets one level of indentation: spaces or a tab, which counts as four columns. */
  public Printer withIndent(String indent) {
    if (indent.isEmpty() || !indent.chars().allMatch(c -> c == ' ' || c == '\t')) {
      throw new IllegalArgumentException("an indent is one or more spaces or tabs");
    }
    return new Printer(indent, width);
  }

  /** Sets the length that lines keep to, where they can be broken. */
  public Printer withWidth(int width) {
    if (width < 1) {
      throw new IllegalArgumentException("the width must be positive, not " + width);
    }
    return new Printer(indent, width);
  }

  /**
   * Returns a node's source text. Only a {@link Script} has comments, and ends with a line break. A
   * literal keeps its spelling if that still stands for its value.
   *
   * @throws IllegalArgumentException if a node that was built in code has no source text, as a
   *     variable with a space in its name; or if the indentation alone takes more than 48 MiB, as
   *     only that of a macro made to be both deep and long does
   */
  public String print(Node node) {
    WholeText text = new WholeText();
    print(node, text);
    return text.toString();
  }

  /**
   * Hands the text of {@link #print(Node)} to a consumer piece by piece, however long it is.
   * Indentation can make it hundreds of times as long as the source.
   */
  public void print(Node node, Consumer<String> out) {
    Renderer.print(node, indent, width, out);
  }

  /**
   * Returns the tidy form of a macro, which it parses within the default limits.
   *
   * @throws dev.formacro.diagnostic.MacroException if the macro does not parse
   * @throws IllegalArgumentException if the text is too long for {@link #print(Node)}
   */
  public String format(String source) {
    return print(Parser.parse(source));
  }
}
