package rendez.extractor.ada.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.ada.syntax.ParsedFile;

class DeclarationTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ~ ",
      quoteCharacter = '`',
      textBlock =
          """
          A, B : aliased T := C with Atomic; ~ Variable(A false T C [Aspect(atomic _)]) Variable(B false T C [Aspect(atomic _)])
          N : constant := M; ~ Variable(N true _ M [])
          A : array (I range <>) of not null access T; ~ Variable(A false Array([Constrained(I Box)] Access(T)) _ [])
          A : T renames B.C; ~ ObjectRenaming(A T Selected(B C))
          E : exception; F : exception renames E; ~ ExceptionName(E) Renaming([F] E)
          subtype S is T digits D range A .. B; ~ Subtype(S Constrained(T Range(A B)))
          type T is (A, 'b'); ~ Type(T [] Enumeration([A 'b']) [])
          type T is range A .. B; type U is mod M; ~ Type(T [] Signed(Range(A B)) []) Type(U [] Modular(M) [])
          type T is delta A digits B; ~ Type(T [] Real [])
          type T; type U (<>) is tagged limited private; ~ Type(T [] Partial(false) []) Type(U [] Partial(true) [])
          type T (D : B) is record case D is when X => A : C; when Y => null; end case; end record; ~ Type(T [Parameter(D IN B _)] Composite(false [Variable(A false C _ [])]) [])
          type T is new A and B with private; ~ Type(T [] Derived(A [B] [] true) [])
          type T is new A with Pack; ~ Type(T [] Derived(A [] [] false) [Aspect(pack _)])
          type T is task interface and A; ~ Type(T [] Interface([A]) [])
          type T is access protected function return B; ~ Type(T [] AccessToSubprogram(Profile([] B)) [])
          procedure Q (A : in out T; B : out U) with Pre'Class => C; ~ Subprogram([Q] Profile([Parameter(A IN_OUT T _) Parameter(B OUT U _)] _) Absent [Aspect(pre'class C)])
          overriding procedure Q is null with Inline; ~ Subprogram([Q] Profile([] _) Statements(Body([] [] [])) [Aspect(inline _)])
          procedure Q is separate; ~ Subprogram([Q] Profile([] _) Separate [])
          procedure Q with Global => (in A; out B); ~ Subprogram([Q] Profile([] _) Absent [Aspect(global _)])
          function F return T is (A); ~ Subprogram([F] Profile([] T) Value(A) [])
          function "+" return T renames "-"; ~ Subprogram(["+"] Profile([] T) Renames("-") [])
          procedure Q is new A.G (B => C); ~ Instantiation([Q] false Selected(A G) [B=>C])
          package Q is use A; private use all type B; end Q; ~ PackageSpec([Q] [Use(false [A])] [Use(true [B])])
          package body Q is separate; ~ PackageBody([Q] _)
          generic procedure Q renames R; ~ Renaming([Q] R)
          generic A : T; B : in out T; package Q is end; ~ Generic([Variable(A true T _ []) Variable(B false T _ [])] PackageSpec([Q] [] []))
          generic with procedure R is <>; with package S is new G (<>); package Q is end; ~ Generic([Subprogram([R] Profile([] _) SameName []) Instantiation([S] true G [Box])] PackageSpec([Q] [] []))
          task T with CPU => A; ~ Concurrent(T true true [] [] [Aspect(cpu A)] [] [])
          task type T is new I with entry E (F) (A : B); private pragma X; end; ~ Concurrent(T true false [] [I] [] [Entry(E F Profile([Parameter(A IN B _)] _))] [Pragma(X [])])
          task body T is separate; ~ ConcurrentBody(T _)
          protected body O is entry E (for I in F) when B is begin null; end E; end O; ~ ConcurrentBody(O Body([EntryBody(E Iteration(I false false F _) Profile([] _) B Body([] [Null] []))] [] []))
          for A'Address use B; for C use at D; for T'Size use S; ~ AddressClause(A) AddressClause(C)
          for T use record at mod 4; A at 0 range 0 .. 7; end record; pragma X; ~ Pragma(X [])
          pragma Interface (C, No_Use_Of_Attribute => Access); ~ Pragma(Interface [C No_Use_Of_Attribute=>Access])
          """)
  void buildsTheTree(String text, String tree) {
    assertThat(Trees.declarations(text)).isEqualTo(tree);
  }

  @Test
  void aFileHoldsSeveralUnitsWithPragmasBetween() {
    ParsedFile file =
        Trees.parse(
            """
            pragma First;
            limited with A.B, C; pragma Second;
            private package A.D is end A.D;
            separate (A.D) package body E is end;
            pragma Third;
            """);
    assertThat(file.units().stream().map(Trees::show))
        .containsExactly(
            "CompilationUnit([Pragma(First []) With(true [[A B] [C]]) Pragma(Second [])] []"
                + " PackageSpec([A D] [] []))",
            "CompilationUnit([] [A D] PackageBody([E] Body([] [] [])))");
    assertThat(file.pragmas().stream().map(pragma -> pragma.name().key()))
        .containsExactly("first", "second", "third");
    assertThat(file.lines()).isEqualTo(5);
  }
}
