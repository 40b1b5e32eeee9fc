package dev.formacro.regex;

import java.util.List;
import java.util.Map;

/**
 * A compiled pattern.
 *
 * @param subroutines the first step of each group that is called, by its number
 * @param continuations the step after each call
 * @param marks the names of the {@code (*MARK)} verbs
 */
record Program(
    Step entry,
    Map<Integer, Step> subroutines,
    List<Step> continuations,
    List<String> marks,
    int registerCount,
    boolean utf8) {}
