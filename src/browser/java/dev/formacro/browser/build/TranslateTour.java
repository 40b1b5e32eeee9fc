package dev.formacro.browser.build;

import dev.formacro.browser.tour.LibraryTour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.teavm.tooling.TeaVMToolException;

/** Writes {@link LibraryTour} as a module, and beside it the JVM's answers for it to match. */
public final class TranslateTour {
  private TranslateTour() {}

  /** Takes the folder to write to. */
  public static void main(String[] args) throws IOException, TeaVMToolException {
    Translate.translate(LibraryTour.class, Path.of(args[0], "tour.mjs").toFile());
    Files.writeString(Path.of(args[0], "tour.txt"), LibraryTour.answers());
  }
}
