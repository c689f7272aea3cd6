package org.safetystock.optimizer.assemble.attribution;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.safetystock.api.InputException;
import org.safetystock.optimizer.item.Item;
import org.safetystock.optimizer.item.Term;

/**
 * Which skus' demand is really that of others: a kit's is its components', an old one's the new.
 */
public final class DemandLinks {
  /**
   * One unit of demand for {@code from} is {@code factor} units for {@code to}.
   *
   * @param isSuccession whether the one replaces the other, so that stock passes on too
   */
  public record Link(String from, String to, double factor, boolean isSuccession) {
    private Link then(Link next) {
      return new Link(from, next.to, factor * next.factor, isSuccession && next.isSuccession);
    }
  }

  private final Map<String, List<Link>> direct = new LinkedHashMap<>();
  private final Map<String, List<Link>> toBought = new HashMap<>();

  /**
   * Follows the links to the skus that are bought. A kit that is replaced passes on to its
   * successor alone.
   *
   * @throws InputException if they form a cycle, or an sku has two successors
   */
  public DemandLinks(List<Link> links) {
    links.forEach(link -> direct.computeIfAbsent(link.from, sku -> new ArrayList<>()).add(link));
    direct.replaceAll(DemandLinks::successorOrAll);
    // Depth first, without recursion: a chain may be as long as the catalogue.
    for (String start : direct.keySet()) {
      Set<String> onPath = new LinkedHashSet<>(List.of(start));
      Deque<String> path = new ArrayDeque<>(onPath);
      while (!path.isEmpty()) {
        List<Link> out = from(path.peek());
        Optional<String> open = out.stream().map(Link::to).filter(this::isOpen).findFirst();
        if (open.isEmpty()) {
          onPath.remove(path.peek());
          toBought.put(path.pop(), flatten(out));
        } else if (onPath.add(open.get())) {
          path.push(open.get());
        } else {
          throw cycle(onPath, open.get());
        }
      }
    }
  }

  private static List<Link> successorOrAll(String sku, List<Link> links) {
    List<Link> successions = links.stream().filter(Link::isSuccession).distinct().toList();
    if (successions.size() > 1) {
      throw new InputException(
          "\"%s\" is replaced by both \"%s\" and \"%s\": keep it in the column replaces of one"
              .formatted(sku, successions.get(0).to, successions.get(1).to));
    }
    return successions.isEmpty() ? links : successions;
  }

  private static InputException cycle(Set<String> path, String again) {
    Stream<String> ring = path.stream().dropWhile(sku -> !sku.equals(again));
    return new InputException(
        "kits or successors go round in a circle: "
            + Stream.concat(ring, Stream.of(again))
                .collect(Collectors.joining("\" → \"", "\"", "\""))
            + "; take one of these links out of --kits or the column replaces");
  }

  private List<Link> from(String sku) {
    return direct.getOrDefault(sku, List.of());
  }

  private boolean isOpen(String sku) {
    return direct.containsKey(sku) && !toBought.containsKey(sku);
  }

  /** A component that is reached by several ways gets one link, with the sum of their factors. */
  private List<Link> flatten(List<Link> links) {
    Map<String, Link> byTarget = new LinkedHashMap<>();
    for (Link link : links) {
      List<Link> onward = toBought.get(link.to);
      for (Link whole : onward == null ? List.of(link) : onward.stream().map(link::then).toList()) {
        byTarget.merge(
            whole.to,
            whole,
            (one, two) -> new Link(one.from, one.to, one.factor + two.factor, false));
      }
    }
    return List.copyOf(byTarget.values());
  }

  /** Returns the links from an sku to those that are bought for it; none if it is bought itself. */
  List<Link> toBought(String sku) {
    return toBought.getOrDefault(sku, List.of());
  }

  /** Returns the skus that are not bought themselves, in the order of the links. */
  Set<String> sources() {
    return direct.keySet();
  }

  /** Returns the links from the skus that an item replaces. */
  public static List<Link> successions(Item item) {
    return item.text(Term.REPLACES).stream()
        .flatMap(DemandLinks::predecessors)
        .map(sku -> new Link(sku, item.key().sku(), 1, /* isSuccession= */ true))
        .toList();
  }

  /** Returns the skus in a cell of the column {@code replaces}. */
  public static Stream<String> predecessors(String cell) {
    return Stream.of(cell.split(";")).filter(sku -> !sku.isBlank()).map(String::strip);
  }
}
