package org.skerry.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.skerry.io.text.JsonText;
import org.skerry.model.Element;
import org.skerry.model.query.Words;

/** Writes maps, lists and plain values with Jackson's streaming API, which starts quickly. */
final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private Json() {}

  static String line(Map<String, Object> fields) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = FACTORY.createGenerator(text)) {
      JsonText.write(fields, json, Json::writeLeaf);
    }
    return text.toString();
  }

  private static void writeLeaf(@Nullable Object value, JsonGenerator json) throws IOException {
    if (value instanceof Element element) {
      json.writeString(element.getId());
    } else if (value instanceof Double number && Double.isFinite(number)) {
      json.writeNumber(Words.exact(number));
    } else {
      json.writeObject(value);
    }
  }
}
