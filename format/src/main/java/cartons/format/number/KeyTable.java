package cartons.format.number;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import org.apiguardian.api.API;

/**
 * Numbers different strings of bytes from 0. It is a hash table in three arrays, as the objects of
 * a {@code HashMap} would take ten times the memory of an input.
 */
@API(status = INTERNAL)
public final class KeyTable {
  private byte[] keys;

  /** Where each key starts, and where the last one ends. */
  private int[] starts = new int[8];

  /**
   * A key lies in the first free slot from its hash on. The slot holds its number plus one, and in
   * the bits to spare some of its hash, so that few other keys need to be read.
   */
  private int[] slots = new int[8];

  private int size;

  public KeyTable(int expectedBytes) {
    keys = new byte[expectedBytes];
  }

  public int size() {
    return size;
  }

  public byte[] get(int number) {
    return Arrays.copyOfRange(keys, starts[number], starts[number + 1]);
  }

  public boolean contains(byte[] key) {
    return slots[slot(key)] != 0;
  }

  /** A new key gets the next number. */
  public int numberOf(byte[] key) {
    int slot = slot(key);
    if (slots[slot] != 0) {
      return numberIn(slot);
    }
    int end = starts[size] + key.length;
    keys = end > keys.length ? Arrays.copyOf(keys, end + end / 2) : keys;
    starts = size + 1 == starts.length ? Arrays.copyOf(starts, size + size / 2) : starts;
    System.arraycopy(key, 0, keys, starts[size], key.length);
    starts[++size] = end;
    boolean crowded = size > slots.length / 3 * 2;
    slots = crowded ? new int[2 * slots.length] : slots;
    for (int number = crowded ? 0 : size - 1; number < size; number++) {
      int hash = hash(keys, starts[number], starts[number + 1]);
      slot = hash & (slots.length - 1);
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = (hash & -slots.length) | (number + 1);
    }
    return size - 1;
  }

  private int numberIn(int slot) {
    return (slots[slot] & (slots.length - 1)) - 1;
  }

  /** The slot that holds a key, or else a free one. */
  private int slot(byte[] key) {
    int hash = hash(key, 0, key.length);
    int slot = hash & (slots.length - 1);
    while (slots[slot] != 0
        && (((slots[slot] ^ hash) & -slots.length) != 0
            || !Arrays.equals(get(numberIn(slot)), key))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private static int hash(byte[] bytes, int from, int to) {
    long hash = 1;
    for (int i = from; i < to; i++) {
      hash = (Long.rotateLeft(hash, 23) ^ bytes[i]) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
