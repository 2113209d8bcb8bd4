package org.skerry.io.dss.parts;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.skerry.io.Report;
import org.skerry.io.build.Place;
import org.skerry.io.dss.syntax.Argument;
import org.skerry.io.dss.syntax.DataRows;
import org.skerry.io.dss.syntax.Statement;
import org.skerry.io.dss.syntax.Vocabulary;
import org.skerry.model.files.FileProblem;
import org.skerry.model.files.TextDecoder;

/** The numbers of a load shape, from the script or from text or binary files. */
final class NumberFiles {
  private static final Vocabulary OPTIONS = new Vocabulary("file sngfile dblfile column header");

  private NumberFiles() {}

  /** Such as {@code (1 2 3)} or {@code (file=shape.csv col=2 header=yes)}. */
  static double[] array(Argument value, Circuit circuit) throws FileProblem {
    if (!value.text().contains("=")) {
      double[] numbers = value.numbers();
      circuit.countShapeValues(numbers.length, value.place());
      return numbers;
    }
    List<Argument> options = new Statement(value.text(), value.place()).arguments();
    int column = 1;
    boolean header = false;
    for (Argument option : options) {
      switch (OPTIONS.complete(option.name())) {
        case "column" -> column = option.whole(1, 1 << 20);
        case "header" -> header = option.flag();
        default -> {}
      }
    }
    String kind = options.isEmpty() ? "" : OPTIONS.complete(options.get(0).name());
    if (!kind.endsWith("file")) {
      throw value.wrong("numbers or a file");
    }
    Argument file = options.get(0).named(kind);
    return kind.equals("file")
        ? text(file, column - 1, 1, header, circuit)[0]
        : columns(file, 1, circuit)[0];
  }

  /** The argument's name tells the kind of file. */
  static double[][] columns(Argument file, int width, Circuit circuit) throws FileProblem {
    if (file.name().endsWith("csvfile")) {
      return text(file, 0, width, false, circuit);
    }
    ByteBuffer bytes =
        ByteBuffer.wrap(circuit.files.read(circuit.files.require(file), file.place()))
            .order(ByteOrder.LITTLE_ENDIAN);
    boolean single = file.name().equals("sngfile");
    int rows = bytes.remaining() / (single ? Float.BYTES : Double.BYTES) / width;
    circuit.countShapeValues(rows * width, file.place());
    double[][] columns = new double[width][rows];
    for (int i = 0; i < rows * width; i++) {
      columns[i % width][i / width] =
          single ? Double.parseDouble(Float.toString(bytes.getFloat())) : bytes.getDouble();
    }
    return columns;
  }

  private static double[][] text(
      Argument file, int first, int width, boolean header, Circuit circuit) throws FileProblem {
    String path = circuit.files.require(file);
    Report report = file.place().report().in(circuit.files.shortName(path));
    Iterator<String> lines =
        TextDecoder.decode(circuit.files.read(path, file.place())).lines().iterator();
    DoubleStream.Builder[] columns = new DoubleStream.Builder[width];
    Arrays.setAll(columns, column -> DoubleStream.builder());
    for (int line = 1; lines.hasNext(); line++) {
      Place place = new Place(report, line);
      List<Argument> cells = DataRows.cells(lines.next(), place);
      if (cells.isEmpty() || header && line == 1) {
        continue;
      }
      if (cells.size() < first + width) {
        throw place.refuse("the row has no column " + (first + width));
      }
      circuit.countShapeValues(width, place);
      for (int i = 0; i < width; i++) {
        columns[i].add(cells.get(first + i).number());
      }
    }
    return Arrays.stream(columns).map(column -> column.build().toArray()).toArray(double[][]::new);
  }
}
