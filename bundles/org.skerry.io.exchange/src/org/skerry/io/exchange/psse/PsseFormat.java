package org.skerry.io.exchange.psse;

import java.util.List;
import java.util.regex.Pattern;
import org.skerry.io.Format;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;

/** PSS/E power flow data, revisions 31 to 35. */
public final class PsseFormat implements Format {
  /** The case's first record: a change code, the base in MVA and a revision. */
  private static final Pattern FIRST =
      Pattern.compile("\\s*+[01][,\\s]++[\\d.]++[,\\s]++[23]\\d(?![\\d.])");

  @Override
  public String id() {
    return "psse";
  }

  @Override
  public String label() {
    return "PSS/E RAW file";
  }

  @Override
  public List<String> extensions() {
    return List.of("raw");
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
    return new RawReader(new Records(input.text(), report), report).read();
  }
}
