package org.skerry.io.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.io.rows.Table;
import org.skerry.model.files.FileProblem;

/** Gives a table's columns the keys of their headings. */
final class HeaderRow {
  private HeaderRow() {}

  static void name(Table table, Topic topic, Place place) throws FileProblem {
    Map<String, String> taken = new HashMap<>();
    for (int i = 0; i < table.headers().size(); i++) {
      String header = table.headers().get(i);
      Optional<Topic.Match> found =
          topic.match(header).map(match -> disambiguate(match, header, table, topic));
      if (found.isEmpty()) {
        skip(header, topic, place);
        continue;
      }
      Topic.Match match = found.get();
      Heading heading = match.heading();
      if (taken.containsKey(heading.key())) {
        throw place.refuse(
            "the columns "
                + Report.quote(taken.getOrDefault(heading.key(), ""))
                + " and "
                + Report.quote(header)
                + " both give '"
                + heading.title()
                + "'; rename one");
      }
      taken.put(heading.key(), header);
      table.name(heading.key(), new Table.Column(i, header, match.factor(), heading.quantity()));
      if (!match.namesUnit()
          && heading.quantity().isOftenScaled()
          && hasBareNumber(table, heading)) {
        place.warn(
            "the column "
                + Report.quote(header)
                + " names no unit; it is taken as '"
                + heading.header()
                + "'");
      }
    }
  }

  private static boolean hasBareNumber(Table table, Heading heading) {
    return table.rows().stream()
        .map(row -> row.text(heading.key()))
        .anyMatch(text -> !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1)));
  }

  /** Beside "Id", a column "Load" or "Line" holds names; beside "Load (kW)", "Load" does too. */
  private static Topic.Match disambiguate(
      Topic.Match match, String header, Table table, Topic topic) {
    boolean namesTheRow =
        !match.namesUnit() && Topic.exactly(Spelling.key(header)).equals(Optional.of(topic));
    boolean contested =
        table.headers().stream()
            .filter(other -> !other.equals(header))
            .anyMatch(
                other ->
                    topic
                        .match(other)
                        .filter(rival -> rival.heading() == match.heading())
                        .isPresent());
    if (!namesTheRow || !contested) {
      return match;
    }
    boolean hasId =
        table.headers().stream()
            .anyMatch(
                other ->
                    !other.equals(header)
                        && topic
                            .match(other)
                            .filter(rival -> rival.heading().key().equals("id"))
                            .isPresent());
    return topic.match(hasId ? "name" : "id").orElse(match);
  }

  private static void skip(String header, Topic topic, Place place) throws FileProblem {
    Optional<Topic.Match> bare = topic.beforeBrackets(header);
    if (bare.isPresent()) {
      throw place.refuse(
          "the unit of the column "
              + Report.quote(header)
              + " is not known; write it as in '"
              + bare.get().heading().header()
              + "'");
    }
    if (!header.isEmpty()) {
      place.warn("the column " + Report.quote(header) + " is not read");
    }
  }
}
