package dev.formacro.value;

/** An instance of one of the built-in classes. It is passed as a handle, and belongs to one run. */
public abstract class ObjectValue extends Shared {
  /** Returns the name of its class, as PHP spells it. */
  public abstract String className();

  /** Returns the type that admits its class alone. */
  public abstract Type type();

  /** Returns the number by which {@code var_dump} tells it from the run's other objects. */
  public abstract int id();

  /** Returns what a dump shows of it, as a temporary, and pays for that. */
  public abstract PhpArray debugProperties();

  /** {@code <=>}, which gives 1 for objects that differ and have no order. */
  public abstract int compare(ObjectValue other);

  /** Returns what messages call it: "a closure". */
  public abstract String noun();

  /** Tells an author how to get a plain value from it: "call it with ()". */
  public abstract String advice();
}
