package org.safetystock.spark;

import com.google.common.collect.AbstractIterator;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gathers a partition's sorted entries into dossiers, with one item in memory at a time. */
final class Dossiers extends AbstractIterator<Dossier> {
  private final Iterator<Entry> entries;
  private @Nullable Entry ahead;

  /** The current sku's rows with no location, which stand for each one that has no row. */
  private List<Listing> everywhere = List.of();

  private boolean skuHasSales;
  private String sku = "";

  Dossiers(Iterator<Entry> entries) {
    this.entries = entries;
    advance();
  }

  private void advance() {
    ahead = entries.hasNext() ? entries.next() : null;
  }

  @Override
  protected @Nullable Dossier computeNext() {
    while (true) {
      Entry first = ahead;
      if (first == null || !first.sku().equals(sku)) {
        List<Listing> unmatched = skuHasSales ? List.of() : everywhere;
        everywhere = List.of();
        skuHasSales = false;
        if (!unmatched.isEmpty()) {
          return new Dossier(sku, "", unmatched, null);
        }
      }
      if (first == null) {
        return endOfData();
      }
      sku = first.sku();
      Dossier dossier = gather(first.place());
      if (dossier != null) {
        return dossier;
      }
    }
  }

  /** Takes the entries of one place; null if they only list the sku for every location. */
  private @Nullable Dossier gather(String place) {
    List<Listing> listings = new ArrayList<>();
    Sales sales = null;
    for (; ahead != null && ahead.sku().equals(sku) && ahead.place().equals(place); advance()) {
      if (ahead.day() == Entry.LISTED) {
        listings.add(new Listing(ahead));
      } else {
        sales = sales == null ? new Sales() : sales;
        sales.add(ahead);
      }
    }
    if (listings.size() > 1) {
      Listing.refuseRepeats(sku, listings, sales != null);
    }
    if (place.isEmpty() && !sku.isEmpty()) {
      everywhere = listings;
      if (sales == null) {
        return null;
      }
    } else if (sales != null && listings.isEmpty()) {
      listings.addAll(everywhere);
    }
    skuHasSales |= sales != null;
    return new Dossier(sku, place, listings, sales == null ? null : sales.finish());
  }
}
