package org.example.json;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.headway.runtime.Tree;

/** Reads JSON as maps, lists, strings, numbers, booleans and null. */
public final class JsonValues {
  private static final JsonParser PARSER = new JsonParser();

  private JsonValues() {}

  public static Object read(String json) {
    return value(PARSER.parse(json).tree());
  }

  private static Object value(Tree value) {
    Tree node = value.children().get(0);
    return switch (node.rule()) {
      case "object" -> object(node);
      case "array" -> items(node).stream().map(JsonValues::value).toList();
      case "STRING" -> string(node.text());
      case "NUMBER" -> new BigDecimal(node.text());
      default -> node.text().equals("null") ? null : Boolean.valueOf(node.text());
    };
  }

  private static Map<String, Object> object(Tree object) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (Tree member : items(object)) {
      List<Tree> parts = member.children();
      members.put(string(parts.get(0).text()), value(parts.get(2)));
    }
    return members;
  }

  /** The children that are not punctuation. Groups and repetitions add no nodes to a tree. */
  private static List<Tree> items(Tree list) {
    return list.children().stream().filter(child -> !child.isToken()).toList();
  }

  private static String string(String quoted) {
    StringBuilder text = new StringBuilder();
    for (int i = 1; i < quoted.length() - 1; i++) {
      if (quoted.charAt(i) != '\\') {
        text.append(quoted.charAt(i));
      } else if (quoted.charAt(++i) == 'u') {
        text.append((char) Integer.parseInt(quoted, i + 1, i + 5, 16));
        i += 4;
      } else {
        text.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(quoted.charAt(i))));
      }
    }
    return text.toString();
  }
}
