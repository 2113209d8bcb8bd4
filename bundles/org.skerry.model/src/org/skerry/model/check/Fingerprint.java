package org.skerry.model.check;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.GridFactory;
import org.skerry.model.GridPackage;
import org.skerry.model.Plan;
import org.skerry.model.Scenario;
import org.skerry.model.query.Grids;

/**
 * A digest of all that a plan depends on. Names, notes, positions and the order of elements are
 * left out. So are values at their default, which keeps saved plans fresh when the model gains a
 * field.
 */
public final class Fingerprint {
  private static final Set<EStructuralFeature> COSMETIC =
      Set.of(
          GridPackage.Literals.ELEMENT__NAME,
          GridPackage.Literals.ELEMENT__DESCRIPTION,
          GridPackage.Literals.GRID__ORIGIN,
          GridPackage.Literals.GRID__STUDIES,
          GridPackage.Literals.REGULATOR__NAME,
          GridPackage.Literals.BUS__X,
          GridPackage.Literals.BUS__Y,
          GridPackage.Literals.BUS__MAP_X,
          GridPackage.Literals.BUS__MAP_Y,
          GridPackage.Literals.BUS__BAR_LENGTH,
          GridPackage.Literals.BRANCH__STRAIGHT,
          GridPackage.Literals.BRANCH__BEND_POINTS);

  /** These change the results of studies, but no plan. */
  private static final Set<EStructuralFeature> STUDIED =
      Set.of(
          GridPackage.Literals.LOAD__CUSTOMERS,
          GridPackage.Literals.SOURCE__SUBTRANSIENT_PU,
          GridPackage.Literals.SOURCE__CURRENT_LIMIT_PU,
          GridPackage.Literals.SOURCE__FAILURES_PER_YEAR,
          GridPackage.Literals.SOURCE__REPAIR_HOURS,
          GridPackage.Literals.BRANCH__PROTECTION,
          GridPackage.Literals.BRANCH__FAILURES_PER_YEAR,
          GridPackage.Literals.BRANCH__REPAIR_HOURS);

  private final Set<EStructuralFeature> skipped;
  private final Map<EClass, List<EStructuralFeature>> features = new HashMap<>();

  private Fingerprint(Set<EStructuralFeature> skipped) {
    this.skipped = skipped;
  }

  /** Whether a change of this feature leaves every plan and study as it is. */
  public static boolean ignores(Object feature) {
    return COSMETIC.contains(feature);
  }

  public static boolean isStale(Grid grid, Plan plan) {
    return !of(grid, plan.getScenario()).equals(plan.getFingerprint());
  }

  public static String of(Grid grid, Scenario scenario) {
    return digest(grid, scenario, STUDIED);
  }

  /** Of the network alone, with all that any study reads. */
  public static String forStudies(Grid grid) {
    return digest(grid, GridFactory.eINSTANCE.createScenario(), Set.of());
  }

  private static String digest(Grid grid, Scenario scenario, Set<EStructuralFeature> skipped) {
    List<Element> inputs = new ArrayList<>(Grids.assets(grid));
    inputs.addAll(grid.getProfiles());
    inputs.sort(Comparator.comparing(Element::getId));
    inputs.add(scenario);
    Fingerprint writer = new Fingerprint(skipped);
    MessageDigest digest = sha256();
    digest.update(bits(grid.getFrequencyHz()).getBytes(StandardCharsets.UTF_8));
    for (Element input : inputs) {
      digest.update(writer.describe(input).getBytes(StandardCharsets.UTF_8));
    }
    return HexFormat.of().formatHex(digest.digest(), 0, 16);
  }

  private List<EStructuralFeature> described(EClass type) {
    return type.getEAllStructuralFeatures().stream()
        .filter(
            feature -> !feature.isTransient() && !ignores(feature) && !skipped.contains(feature))
        .toList();
  }

  private String describe(EObject element) {
    StringBuilder text = new StringBuilder("\n").append(element.eClass().getName());
    for (EStructuralFeature feature : features.computeIfAbsent(element.eClass(), this::described)) {
      if (element.eIsSet(feature)) {
        text.append('\0')
            .append(feature.getName())
            .append('=')
            .append(value(element.eGet(feature)));
      }
    }
    return text.toString();
  }

  private String value(Object value) {
    if (value instanceof List<?> list) {
      if (list.size() == 1) {
        return value(Objects.requireNonNull(list.get(0)));
      }
      Stream<String> parts = list.stream().map(part -> value(Objects.requireNonNull(part)));
      boolean byId = !list.isEmpty() && list.get(0) instanceof Element;
      return (byId ? parts.sorted() : parts).collect(Collectors.joining("\1"));
    }
    if (value instanceof Double number) {
      return bits(number);
    }
    if (value instanceof Element element) {
      return element.getId();
    }
    return value instanceof EObject part ? describe(part) + "\2" : value.toString();
  }

  /** Java versions print some doubles differently; their bits are the same. */
  private static String bits(double number) {
    return Long.toHexString(Double.doubleToLongBits(number));
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
