package org.safetystock.web;

import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.jetty.util.Fields;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.ItemKey;
import org.safetystock.web.view.ListQuery;
import org.safetystock.web.work.Product;

/** The parameters in a request's address. */
record Asked(Fields query) {
  String text(String name) {
    return Objects.toString(query.getValue(name), "");
  }

  boolean is(String name) {
    return text(name).equals("true");
  }

  int number(String name) {
    return Objects.requireNonNullElse(Ints.tryParse(text(name)), 0);
  }

  ItemKey key() {
    return new ItemKey(text("sku"), text("location"));
  }

  Product product() {
    return oneOf("product", List.of(Product.values()), Product::toString);
  }

  ListQuery list() {
    return new ListQuery(
        text("show"), text("kind"), query.getValue("supplier"), text("search"), text("sort"));
  }

  <T> T oneOf(String name, List<T> choices, Function<T, String> nameOf) {
    return choices.stream()
        .filter(choice -> nameOf.apply(choice).equals(text(name)))
        .findFirst()
        .orElseThrow(() -> new InputException("there is no such choice: " + text(name)));
  }
}
