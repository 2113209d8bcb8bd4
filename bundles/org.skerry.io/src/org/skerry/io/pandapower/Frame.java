package org.skerry.io.pandapower;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.skerry.io.text.JsonText;

/** A DataFrame to be written. */
final class Frame {
  private final Map<String, String> types = new LinkedHashMap<>();
  private final List<Integer> index = new ArrayList<>();
  private final List<Map<String, Object>> rows = new ArrayList<>();

  /** Columns hold floats unless marked, as in {@code name:object}. */
  Frame(String columns) {
    for (String column : (columns + " name:object " + NetImporter.NOTES + ":object").split(" ")) {
      String[] parts = column.split(":");
      types.put(parts[0], parts.length > 1 ? parts[1] : "float64");
    }
  }

  /** The row's cells, to be filled in. Those left out are null. */
  Map<String, Object> add(int at) {
    Map<String, Object> row = new HashMap<>();
    index.add(at);
    rows.add(row);
    return row;
  }

  int size() {
    return rows.size();
  }

  void writeTo(JsonGenerator json) throws IOException {
    json.writeStartObject();
    json.writeStringField("_module", "pandas.core.frame");
    json.writeStringField("_class", "DataFrame");
    json.writeStringField("_object", content());
    json.writeStringField("orient", "split");
    json.writeObjectFieldStart("dtype");
    for (Map.Entry<String, String> column : types.entrySet()) {
      json.writeStringField(column.getKey(), column.getValue());
    }
    json.writeEndObject();
    json.writeBooleanField("is_multiindex", false);
    json.writeBooleanField("is_multicolumn", false);
    json.writeEndObject();
  }

  private String content() throws IOException {
    Map<String, Object> split = new LinkedHashMap<>();
    split.put("columns", List.copyOf(types.keySet()));
    split.put("index", index);
    split.put(
        "data",
        rows.stream()
            .map(
                row ->
                    types.keySet().stream()
                        .map(column -> row.getOrDefault(column, Double.NaN))
                        .toList())
            .toList());
    StringWriter text = new StringWriter();
    try (JsonGenerator json = JsonText.generator(text)) {
      JsonText.write(split, json);
    }
    return text.toString();
  }
}
