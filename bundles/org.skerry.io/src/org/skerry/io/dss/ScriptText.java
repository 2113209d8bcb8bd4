package org.skerry.io.dss;

import static org.skerry.model.GridPackage.Literals.ASSET__IN_SERVICE;
import static org.skerry.model.GridPackage.Literals.BRANCH__NORMALLY_OPEN;
import static org.skerry.model.GridPackage.Literals.BRANCH__SWITCHABLE;
import static org.skerry.model.GridPackage.Literals.ELEMENT__NAME;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.skerry.io.build.Notes;
import org.skerry.io.dss.syntax.Statement;
import org.skerry.io.text.Numbers;
import org.skerry.model.Asset;
import org.skerry.model.Branch;
import org.skerry.model.Bus;
import org.skerry.model.Element;
import org.skerry.model.GridFactory;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Ids;

/** The lines of a script being written. Only safe names and plain numbers ever reach a command. */
final class ScriptText {
  private static final int LONGEST_NAME = 60;

  private final StringBuilder text = new StringBuilder();
  private final Ids taken = new Ids(GridFactory.eINSTANCE.createGrid());
  private final Map<Element, String> names = new HashMap<>();

  /** Letters, digits, _ and -, and unique in its class whatever the case. */
  String name(String type, Element element) {
    return names.computeIfAbsent(
        element,
        key -> {
          String id =
              element.getId().startsWith(type + ".")
                  ? element.getId().substring(type.length() + 1)
                  : element.getId();
          String plain =
              Normalizer.normalize(id, Normalizer.Form.NFD)
                  .replaceAll("\\p{M}", "")
                  .replaceAll("[^A-Za-z0-9_-]", "_");
          plain =
              plain.isEmpty() ? "_" : plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
          String wanted = type + "." + plain.toLowerCase(Locale.ROOT);
          return plain + taken.claim(wanted).substring(wanted.length());
        });
  }

  /** Keeps a name that OpenDSS has its own use for. */
  void reserve(String type, String name) {
    taken.claim(type + "." + name);
  }

  String bus(Bus bus) {
    return name("", bus);
  }

  ScriptText line(String start) {
    text.append(text.isEmpty() ? "" : "\n").append(start);
    return this;
  }

  ScriptText create(String type, Element element) {
    return line("New " + type + "." + name(type, element));
  }

  ScriptText word(String property, String word) {
    text.append(' ').append(property).append('=').append(word);
    return this;
  }

  ScriptText number(String property, double value) {
    return word(property, Numbers.text(value));
  }

  ScriptText numbers(String property, double... values) {
    return word(
        property,
        Arrays.stream(values).mapToObj(Numbers::text).collect(Collectors.joining(" ", "[", "]")));
  }

  /** Ends an element's line. OpenDSS has no dead bus, so what stands on one is disabled. */
  void finish(Asset asset, Notes notes) {
    if (!Grids.isWorking(asset)) {
      word("enabled", "no");
      notes.with(ASSET__IN_SERVICE);
      notes.withIf(asset instanceof Branch, BRANCH__NORMALLY_OPEN, BRANCH__SWITCHABLE);
    }
    note(asset, notes);
  }

  void note(Element element, Notes notes) {
    notes.withIf(
        !element.getName().equals(element instanceof Bus ? "" : names.get(element)), ELEMENT__NAME);
    text.append(element instanceof Bus ? "\n" : " ").append(Statement.NOTE).append(notes);
  }

  @Override
  public String toString() {
    return text + "\n";
  }
}
