package org.skerry.io.dss.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Names in OpenDSS's order, which decides what a shortened one means. */
public final class Vocabulary {
  private final List<String> names;
  private final Map<String, Integer> positions = new HashMap<>();

  public Vocabulary(String words) {
    names = List.of(words.split(" "));
    for (int i = 0; i < names.size(); i++) {
      positions.putIfAbsent(names.get(i), i);
    }
    for (int i = 0; i < names.size(); i++) {
      for (int length = 1; length < names.get(i).length(); length++) {
        positions.putIfAbsent(names.get(i).substring(0, length), i);
      }
    }
  }

  /** -1 when no name starts so. */
  public int position(String word) {
    return positions.getOrDefault(word.toLowerCase(Locale.ROOT), -1);
  }

  /** Empty when there is none. */
  public String at(int position) {
    return position >= 0 && position < names.size() ? names.get(position) : "";
  }

  public String complete(String word) {
    return at(position(word));
  }
}
