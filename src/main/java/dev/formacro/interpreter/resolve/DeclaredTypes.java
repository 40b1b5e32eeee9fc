package dev.formacro.interpreter.resolve;

import dev.formacro.syntax.Clause;
import dev.formacro.syntax.TypeName;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** Turns the types that a macro writes into those that values are held to. */
public final class DeclaredTypes {
  private DeclaredTypes() {}

  /** Returns null where there is nothing to check. The parser has seen to {@code void}. */
  public static @Nullable Type of(Clause.@Nullable Type node) {
    if (node == null || node.names().contains(TypeName.VOID)) {
      return null;
    }
    Type type = node.nullable() ? Type.NULL : Type.NONE;
    for (TypeName name : node.names()) {
      type =
          type.or(
              switch (name) {
                case INT -> Type.INT;
                case FLOAT -> Type.FLOAT;
                case STRING -> Type.STRING;
                case BOOL -> Type.BOOL;
                case TRUE -> Type.TRUE;
                case FALSE -> Type.FALSE;
                case NULL -> Type.NULL;
                case ARRAY, ITERABLE -> Type.ARRAY;
                case CALLABLE -> Type.CALLABLE;
                case CLOSURE -> Type.CLOSURE;
                case MIXED -> Type.MIXED;
                case VOID, NEVER -> Type.NONE;
              });
    }
    return type;
  }
}
