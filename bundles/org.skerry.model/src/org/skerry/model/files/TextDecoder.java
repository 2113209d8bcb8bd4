package org.skerry.model.files;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Turns the bytes of a text file, however it was saved, into text with LF line ends. */
public final class TextDecoder {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  private TextDecoder() {}

  /** UTF-16 when marked or plainly so, else UTF-8, else Windows-1252. */
  public static String decode(byte[] bytes) {
    return decode(bytes, WESTERN);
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
    return lineEnds(characters(bytes, fallback));
  }

  private static String lineEnds(String text) {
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
      return fallback.equals(WESTERN) ? mixed(bytes) : new String(bytes, fallback);
    }
  }

  /** UTF-8 with a few bytes pasted in from Windows stays UTF-8. */
  private static String mixed(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    int strays = 0;
    while (decoder.decode(in, out, true).isError()) {
      out.put(new String(bytes, in.position(), 1, WESTERN));
      in.get();
      strays++;
    }
    String text = out.flip().toString();
    return text.chars().filter(c -> c > 0x7F).count() >= 2L * strays
        ? text
        : new String(bytes, WESTERN);
  }

  /**
   * The first line that may be in another code page than {@link #decode} took; 0 when none. Western
   * words seldom have three accents in a row.
   */
  public static int doubtfulLine(byte[] bytes, String decoded) {

    int line = 1;
    int run = 0;
    for (int i = 0; i < decoded.length(); i++) {
      run = decoded.charAt(i) > 0x7F ? run + 1 : 0;
      if (run == 3) {
        return decoded.equals(lineEnds(new String(bytes, WESTERN))) ? line : 0;
      }
      line += decoded.charAt(i) == '\n' ? 1 : 0;
    }
    return 0;
  }
}
