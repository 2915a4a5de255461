package dev.stablematching.io.internal.source;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.CollectionEndEvent;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.MappingStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.Parser;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.StreamReader;

/**
 * Makes YAML parsers that expand aliases and merge keys. Jackson's own loses an alias that stands
 * inside an anchor, and sets no limit on the whole.
 */
public final class YamlAliases extends YAMLFactory {
  private static final long serialVersionUID = 1;
  private static final int MAX_ITEMS = 20_000_000;

  /** An event, or the parts of an anchor, which are shared and so never copied. */
  private static final class Node {
    final @Nullable Event event;
    final List<Node> parts;
    long items;
    int depth;

    Node(@Nullable Event event) {
      this.event = event;
      parts = event == null ? new ArrayList<>() : List.of();
      items = event == null ? 0 : 1;
    }

    void add(Node part) {
      parts.add(part);
      items += part.items;
    }
  }

  /** Remembers what stands under each anchor. */
  private final class Anchors {
    private final Map<String, Node> closed = new HashMap<>();
    private final Deque<Map.Entry<String, Node>> open = new ArrayDeque<>();
    private int depth;

    /** Returns what the file's next event stands for. */
    Node take(Event event) {
      String anchor = event instanceof NodeEvent named ? named.getAnchor() : null;
      Node node = event instanceof AliasEvent ? closed.get(anchor) : new Node(event);
      if (node == null) {
        throw source
            .at(event.getStartMark().getLine() + 1)
            .fault(
                "not valid YAML: the alias *%s has no whole anchor before it",
                String.valueOf(anchor));
      }
      if (anchor != null && !(event instanceof AliasEvent)) {
        open.push(Map.entry(anchor, new Node(null)));
        open.element().getValue().depth = depth;
      }
      depth += nesting(event);
      Node part = node;
      while (!open.isEmpty()) {
        open.element().getValue().add(part);
        if (open.element().getValue().depth < depth) {
          break;
        }
        part = open.element().getValue();
        closed.put(open.pop().getKey(), part);
      }
      return node;
    }
  }

  private final transient Source source;

  public YamlAliases(Source source) {
    super(YAMLFactory.builder().loaderOptions(options()));
    this.source = source;
  }

  private static LoaderOptions options() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Source.MAX_BYTES);
    return options;
  }

  private static int nesting(Event event) {
    return event instanceof CollectionStartEvent ? 1 : event instanceof CollectionEndEvent ? -1 : 0;
  }

  /** Adds up what all aliases stand for, in a pass of its own that expands none. */
  private void requireSmallExpansion() throws IOException {
    try (Reader reader = source.open()) {
      Parser parser = new ParserImpl(new StreamReader(reader), options());
      Anchors anchors = new Anchors();
      long items = 0;
      while (!parser.checkEvent(Event.ID.StreamEnd)) {
        Event event = parser.getEvent();
        long size = anchors.take(event).items;
        items += event instanceof AliasEvent ? size : 0;
        if (items > MAX_ITEMS) {
          throw source
              .at(event.getStartMark().getLine() + 1)
              .fault(
                  "the aliases expand past the limit of 20 million items; shorten the lists that they repeat");
        }
        if (anchors.depth > JsonTokens.MAX_DEPTH) {
          throw source.fault("the nesting depth is past the limit of %d", JsonTokens.MAX_DEPTH);
        }
      }
    }
  }

  @Override
  protected YAMLParser _createParser(Reader reader, IOContext context) {
    return new YAMLParser(
        context, _parserFeatures, _yamlParserFeatures, options(), _objectCodec, reader) {
      private final Anchors anchors = new Anchors();
      private final Deque<Iterator<Node>> replaying = new ArrayDeque<>();

      /** The depths of the maps that are being merged, whose ends are to be left out. */
      private final Deque<Integer> merging = new ArrayDeque<>();

      private int depth;
      private boolean measured;

      @Override
      protected @Nullable Event getEvent() throws IOException {
        while (true) {
          Event event = expanded();
          if (event instanceof ScalarEvent key && key.getValue().equals("<<")) {
            if (!(expanded() instanceof MappingStartEvent)) {
              throw source
                  .at(key.getStartMark().getLine() + 1)
                  .fault("not valid YAML: << must be followed by one map, or its alias");
            }
            streamReadConstraints().validateNestingDepth(depth);
            merging.push(depth);
          } else if (!merging.isEmpty() && merging.element() > depth) {
            merging.pop();
          } else {
            return event;
          }
        }
      }

      private @Nullable Event expanded() throws IOException {
        while (true) {
          while (!replaying.isEmpty() && !replaying.element().hasNext()) {
            replaying.pop();
          }
          Node node = replaying.isEmpty() ? fromFile() : replaying.element().next();
          if (node == null) {
            return null;
          }
          if (node.event != null) {
            depth += nesting(node.event);
            return node.event;
          }
          replaying.push(node.parts.iterator());
        }
      }

      private @Nullable Node fromFile() throws IOException {
        Event event = super.getEvent();
        if (event instanceof AliasEvent && !measured) {
          measured = true;
          requireSmallExpansion();
        }
        return event == null ? null : anchors.take(event);
      }
    };
  }
}
