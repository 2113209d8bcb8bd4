package org.skerry.io.exchange.cim;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.skerry.model.files.FileProblem;

/** The objects of all files, merged by id, in the order in which they are first met. */
final class Model {
  private final Map<String, Resource> resources = new LinkedHashMap<>();
  private final Set<String> present = new HashSet<>();
  private final Set<String> needed = new HashSet<>();
  private Units units = Units.CGMES;

  /** {@code _x}, {@code #_x} and {@code urn:uuid:x} all name x. */
  static String id(String reference) {
    String id = reference.substring(reference.lastIndexOf('#') + 1).strip();
    return id.startsWith("urn:uuid:")
        ? id.substring("urn:uuid:".length())
        : id.startsWith("_") ? id.substring(1) : id;
  }

  Resource get(String id) {
    return resources.computeIfAbsent(id, Resource::new);
  }

  void addFile(String id) {
    present.add(id);
  }

  void addDependency(String id) {
    needed.add(id);
  }

  boolean hasHeader() {
    return !present.isEmpty();
  }

  /** Once all files are read. From then on every number is in the units of CGMES. */
  void settleUnits() throws FileProblem {
    units = Units.of(this);
    resources.values().forEach(resource -> resource.units = units);
  }

  boolean isDistribution() {
    return units == Units.BASE;
  }

  /** A header names a file that is not here, which is mostly the boundary's. */
  boolean lacksFiles() {
    return !present.containsAll(needed);
  }

  List<Resource> all(String type) {
    return resources.values().stream().filter(resource -> resource.type().equals(type)).toList();
  }

  /** What a property points to, known or not. */
  Optional<Resource> target(Resource from, String name) {
    return from.value(name)
        .filter(Resource.Value::isReference)
        .map(value -> resources.get(value.text()));
  }

  /** The known object at the end of a chain of properties. */
  Optional<Resource> follow(Resource from, String... names) {
    Optional<Resource> at = Optional.of(from);
    for (String name : names) {
      at = at.flatMap(resource -> target(resource, name)).filter(Resource::isKnown);
    }
    return at;
  }
}
