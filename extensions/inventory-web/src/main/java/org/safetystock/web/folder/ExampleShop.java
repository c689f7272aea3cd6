package org.safetystock.web.folder;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A made-up hardware wholesaler, whose sales are drawn at random and end yesterday. */
public final class ExampleShop {
  private static final int DAYS = 364;
  private static final double[] WEEKDAYS = {1.3, 1.2, 1.1, 1.1, 1.4, 0.9, 0};

  /** Code, description, supplier, cost, pack, units a day, days of stock, days of today's level. */
  private static final String ITEMS =
      """
      BLT-0840,Hex bolt M8 x 40 zinc,Nordbolt,0.12,500,95,16,34
      BLT-1060,Hex bolt M10 x 60 zinc,Nordbolt,0.21,250,54,41,45
      NUT-0800,Lock nut M8,Nordbolt,0.05,1000,120,19,20
      SCR-4540,Wood screw 4.5 x 40 (box),Nordbolt,3.80,10,14,9,16
      ANC-1000,Wall anchor 10 mm,Nordbolt,0.34,100,31,52,60
      HNG-0750,Butt hinge 75 mm,Nordbolt,2.40,20,0.3,900,200
      PNT-W050,Wall paint white 5 l,Colora Paints,24.00,4,11,27,22
      PNT-G025,Metal primer grey 2.5 l,Colora Paints,16.50,6,3.5,13,24
      VRN-0100,Clear varnish 1 l,Colora Paints,9.20,6,5,58,70
      BRS-0050,Paint brush 50 mm,Colora Paints,1.90,24,16,29,55
      TPE-0050,Masking tape 50 mm,Colora Paints,0.90,36,44,47,24
      CBL-3150,Cable 3 x 1.5 (metre),Voltline,1.10,100,62,14,12
      LMP-0900,LED lamp 9 W E27,Voltline,2.30,24,21,33,40
      SCK-0002,Double socket white,Voltline,4.60,10,8,15,42
      BRK-0016,Circuit breaker 16 A,Voltline,5.40,12,2.2,64,30
      EXT-0025,Extension reel 25 m,Voltline,31.00,1,0.7,12,60
      GLV-000L,Work gloves L,SafeWork,1.80,12,38,10,9
      GLV-000M,Work gloves M,SafeWork,1.80,12,22,35,25
      MSK-0FP2,Dust mask FFP2,SafeWork,0.65,20,27,24,30
      GGL-0001,Safety glasses clear,SafeWork,2.90,10,6,11,35
      """;

  private static final Map<String, Integer> LEAD_TIMES =
      Map.of("Nordbolt", 14, "Colora Paints", 21, "Voltline", 10, "SafeWork", 7);

  private ExampleShop() {}

  /** Fills a folder with the two files and the terms. */
  public static void writeTo(PlanFolder folder, LocalDate today) {
    Random random = new Random(2007);
    StringBuilder sales = new StringBuilder("Date,Item,Quantity\n");
    StringBuilder items =
        new StringBuilder(
            "Item,Description,Supplier,Unit cost,Pack size,Lead time,On hand,Current level,Shortage cost\n");
    for (String line : ITEMS.lines().toList()) {
      List<String> cells = List.of(line.split(","));
      double rate = Double.parseDouble(cells.get(5));
      items.append(
          "%s,%s,%s,%s,%s\n"
              .formatted(
                  String.join(",", cells.subList(0, 5)),
                  LEAD_TIMES.get(cells.get(2)),
                  Math.round(rate * Double.parseDouble(cells.get(6))),
                  Math.round(rate * Double.parseDouble(cells.get(7))),
                  Double.parseDouble(cells.get(3)) / 2));
      for (LocalDate day = today.minusDays(DAYS); day.isBefore(today); day = day.plusDays(1)) {
        double mean = rate * WEEKDAYS[day.getDayOfWeek().ordinal()];
        long units =
            (long) (mean * Math.exp(0.5 * random.nextGaussian() - 0.125) + random.nextDouble());
        sales.append(day).append(',').append(cells.get(0)).append(',').append(units).append('\n');
      }
    }
    PlanFolder.write(folder.path().resolve("sales.csv"), sales.toString());
    PlanFolder.write(folder.path().resolve("items.csv"), items.toString());
    folder.set(
        Map.of(
            "--history", List.of("sales.csv"),
            "--items", List.of("items.csv"),
            "--service-level", List.of("95%"),
            "--check-interval", List.of("1w"),
            "--holding-rate", List.of("25%"),
            "--order-cost", List.of("8"),
            "--currency", List.of("€")));
  }
}
