package dev.formacro.check.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One thing that a value may be. {@link Facts} makes each only once, so they compare by identity.
 */
abstract sealed class Fact {
  /** The arrays that hold it, by their keys. */
  final Map<Text, Element> holders = new HashMap<>();

  /** A scalar, as far as it matters for a key; or, for {@code UNKNOWN}, any data at all. */
  static final class Text extends Fact {
    enum Kind {
      EXACT,
      /** Starts with the prefix and ends with the suffix. */
      PATTERN,
      /** Also a boolean or null. */
      NUMBER,
      /** Any text, or an array of such at any depth, but no part of the form. */
      UNKNOWN
    }

    final Text.Kind kind;

    /** All of an exact text. */
    final String prefix;

    final String suffix;

    Text(Text.Kind kind, String prefix, String suffix) {
      this.kind = kind;
      this.prefix = prefix;
      this.suffix = suffix;
    }

    boolean isExact() {
      return kind == Text.Kind.EXACT;
    }

    boolean mayBe(String key) {
      return switch (kind) {
        case EXACT -> prefix.equals(key);
        case PATTERN -> key.startsWith(prefix) && key.endsWith(suffix);
        case NUMBER -> key.isEmpty() || "-0123456789".indexOf(key.charAt(0)) >= 0;
        case UNKNOWN -> true;
      };
    }

    boolean mayEqual(Text other) {
      if (isExact()) {
        return other.isExact() ? equals(other) : other.mayBe(prefix);
      }
      return !other.isExact() || mayBe(other.prefix);
    }
  }

  /** A fieldset, a row or a list of rows, or something made from one. */
  static final class Part extends Fact {
    enum Kind {
      /** With the shape that it has in {@code $values}. */
      INTACT,
      /** Anything from inside it, at any depth of any array, as a builtin may return it. */
      RESHAPED,
      /** The key that a loop over it, or over anything in it, has come to. */
      KEY
    }

    final Part.Kind kind;
    final FormPart part;

    Part(Part.Kind kind, FormPart part) {
      this.kind = kind;
      this.part = part;
    }
  }

  /** An array that has a value under a key. */
  static final class Element extends Fact {
    final Text key;
    final Fact value;
    final int depth;

    Element(Text key, Fact value) {
      this.key = key;
      this.value = value;
      this.depth = value instanceof Element inner ? inner.depth + 1 : 1;
    }
  }

  /** One of the macro's functions, or an array that holds it at any depth. */
  static final class Function extends Fact {
    /** What a parameter may be given, and how it takes that. */
    record Parameter(String name, FactSet values, boolean byReference, boolean variadic) {}

    final List<Parameter> parameters;
    final FactSet result;

    Function(List<Parameter> parameters, FactSet result) {
      this.parameters = parameters;
      this.result = result;
    }
  }
}
