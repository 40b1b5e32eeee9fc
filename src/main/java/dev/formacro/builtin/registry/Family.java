package dev.formacro.builtin.registry;

import java.util.List;

/** Where one family declares its functions and constants. A doc is one line for the reference. */
public final class Family {
  private final String title;
  private final RegistryBuilder registry;
  private final boolean weak;

  public Family(String title, RegistryBuilder registry) {
    this(title, registry, false);
  }

  private Family(String title, RegistryBuilder registry, boolean weak) {
    this.title = title;
    this.registry = registry;
    this.weak = weak;
  }

  /**
   * Returns this family, to declare names that give way to a macro's own. All are declared so but
   * those of PHP's that the first release had.
   */
  public Family weak() {
    return new Family(title, registry, true);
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
    Builtin target = registry.function(original);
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
    registry.constant(name, value, weak);
  }

  public void constant(String name, double value) {
    registry.constant(name, value, weak);
  }

  public void constant(String name, String value) {
    registry.constant(name, value, weak);
  }

  private void declare(Builtin builtin) {
    if (registry.function(builtin.name()) != null) {
      throw new IllegalStateException(builtin.name() + " is declared twice");
    }
    registry.add(builtin, weak);
  }
}
