package org.skerry.io.exchange.cim;

import java.util.List;
import java.util.Map;
import org.skerry.io.Format;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/** CIM 14 to 100, as CGMES 2.4 and 3 profile it: a folder or archive of files, or one file. */
public final class CimFormat implements Format {
  private static final int HEAD_BYTES = 8192;

  /** In a folder or archive of other XML files, asking more would only cost time. */
  private static final int MOST_ASKED = 20;

  @Override
  public String id() {
    return "cgmes";
  }

  @Override
  public String label() {
    return "CIM/CGMES model";
  }

  @Override
  public List<String> extensions() {
    return List.of("xml", "zip", "rdf");
  }

  @Override
  public boolean recognises(Input input) throws FileProblem {
    if (input.entries().isEmpty()) {
      return isCim(input.head());
    }
    Documents documents = new Documents(input, new Report(input.file()));
    for (String entry : documents.entries().stream().limit(MOST_ASKED).toList()) {
      if (documents.open(entry).values().stream().anyMatch(CimFormat::isCim)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isCim(byte[] bytes) {
    return isCim(TextDecoder.decodeStart(bytes, HEAD_BYTES));
  }

  private static boolean isCim(String head) {
    return head.contains("22-rdf-syntax-ns")
        && (head.contains("iec.ch/TC57") || head.contains("cim.ucaiug.io"));
  }

  @Override
  public Grid read(Input input, Report report) throws FileProblem {
    Model model = new Model();
    if (input.entries().isEmpty() && !input.isFolder()) {
      new RdfParser(model, report).parse(input.text());
    }
    Documents documents = new Documents(input, report);
    List<String> entries = documents.entries();
    for (int i = 0; i < entries.size(); i++) {
      report.progress("Reading " + entries.get(i), 0.9 * i / entries.size());
      for (Map.Entry<String, byte[]> document : documents.open(entries.get(i)).entrySet()) {
        Report part = report.in(document.getKey());
        if (isCim(document.getValue())) {
          new RdfParser(model, part).parse(TextDecoder.decode(document.getValue()));
        } else {
          part.warn(0, "it is not CIM, and is left out");
        }
      }
    }
    return new CimImporter(model, report).run();
  }
}
