package rendez.cli.format;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Markdown as a CommonMark parser with tables renders it. */
public record Rendered(String html) {
  public static Rendered of(String markdown) {
    List<Extension> tables = List.of(TablesExtension.create());
    return new Rendered(
        HtmlRenderer.builder()
            .extensions(tables)
            .build()
            .render(Parser.builder().extensions(tables).build().parse(markdown)));
  }

  /** Its tags, but for those of code. */
  public List<String> structure() {
    return Pattern.compile("<(?!/?code>)[^>]*>")
        .matcher(html)
        .results()
        .map(MatchResult::group)
        .toList();
  }

  public String text() {
    return unescaped(html.replaceAll("<[^>]*>", ""));
  }

  public static String unescaped(String xml) {
    return Pattern.compile("&#(\\d+);")
        .matcher(xml)
        .replaceAll(m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1)))))
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&quot;", "\"")
        .replace("&amp;", "&");
  }
}
