package dev.formacro.builtin.registry;

/**
 * What a builtin does, with one argument for each of its parameters, so that a call needs no array.
 * It returns a value, of which an int counts as one, and pays for its work first. A Fault that it
 * throws and a warning that it raises get the function's name in front.
 */
public interface Body {
  /** A body with no parameters. */
  interface Of0 extends Body {
    Object apply(Environment env);
  }

  /** A body with one parameter. */
  interface Of1<A> extends Body {
    Object apply(Environment env, A a);
  }

  /** A body with two parameters. */
  interface Of2<A, B> extends Body {
    Object apply(Environment env, A a, B b);
  }

  /** A body with three parameters. */
  interface Of3<A, B, C> extends Body {
    Object apply(Environment env, A a, B b, C c);
  }

  /** A body with four parameters. */
  interface Of4<A, B, C, D> extends Body {
    Object apply(Environment env, A a, B b, C c, D d);
  }

  /** A body with five parameters. */
  interface Of5<A, B, C, D, E> extends Body {
    Object apply(Environment env, A a, B b, C c, D d, E e);
  }

  /** A body with six parameters. */
  interface Of6<A, B, C, D, E, F> extends Body {
    Object apply(Environment env, A a, B b, C c, D d, E e, F f);
  }
}
