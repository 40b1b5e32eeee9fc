package dev.formacro.regex;

import java.util.List;
import java.util.Map;

/**
 * A compiled pattern.
 *
 * @param subroutines the first instruction of each group that is called, by its number
 * @param continuations the instruction after each call
 * @param marks the names of the {@code (*MARK)} verbs
 */
record Program(
    Instruction entry,
    Map<Integer, Instruction> subroutines,
    List<Instruction> continuations,
    List<String> marks,
    int registerCount,
    boolean utf8) {}
