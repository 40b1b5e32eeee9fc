package dev.formacro.browser.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a static method that becomes the body of the method of the same name and parameters in
 * TeaVM's class library. It takes the receiver, if there is one, as its first argument, and must
 * not call the method that it replaces.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface StandIn {
  /** The class that declares the method. */
  String value();
}
