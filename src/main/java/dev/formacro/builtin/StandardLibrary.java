package dev.formacro.builtin;

import java.util.LinkedHashMap;
import java.util.Map;

/** The whitelist that an engine starts with. Families with the same title share a heading. */
public final class StandardLibrary {
  public static final Library ALL = new StandardLibrary().declare();

  private final Map<String, Builtin> functions = new LinkedHashMap<>();
  private final Map<String, Object> constants = new LinkedHashMap<>();

  private StandardLibrary() {}

  private Library declare() {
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
    AnswerHelpers.declare(family("Form helpers"));
    CalendarHelpers.declare(family("Form helpers"));

    // Values
    TypeFunctions.declare(family("Types"));
    FilterFunctions.declare(family("Types"));
    PrintfFunctions.declare(family("Formats"));
    JsonFunctions.declare(family("Formats"));
    DefinitionFunctions.declare(family("Constants and functions"));
    LanguageConstants.declare(family("Constants and functions"));
    DebugFunctions.declare(family("Debugging"));
    return new Library(functions, constants);
  }

  private Family family(String title) {
    return new Family(title, functions, constants);
  }
}
