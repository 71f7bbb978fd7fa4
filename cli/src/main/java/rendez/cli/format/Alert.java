package rendez.cli.format;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Span;

/**
 * A message for a code review to show beside a line.
 *
 * @param span null if it is about no line
 * @param subject what it is about, without figures or line numbers
 * @param suppression the reason that a comment gives for accepting it
 */
record Alert(
    String id,
    Diagnostic.Severity severity,
    @Nullable Span span,
    String subject,
    String message,
    List<Related> related,
    @Nullable String suppression) {

  private static final int FINGERPRINT_BYTES = 16;

  /** Another place that takes part. */
  record Related(Span span, String message) {}

  /**
   * A name for each alert, all different, that stays the same when lines move or figures change.
   */
  static List<String> fingerprints(List<Alert> alerts) {
    Map<String, Integer> seen = new HashMap<>();
    List<String> fingerprints = new ArrayList<>();
    for (Alert alert : alerts) {
      String file = alert.span() == null ? "" : alert.span().file();
      String key = String.join("\n", alert.id(), file, alert.subject());
      fingerprints.add(hash(key + "\n" + seen.merge(key, 1, Integer::sum)));
    }
    return fingerprints;
  }

  private static String hash(String text) {
    try {
      byte[] digest =
          MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
      return HexFormat.of().formatHex(digest, 0, FINGERPRINT_BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256", e);
    }
  }
}
