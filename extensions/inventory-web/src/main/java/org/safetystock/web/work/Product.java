package org.safetystock.web.work;

import java.util.Locale;

/** What the page can have made. */
public enum Product {
  ORDERS("purchase-orders.zip"),
  WORKBOOK("plan.xlsx"),
  REPORT("report.html"),
  TABLE("plan.csv"),
  BACKTEST("backtest.html"),
  CURVE("curve.html");

  private final String fileName;

  Product(String fileName) {
    this.fileName = fileName;
  }

  public String fileName() {
    return fileName;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
