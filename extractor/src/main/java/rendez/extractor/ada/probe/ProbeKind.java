package rendez.extractor.ada.probe;

/** What a segment starts with. The package Rendez_Probes has the same numbers. */
enum ProbeKind {
  PLAIN(0),
  TASKING(1),
  CALL_STATEMENT(2),
  CALL_IN_EXPRESSION(3),
  PROTECTED_PROCEDURE(4),
  PROTECTED_FUNCTION(5),
  TASK_BODY(6);

  final int number;

  ProbeKind(int number) {
    this.number = number;
  }
}
