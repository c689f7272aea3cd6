package org.safetystock.testkit;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.safetystock.api.InventoryModel;
import org.safetystock.api.ItemTerms;

/** Watches what a model asks of its items. */
final class Spy {
  private Spy() {}

  /** Returns the model, but that {@code onLook} is told each method of ItemTerms that it calls. */
  static InventoryModel on(InventoryModel model, Consumer<String> onLook) {
    return proxy(
        InventoryModel.class,
        model,
        (method, arguments) -> {
          if (arguments != null && arguments[0] instanceof ItemTerms item) {
            arguments[0] =
                proxy(ItemTerms.class, item, (look, any) -> onLook.accept(look.getName()));
          }
        });
  }

  /** Returns the target, but that each call is first shown to {@code before}. */
  private static <T> T proxy(
      Class<T> type, T target, BiConsumer<Method, Object @Nullable []> before) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          before.accept(method, arguments);
          try {
            return method.invoke(target, arguments);
          } catch (InvocationTargetException wrapped) {
            throw wrapped.getTargetException();
          }
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
