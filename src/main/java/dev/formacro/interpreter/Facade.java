package dev.formacro.interpreter;

/**
 * A public class whose insides this library's other packages need, and hosts must not see. It has
 * no member that shows; {@link Facades} opens it.
 */
public abstract class Facade<T> {
  final T inside;

  protected Facade(T inside) {
    this.inside = inside;
  }
}
