package dev.formacro.builtin.registry;

import java.util.List;
import java.util.Map;

/** Where one family declares its functions and constants. A doc is one line for the reference. */
public final class Family {
  private final String title;
  private final Map<String, Builtin> functions;
  private final Map<String, Object> constants;

  public Family(String title, Map<String, Builtin> functions, Map<String, Object> constants) {
    this.title = title;
    this.functions = functions;
    this.constants = constants;
  }

  public void add(String name, String doc, Body.Of0 body) {
    declare(new Builtin(name, title, doc, List.of(), body));
  }

  public <A> void add(String name, String doc, Parameter<A> a, Body.Of1<A> body) {
    declare(new Builtin(name, title, doc, List.of(a), body));
  }

  public <A, B> void add(
      String name, String doc, Parameter<A> a, Parameter<B> b, Body.Of2<A, B> body) {
    declare(new Builtin(name, title, doc, List.of(a, b), body));
  }

  public <A, B, C> void add(
      String name,
      String doc,
      Parameter<A> a,
      Parameter<B> b,
      Parameter<C> c,
      Body.Of3<A, B, C> body) {
    declare(new Builtin(name, title, doc, List.of(a, b, c), body));
  }

  public <A, B, C, D> void add(
      String name,
      String doc,
      Parameter<A> a,
      Parameter<B> b,
      Parameter<C> c,
      Parameter<D> d,
      Body.Of4<A, B, C, D> body) {
    declare(new Builtin(name, title, doc, List.of(a, b, c, d), body));
  }

  public <A, B, C, D, E> void add(
      String name,
      String doc,
      Parameter<A> a,
      Parameter<B> b,
      Parameter<C> c,
      Parameter<D> d,
      Parameter<E> e,
      Body.Of5<A, B, C, D, E> body) {
    declare(new Builtin(name, title, doc, List.of(a, b, c, d, e), body));
  }

  public <A, B, C, D, E, F> void add(
      String name,
      String doc,
      Parameter<A> a,
      Parameter<B> b,
      Parameter<C> c,
      Parameter<D> d,
      Parameter<E> e,
      Parameter<F> f,
      Body.Of6<A, B, C, D, E, F> body) {
    declare(new Builtin(name, title, doc, List.of(a, b, c, d, e, f), body));
  }

  /** Gives a function that is already declared a second name. */
  public void alias(String name, String original) {
    Builtin target = functions.get(original);
    if (target == null) {
      throw new IllegalStateException(original + " is not declared yet");
    }
    declare(
        new Builtin(
            name,
            title,
            "Another name for `" + original + "`.",
            target.parameters(),
            target.body()));
  }

  public void constant(String name, long value) {
    constants.put(name, value);
  }

  public void constant(String name, double value) {
    constants.put(name, value);
  }

  public void constant(String name, String value) {
    constants.put(name, value);
  }

  private void declare(Builtin builtin) {
    if (functions.put(builtin.name(), builtin) != null) {
      throw new IllegalStateException(builtin.name() + " is declared twice");
    }
  }
}
