package rendez.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static rendez.cli.Run.rendez;

import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import rendez.cli.explain.Catalogue;
import rendez.solver.model.DiagnosticKind;

class ExplainCommandTest {
  @Test
  void everyKindHasExactlyOneText() {
    Set<String> ids = new TreeSet<>();
    for (JavaClass type : ArchitectureTest.PRODUCT) {
      if (type.isEnum() && type.isAssignableTo(DiagnosticKind.class) && !type.isAnonymousClass()) {
        for (Object kind : type.reflect().getEnumConstants()) {
          ids.add(((DiagnosticKind) kind).id());
        }
      }
    }
    assertThat(ids).contains("syntax-error", "srn-guard", "lqn-period", "invalid-network");
    assertThat(Catalogue.ids()).doesNotHaveDuplicates().containsAll(ids);
  }

  @Test
  void everyTextSaysWhatItMeansAndWhatToDo() {
    for (String id : Catalogue.ids()) {
      var text = Catalogue.find(id).orElseThrow();
      assertThat(id).matches("[a-z]+(-[a-z]+)*");
      assertThat(text.title()).isNotBlank().doesNotEndWith(".");
      // GitHub takes no longer description of a rule.
      assertThat(text.meaning()).as(id).hasSizeBetween(20, 1024);
      assertThat(text.advice()).as(id).isNotBlank();
    }
  }

  @Test
  void proseIsWrappedAndCodeIsKept() {
    Run run = rendez("explain", "ASSUMED_COUNT");
    assertThat(run.status()).isZero();
    assertThat(run.out())
        .startsWith("assumed-count: How often a loop goes round is guessed\n\n")
        .endsWith("state the mean:\n    for Item of Batch loop  -- rendez: count 12\n");
  }

  @Test
  void withoutAnIdAllAreListed() {
    assertThat(rendez("explain").out()).contains(Catalogue.ids());
  }

  @Test
  void aWrongIdGetsTheNearest() {
    assertThat(rendez("explain", "dedlock").refusal()).contains("Did you mean 'deadlock'?");
    assertThat(rendez("explain", "overrun").refusal()).contains("Did you mean 'period-overrun'?");
    assertThat(rendez("explain", "zzzz").refusal()).contains("'zzzz'").doesNotContain("Did you");
  }
}
