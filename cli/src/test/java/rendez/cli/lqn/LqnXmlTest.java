package rendez.cli.lqn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rendez.extractor.source.InputLimits;
import rendez.solver.model.Diagnostic;
import rendez.solver.model.Network;

class LqnXmlTest {
  /** In the form of LQNS, with results. */
  private static final String PHASES =
      """
      <?xml version="1.0"?>
      <lqn-model name="shop" description="x" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:noNamespaceSchemaLocation="lqn.xsd">
       <solver-params conv_val="1e-5"><pragma param="variance" value="mol"/></solver-params>
       <processor name="desk" scheduling="inf">
        <task name="user" scheduling="ref" multiplicity="3" think-time="5">
         <result-task throughput="0.4"><result-conf-95 throughput="0.01"/></result-task>
         <entry name="browse" type="PH1PH2"><entry-phase-activities>
          <activity name="b2" phase="2" host-demand-mean="1" call-order="DETERMINISTIC">
           <synch-call dest="get" calls-mean="2"><result-call waiting="1"/></synch-call>
          </activity>
         </entry-phase-activities></entry>
        </task>
       </processor>
       <processor name="host" scheduling="pri" multiplicity="2" speed-factor="4">
        <task name="store" scheduling="hol" priority="7">
         <entry name="get" type="PH1PH2" priority="2" open-arrival-rate="0.125">
          <entry-phase-activities>
           <activity name="g1" phase="1" host-demand-mean="2" host-demand-cvsq="0.5"/>
           <activity name="g2" phase="2" host-demand-mean="1" think-time="3"/>
          </entry-phase-activities>
         </entry>
        </task>
       </processor>
      </lqn-model>
      """;

  /** In the form of LINE. */
  private static final String GRAPH =
      """
      <lqn-model name="line">
       <processor name="host" scheduling="ps" quantum="0.001" multiplicity="Inf">
        <task name="user" scheduling="ref" think-time="1.0">
         <entry name="run" type="NONE"/>
         <task-activities>
          <activity name="u" bound-to-entry="run" host-demand-mean="1"><synch-call dest="get" calls-mean="1.5"/></activity>
         </task-activities>
        </task>
        <task name="store" scheduling="fcfs" multiplicity="1" think-time="0">
         <entry name="get" type="NONE"/>
         <task-activities>
          <activity name="a" bound-to-entry="get" host-demand-mean="1"/>
          <activity name="b" host-demand-mean="3"/>
          <precedence><pre><activity name="a"/></pre><post><activity name="b"/></post></precedence>
          <reply-entry name="get"><reply-activity name="a"/></reply-entry>
         </task-activities>
        </task>
       </processor>
      </lqn-model>
      """;

  private static LqnXml.Reading read(String text, String from, String to) throws LqnException {
    assertThat(text).contains(from);
    return LqnXml.read("m.lqnx", text.replace(from, to), InputLimits.DEFAULT);
  }

  @Test
  void phasesMeanWhatTheyDoInText() throws LqnException {
    String text =
        """
        P 2 p desk i p host p m 2 R 4 -1
        T 2 t user r browse -1 desk z 5 m 3 t store h get -1 host 7 -1
        E 2 s browse 0 1 -1 f browse 0 1 -1 y browse get 0 2 -1
        s get 2 1 -1 c get 0.5 -1 Z get 0 3 -1 p get 2 a get 0.125 -1
        """;
    assertThat(LqnXml.read("m", PHASES, InputLimits.DEFAULT))
        .isEqualTo(new LqnXml.Reading(LqnText.read("m", text), List.of()));
  }

  @Test
  void theReplyEndsTheFirstPhaseOfASequence() throws LqnException {
    String text =
        """
        P 1 p host i -1 T 2 t user r run -1 host z 1 t store n get -1 host -1
        E 2 s run 1 -1 y run get 1.5 -1 s get 1 3 -1 -1
        """;
    assertThat(LqnXml.read("m", GRAPH, InputLimits.DEFAULT))
        .isEqualTo(new LqnXml.Reading(LqnText.read("m", text), List.of()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"<reply-entry name='get'><reply-activity name='b'/></reply-entry>", ""})
  void activitiesBeforeTheReplyAreJoinedWithAWarning(String reply) throws LqnException {
    LqnXml.Reading reading =
        read(GRAPH, "<reply-entry name=\"get\"><reply-activity name=\"a\"/></reply-entry>", reply);
    // Exponentials with means 1 and 3 add up to a mean of 4 and a variance of 10.
    assertThat(reading.network().tasks().get(1).entries().get(0).phases())
        .containsExactly(new Network.Phase(4, 10.0 / 16, 0, 1, Network.Structure.FIXED, List.of()));
    assertThat(reading.diagnostics())
        .extracting(Diagnostic::id)
        .containsExactly("lqn-activities-merged");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          synch-call | asynch-call | 9: rendez does not model asynchronous calls
          0.125"> | 0.125"><forwarding dest="get" prob="1"/> | 16: rendez does not model forwarding
          priority="7" | replication="2" | 15: rendez does not model replication
          priority="7" | queue-length="4" | 15: rendez does not model queue length limits
          priority="7" | colour="red" | 15: rendez does not model the attribute 'colour' in <task>
          priority="7"> | ><cache items="4"/> | 15: rendez does not model the element 'cache' in <task>
          "hol" | "semaphore" | 15: rendez does not model semaphores
          "pri" | "cfs" | 14: rendez does not model fair-share
          "pri" | "lcfs" | 14: rendez does not model the scheduling 'lcfs' in <processor>
          DETERMINISTIC | LIST | 8: rendez does not model the call order 'LIST'
          think-time="3" | max-service-time="3" | 19: rendez does not model histograms
          think-time="5" | think-time="$z" | 5: rendez does not model SPEX
          "variance" | "force-infinite" | 3: rendez does not model pragmas
          </lqn-model> | <lqx><![CDATA[solve();]]></lqx></lqn-model> | 24: rendez does not model LQX
          think-time="5" | think-time="-5" | 5: the think-time of <task> is '-5'
          multiplicity="3" | multiplicity="2.5" | 5: the multiplicity of <task> is '2.5'
          dest="get" | dest="put" | 9: no task declares the entry put
          dest="get" | dest="browse" | 9: entry browse belongs to a reference task
          dest="get" | `` | 9: <synch-call> needs the attribute 'dest'
          "g2" phase="2" | "g2" phase="1" | 19: each activity of an entry needs its own phase
          name="store" | name="user" | 15: task user is declared twice
          lqn-model | project | 2: expected <lqn-model>, but found <project>
          </task> | </tusk> | 12: this is not well-formed XML
          ?> | ?><!DOCTYPE lqn-model [<!ENTITY e "x">]> | 1: rendez reads no document type
          """)
  void aFaultIsNamedWithItsLine(String from, String to, String message) {
    assertThatThrownBy(() -> read(PHASES, from, to)).hasMessageStartingWith("m.lqnx:" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          post> | post-AND> | 14: rendez does not model activities that fork
          <activity name="b"/></post> | <activity name="a"/></post> | 12: rendez does not model activities that fork
          <post><activity name="b"/></post> | '' | 13: no entry leads to activity b
          <activity name="b"/></post> | <activity name="c"/></post> | 14: task store has no activity c
          bound-to-entry="get" | bound-to-entry="run" | 12: task store has no entry run
          """)
  void aGraphThatIsNoSequenceIsRefused(String from, String to, String message) {
    assertThatThrownBy(() -> read(GRAPH, from, to)).hasMessageStartingWith("m.lqnx:" + message);
  }
}
