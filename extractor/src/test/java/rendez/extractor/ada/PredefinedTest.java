package rendez.extractor.ada;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rendez.extractor.problem.ExtractionException;

/** How the models of predefined units show in a program, and where they own up to a guess. */
class PredefinedTest {
  @Test
  void rowsBearTheObjectsNameTheOperationsNameAndTheCallersLine() throws ExtractionException {
    Extracted model =
        Extracted.from(
            """
            with Ada.Synchronous_Barriers; use Ada.Synchronous_Barriers;
            procedure Main is
               Gate : Synchronous_Barrier (1); Last : Boolean;
            begin
               Wait_For_Release (The_Barrier => Gate, Notified => Last);
            end;
            """);
    assertThat(model.calls()).containsExactly("5 Main>Gate.Wait_For_Release");
    assertThat(model.diagnostics()).isEmpty();
  }

  @Test
  void aDequeueOfHighPrioritiesOnlyIsAGuess() throws ExtractionException {
    Extracted model =
        Extracted.from(
            """
            with Ada.Containers.Synchronized_Queue_Interfaces, Ada.Containers.Unbounded_Priority_Queues;
            procedure Main is
               function Rank (N : Integer) return Integer is (N);
               package Faces is new Ada.Containers.Synchronized_Queue_Interfaces (Integer);
               package Queues is new Ada.Containers.Unbounded_Priority_Queues (Faces, Integer, Rank, ">");
               Q : Queues.Queue; N : Integer := 0; Got : Boolean;
            begin
               Q.Dequeue_Only_High_Priority (3, N, Got);
            end;
            """);
    assertThat(model.calls()).containsExactly("8 Main>Q.Dequeue");
    assertThat(model.diagnostics()).containsExactly("8 assumed-probability");
  }

  @ParameterizedTest
  @CsvSource({
    "Insert (2), false",
    "Delete (1), false",
    "Include (2), true",
    "Exclude (2), true",
    "Union (S), true"
  })
  void aLengthThatDependsOnAKeyIsReportedAsUnknown(String operation, boolean unknown)
      throws ExtractionException {
    Extracted model =
        Extracted.from(
            """
            with Ada.Containers.Ordered_Sets;
            procedure Main is
               package Sets is new Ada.Containers.Ordered_Sets (Integer);
               S : Sets.Set;
            begin
               S.Insert (1); S.%s;
               delay Duration (S.Length);
            end;
            """
                .formatted(operation));
    assertThat(model.diagnostics().contains("7 assumed-sleep")).isEqualTo(unknown);
  }

  @Test
  void abortTaskIsReportedWhereItIsCalled() throws ExtractionException {
    Extracted model =
        Extracted.from(
            """
            with Ada.Task_Identification; use Ada.Task_Identification;
            procedure Main is
               task T; task body T is begin delay 1.0; end;
            begin
               Abort_Task (T'Identity);
            end;
            """);
    assertThat(model.diagnostics()).containsExactly("5 not-modelled");
  }
}
