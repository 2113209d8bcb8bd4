package org.skerry.io.tables;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reduces a header or a word to what matters when it is matched. */
final class Spelling {
  private static final Pattern MARKS = Pattern.compile("[^a-z0-9]+");

  private Spelling() {}

  /** "Länge (Ω/km)" becomes "langeohmperkm". */
  static String key(String text) {
    String plain =
        Normalizer.normalize(
                text.length() > 200 ? text.substring(0, 200) : text, Normalizer.Form.NFKD)
            .toLowerCase(Locale.ROOT);
    plain = plain.replace("ω", "ohm").replace("μ", "u").replace("%", "percent").replace("/", "per");
    return MARKS
        .matcher(plain.replace("°", "deg").replace("φ", "phi").replace("#", "no"))
        .replaceAll("");
  }

  static Set<String> words(String spaced) {
    return Set.copyOf(List.of(spaced.split(" ")));
  }
}
