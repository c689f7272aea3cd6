package org.safetystock.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.safetystock.optimizer.item.History;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Method;
import org.safetystock.optimizer.item.Period;
import org.safetystock.optimizer.item.Term;

/**
 * Seeded items and histories. As a program: {@code items COUNT FILE} or {@code history ITEMS DAYS
 * FILE}.
 */
public final class SampleData {
  private static final LocalDate START = LocalDate.of(2005, 1, 3);

  private final SplittableRandom random = new SplittableRandom(2007);

  /** One instance of the article's problem, with a mean of 100 and a shortage cost of 1. */
  record Terms(double sd, int leadTime, double kappa) {
    Item item(String sku, Method method) {
      return Item.builder(sku)
          .method(method)
          .set(Term.MEAN, 100)
          .set(Term.SD, sd)
          .set(Term.LEAD_TIME, leadTime)
          .set(Term.CYCLE_HOLDING_COST, kappa)
          .set(Term.SHORTAGE_COST, 1)
          .build();
    }
  }

  /** Writes a file for timing whole runs. */
  public static void main(String[] args) throws IOException {
    Path file = Path.of(args[args.length - 1]);
    if (args[0].equals("items")) {
      new SampleData().writeItems(Integer.parseInt(args[1]), file);
    } else {
      new SampleData().writeHistory(Integer.parseInt(args[1]), Integer.parseInt(args[2]), file);
    }
  }

  Terms terms() {
    return new Terms(
        random.nextInt(100, 391) / 10.0, random.nextInt(2, 91), random.nextInt(20, 4001) / 1000.0);
  }

  /** Returns whole daily sales, skewed, around a mean of 2 to 200. */
  double[] demand(int days) {
    double mean = 2 * Math.pow(100, random.nextDouble());
    double[] demand = new double[days];
    Arrays.setAll(demand, day -> Math.floor(mean * Math.exp(0.5 * random.nextGaussian())));
    return demand;
  }

  History history(int days) {
    return History.of(Period.DAY, demand(days)).startingOn(START);
  }

  void writeItems(int count, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("sku,mean,sd,lead_time,cycle_holding_cost,shortage_cost\n");
      for (int i = 0; i < count; i++) {
        Terms terms = terms();
        out.write("S" + i + ",100," + terms.sd + "," + terms.leadTime + "," + terms.kappa + ",1\n");
      }
    }
  }

  void writeHistory(int items, int days, Path file) throws IOException {
    List<LocalDate> dates = START.datesUntil(START.plusDays(days)).toList();
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("sku,date,quantity\n");
      for (int i = 0; i < items; i++) {
        double[] demand = demand(days);
        for (int day = 0; day < days; day++) {
          out.write("S" + i + "," + dates.get(day) + "," + (long) demand[day] + "\n");
        }
      }
    }
  }
}
