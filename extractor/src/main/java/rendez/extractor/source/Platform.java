package rendez.extractor.source;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** How well a name suits 64-bit Linux, the target that is assumed where nothing names one. */
public enum Platform {
  LINUX("linux"),
  POSIX("posix|unix|native"),
  ANY(""),
  STAND_IN("dummy|stubs?|mocks?|null|none"),
  FOREIGN(
      "win|windows|mingw|cygwin|darwin|macos|macosx|osx|(free|net|open)?bsd|solaris|aix|hpux|vms"
          + "|vxworks|rtems|qnx|lynxos|android");

  /** Puts first the name that is most likely meant for 64-bit Linux. */
  public static final Comparator<String> LIKELIEST_FIRST =
      Comparator.comparing(Platform::of).thenComparing(name -> name.contains("32"));

  private final Pattern words;

  Platform(String words) {
    this.words = Pattern.compile("(?<![a-z])(" + words + ")(?![a-z])", Pattern.CASE_INSENSITIVE);
  }

  /** The platform that a word of this path or scenario value names. */
  static Platform of(String name) {
    return Stream.of(LINUX, FOREIGN, POSIX, STAND_IN)
        .filter(platform -> platform.words.matcher(name).find())
        .findFirst()
        .orElse(ANY);
  }
}
