package org.safetystock.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;

/**
 * A partition's tally, packed by Java's serializer. The optimizer's tallies promise only that one,
 * while a cluster may use Kryo, which fails on records and on some collections.
 */
final class Serialized<T extends Serializable> implements Serializable {
  private static final long serialVersionUID = 1;

  /** The most tallies that one task, or the driver, merges. */
  private static final int MOST_PARTS = 16;

  private final byte[] bytes;

  Serialized(T tally) {
    ByteArrayOutputStream buffer = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(buffer)) {
      out.writeObject(tally);
    } catch (IOException failure) {
      throw new IllegalStateException(failure);
    }
    bytes = buffer.toByteArray();
  }

  /** Counts in a tally one element of an RDD, or what another tally has counted. */
  interface Add<T, E> extends Serializable {
    void to(T tally, E element);
  }

  /** Returns the tally of all elements; each partition starts from a copy of {@code empty}. */
  static <T extends Serializable, E> T fold(
      JavaRDD<E> elements, T empty, Add<T, E> add, Add<T, T> merge) {
    Serialized<T> start = new Serialized<>(empty);
    JavaRDD<Serialized<T>> parts =
        elements.mapPartitions(
            partition -> {
              T tally = start.open();
              partition.forEachRemaining(element -> add.to(tally, element));
              return List.of(new Serialized<>(tally)).iterator();
            });
    // Spark's own tree sends the driver the root of the number of partitions.
    int partitions = parts.getNumPartitions();
    if (partitions > MOST_PARTS) {
      return fold(
          parts.repartition(1 + (partitions - 1) / MOST_PARTS),
          empty,
          (sum, part) -> merge.to(sum, part.open()),
          merge);
    }
    T sum = start.open();
    parts.collect().forEach(part -> merge.to(sum, part.open()));
    return sum;
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"}) // The constructor wrote a T.
  T open() {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
      return (T) in.readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
