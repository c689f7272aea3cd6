package org.safetystock.io.csv;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Spells numbers for programs: twelve significant digits, without trailing zeros. The JDK's
 * spellings make a string for each number, and differ between versions.
 */
public final class Digits {
  /** The bytes of the longest spelling: a sign and the 309 digits of the largest double. */
  public static final int LONGEST = 310;

  private static final int SIGNIFICANT = 12;
  private static final int LEAST_EXPONENT = -290;
  private static final double LEAST_PLAIN = 1e-6;
  private static final double[] POWERS =
      IntStream.rangeClosed(LEAST_EXPONENT, 308)
          .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
          .toArray();

  /** The ASCII of 0000 to 9999, so that four digits take one store. */
  private static final int[] QUADS = quads();

  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);

  private Digits() {}

  /** Returns the spelling of a finite number. */
  public static String of(double value) {
    byte[] out = new byte[LONGEST];
    return new String(out, 0, spell(value, out, 0), US_ASCII);
  }

  /** Puts a finite number at {@code at}, and returns where it ends. */
  public static int spell(double value, byte[] out, int at) {
    if (value < 0) {
      out[at++] = '-';
    }
    double size = Math.abs(value);
    if (size >= 1e18 || (size > 0 && size < power(LEAST_EXPONENT))) {
      return extreme(size, out, at);
    }
    if (size == (double) (long) size || size >= power(SIGNIFICANT - 1)) {
      return whole(Math.round(size), out, at);
    }
    int exponent = exponent(size);
    long digits = (long) (size * power(SIGNIFICANT - 1 - exponent) + 0.5);
    if (digits == (long) power(SIGNIFICANT)) {
      digits /= 10;
      exponent++;
    }
    if (power(exponent) < LEAST_PLAIN) {
      at = decimal(digits, 1, out, at);
      out[at++] = 'e';
      out[at++] = '-';
      return whole(-exponent, out, at);
    }
    return decimal(digits, exponent + 1, out, at);
  }

  /** Returns ⌊log₁₀ size⌋. The binary exponent times log₁₀ 2 is right or one too low. */
  private static int exponent(double size) {
    int low = (Math.getExponent(size) * 78_913) >> 18;
    return size >= power(low + 1) ? low + 1 : low;
  }

  private static double power(int exponent) {
    return POWERS[exponent - LEAST_EXPONENT];
  }

  /** Spells twelve digits, of which {@code before} precede the point; below 0, zeros follow it. */
  private static int decimal(long digits, int before, byte[] out, int at) {
    if (before <= 0) {
      for (int i = before; i <= 0; i++) {
        out[at + i - before + 1] = '0';
      }
      twelve(digits, out, at + 2 - before);
      out[at] = '0';
      out[at + 1] = '.';
      return trimmed(out, at + 2 - before + SIGNIFICANT);
    }
    twelve(digits, out, at + 1);
    for (int i = at; i < at + before; i++) {
      out[i] = out[i + 1];
    }
    out[at + before] = '.';
    return trimmed(out, at + 1 + SIGNIFICANT);
  }

  private static void twelve(long digits, byte[] out, int at) {
    int high = (int) (digits / 100_000_000);
    int low = (int) (digits % 100_000_000);
    FOUR_BYTES.set(out, at, QUADS[high]);
    FOUR_BYTES.set(out, at + 4, QUADS[low / 10_000]);
    FOUR_BYTES.set(out, at + 8, QUADS[low % 10_000]);
  }

  private static int[] quads() {
    int[] quads = new int[10_000];
    for (int i = 0; i < quads.length; i++) {
      quads[i] =
          0x30303030 + ((i / 1000) << 24) + ((i / 100 % 10) << 16) + ((i / 10 % 10) << 8) + i % 10;
    }
    return quads;
  }

  private static int trimmed(byte[] out, int end) {
    while (out[end - 1] == '0') {
      end--;
    }
    return out[end - 1] == '.' ? end - 1 : end;
  }

  private static int whole(long number, byte[] out, int at) {
    int end = at + 1;
    for (long rest = number; rest >= 10; rest /= 10) {
      end++;
    }
    for (int i = end - 1; i >= at; i--) {
      out[i] = (byte) ('0' + number % 10);
      number /= 10;
    }
    return end;
  }

  private static int extreme(double size, byte[] out, int at) {
    BigDecimal rounded = new BigDecimal(size).round(new MathContext(SIGNIFICANT));
    String text =
        size > 1
            ? rounded.toPlainString()
            : rounded.stripTrailingZeros().toString().replace('E', 'e');
    System.arraycopy(text.getBytes(US_ASCII), 0, out, at, text.length());
    return at + text.length();
  }
}
