package org.skerry.model.files;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns the bytes of a text file, however it was saved, into text with LF line ends. */
public final class TextDecoder {
  private TextDecoder() {}

  /** UTF-16 when marked or plainly so, else UTF-8, else Windows-1252. */
  public static String decode(byte[] bytes) {
    return decode(bytes, Charset.forName("windows-1252"));
  }

  /** About the first {@code most} bytes, cut between characters. */
  public static String decodeStart(byte[] bytes, int most) {
    int end = Math.min(bytes.length, most);
    while (end < bytes.length && end > 0 && (bytes[end] & 0xC0) == 0x80) {
      end--;
    }
    return decode(Arrays.copyOf(bytes, end));
  }

  static String decode(byte[] bytes, Charset fallback) {
    String text = characters(bytes, fallback);
    int start = text.startsWith("\uFEFF") ? 1 : 0;
    // DOS editors end a file with Ctrl-Z.
    int end = text.length() - (text.endsWith("\u001A") ? 1 : 0);
    return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
  }

  private static String characters(byte[] bytes, Charset fallback) {
    if (bytes.length >= 2) {
      int first = bytes[0] & 0xFF;
      int second = bytes[1] & 0xFF;
      if (first == 0xFF && second == 0xFE || first != 0 && second == 0) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      }
      if (first == 0xFE && second == 0xFF || first == 0 && second != 0) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, fallback);
    }
  }
}
