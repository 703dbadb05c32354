package org.nmtsp.ablation.spec;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.Reader;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.nmtsp.api.InputException;
import org.nmtsp.api.PluginException;
import org.nmtsp.api.spi.Source;
import org.nmtsp.core.io.Sources;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/**
 * A node of a YAML file that knows its line, so that each mistake can name it. Scalars stay text.
 */
record Yaml(String file, Node node) {
  static Yaml read(Source source) {
    try (Reader in = Sources.text(source)) {
      return new Yaml(
          source.name(),
          new Compose(LoadSettings.builder().build())
              .composeReader(in)
              .orElseThrow(() -> new InputException(source.name() + ": the spec is empty")));
    } catch (MarkedYamlEngineException e) {
      throw InputException.at(
          source.name(),
          e.getProblemMark().map(mark -> mark.getLine() + 1).orElse(1),
          "not valid YAML: " + e.getProblem());
    } catch (YamlEngineException | StackOverflowError e) {
      throw new InputException(
          source.name()
              + ": not valid YAML: "
              + Objects.requireNonNullElse(e.getMessage(), "it nests too deeply"),
          e);
    } catch (IOException e) {
      throw Sources.unreadable(source.name(), e);
    }
  }

  InputException error(String cause) {
    return InputException.at(
        file, node.getStartMark().map(mark -> mark.getLine() + 1).orElse(1), cause);
  }

  /** Does some work with this value, and names its line if that fails. */
  <T> T blame(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | PluginException e) {
      throw String.valueOf(e.getMessage()).startsWith(file + ":")
          ? e
          : error(String.valueOf(e.getMessage()));
    }
  }

  boolean isMapping() {
    return node instanceof MappingNode;
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isEmpty()) {
      return scalar.getValue();
    }
    throw error("expected a single value");
  }

  Path path(Path folder) {
    try {
      return folder.resolve(text());
    } catch (java.nio.file.InvalidPathException e) {
      throw error("this is no path: " + e.getReason());
    }
  }

  long whole(long least, long most) {
    Long value = Longs.tryParse(text());
    if (value == null || value < least || value > most) {
      throw error(
          "expected a whole number"
              + (least == Long.MIN_VALUE ? "" : " from " + least + " to " + most)
              + ", not '"
              + text()
              + "'");
    }
    return value;
  }

  boolean truth() {
    return switch (text()) {
      case "true" -> true;
      case "false" -> false;
      default -> throw error("expected true or false, not '" + text() + "'");
    };
  }

  BigDecimal positive() {
    BigDecimal value = blame(() -> Axes.number(text()));
    if (value.signum() <= 0) {
      throw error("expected a number above 0, not '" + text() + "'");
    }
    return value;
  }

  /** The items of a list. A lone value is a list of one. */
  List<Yaml> items() {
    if (!(node instanceof SequenceNode sequence)) {
      return List.of(this);
    }
    return sequence.getValue().stream().map(item -> new Yaml(file, item)).toList();
  }

  List<Yaml> someItems() {
    if (items().isEmpty()) {
      throw error("the list is empty");
    }
    return items();
  }

  /** The fields of a mapping. If some keys are given, no other may appear. */
  Map<String, Yaml> fields(Collection<String> keys) {
    if (!(node instanceof MappingNode mapping)) {
      throw error(
          "expected keys with values"
              + (keys.isEmpty() ? "" : ", from: " + String.join(", ", keys)));
    }
    Map<String, Yaml> fields = new LinkedHashMap<>();
    for (NodeTuple field : mapping.getValue()) {
      Yaml key = new Yaml(file, field.getKeyNode());
      if (!keys.isEmpty() && !keys.contains(key.text())) {
        throw key.error(
            "unknown key '" + key.text() + "'; the valid ones are: " + String.join(", ", keys));
      }
      if (fields.put(key.text(), new Yaml(file, field.getValueNode())) != null) {
        throw key.error("the key '" + key.text() + "' appears twice");
      }
    }
    return fields;
  }
}
