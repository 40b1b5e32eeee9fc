package dev.formacro.builtin;

import dev.formacro.builtin.array.ArrayBuildFunctions;
import dev.formacro.builtin.array.ArrayCallbackFunctions;
import dev.formacro.builtin.array.ArrayChangeFunctions;
import dev.formacro.builtin.array.ArrayPartFunctions;
import dev.formacro.builtin.array.ArrayPointerFunctions;
import dev.formacro.builtin.array.ArrayQueryFunctions;
import dev.formacro.builtin.array.ArraySetFunctions;
import dev.formacro.builtin.array.RangeFunction;
import dev.formacro.builtin.array.SortFunctions;
import dev.formacro.builtin.date.DateFunctions;
import dev.formacro.builtin.decimal.DecimalFunctions;
import dev.formacro.builtin.dump.DebugFunctions;
import dev.formacro.builtin.filter.FilterFunctions;
import dev.formacro.builtin.helper.AnswerHelpers;
import dev.formacro.builtin.helper.CalendarHelpers;
import dev.formacro.builtin.json.JsonFunctions;
import dev.formacro.builtin.language.DefinitionFunctions;
import dev.formacro.builtin.language.LanguageConstants;
import dev.formacro.builtin.language.TypeFunctions;
import dev.formacro.builtin.math.BaseFunctions;
import dev.formacro.builtin.math.MathFunctions;
import dev.formacro.builtin.math.RoundingFunctions;
import dev.formacro.builtin.math.TrigonometryFunctions;
import dev.formacro.builtin.pattern.RegexFunctions;
import dev.formacro.builtin.printf.PrintfFunctions;
import dev.formacro.builtin.registry.Builtin;
import dev.formacro.builtin.registry.Family;
import dev.formacro.builtin.registry.Registry;
import dev.formacro.builtin.registry.RegistryBuilder;
import dev.formacro.builtin.text.CodecFunctions;
import dev.formacro.builtin.text.CtypeFunctions;
import dev.formacro.builtin.text.HtmlFunctions;
import dev.formacro.builtin.text.LayoutFunctions;
import dev.formacro.builtin.text.LetterCaseFunctions;
import dev.formacro.builtin.text.ReplaceFunctions;
import dev.formacro.builtin.text.SearchFunctions;
import dev.formacro.builtin.text.SplitFunctions;
import dev.formacro.builtin.text.TextComparisonFunctions;
import dev.formacro.builtin.text.TextFunctions;
import dev.formacro.builtin.text.UnicodeFunctions;

/** The whitelist that an engine starts with. Families with the same title share a heading. */
public final class StandardLibrary {
  public static final Registry ALL = new StandardLibrary().declare();

  private final RegistryBuilder registry = new RegistryBuilder();

  private StandardLibrary() {}

  /** Tells whether a function is this library's, and not a host's of the same name. */
  public static boolean has(Builtin function) {
    return function.equals(ALL.functions().get(function.name()));
  }

  private Registry declare() {
    // Text
    TextFunctions.declare(family("Text"));
    LetterCaseFunctions.declare(family("Text"));
    SplitFunctions.declare(family("Splitting and joining text"));
    LayoutFunctions.declare(family("Laying out text"));
    TextComparisonFunctions.declare(family("Comparing text"));
    SearchFunctions.declare(family("Searching text"));
    ReplaceFunctions.declare(family("Replacing text"));
    HtmlFunctions.declare(family("Escaping and encoding"));
    CodecFunctions.declare(family("Escaping and encoding"));
    UnicodeFunctions.declare(family("Unicode"));
    CtypeFunctions.declare(family("Kinds of characters"));
    RegexFunctions.declare(family("Regular expressions"));

    // Numbers
    RoundingFunctions.declare(family("Rounding"));
    MathFunctions.declare(family("Mathematics"));
    TrigonometryFunctions.declare(family("Trigonometry"));
    BaseFunctions.declare(family("Number bases"));
    DecimalFunctions.declare(family("Exact decimals"));

    // Arrays
    ArrayQueryFunctions.declare(family("Arrays"));
    ArrayBuildFunctions.declare(family("Arrays"));
    RangeFunction.declare(family("Arrays"));
    ArrayPartFunctions.declare(family("Arrays"));
    ArrayChangeFunctions.declare(family("Arrays"));
    ArraySetFunctions.declare(family("Arrays"));
    ArrayCallbackFunctions.declare(family("Arrays"));
    ArrayPointerFunctions.declare(family("Arrays"));
    SortFunctions.declare(family("Sorting"));

    // Dates
    DateFunctions.declare(family("Dates"));
    AnswerHelpers.declare(family("Form helpers").weak());
    CalendarHelpers.declare(family("Form helpers").weak());

    // Values
    TypeFunctions.declare(family("Types"));
    FilterFunctions.declare(family("Types"));
    PrintfFunctions.declare(family("Formats"));
    JsonFunctions.declare(family("Formats"));
    DefinitionFunctions.declare(family("Constants and functions"));
    LanguageConstants.declare(family("Constants and functions"));
    DebugFunctions.declare(family("Debugging"));
    return registry.build();
  }

  private Family family(String title) {
    return new Family(title, registry);
  }
}
