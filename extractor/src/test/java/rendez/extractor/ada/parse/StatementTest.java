package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.ada.syntax.Body;
import rendez.extractor.ada.syntax.Expression;
import rendez.extractor.ada.syntax.Identifier;
import rendez.extractor.ada.syntax.Statement;
import rendez.solver.model.Span;

class StatementTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          <<L>> A := B; T.E; pragma X; T'(A); goto L; ~ Label(L) Assignment(A B) Call(Selected(T E)) Null Null Goto(L)
          if A then B; elsif C then D; else E; end if; ~ If([Guarded(A [Call(B)]) Guarded(C [Call(D)])] [Call(E)])
          case A is pragma X; when B | C => D; end case; ~ Case(A [When([B C] [Call(D)])])
          L : while A loop exit P.L when B; end loop L; ~ Loop(false L A _ [Exit(L B)])
          for I in reverse T range A .. B loop null; end loop; ~ Loop(false _ _ Iteration(I false true Constrained(T Range(A B)) _) [Null])
          parallel (C) for (K, V) of M loop null; end loop; ~ Loop(true _ _ Iteration(K true false M _) [Null])
          parallel do A; and B; end do; ~ Block(true _ Body([] [Call(A) Call(B)] []))
          B : begin raise E with M; exception when X : E | F => raise; end B; ~ Block(false B Body([] [Raise(E M)] [Handler(X [E F] [Raise(_ _)])]))
          return R : T := A do null; end return; ~ ExtendedReturn(Variable(R false T A []) Body([] [Null] []))
          return A when B; ~ If([Guarded(B [Return(A)])] [])
          accept E (I) (A : T) do requeue F with abort; end E; ~ Accept(E I Profile([Parameter(A IN T _)] _) Body([] [Requeue(F true)] []))
          select when G => pragma X; accept E; A; or pragma Y; terminate; end select; ~ Select([Choice(G Accept(E _ Profile([] _) Body([] [] [])) [Call(A)]) Choice(_ Terminate [])] _ _)
          select E; or delay until T; end select; ~ Select([Choice(_ Call(E) []) Choice(_ Delay(true T) [])] _ _)
          select E; else A; end select; ~ Select([Choice(_ Call(E) [])] [Call(A)] _)
          select delay D; then abort abort A, B; end select; ~ Select([Choice(_ Delay(false D) [])] _ [Abort([A B])])
          """)
  void buildsTheTree(String text, String tree) {
    assertThat(Trees.statements(text)).isEqualTo(tree);
  }

  @Test
  void spansIncludeBothEnds() {
    Body body =
        Trees.body(
            """
            procedure P is begin
               while Busy loop
                  if A then B; elsif C then D; end if;
               end loop;
               null;
            end;
            """);
    Statement.Loop loop = (Statement.Loop) body.statements().get(0);
    Statement.If branch = (Statement.If) loop.body().get(0);
    assertThat(loop.span()).isEqualTo(new Span("p.adb", 2, 4, 4, 12));
    assertThat(loop.header()).isEqualTo(new Span("p.adb", 2, 4, 2, 18));
    assertThat(loop.condition())
        .isEqualTo(new Expression.Name(new Identifier("Busy", "busy", 2, 10)));
    assertThat(branch.arms().get(1).header()).isEqualTo(new Span("p.adb", 3, 20, 3, 31));
  }
}
