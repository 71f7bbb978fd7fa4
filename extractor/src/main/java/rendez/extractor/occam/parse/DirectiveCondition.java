package rendez.extractor.occam.parse;

import static rendez.grammars.occam.OccamLexer.TRUTH;

import java.util.List;
import java.util.Set;

/** Evaluates the condition of an {@code #IF} or {@code #ELIF}. */
final class DirectiveCondition {
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");

  private final List<Word> words;
  private final Defines defines;
  private int next = 1;

  private DirectiveCondition(List<Word> words, Defines defines) {
    this.words = words;
    this.defines = defines;
  }

  /** The words start with the directive. */
  static boolean holds(List<Word> words, Defines defines) {
    DirectiveCondition condition = new DirectiveCondition(words, defines);
    boolean value = condition.run(true);
    if (condition.next < words.size()) {
      throw expected(words.get(condition.next), "the end of the condition");
    }
    return value;
  }

  /** Where the value no longer matters, no name is looked up, and so none is warned of. */
  private boolean run(boolean matters) {
    boolean value = term(matters);
    if (accept("AND")) {
      return run(matters && value) && value;
    }
    return accept("OR") ? run(matters && !value) || value : value;
  }

  private boolean term(boolean matters) {
    if (accept("NOT")) {
      return !term(matters);
    }
    if (accept("(")) {
      return closed(run(matters));
    }
    if (accept("DEFINED")) {
      return accept("(") ? closed(defines.has(take())) : defines.has(take());
    }
    Word left = take();
    if (left.is(TRUTH)) {
      return left.is("TRUE");
    }
    Word operator = take();
    if (!COMPARISONS.contains(operator.getText())) {
      throw expected(operator, "a comparison");
    }
    Word right = take();
    return matters && compare(left, operator.getText(), right);
  }

  private boolean compare(Word leftWord, String operator, Word rightWord) {
    Object left = defines.value(leftWord);
    Object right = defines.value(rightWord);
    if (left == null || right == null) {
      return false;
    }
    int order =
        left instanceof Long first && right instanceof Long second
            ? first.compareTo(second)
            : left.toString().compareTo(right.toString());
    return operator.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }

  private boolean closed(boolean value) {
    Word word = take();
    if (!word.is(")")) {
      throw expected(word, "\")\"");
    }
    return value;
  }

  private boolean accept(String text) {
    boolean there = next < words.size() && words.get(next).is(text);
    next += there ? 1 : 0;
    return there;
  }

  private Word take() {
    if (next == words.size()) {
      throw new OccamSyntaxException(
          words.get(next - 1).span(),
          "The condition is not whole. It takes DEFINED (name), a comparison, TRUE or FALSE.");
    }
    return words.get(next++);
  }

  private static OccamSyntaxException expected(Word found, String wanted) {
    return new OccamSyntaxException(
        found.span(), "Found \"" + found.getText() + "\" but expected " + wanted + ".");
  }
}
