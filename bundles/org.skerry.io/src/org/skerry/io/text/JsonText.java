package org.skerry.io.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/** Writes maps, lists and plain values as JSON, in ASCII. NaN is null. */
public final class JsonText {
  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

  /** Writes what is neither a map nor a list. */
  public interface Leaves {
    void write(@Nullable Object value, JsonGenerator json) throws IOException;
  }

  private JsonText() {}

  public static JsonGenerator generator(Writer out) throws IOException {
    return FACTORY.createGenerator(out);
  }

  public static void write(@Nullable Object value, JsonGenerator json) throws IOException {
    write(value, json, JsonText::writePlain);
  }

  public static void write(@Nullable Object value, JsonGenerator json, Leaves leaves)
      throws IOException {
    if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : fields.entrySet()) {
        json.writeFieldName(String.valueOf(field.getKey()));
        write(field.getValue(), json, leaves);
      }
      json.writeEndObject();
    } else if (value instanceof List<?> items) {
      json.writeStartArray();
      for (Object item : items) {
        write(item, json, leaves);
      }
      json.writeEndArray();
    } else {
      leaves.write(value, json);
    }
  }

  private static void writePlain(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Double number) {
      json.writeObject(Double.isFinite(number) ? (Object) Numbers.tidy(number) : null);
    } else {
      json.writeObject(value);
    }
  }
}
