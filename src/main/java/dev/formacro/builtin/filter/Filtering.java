package dev.formacro.builtin.filter;

import static dev.formacro.builtin.filter.FilterFlag.FLAG_EMAIL_UNICODE;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_EMPTY_STRING_NULL;
import static dev.formacro.builtin.filter.FilterFlag.FLAG_HOSTNAME;
import static dev.formacro.builtin.filter.FilterFlag.FORCE_ARRAY;
import static dev.formacro.builtin.filter.FilterFlag.NULL_ON_FAILURE;
import static dev.formacro.builtin.filter.FilterFlag.REQUIRE_ARRAY;
import static dev.formacro.builtin.filter.FilterFlag.REQUIRE_SCALAR;

import dev.formacro.builtin.pattern.Patterns;
import dev.formacro.builtin.pattern.RegexSearch;
import dev.formacro.builtin.registry.Environment;
import dev.formacro.regex.Regex;
import dev.formacro.value.Ancestors;
import dev.formacro.value.Closure;
import dev.formacro.value.Convert;
import dev.formacro.value.Describe;
import dev.formacro.value.Fault;
import dev.formacro.value.Null;
import dev.formacro.value.ObjectValue;
import dev.formacro.value.PhpArray;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One call of filter_var: it takes a value, or each value in an array, through a filter. */
final class Filtering {
  private static final int STEPS_PER_VALUE = 4;
  private static final int LEAF_BYTES = 32;

  /** A value that waits to be filtered, and where its result goes. */
  private record Leaf(PhpArray array, int position, Object value) {}

  private final Environment env;
  private final Filter filter;
  private final FilterSettings settings;
  private final Object failure;

  Filtering(Environment env, Filter filter, FilterSettings settings) {
    this.env = env;
    this.filter = filter;
    this.settings = settings;
    this.failure = settings.has(NULL_ON_FAILURE) ? Null.NULL : false;
  }

  Object apply(Object value) {
    if (value instanceof PhpArray array) {
      return settings.has(REQUIRE_SCALAR) ? failure : each(array);
    }
    if (settings.has(REQUIRE_ARRAY)) {
      return failure;
    }
    return settings.has(FORCE_ARRAY) ? PhpArray.listOf(env, single(value)) : single(value);
  }

  /** Filters after the walk, so that a callback does not run on top of its recursion. */
  private PhpArray each(PhpArray array) {
    List<Leaf> leaves = new ArrayList<>();
    PhpArray result = copy(array, new Ancestors(env), leaves);
    for (Leaf leaf : leaves) {
      leaf.array.putAt(leaf.position, single(leaf.value));
    }
    return result;
  }

  private PhpArray copy(PhpArray array, Ancestors ancestors, List<Leaf> leaves) {
    if (!ancestors.enter(array)) {
      return array;
    }
    PhpArray result = array.copy(env);
    env.spend(result.size());
    env.allocate((long) LEAF_BYTES * result.size());
    for (int at = result.first(); at >= 0; at = result.next(at)) {
      Object value = result.valueAt(at);
      if (value instanceof PhpArray inner) {
        result.putAt(at, copy(inner, ancestors, leaves));
      } else {
        leaves.add(new Leaf(result, at, value));
      }
    }
    ancestors.leave();
    return result;
  }

  private Object single(Object value) {
    Object result = value instanceof ObjectValue ? null : filtered(Convert.toText(value, env));
    if (result != null && !failure.equals(result)) {
      return result;
    }
    Object fallback = settings.option("default");
    return fallback == null ? failure : fallback;
  }

  /** Returns what the filter makes of a text, or null if it turns the text down. */
  private @Nullable Object filtered(String text) {
    env.spend(STEPS_PER_VALUE + text.length() / 4);
    return switch (filter) {
      case VALIDATE_INT -> Scalars.integer(text, settings);
      case VALIDATE_BOOL -> Scalars.bool(text);
      case VALIDATE_FLOAT -> Scalars.real(text, settings);
      case VALIDATE_REGEXP -> matches(text) ? text : null;
      case VALIDATE_URL -> Urls.isUrl(text, settings) ? text : null;
      case VALIDATE_EMAIL -> Emails.isEmail(text, settings.has(FLAG_EMAIL_UNICODE)) ? text : null;
      case VALIDATE_IP -> Addresses.isIp(text, settings) ? text : null;
      case VALIDATE_MAC -> Addresses.isMac(text, settings) ? text : null;
      case VALIDATE_DOMAIN -> Domains.isDomain(text, settings.has(FLAG_HOSTNAME)) ? text : null;
      case UNSAFE_RAW ->
          text.isEmpty() && settings.has(FLAG_EMPTY_STRING_NULL)
              ? Null.NULL
              : new Sanitizers(text, settings).asFlagged("");
      case SANITIZE_ENCODED -> new Sanitizers(text, settings).percentEncoded();
      case SANITIZE_SPECIAL_CHARS -> new Sanitizers(text, settings).specialCharacters();
      case SANITIZE_EMAIL -> new Sanitizers(text, settings).email();
      case SANITIZE_URL -> new Sanitizers(text, settings).url();
      case SANITIZE_NUMBER_INT -> new Sanitizers(text, settings).integer();
      case SANITIZE_NUMBER_FLOAT -> new Sanitizers(text, settings).real();
      case SANITIZE_ADD_SLASHES -> new Sanitizers(text, settings).slashed();
      case SANITIZE_STRING -> Markup.withoutTags(text, settings);
      case SANITIZE_FULL_SPECIAL_CHARS -> Markup.withEntities(text, settings);
      case CALLBACK -> callback().call(text);
    };
  }

  private boolean matches(String text) {
    if (!(settings.option("regexp") instanceof String pattern)) {
      throw new Fault("this filter needs a pattern: pass ['options' => ['regexp' => '/.../']]");
    }
    Regex regex = Patterns.of(env, pattern);
    return regex != null && new RegexSearch(env, regex, text, 0).next();
  }

  private Closure callback() {
    Object option = settings.options();
    if ((option instanceof String name ? env.function(name) : option) instanceof Closure closure) {
      return closure;
    }
    throw new Fault("the entry 'options' must be callable, but got " + Describe.typed(option));
  }
}
