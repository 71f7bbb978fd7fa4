package rendez.extractor.ada.imports;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The symbols are as nm lists them for code from GNAT 12. */
class GnatSymbolTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          _ada_shop                            | shop                | []     | SUBPROGRAM
          ledger__audit__check                 | ledger.audit.check  | []     | SUBPROGRAM
          ledger__post__2                      | ledger.post         | [2]    | SUBPROGRAM
          p__go__nest__2_2.51                  | p.go.nest           | [2, 2] | SUBPROGRAM
          p__go__nest__2_1.50                  | p.go.nest           | [2]    | SUBPROGRAM
          p__go__B_1__deep2__2.54              | p.go.deep2          | [2]    | SUBPROGRAM
          p__inner__work__2X                   | p.inner.work        | [2]    | SUBPROGRAM
          p__inner__OleX                       | p.inner.<=          | []     | SUBPROGRAM
          p__Omod                              | p.mod               | []     | SUBPROGRAM
          p__cafUe9                            | p.caf\u00e9         | []     | SUBPROGRAM
          p__work.isra.0.constprop.1+0x1c      | p.work              | []     | SUBPROGRAM
          p__pt__opN__2                        | p.pt.op             | [2]    | SUBPROGRAM
          p__pt__opP                           | p.pt.op             | []     | LOCKING
          store__totals__take_E16s             | store.totals.take   | []     | SUBPROGRAM
          store__serverTKB                     | store.server        | []     | TASK
          shop__clientTB.4.cold                | shop.client         | []     | TASK
          store__serverTK__L_1__B7b__getA.2    | store.server.get    | []     | ACCEPT
          p__tt__B758b__put_2A2.61             | p.tt.put_2          | []     | ACCEPT
          Ledger."+"                           | ledger.+            | []     | WRITTEN
          Post#2                               | post                | [2]    | WRITTEN
          """)
  void givesTheAdaName(String symbol, String name, String overloads, GnatSymbol.Role role) {
    GnatSymbol decoded = GnatSymbol.decode(symbol);

    assertThat(String.join(".", decoded.path())).isEqualTo(name);
    assertThat(decoded.overloads()).hasToString(overloads);
    assertThat(decoded.role()).isEqualTo(role);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "store__totals__take_B17s",
        "store__totals__addP___finalizer.4",
        "store__serverTKVIP",
        "shop__TclientsBIP__L29b__F26b.6",
        "store__finalize_spec",
        "store___elabb",
        "system__tasking__rendezvous__call_simple",
        "ada__text_io__put_line__2",
        "_ada_ada__exceptions__is_null_occurrence",
        "unlink_chunk.constprop.0",
        "__memcpy_avx_unaligned"
      })
  void otherCodeIsNotTheUsers(String symbol) {
    assertThat(GnatSymbol.isUsers(symbol)).isFalse();
  }

  @Test
  void aPartSplitOffAFunctionIsNotACopyOfIt() {
    assertThat(GnatSymbol.decode("p__work.part.0").fragment()).isTrue();
    assertThat(GnatSymbol.decode("p__work.constprop.0").fragment()).isFalse();
  }
}
