package rendez.solver.link;

/**
 * The steady state of one direction of a link. Times are means over the messages that get through.
 *
 * @param senderWait in the sender's queue: the paper's EW_P
 * @param heldBack the part of that after a transfer had no room for it: W_P2
 * @param receiverWait in the receiver's queue, and stopped by overhead: EW_C
 * @param loss the share of messages that are discarded
 * @param meanBatch the new messages for each transfer
 * @param transfers how many there are in a second
 * @param timeOuts the share of them that the clock sets off
 * @param overheadShare the share of the receiver's time that goes on transfers
 */
public record LinkDelays(
    double senderWait,
    double heldBack,
    double receiverWait,
    double service,
    double loss,
    double meanBatch,
    double transfers,
    double timeOuts,
    double overheadShare) {
  /** The paper's total mean delay. */
  public double waiting() {
    return senderWait + receiverWait;
  }

  /** From a message's arrival to the end of its service. */
  public double delay() {
    return waiting() + service;
  }
}
