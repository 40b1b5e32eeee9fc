package dev.formacro.document;

import dev.formacro.diagnostic.Diagnostic;
import dev.formacro.diagnostic.Source;
import dev.formacro.diagnostic.Span;
import dev.formacro.files.HeapShare;
import dev.formacro.json.JsonException;
import dev.formacro.json.JsonReader;
import dev.formacro.limit.meter.FormBudget;
import dev.formacro.value.Bytes;
import dev.formacro.value.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Builds items from the YAML parser's events, so no tag can make an object of any class. */
final class YamlDocument {
  private static final int MAX_DEPTH = 100;

  /** What aliases may add to a document, in characters. */
  private static final long MAX_REPEATED = 2_000_000;

  private static final int ITEM_WEIGHT = 16;

  private static final String TEXT_TAG = "tag:yaml.org,2002:str";

  /** An item with its size and height once all aliases in it are written out. */
  private record Anchored(Item item, long weight, int height) {}

  private final Source source;
  private final String text;
  private final FormBudget budget;
  private final HeapShare share;
  private final Iterator<Event> events;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long weight;
  private long repeated;
  private int deepest;

  /** The parser counts code points. These are one recent position, in them and in chars. */
  private int codePoints;

  private int chars;

  private YamlDocument(String text, FormBudget budget, HeapShare share) {
    this.share = share;
    this.budget = budget;
    this.source = new Source(text);
    this.text = text;
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    this.events = new ParserImpl(settings, new StreamReader(settings, text));
  }

  static Item read(String text, FormBudget budget, HeapShare share) {
    budget.pay((long) DocumentPrices.CHARACTER * text.length(), FormBudget.Place.startOf(text));
    share.spend((long) DocumentPrices.CHARACTER * text.length());
    YamlDocument document = new YamlDocument(text, budget, share);
    try {
      return document.root();
    } catch (MarkedYamlEngineException e) {
      throw document.malformed(e);
    } catch (ReaderException e) {
      String character = "U+" + Integer.toHexString(0x10000 | e.getCodePoint()).substring(1);
      int at = Math.max(0, text.indexOf(e.getCodePoint()));
      throw document.fault(at, "YAML does not allow the character " + character, "remove it");
    } catch (YamlEngineException | IllegalArgumentException e) {
      throw document.fault(document.chars, "this is not valid YAML: " + e.getMessage(), null);
    }
  }

  private Item root() {
    Item root = new Item.Scalar(source, Span.NONE, Item.Style.PLAIN, "", null);
    while (events.hasNext()) {
      if (events.next() instanceof NodeEvent start) {
        Item item = item(start, 1);
        if (isEmpty(root)) {
          root = item;
        } else if (!isEmpty(item)) {
          throw fault(item.span().start(), "a second document starts here", "keep one to a file");
        }
      }
    }
    return root;
  }

  private static boolean isEmpty(Item item) {
    return item instanceof Item.Scalar scalar && scalar.value() == null;
  }

