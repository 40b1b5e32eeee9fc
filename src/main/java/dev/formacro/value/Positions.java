package dev.formacro.value;

/** The elements of an array in their order, each at a position. Where there is none, that is -1. */
public interface Positions {
  int first();

  int last();

  int next(int at);

  /** Returns the position before that of an element. */
  int previous(int at);

  Object keyAt(int at);

  Object valueAt(int at);

  /** Returns what to put into another array, so that a live reference stays one, as in PHP. */
  Object copyAt(int at);
}
