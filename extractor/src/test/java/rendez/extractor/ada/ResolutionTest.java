package rendez.extractor.ada;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import rendez.extractor.problem.ExtractionException;

/** Names are resolved by scope and type (RM 8), never by spelling. */
class ResolutionTest {
  private static final String SERVER =
      """
      package Servers is
         task type Server is entry Put (X : Integer); entry Put (X : Float); entry Stop; end Server;
         A, B : Server;
      end Servers;
      package body Servers is
         task body Server is
         begin
            loop
               select accept Put (X : Integer); or accept Put (X : Float); or accept Stop; end select;
            end loop;
         end Server;
      end Servers;
      """;

  private static String main(String text) throws ExtractionException {
    return Extracted.from(SERVER + text).body("Main").replaceAll("spawn [\\w.]+; |Servers\\.", "");
  }

  @Test
  void overloadedEntriesAreToldApartByType() throws Exception {
    assertThat(
            main(
                "with Servers; use Servers; procedure Main is begin A.Put (1); B.Put (X => 1.0); end;"))
        .isEqualTo("call A.Put; call B.Put#2");
    assertThat(Extracted.from(SERVER).body("Servers.A"))
        .contains("accept Put | accept Put#2 | accept Stop");
  }

  @Test
  void anEntryDoesNotImplementAProcedureThatMerelyHasItsName() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   package P is
                      type Worker is limited private;
                      procedure Go (W : Worker);
                   private
                      task type Worker is entry Go; end Worker;
                   end P;
                   package body P is
                      task body Worker is begin accept Go; end Worker;
                      procedure Go (W : Worker) is begin A.Stop; W.Go; end Go;
                   end P;
                   W : P.Worker;
                begin
                   P.Go (W);
                end;
                """))
        .isEqualTo("call A.Stop; call W.Go");
  }

  @Test
  void aReferenceObjectStandsForWhatItDesignates() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   type Link is access Server;
                   type Reference (To : access Link) is null record with Implicit_Dereference => To;
                   Slot : aliased Link;
                   function Get return Reference is (To => Slot'Access);
                   procedure Halt (Which : Link) is begin Which.Stop; end;
                   procedure Halt (Which : Integer) is begin A.Stop; end;
                   Made : constant Link := new Server;
                begin
                   Get := Made; Halt (Get); Get.Put (1);
                end;
                """))
        .containsSubsequence("call Made.all.Stop", "call Made.all.Put")
        .doesNotContain("call A.Stop");
  }

  @Test
  void controlledComponentsAreInitializedFirstAndFinalizedLast() throws Exception {
    assertThat(
            main(
                """
                with Ada.Finalization; use Ada.Finalization;
                with Servers; use Servers;
                procedure Main is
                   package P is
                      type Inner is new Limited_Controlled with null record;
                      procedure Initialize (X : in out Inner);
                      procedure Finalize (X : in out Inner);
                      type Outer is new Limited_Controlled with record Part : Inner; end record;
                      procedure Initialize (X : in out Outer);
                      procedure Finalize (X : in out Outer);
                   end P;
                   package body P is
                      procedure Initialize (X : in out Inner) is begin A.Put (1); end;
                      procedure Finalize (X : in out Inner) is begin A.Stop; end;
                      procedure Initialize (X : in out Outer) is begin B.Put (1); end;
                      procedure Finalize (X : in out Outer) is begin B.Stop; end;
                   end P;
                   X : P.Outer;
                begin
                   null;
                end;
                """))
        .isEqualTo("call A.Put; call B.Put; call B.Stop; call A.Stop");
  }

  @Test
  void conversionsAndTaskAttributesKeepTheirResultTypes() throws Exception {
    assertThat(
            main(
                """
                with Ada.Task_Attributes, Ada.Unchecked_Conversion;
                with System.Address_To_Access_Conversions;
                with Servers; use Servers;
                procedure Main is
                   type Link is access Server;
                   Made : constant Link := new Server;
                   function To_Link is new Ada.Unchecked_Conversion (System.Address, Link);
                   package Mine is new Ada.Task_Attributes (Link, Made);
                   package Pointers is new System.Address_To_Access_Conversions (Server);
                begin
                   To_Link (Made.all'Address).Put (1);
                   Mine.Reference.all.Put (1.0);
                   Pointers.To_Pointer (Made.all'Address).Stop;
                end;
                """))
        .containsSubsequence("call Made.all.Put", "call Made.all.Put#2", "call Made.all.Stop");
  }

  @Test
  void theMessageOfARaiseStatementIsEvaluated() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   function State return String is begin A.Stop; return "stopped"; end;
                begin
                   raise Program_Error with "Server is " & State;
                end;
                """))
        .startsWith("call A.Stop");
  }

  @Test
  void aRealLiteralTimesAnIntegerIsAFixedPointValue() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   procedure P (N : Integer) is begin A.Stop; end;
                   procedure P (D : Duration) is begin delay D; end;
                   N : constant Integer := 4;
                begin
                   P (0.5 * N); P (N * 0.25); P (1.0 / N); P (2 * N);
                end;
                """))
        .isEqualTo("sleep 2; sleep 1; sleep 0.25; call A.Stop");
  }

  @Test
  void anInnerDeclarationHidesAUseVisibleTask() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   procedure Before is begin A.Stop; end;
                   package A is procedure Stop is null; end A;
                begin
                   A.Stop; Before; Servers.B.Stop;
                end;
                """))
        .isEqualTo("call A.Stop; call B.Stop");
  }

  @Test
  void overloadsAreChosenByArgumentAndResultType() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   type Colour is (Red, Green);
                   type Light is (Red, Amber);
                   procedure P (C : Colour) is begin A.Stop; end;
                   procedure P (L : Light) is begin B.Stop; end;
                   function F return Integer is begin A.Put (1); return 1; end;
                   function F return Float is begin B.Put (1.0); return 1.0; end;
                   function "+" (L : Colour; R : Integer) return Light is begin A.Put (2.0); return Red; end;
                   X : Float;
                begin
                   P (Amber); P (Colour'(Red)); X := F; P (Green + 1);
                end;
                """))
        .isEqualTo("call B.Stop; call A.Stop; call B.Put#2; call A.Put#2; call B.Stop");
  }

  @Test
  void aRenamedEntryIsCalledAtTheLineThatNamesTheRenaming() throws Exception {
    Extracted extracted =
        Extracted.from(
            SERVER
                + """
                with Servers;
                procedure Main is
                   package S renames Servers;
                   Other : S.Server renames S.B;
                   procedure Send (Value : Float := 0.0) renames Other.Put;
                begin
                   Send;
                end;
                """);
    assertThat(extracted.calls()).containsExactly("19 Main>Servers.B.Put");
    assertThat(extracted.body("Main")).endsWith("Put#2");
  }

  @Test
  void childUnitsAndSubunitsSeeTheirParents() throws Exception {
    assertThat(
            main(
                """
                package Servers.Child is procedure Run; end Servers.Child;
                package body Servers.Child is procedure Run is separate; end Servers.Child;
                separate (Servers.Child) procedure Run is begin B.Stop; end Run;
                with Servers.Child; procedure Main is begin Servers.Child.Run; end;
                """))
        .isEqualTo("call B.Stop");
  }

  @Test
  void aPrivateTypeHidesItsComponentsBehindItsOperations() throws Exception {
    assertThat(
            main(
                """
                with Servers;
                package Boxes is
                   type Box is tagged limited private;
                   function Size (B : Box) return Integer;
                private
                   type Box is tagged limited record Size : Integer := 0; Inner : Servers.Server; end record;
                end Boxes;
                package body Boxes is
                   function Size (B : Box) return Integer is begin B.Inner.Stop; return B.Size; end;
                end Boxes;
                with Boxes; procedure Main is X : Boxes.Box; N : Integer; begin N := X.Size; end;
                """))
        .isEqualTo("call X.Inner.Stop");
  }

  @Test
  void eachInstanceOfAGenericHasItsOwnTasksAndActuals() throws Exception {
    Extracted extracted =
        Extracted.from(
            SERVER
                + """
                generic Gap : Duration; with procedure Act; package Repeater is task Runner; end Repeater;
                package body Repeater is
                   task body Runner is begin loop delay Gap; Act; end loop; end Runner;
                end Repeater;
                with Repeater, Servers;
                procedure Main is
                   package Fast is new Repeater (0.01, Servers.A.Stop);
                   package Slow is new Repeater (Act => Servers.B.Stop, Gap => 2.0);
                begin null; end;
                """);
    assertThat(extracted.body("Fast.Runner")).isEqualTo("loop {sleep 0.01; call Servers.A.Stop}");
    assertThat(extracted.body("Slow.Runner")).isEqualTo("loop {sleep 2; call Servers.B.Stop}");
  }

  @Test
  void aDispatchingCallGoesToTheOperandsOwnOperation() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   package Shapes is
                      type Root is tagged null record;
                      procedure Draw (S : Root);
                      type Square is new Root with null record;
                      overriding procedure Draw (S : Square);
                      type Tile is new Square with null record;
                   end Shapes;
                   package body Shapes is
                      procedure Draw (S : Root) is begin A.Stop; end;
                      procedure Draw (S : Square) is begin B.Stop; end;
                   end Shapes;
                   procedure Show (S : Shapes.Root'Class) is begin S.Draw; end;
                   R : Shapes.Root; T : Shapes.Tile;
                begin
                   Show (T); Show (R);
                end;
                """))
        .isEqualTo("call B.Stop; call A.Stop");
  }

  @Test
  void aProtectedTypeImplementsItsInterface() throws Exception {
    Extracted extracted =
        Extracted.from(
            """
            procedure Main is
               package Sinks is
                  type Sink is synchronized interface;
                  procedure Take (S : in out Sink; X : Integer) is abstract;
                  protected type Bin is new Sink with entry Take (X : Integer); end Bin;
               end Sinks;
               package body Sinks is
                  protected body Bin is entry Take (X : Integer) when True is begin null; end; end Bin;
               end Sinks;
               One, Two : aliased Sinks.Bin;
               Any : constant access Sinks.Sink'Class := Two'Access;
            begin
               Any.Take (1);
            end;
            """);
    assertThat(extracted.calls()).containsExactly("13 Main>Two.Take");
  }

  @Test
  void aCallbackGoesToTheSubprogramThatWasPassed() throws Exception {
    assertThat(
            main(
                """
                with Servers; use Servers;
                procedure Main is
                   procedure One is begin A.Stop; end;
                   procedure Two is begin B.Stop; end;
                   procedure Run (Job : not null access procedure) is begin Job.all; end;
                begin
                   Run (Two'Access); Run (One'Access);
                end;
                """))
        .isEqualTo("call B.Stop; call A.Stop");
  }

  @Test
  void packagesThatWithEachOtherInTheirBodiesElaborateBeforeTheMain() throws Exception {
    assertThat(
            main(
                """
                package P is procedure Go; end P;
                package Q is procedure Go; end Q;
                with Q, Servers; package body P is procedure Go is begin Servers.A.Stop; end; end P;
                with P; package body Q is procedure Go is null; begin P.Go; end Q;
                with Q, Servers; procedure Main is begin Servers.B.Stop; end;
                """))
        .isEqualTo("call A.Stop; call B.Stop");
  }

  @Test
  void severalMainsAreListed() throws Exception {
    String text = "procedure One is begin null; end; procedure Two is begin delay 1.0; end;";
    assertThatThrownBy(() -> Extracted.from(text))
        .hasMessage(
            "The source tree has 2 main subprograms: One, Two. Choose one with --main NAME.");
    assertThatThrownBy(() -> Extracted.from(text, "Three")).hasMessageContaining("has One, Two");
    assertThat(Extracted.from(text, "two").body("Two")).isEqualTo("sleep 1");
  }

  @Test
  void aMissingUnitAndAnUnresolvedCallAreReportedAndCounted() throws Exception {
    Extracted extracted =
        Extracted.from(
            SERVER
                + """
                with Servers, Registry;
                procedure Main is
                begin
                   Servers.A.Stop;
                   select Registry.Keeper.Stop; else null; end select;
                end;
                """);
    assertThat(extracted.diagnostics()).containsExactly("13 missing-unit", "17 unresolved-call");
    assertThat(extracted.extraction().coverage().calls()).isEqualTo(2);
    assertThat(extracted.extraction().coverage().callsResolved()).isOne();
  }
}