  private Item item(NodeEvent event, int depth) {
    int start = offset(event.getStartMark());
    budget.pay(
        DocumentPrices.ITEM,
        (code, message) -> Diagnostic.error(code, message, source, new Span(start, start)));
    share.spend(DocumentPrices.ITEM);
    if (event instanceof AliasEvent alias) {
      return repeat(alias.getAlias().getValue(), start, depth);
    }
    long weightBefore = weight;
    int deepestBefore = deepest;
    deepest = 0;
    reach(depth, start);
    weight += ITEM_WEIGHT;
    Item item =
        event instanceof ScalarEvent scalar
            ? scalar(scalar, start)
            : collection((CollectionStartEvent) event, start, depth);
    Anchored anchored = new Anchored(item, weight - weightBefore, deepest - depth);
    event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), anchored));
    deepest = Math.max(deepest, deepestBefore);
    return item;
  }

  private Item repeat(String name, int start, int depth) {
    Anchored anchored = anchors.get(name);
    if (anchored == null) {
      throw fault(
          start,
          "no complete value before this has the anchor &" + Spelling.clip(name),
          "put text that starts with * in quotes");
    }
    weight += anchored.weight;
    repeated += anchored.weight;
    if (repeated > MAX_REPEATED) {
      throw fault(start, "aliases repeat more than " + MAX_REPEATED + " characters", null);
    }
    reach(depth + anchored.height, start);
    return anchored.item;
  }

  private void reach(int depth, int start) {
    if (depth > MAX_DEPTH) {
      throw fault(start, "the values nest more than " + MAX_DEPTH + " deep", null);
    }
    deepest = Math.max(deepest, depth);
  }

  private Item collection(CollectionStartEvent event, int start, int depth) {
    refuseTag(event.getTag(), start);
    boolean isMapping = event.getEventId() == Event.ID.MappingStart;
    List<Item> items = new ArrayList<>();
    Map<String, Item.Entry> entries = new LinkedHashMap<>();
    Event next = events.next();
    for (; next instanceof NodeEvent member; next = events.next()) {
      Item item = item(member, depth + 1);
      if (isMapping) {
        Item.Scalar key = key(item, entries);
        entries.put(key.text(), new Item.Entry(key, item((NodeEvent) events.next(), depth + 1)));
      } else {
        items.add(item);
      }
    }
    int end = offset(next.getEndMark());
    Span span = new Span(afterProperties(start, isMapping && !event.isFlow() ? start : end), end);
    return isMapping
        ? new Item.Mapping(source, span, entries)
        : new Item.Sequence(source, span, items);
  }

  private Item.Scalar key(Item item, Map<String, Item.Entry> earlier) {
    int start = item.span().start();
    if (!(item instanceof Item.Scalar key)) {
      throw fault(start, "a key must be text", "put text with brackets or braces in quotes");
    } else if (earlier.containsKey(key.text())) {
      throw fault(start, "the key " + Spelling.clip(key.text()) + " occurs twice", "remove one");
    } else if (key.style() == Item.Style.PLAIN && key.text().equals("<<")) {
      throw fault(start, "YAML 1.2 has no merge key", "write the keys out");
    }
    return key;
  }

  private Item.Scalar scalar(ScalarEvent event, int start) {
    refuseTag(event.getTag().filter(tag -> !tag.equals(TEXT_TAG)), start);
    Item.Style style =
        switch (event.getScalarStyle()) {
          case SINGLE_QUOTED -> Item.Style.SINGLE_QUOTED;
          case DOUBLE_QUOTED -> Item.Style.DOUBLE_QUOTED;
          case LITERAL, FOLDED -> Item.Style.BLOCK;
          case PLAIN, JSON_SCALAR_STYLE -> Item.Style.PLAIN;
        };
    String letters = event.getValue();
    weight += letters.length();
    int end = offset(event.getEndMark());
    Object value = style == Item.Style.PLAIN && event.getTag().isEmpty() ? typed(letters) : letters;
    return new Item.Scalar(
        source, new Span(afterProperties(start, end), end), style, letters, value);
  }

  private static @Nullable Object typed(String plain) {
    return switch (plain) {
      case "", "~", "null", "Null", "NULL" -> null;
      case "true", "True", "TRUE" -> true;
      case "false", "False", "FALSE" -> false;
      default -> plain.charAt(0) == '-' || Bytes.isDigit(plain.charAt(0)) ? number(plain) : plain;
    };
  }

  private static @Nullable Object number(String plain) {
    try {
      return JsonReader.read(plain);
    } catch (JsonException notANumber) {
      return plain;
    }
  }

  private void refuseTag(Optional<String> tag, int start) {
    if (tag.isPresent()) {
      throw fault(start, "YAML tags are not supported", "put text that starts with ! in quotes");
    }
  }

  /** Passes an anchor and a tag, with the space and comments after them. */
  private int afterProperties(int start, int end) {
    int at = start;
    while (at < end && "&!#".indexOf(text.charAt(at)) >= 0) {
      String stops = text.charAt(at) == '#' ? "\r\n" : " \t\r\n";
      while (at < end && stops.indexOf(text.charAt(at)) < 0) {
        at++;
      }
      while (at < end && ScalarOffsets.isSpace(text.charAt(at))) {
        at++;
      }
    }
    return at;
  }

  private int offset(Optional<Mark> mark) {
    int index = mark.map(Mark::getIndex).orElse(codePoints);
    chars = text.offsetByCodePoints(chars, index - codePoints);
    codePoints = index;
    return chars;
  }

  private DocumentException malformed(MarkedYamlEngineException e) {
    int at = offset(e.getProblemMark());
    Span line = source.lineSpan(source.line(at));
    String written = text.substring(line.start(), line.end());
    int noBreak = text.lastIndexOf('\u00a0', line.end());
    String advice = null;
    if (written.substring(0, written.length() - written.stripLeading().length()).contains("\t")) {
      advice = "indent with spaces, not tabs";
    } else if (written.startsWith("```")) {
      advice = "remove the Markdown fence";
    } else if (noBreak >= 0 && source.line(noBreak) >= source.line(at) - 1) {
      advice = "replace the no-break space on line " + source.line(noBreak) + " with a plain one";
    } else if (written.contains("$")) {
      advice = "write a macro as a block: a | after the colon, and the code indented below it";
    }
    String context =
        e.getContext() == null || e.getContext().isEmpty() ? "" : e.getContext() + ", ";
    return fault(at, "this is not valid YAML: " + context + e.getProblem().strip(), advice);
  }

  private DocumentException fault(int at, String message, @Nullable String suggestion) {
    return new DocumentException(
        Diagnostic.error("yaml", message, source, new Span(at, at)).withSuggestion(suggestion));
  }
}
