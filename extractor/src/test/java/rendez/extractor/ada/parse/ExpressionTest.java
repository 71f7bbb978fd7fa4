package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.ada.syntax.Expression;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          A + B * C - D ~ ((A + (B * C)) - D)
          -A MOD B + C ~ (Unary(- (A mod B)) + C)
          A / B / C ** D ~ ((A / B) / (C ** D))
          abs A * B ~ (Unary(abs A) * B)
          not A and then B = C and then D ~ ((Unary(not A) and then (B = C)) and then D)
          A or else (B xor C) ~ (A or else (B xor C))
          A not in B .. C | D ! E ~ Membership(A true [Range(B C) D E])
          A.B (C, D => E).all'Access ~ Attribute(Dereference(Apply(Selected(A B) [C D=>E])) Access)
          A'Range (B) ~ Apply(Attribute(A Range) [B])
          Character'('(') ~ Qualified(Character '(')
          T'Class'(A, ''') ~ Qualified(Attribute(T Class) Aggregate(_ [A ''']))
          "+" (A, "a""b") ~ Apply("+" [A Text(a"b)])
          %a%%b% ~ Text(a%b)
          (A) ~ A
          [A] ~ Aggregate(_ [A])
          ["AB"] ~ Aggregate(_ [Text(AB)])
          (null record) ~ Aggregate(_ [])
          (A | B .. C => null, others => <>) ~ Aggregate(_ [A Range(B C)=>Null Others=>Box])
          (A with delta B => @) ~ Aggregate(A [B=>TargetName])
          (A with null record) ~ Aggregate(A [])
          (if A then B elsif C then D else E) ~ If(A B If(C D E))
          F (if A then B) ~ Apply(F [If(A B _)])
          (case A is when B | C => D, when others => E) ~ Case(A [B C=>D Others=>E])
          (for some E of reverse A when B => C) ~ Quantified(false Iteration(E true true A B) C)
          [for I in A => I]'Reduce (F) ~ Apply(Attribute(Aggregate(_ [Iterated(Iteration(I false false A _) I)]) Reduce) [F])
          (declare B renames A; begin B) ~ Declare([ObjectRenaming(B _ A)] B)
          new (Pool) T'(A) ~ Allocator(Qualified(T A))
          A or else raise E with B ~ (A or else Raise(E B))
          """)
  void buildsTheTree(String text, String tree) {
    assertThat(Trees.expression(text)).isEqualTo(tree);
  }

  /** The based literals and their values are the examples of RM 2.4.2. */
  @ParameterizedTest
  @CsvSource({
    "123_456, 123456, false",
    "1E6, 1000000, false",
    "0.456, 0.456, true",
    "1.5e-3, 0.0015, true",
    "2#1111_1111#, 255, false",
    "016#0ff#, 255, false",
    "16#E#E1, 224, false",
    "16:E:E1, 224, false",
    "16#F.FF#E+2, 4095, true",
    "2#1.1111_1111_1110#E11, 4095, true"
  })
  void evaluatesNumerals(String text, double value, boolean real) {
    assertThat(Trees.expression(text)).isEqualTo(Trees.show(new Expression.Numeral(value, real)));
  }
}
