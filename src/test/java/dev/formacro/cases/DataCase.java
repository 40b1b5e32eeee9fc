package dev.formacro.cases;

import java.nio.file.Path;
import java.util.List;

/**
 * One case of a data test.
 *
 * @param status ok, warns, error or limit; empty if nothing is recorded yet
 * @param output the exact output of a run that ends
 * @param mentions what the error's message, or else the warnings, must contain
 */
public record DataCase(
    Path file,
    int line,
    String name,
    String macro,
    String status,
    String output,
    List<String> mentions) {}
