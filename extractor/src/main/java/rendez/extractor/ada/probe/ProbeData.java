package rendez.extractor.ada.probe;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rendez.extractor.problem.ExtractionException;
import rendez.solver.model.Magnitude;
import rendez.solver.model.Policies;

/**
 * The block that one run filled, as the package Rendez_Data lays it out.
 *
 * @param name how messages name it
 * @param full whether a table overflowed, so that some tasks or statements are left out
 * @param probeCost the processor time of one probe
 */
public record ProbeData(
    String name,
    int layout,
    int cores,
    Policies.@Nullable Slices slices,
    boolean full,
    double probeCost,
    List<Slot> slots,
    List<Cell> cells) {
  private static final int MAGIC = 0x52445A31;
  private static final int HEADER_BYTES = 64;
  private static final int SLOT_BYTES = 64;
  private static final int NAME_BYTES = 48;
  private static final int CELL_BYTES = 104;

  /** A task; {@code body} is the first probe of its body, or 0. */
  record Slot(int body, double lastSeen, String name) {}

  /** The sums of one task and segment. */
  record Cell(
      long key,
      double started,
      double done,
      double busy,
      double busySquared,
      double blocked,
      double blockedSquared,
      double before,
      double beforeByBusy,
      double calls,
      double callTime,
      double served,
      double service) {}

  /** Reads the block itself, from a machine of either byte order, or a console log that has it. */
  public static ProbeData read(String name, byte[] bytes) throws ExtractionException {
    ByteBuffer block = ordered(bytes);
    if (block == null) {
      block = ordered(ConsoleDump.block(name, bytes));
    }
    if (block == null) {
      throw new ExtractionException(
          name + " holds nothing that an instrumented program has recorded.");
    }
    long slotCount = Integer.toUnsignedLong(block.getInt(8));
    long firstCell = HEADER_BYTES + slotCount * SLOT_BYTES;
    long end = firstCell + Integer.toUnsignedLong(block.getInt(12)) * CELL_BYTES;
    if (end > block.limit()) {
      throw new ExtractionException(name + " has been cut short.");
    }
    List<Slot> slots = new ArrayList<>();
    for (int at = HEADER_BYTES; at < firstCell && block.getInt(at) != 0; at += SLOT_BYTES) {
      String task = StandardCharsets.ISO_8859_1.decode(block.slice(at + 16, NAME_BYTES)).toString();
      slots.add(new Slot(block.getInt(at + 4), number(name, block, at + 8), task.trim()));
    }
    List<Cell> cells = new ArrayList<>();
    for (int at = (int) firstCell; at < end; at += CELL_BYTES) {
      if (block.getInt(at) != 0) {
        cells.add(cell(name, block, at));
      }
    }
    return new ProbeData(
        name,
        block.getInt(4),
        block.getInt(16),
        slices(name, block),
        block.getInt(20) != 0,
        number(name, block, 24),
        slots,
        cells);
  }

  /** From the first probe to the last. */
  double seconds() {
    return slots.stream().mapToDouble(Slot::lastSeen).max().orElse(0);
  }

  /** Linux gives 0.7 ms, and as much again for each doubling of the machine's cores up to eight. */
  private static Policies.@Nullable Slices slices(String name, ByteBuffer header)
      throws ExtractionException {
    double tick = number(name, header, 32);
    int machineCores = header.getInt(40);
    double wake = number(name, header, 48) / Math.max(1, header.getInt(44));
    int doublings = Integer.numberOfTrailingZeros(Integer.highestOneBit(Math.min(8, machineCores)));
    return tick > 0 && machineCores > 0
        ? new Policies.Slices(0.7e-3 * (1 + doublings), tick, Math.max(0, wake))
        : null;
  }

  /** Noise can make a sum of times negative, but nothing makes it huge or minute. */
  private static double number(String name, ByteBuffer block, int at) throws ExtractionException {
    double number = block.getDouble(at);
    if (!Magnitude.fitsProduct(Math.abs(number))) {
      throw new ExtractionException(
          name + " is damaged: no run records the number at byte " + at + ".");
    }
    return number;
  }

  private static Cell cell(String name, ByteBuffer block, int at) throws ExtractionException {
    double[] sums = new double[12];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = number(name, block, at + 8 + 8 * i);
    }
    return new Cell(
        Integer.toUnsignedLong(block.getInt(at)) - 1,
        sums[0],
        sums[1],
        sums[2],
        sums[3],
        sums[4],
        sums[5],
        sums[6],
        sums[7],
        sums[8],
        sums[9],
        sums[10],
        sums[11]);
  }

  private static @Nullable ByteBuffer ordered(byte[] bytes) {
    return Stream.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)
        .map(order -> ByteBuffer.wrap(bytes).order(order))
        .filter(block -> bytes.length >= HEADER_BYTES && block.getInt(0) == MAGIC)
        .findFirst()
        .orElse(null);
  }
}
