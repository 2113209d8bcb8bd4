package org.skerry.io.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.io.rows.Sheet;

/** What a table is about, with the titles that it goes by and the headers that it understands. */
enum Topic {
  NETWORK("Network", "settings", Headings.NETWORK),
  BUSES("Buses", "bus busses busbars nodes node knoten", Headings.BUSES),
  LINES("Lines", "line branches branch cables edges sections leitungen", Headings.BRANCHES),
  TRANSFORMERS("Transformers", "transformer trafo trafos", Headings.BRANCHES),
  SWITCHES("Switches", "switch ties tielines breakers schalter", Headings.BRANCHES),
  LOADS("Loads", "load demand demands customers consumers lasten", Headings.LOADS),
  SOURCES(
      "Sources",
      "source generators generator generation gen gens der ders supplies supply erzeuger",
      Headings.SOURCES),
  STORAGE("Storage", "storages batteries battery", Headings.SOURCES),
  SOLAR("Solar", "pv", Headings.SOURCES),
  SHUNTS("Shunts", "shunt reactors", Headings.SHUNTS),
  CAPACITORS("Capacitors", "capacitor capacitorbanks", Headings.SHUNTS),
  PROFILES("Profiles", "profile loadprofiles loadprofile shapes loadshapes timeseries", List.of());

  /** A header's heading, its unit as a factor, and whether the header names that unit. */
  record Match(Heading heading, double factor, boolean namesUnit) {}

  private static final Pattern BRACKETS =
      Pattern.compile("(.*?)[(\\[](.*)[)\\]]\\W*", Pattern.DOTALL);

  private final String title;
  private final Set<String> titles;
  private final List<Heading> headings;
  private final Map<String, Match> matches = new HashMap<>();

  Topic(String title, String otherTitles, List<Heading> headings) {
    this.title = title;
    titles = Spelling.words(Spelling.key(title) + " " + otherTitles);
    this.headings = headings;
    for (Heading heading : headings) {
      for (String name : heading.allNames()) {
        heading
            .quantity()
            .factors()
            .forEach(
                (unit, factor) -> {
                  for (String key : List.of(name + unit, name + "in" + unit, unit + name)) {
                    // A lone letter before a name spells too many other words.
                    if (unit.length() > 1 || !key.equals(unit + name)) {
                      matches.putIfAbsent(key, new Match(heading, factor, true));
                    }
                  }
                });
      }
    }
    for (int i = headings.size() - 1; i >= 0; i--) {
      Heading heading = headings.get(i);
      heading.allNames().stream()
          .filter(name -> !name.isEmpty())
          .forEach(name -> matches.put(name, new Match(heading, 1, false)));
    }
  }

  String title() {
    return title;
  }

  List<Heading> headings() {
    return headings;
  }

  /** From a name such as "Loads", "town_loads.csv", "Bus data" or "Profiles 2". */
  static Optional<Topic> titled(String name) {
    List<String> words =
        new ArrayList<>(
            List.of(name.replaceFirst("(?i)\\.(csv|tsv|txt)$", "").split("[^\\p{L}]+")));
    words.replaceAll(Spelling::key);
    words.removeAll(Set.of("", "data", "table", "list", "sheet"));
    if (words.isEmpty()) {
      return Optional.empty();
    }
    return exactly(String.join("", words))
        .or(() -> exactly(words.get(words.size() - 1)))
        .or(() -> exactly(words.get(0)));
  }

  static Optional<Topic> exactly(String key) {
    return Arrays.stream(values()).filter(topic -> topic.titles.contains(key)).findFirst();
  }

  /** A remark in brackets, such as "(yes/no)", is passed over unless it may be a unit. */
  Optional<Match> match(String header) {
    return Optional.ofNullable(matches.get(Spelling.key(header)))
        .or(
            () ->
                beforeBrackets(header)
                    .filter(match -> match.heading().quantity().factors().isEmpty()));
  }

  /** What the header would be without its brackets. */
  Optional<Match> beforeBrackets(String header) {
    Matcher parts = BRACKETS.matcher(header);
    return header.length() < 200 && parts.matches()
        ? Optional.ofNullable(matches.get(Spelling.key(parts.group(1))))
        : Optional.empty();
  }

  /** Whether a row has the columns that such a table cannot do without. */
  boolean isHeader(Sheet.Cells row) {
    if (this == PROFILES) {
      return ProfileTable.isHeader(row);
    }
    Set<String> keys = keys(row);
    if (headings == Headings.BRANCHES) {
      return keys.contains("from") && keys.contains("to");
    }
    return switch (this) {
      case NETWORK -> keys.contains("frequencyHz") || keys.contains("baseMva");
      case BUSES ->
          (keys.contains("id") || keys.contains("name"))
              && 2 * keys.size() > Math.min(3, row.filled());
      default -> keys.contains("bus") && row.filled() > 1;
    };
  }

  private Set<String> keys(Sheet.Cells row) {
    Set<String> keys = new HashSet<>();
    for (int i = 0; i < Math.min(row.texts().size(), 200); i++) {
      String header = row.get(i);
      match(header)
          .or(() -> beforeBrackets(header))
          .ifPresent(match -> keys.add(match.heading().key()));
    }
    return keys;
  }

  /** For a table with no telling title. */
  static Optional<Topic> ofHeader(Sheet.Cells row) {
    if (LINES.isHeader(row)) {
      return Optional.of(LINES);
    }
    if (BUSES.isHeader(row) && BUSES.keys(row).contains("nominalKv")) {
      return Optional.of(BUSES);
    }
    Set<String> asLoads = LOADS.keys(row);
    Set<String> asSources = SOURCES.keys(row);
    boolean onlySourcesFit =
        asSources.contains("gridForming")
            || asSources.contains("capacityKw") && !asLoads.contains("kw");
    if (SOURCES.isHeader(row) && onlySourcesFit) {
      return Optional.of(SOURCES);
    }
    if (LOADS.isHeader(row) && asLoads.contains("kw") && !asSources.contains("type")) {
      return Optional.of(LOADS);
    }
    return ProfileTable.startsWithTime(row) ? Optional.of(PROFILES) : Optional.empty();
  }
}
