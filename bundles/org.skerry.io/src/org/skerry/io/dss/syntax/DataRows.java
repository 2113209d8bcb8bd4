package org.skerry.io.dss.syntax;

import java.util.List;
import org.skerry.io.build.Place;

/** The rows of the data files beside a script: coordinates and load shapes. */
public final class DataRows {
  private DataRows() {}

  /** Split by commas or blanks; or, as a spreadsheet may save them, by semicolons. */
  public static List<Argument> cells(String line, Place place) {
    String plain = line.indexOf(';') < 0 ? line : line.replace(',', '.').replace(';', ' ');
    return new Statement(plain, place).arguments();
  }
}
