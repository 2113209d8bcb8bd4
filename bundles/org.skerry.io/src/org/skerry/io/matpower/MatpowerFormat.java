package org.skerry.io.matpower;

import org.skerry.io.Format;
import org.skerry.io.Report;
import org.skerry.io.matlab.ScriptError;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/** Evaluates a case file, with the unit conversions after its tables, and builds the network. */
public final class MatpowerFormat implements Format {
  @Override
  public String id() {
    return "matpower";
  }

  @Override
  public String label() {
    return "MATPOWER case";
  }

  @Override
  public String extension() {
    return "m";
  }

  @Override
  public Grid read(byte[] bytes, Report report) throws FileProblem {
    try {
      return new CaseImporter(new CaseData(TextDecoder.decode(bytes), report), report).run();
    } catch (ScriptError e) {
      throw report.refuse(e.line(), String.valueOf(e.getMessage()));
    }
  }
}
