package org.safetystock.web.work;

import java.util.Locale;

/** What the page can have made. */
public enum Product {
  WORKBOOK("plan.xlsx"),
  REPORT("report.html"),
  TABLE("plan.csv"),
  BACKTEST("backtest.html"),
  RESULTS("results.html"),
  CURVE("curve.html");

  private final String fileName;

  Product(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  /** Whether it is a page on the past, which needs no plan of today and is shown in a frame. */
  public boolean isFramed() {
    return this == BACKTEST || this == RESULTS;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
