package org.skerry.io.exchange.psse;

import java.util.regex.Pattern;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.io.build.NamedFormat;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

/** PSS/E power flow data, revisions 29 to 35. */
public final class PsseFormat extends NamedFormat {
  /** The case's first record: a change code, the base in MVA and a revision. */
  private static final Pattern FIRST =
      Pattern.compile("\\s*+[01][,\\s]++[\\d.]++[,\\s]*+([23]\\d(?![\\d.])|/\\s*+PSS)");

  public PsseFormat() {
    super("psse", "PSS/E RAW file", "raw");
  }

  @Override
  public boolean recognises(Input input) throws FileProblem {
    String head = input.head();
    return head.lines()
            .filter(line -> !Records.isIgnored(line))
            .findFirst()
            .filter(line -> FIRST.matcher(line).lookingAt())
            .isPresent()
        && head.indexOf('\'') >= 0;
  }

  @Override
  public Grid read(Input input, Report report) throws FileProblem {
    return new RawReader(new Records(report.decode(input.bytes()), report), report).read();
  }
}
