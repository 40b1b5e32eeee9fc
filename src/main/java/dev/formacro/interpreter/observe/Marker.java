package dev.formacro.interpreter.observe;

import dev.formacro.interpreter.node.Block;
import dev.formacro.interpreter.runtime.Run;
import dev.formacro.interpreter.runtime.Stmt;
import org.jspecify.annotations.Nullable;

/**
 * An observer that stands beside statements and not around them, so that they take no more stack.
 */
abstract class Marker extends Stmt {
  Marker(int site) {
    super(site);
  }

  /** Notes that the run has come this far. */
  abstract void pass(Run run, @Nullable Object[] frame);

  @Override
  public final @Nullable Object execute(Run run, @Nullable Object[] frame) {
    pass(run, frame);
    return null;
  }

  /** Returns a block that starts here and takes over a body, after whose end another may stand. */
  final Block before(Block body, @Nullable Marker end) {
    Block block = new Block(body.site, new Stmt[] {this}, new int[1]);
    next = body.enterBefore(end);
    return block;
  }
}
