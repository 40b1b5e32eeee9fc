/** Runs untrusted PHP-like macros that compute and validate form fields, inside hard limits. */
module dev.formacro {
  requires org.antlr.antlr4.runtime;
  requires static info.picocli;
  requires static org.assertj.core;
  requires static jdk.httpserver;
  requires static org.jspecify;
  requires static org.junit.jupiter.api;
  requires static org.snakeyaml.engine;

  exports dev.formacro;
  exports dev.formacro.check;
  exports dev.formacro.diagnostic;
  exports dev.formacro.form;
  exports dev.formacro.edit;
  exports dev.formacro.limit;
  exports dev.formacro.settings;
  exports dev.formacro.syntax;
  exports dev.formacro.testing;
  exports dev.formacro.trace;

  opens dev.formacro.cli to
      info.picocli;
}
