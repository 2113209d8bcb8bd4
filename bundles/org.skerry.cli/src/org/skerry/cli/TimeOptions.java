package org.skerry.cli;

import java.util.function.DoubleConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.skerry.model.Scenario;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The flags that say when the outage is, and how uncertain. */
final class TimeOptions {
  private static final double DAY = 24;

  /** Stands for a flag that was not given. */
  private static final double UNSET = -1;

  private static double number(String text, double below, String what) {
    if (!text.matches("(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?")
        || Double.parseDouble(text) >= below) {
      throw new TypeConversionException("'" + text + "' is not " + what);
    }
    return Double.parseDouble(text);
  }

  @NonNullByDefault({})
  static final class HoursConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, 1e6, "a number of hours from 0 to below a million");
    }
  }

  @NonNullByDefault({})
  static final class ShareConverter implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return number(text, 1, "a share from 0 to below 1, such as 0.1 or 0.95");
    }
  }

  @Option(
      names = "--start",
      paramLabel = "HOUR",
      converter = HoursConverter.class,
      description = "When the outage begins, from the start of the profiles. Default: 0.")
  double start = UNSET;

  @Option(
      names = "--hours",
      paramLabel = "H",
      converter = HoursConverter.class,
      description =
          "How long it lasts. Default: one moment at nominal load, or 24 with --start or"
              + " --confidence.")
  double hours = UNSET;

  @Option(
      names = "--confidence",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The chance with which each island must hold, such as 0.95.")
  double confidence = UNSET;

  @Option(
      names = "--load-error",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The load forecast's standard deviation, such as 0.05.")
  double loadError = UNSET;

  @Option(
      names = "--renewable-error",
      paramLabel = "SHARE",
      converter = ShareConverter.class,
      description = "The same for solar and wind.")
  double renewableError = UNSET;

  void applyTo(Scenario scenario) {
    if (scenario.getHours() == 0 && (start != UNSET || confidence > 0)) {
      scenario.setHours(DAY);
    }
    set(start, scenario::setStartHour);
    set(hours, scenario::setHours);
    set(confidence, scenario::setConfidence);
    set(loadError, scenario::setLoadForecastError);
    set(renewableError, scenario::setRenewableForecastError);
  }

  private static void set(double flag, DoubleConsumer setter) {
    if (flag != UNSET) {
      setter.accept(flag);
    }
  }
}
