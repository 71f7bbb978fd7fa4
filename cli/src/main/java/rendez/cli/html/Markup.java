package rendez.cli.html;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;

/** Escaping, and the frame that every page has. */
public final class Markup {
  private Markup() {}

  /** Text that stays text in HTML or XML, also inside an attribute. */
  public static String text(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cc}\\x{fffe}\\x{ffff}&&[^\\n\\t]]", "\ufffd");
  }

  public static String element(String tag, String text) {
    return "<" + tag + ">" + text(text) + "</" + tag + ">";
  }

  /** A whole page. Its policy lets the browser load nothing, and run no script but this one. */
  public static String document(String title, String body, String script) {
    String scripts = script.isEmpty() ? "" : "; script-src 'sha256-" + digest(script) + "'";
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        + "<meta http-equiv=\"Content-Security-Policy\""
        + (" content=\"default-src 'none'; style-src 'unsafe-inline'" + scripts + "\">\n")
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + element("title", title)
        + ("\n<style>\n" + resource("report.css") + "</style>\n</head>\n<body>\n")
        + body
        + (script.isEmpty() ? "" : "<script>" + script + "</script>\n")
        + "</body>\n</html>\n";
  }

  /** A style sheet or script of this package. */
  public static String resource(String name) {
    try (InputStream in = requireNonNull(Markup.class.getResourceAsStream(name), name)) {
      // A browser drops carriage returns before it checks the digest of a script.
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String digest(String script) {
    try {
      byte[] bytes = script.getBytes(StandardCharsets.UTF_8);
      return Base64.getEncoder().encodeToString(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException(e);
    }
  }
}
