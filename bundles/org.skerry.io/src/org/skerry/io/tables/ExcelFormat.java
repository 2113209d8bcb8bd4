package org.skerry.io.tables;

import java.util.Arrays;
import java.util.List;
import org.skerry.io.Input;
import org.skerry.io.Output;
import org.skerry.io.Report;
import org.skerry.io.excel.WorkbookReader;
import org.skerry.io.excel.WorkbookWriter;
import org.skerry.io.rows.Sheet;
import org.skerry.model.files.FileProblem;

/** Tables as the sheets of an Excel workbook. */
public final class ExcelFormat extends TableFormat {
  private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

  public ExcelFormat() {
    super("excel", "Excel workbook", "xlsx");
  }

  @Override
  public boolean recognises(Input input) throws FileProblem {
    return input.entries().contains(WorkbookReader.WORKBOOK) || isOtherSpreadsheet(input);
  }

  private static boolean isOtherSpreadsheet(Input input) throws FileProblem {
    return input.entries().contains("xl/workbook.bin")
        || input.entries().containsAll(List.of("content.xml", "mimetype"))
        || !input.isFolder()
            && Arrays.equals(Arrays.copyOf(input.bytes(), COMPOUND_FILE.length), COMPOUND_FILE);
  }

  @Override
  List<Sheet> sheets(Input input, Report report) throws FileProblem {
    if (isOtherSpreadsheet(input)) {
      throw report.refuse(
          "it is an .xls, .xlsb or .ods file, or has a password; save it as a plain .xlsx");
    }
    if (!recognises(input)) {
      throw report.refuse("it is not an Excel workbook");
    }
    return new WorkbookReader(input, report).sheets();
  }

  @Override
  void write(List<Page> pages, boolean withAdvice, Output output, Report report)
      throws FileProblem {
    WorkbookWriter workbook = new WorkbookWriter(report);
    for (Page page : pages) {
      workbook.add(page.title(), page.rows());
    }
    if (withAdvice) {
      workbook.add("Read me", ADVICE.stream().map(line -> List.<Object>of(line)).toList());
    }
    output.write(workbook::writeTo);
  }
}
