package dev.formacro.builtin.array;

import static dev.formacro.builtin.registry.Parameter.array;
import static dev.formacro.builtin.registry.Parameter.bool;
import static dev.formacro.builtin.registry.Parameter.integer;
import static dev.formacro.builtin.registry.Parameter.oneOf;

import dev.formacro.builtin.registry.Environment;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Offsets;
import dev.formacro.builtin.registry.Require;
import dev.formacro.value.Keys;
import dev.formacro.value.PhpArray;
import dev.formacro.value.Positions;
import dev.formacro.value.Type;
import org.jspecify.annotations.Nullable;

/** Parts of an array: a slice, chunks, or one column of its rows. */
public final class ArrayPartFunctions {
  private static final Type KEY = Type.STRING.or(Type.INT);

  private ArrayPartFunctions() {}

  public static void declare(Family family) {
    family.add(
        "array_slice",
        "Returns a run of elements. A negative offset or length counts from the end.",
        array("array"),
        integer("offset"),
        integer("length").orNull(),
        bool("preserve_keys").or(false),
        ArrayPartFunctions::slice);
    family.add(
        "array_chunk",
        "Cuts an array into arrays of a length; the last may be shorter.",
        array("array"),
        integer("length"),
        bool("preserve_keys").or(false),
        ArrayPartFunctions::chunk);
    family.add(
        "array_column",
        "Returns one column of a list of rows, optionally keyed by another.",
        array("array"),
        oneOf("column_key", KEY).nullable(),
        oneOf("index_key", KEY).orNull(),
        ArrayPartFunctions::column);
  }

  private static Object slice(
      Environment env, PhpArray array, long offset, @Nullable Long length, boolean preserveKeys) {
    int start = Offsets.start(offset, array.size());
    int count = Offsets.end(start, length, array.size()) - start;
    if (count == 0) {
      return PhpArray.EMPTY;
    }
    PhpArray slice = Elements.room(count, !preserveKeys, env);
    Positions source = array.positionsToCopy(count);
    for (int i = 0, at = Elements.position(array, start, env);
        i < count;
        i++, at = source.next(at)) {
      Elements.copy(source, at, slice, preserveKeys, env);
    }
    return slice;
  }

  private static Object chunk(Environment env, PhpArray array, long length, boolean preserveKeys) {
    Require.atLeast("length", length, 1);
    PhpArray chunks = new PhpArray();
    int at = array.first();
    for (long left = array.size(); left > 0; left -= length) {
      long size = Math.min(left, length);
      env.spend(1);
      PhpArray chunk = Elements.room(size, !preserveKeys, env);
      for (long i = 0; i < size; i++, at = array.next(at)) {
        chunk.put(preserveKeys ? array.keyAt(at) : Long.valueOf(i), array.copyAt(at), env);
      }
      chunks.append(chunk, env);
    }
    return chunks;
  }

  private static Object column(
      Environment env, PhpArray rows, @Nullable Object column, @Nullable Object index) {
    Object columnKey = column == null ? null : Keys.of(column);
    Object indexKey = index == null ? null : Keys.of(index);
    PhpArray result = Elements.room(rows.size(), index == null, env);
    for (int at = rows.first(); at >= 0; at = rows.next(at)) {
      Object row = rows.valueAt(at);
      Object value = columnKey == null ? row : cell(env, row, columnKey);
      if (value == null) {
        continue;
      }
      Object key = indexKey == null ? null : cell(env, row, indexKey);
      if (key == null) {
        result.append(value, env);
      } else {
        result.put(Keys.of(key), value, env);
      }
    }
    return result;
  }

  private static @Nullable Object cell(Environment env, Object row, Object key) {
    return row instanceof PhpArray cells ? cells.get(key, env) : null;
  }
}
