package dev.formacro.value;

import java.util.Objects;

/** The positions that a host's list would have once loaded, which are its keys. */
record BorrowedPositions(PhpArray array, Borrowed list) implements Positions {
  @Override
  public int first() {
    return next(-1);
  }

  @Override
  public int last() {
    return list.size() - 1;
  }

  @Override
  public int next(int at) {
    return at < last() ? at + 1 : -1;
  }

  @Override
  public int previous(int at) {
    return at - 1;
  }

  @Override
  public Object keyAt(int at) {
    return (long) at;
  }

  @Override
  public Object valueAt(int at) {
    int changed = array.ownPosition(keyAt(at));
    return changed >= 0 ? array.valueAt(changed) : Objects.requireNonNull(list.read(keyAt(at)));
  }

  @Override
  public Object copyAt(int at) {
    int changed = array.ownPosition(keyAt(at));
    return changed >= 0 ? array.copyAt(changed) : Objects.requireNonNull(list.content(keyAt(at)));
  }
}
