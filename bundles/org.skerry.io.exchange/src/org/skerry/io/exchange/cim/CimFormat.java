package org.skerry.io.exchange.cim;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.skerry.io.Input;
import org.skerry.io.Report;
import org.skerry.io.build.NamedFormat;
import org.skerry.model.Grid;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/** CIM 14 to 100, as CGMES 2.4 and 3 profile it: a folder or archive of files, or one file. */
public final class CimFormat extends NamedFormat {
  private static final int HEAD_BYTES = 8192;
  private static final Pattern CODE_PAGE =
      Pattern.compile("(?i)<\\?xml[^>]*encoding\\s*=\\s*['\"](?!utf|ucs|unicode)([a-z][\\w.-]*)");

  /** In a folder or archive of other XML files, asking more would only cost time. */
  private static final int MOST_ASKED = 20;

  public CimFormat() {
    super("cgmes", "CIM/CGMES model", "xml", "zip", "rdf");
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

  /** A legacy code page cannot be told from the bytes, so there the declaration is believed. */
  private static String text(byte[] bytes) {
    Matcher declared =
        CODE_PAGE.matcher(
            new String(bytes, 0, Math.min(bytes.length, HEAD_BYTES), StandardCharsets.ISO_8859_1));
    return declared.lookingAt() && Charset.isSupported(declared.group(1))
        ? new String(bytes, Charset.forName(declared.group(1)))
        : TextDecoder.decode(bytes);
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
      new RdfParser(model, report).parse(text(input.bytes()));
    }
    Documents documents = new Documents(input, report);
    List<String> entries = documents.entries();
    for (int i = 0; i < entries.size(); i++) {
      report.progress("Reading " + entries.get(i), 0.9 * i / entries.size());
      for (Map.Entry<String, byte[]> document : documents.open(entries.get(i)).entrySet()) {
        Report part = report.in(document.getKey());
        if (isCim(document.getValue())) {
          new RdfParser(model, part).parse(text(document.getValue()));
        } else {
          part.warn(0, "it is not CIM, and is left out");
        }
      }
    }
    return new CimImporter(model, report).run();
  }
}
