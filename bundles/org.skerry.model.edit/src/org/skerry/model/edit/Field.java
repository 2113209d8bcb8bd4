package org.skerry.model.edit;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.skerry.model.Element;
import org.skerry.model.Grid;
import org.skerry.model.GridPackage;
import org.skerry.model.check.IntegrityRule;
import org.skerry.model.check.RangeRule;
import org.skerry.model.query.Grids;
import org.skerry.model.query.Words;

/** An attribute as a planner sees and types it. */
public record Field(EAttribute attribute, String category, String name, String unit) {
  private static final Pattern NUMBER =
      Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?)\\s*(\\S*)");
  private static final Pattern THOUSANDS_OR_DECIMALS = Pattern.compile("[-+]?[1-9]\\d{0,2},\\d{3}");

  public String label() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** The values to choose from; none when the value is typed. */
  public List<String> choices() {
    if (attribute.getEType() instanceof EEnum kinds) {
      return kinds.getELiterals().stream().map(EEnumLiteral::getLiteral).toList();
    }
    return isOf(boolean.class) ? List.of("yes", "no") : List.of();
  }

  public boolean isNumber() {
    return isOf(double.class) || isOf(int.class);
  }

  public boolean isFlag() {
    return isOf(boolean.class);
  }

  public String format(EObject object) {
    Object value = object.eGet(attribute);
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return value instanceof Double number ? Words.exact(number) : String.valueOf(value);
  }

  /**
   * The value that the text stands for. The exception's message tells the planner what is wrong.
   */
  public Object parse(EObject object, String typed) {
    String text = IntegrityRule.storable(typed).strip();
    if (!choices().isEmpty()) {
      return choice(text.toLowerCase(Locale.ROOT));
    }
    if (attribute == GridPackage.Literals.ELEMENT__ID) {
      checkId(object, text);
    }
    if (isOf(String.class)) {
      return text;
    }
    double number = number(text);
    RangeRule.objection(attribute, number)
        .ifPresent(
            why -> {
              throw refusal(why);
            });
    if (isOf(int.class) && number != (int) number) {
      throw refusal("must be a whole number");
    }
    return isOf(int.class) ? (Object) (int) number : (Object) number;
  }

  /** Spreadsheets write true and false, or 1 and 0, for yes and no. */
  private Object choice(String typed) {
    String text =
        switch (typed) {
          case "true", "1" -> "yes";
          case "false", "0" -> "no";
          default -> typed;
        };
    if (!choices().contains(text)) {
      throw refusal("must be one of " + String.join(", ", choices()));
    }
    return attribute.getEType() instanceof EEnum kinds
        ? kinds.getEEnumLiteralByLiteral(text).getInstance()
        : (Object) text.equals("yes");
  }

  private void checkId(EObject object, String id) {
    if (id.equals(((Element) object).getId())) {
      return;
    }
    if (id.isEmpty()) {
      throw refusal("cannot be empty");
    }
    if (EcoreUtil.getRootContainer(object) instanceof Grid grid) {
      Grids.find(grid, id)
          .filter(other -> other != object)
          .ifPresent(
              other -> {
                throw refusal("is taken by " + Words.describe(other));
              });
    }
  }

  /** Takes a decimal comma, the field's unit, and mega or nothing for kilo: "1,5 MW", "400 V". */
  private double number(String text) {
    Matcher parts = NUMBER.matcher(text.replace('\u2212', '-'));
    if (!parts.matches()) {
      throw refusal("must be a number");
    }
    if (THOUSANDS_OR_DECIMALS.matcher(parts.group(1)).matches()) {
      throw refusal(
          "is ambiguous: write "
              + parts.group(1).replace(",", "")
              + " or "
              + parts.group(1).replace(',', '.'));
    }
    BigDecimal number = new BigDecimal(parts.group(1).replace(',', '.'));
    String given = parts.group(2);
    if (unit.startsWith("k")
        && given.equalsIgnoreCase("M" + unit.substring(1))
        && !unit.equals("km")) {
      return number.movePointRight(3).doubleValue();
    }
    if (unit.startsWith("k") && given.equalsIgnoreCase(unit.substring(1))) {
      return number.movePointLeft(3).doubleValue();
    }
    if (!given.isEmpty() && !given.equalsIgnoreCase(unit)) {
      throw refusal(unit.isEmpty() ? "must be a number" : "must be a number in " + unit);
    }
    return number.doubleValue();
  }

  private boolean isOf(Class<?> type) {
    return attribute.getEType().getInstanceClass() == type;
  }

  private IllegalArgumentException refusal(String why) {
    return new IllegalArgumentException(name + " " + why + ".");
  }
}
