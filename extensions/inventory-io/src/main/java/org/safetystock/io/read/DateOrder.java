package org.safetystock.io.read;

/** The order of the parts of a date such as {@code 01/02/03}. */
public enum DateOrder {
  /** Day, month, year. */
  DMY,
  /** Month, day, year. */
  MDY,
  /** Year, month, day; needed only with two-digit years. */
  YMD
}
