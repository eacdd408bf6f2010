package org.procura.sirius.bridge;

import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;

/**
 * Reaches Sirius by reflection, so that this bundle builds and starts without it. No other class
 * uses reflection.
 */
public final class Sirius {
  private static final String CORE = "org.eclipse.sirius";
  private static final List<String> NEEDED =
      Stream.of(".diagram.ui", ".table.ui", ".tree.ui", ".common.acceleo.aql")
          .map(CORE::concat)
          .toList();

  private Sirius() {}

  /** The bundles that the viewpoint needs and this installation lacks. */
  public static List<String> missing() {
    return NEEDED.stream().filter(name -> Platform.getBundle(name) == null).toList();
  }

  /** A class of Sirius, named by what follows "org.eclipse.sirius.". */
  public static Class<?> type(String name) {
    return eclipseType("sirius." + name);
  }

  /** A class of GMF, named by what follows "org.eclipse.gmf.runtime.". */
  public static Class<?> gmfType(String name) {
    return eclipseType("gmf.runtime." + name);
  }

  /** A class that Sirius has or uses, named by what follows "org.eclipse.". */
  public static Class<?> eclipseType(String name) {
    String bundle =
        Stream.of(".diagram.ui", ".table.ui", ".tree.ui", ".ui")
            .filter(end -> name.startsWith("sirius" + end + "."))
            .findFirst()
            .orElse(
                name.matches("sirius\\.(table|tree)\\..*")
                    ? "." + name.split("\\.")[1]
                    : name.matches("sirius\\.(?!diagram\\.).*") ? "" : ".diagram.ui");
    try {
      return Platform.getBundle(CORE + bundle).loadClass("org.eclipse." + name);
    } catch (ClassNotFoundException e) {
      throw unsupported(e);
    }
  }

  /** Whether a class has a public method or field of this name, or the getter of such a feature. */
  static boolean has(Class<?> type, String name) {
    String capital = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    return Stream.concat(
            Stream.of(type.getMethods()).map(Method::getName),
            Stream.of(type.getFields()).map(field -> field.getName()))
        .anyMatch(List.of(name, "get" + capital, "is" + capital)::contains);
  }

  /** The value of a static field. */
  public static Object constant(String type, String name) {
    try {
      return type(type).getField(name).get(null);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** Calls the public method that takes these arguments; a static one if the target is a class. */
  public static Object call(Object target, String name, Object... arguments) {
    Class<?> type = target instanceof Class<?> given ? given : target.getClass();
    try {
      Method method =
          Arrays.stream(type.getMethods())
              .filter(each -> each.getName().equals(name) && takes(each, arguments))
              .findFirst()
              .orElseThrow(() -> new NoSuchMethodException(type.getName() + "." + name));
      // The method is public, but the class that implements it need not be.
      method.trySetAccessible();
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(e.getCause().getMessage(), e.getCause());
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** Calls the public constructor that takes these arguments. */
  public static Object create(String type, Object... arguments) {
    return create(type(type), arguments);
  }

  public static Object create(Class<?> type, Object... arguments) {
    try {
      return Arrays.stream(type.getConstructors())
          .filter(each -> takes(each, arguments))
          .findFirst()
          .orElseThrow(() -> new NoSuchMethodException(type.getName()))
          .newInstance(arguments);
    } catch (ReflectiveOperationException e) {
      throw unsupported(e);
    }
  }

  /** Implements an interface of Sirius with a function of the method's name and arguments. */
  public static Object implement(String type, BiFunction<String, Object[], Object> answer) {
    return implement(type(type), answer);
  }

  public static Object implement(Class<?> face, BiFunction<String, Object[], Object> answer) {
    Object identity = new Object();
    return Proxy.newProxyInstance(
        face.getClassLoader(),
        new Class<?>[] {face},
        (proxy, method, arguments) ->
            switch (method.getName()) {
              case "equals" -> proxy == arguments[0];
              case "hashCode", "toString" -> method.invoke(identity);
              default -> answer.apply(method.getName(), arguments);
            });
  }

  /** Whether an object comes from {@link #implement}. */
  public static boolean isImplementedHere(Object object) {
    return Proxy.isProxyClass(object.getClass());
  }

  private static boolean takes(Executable method, Object[] arguments) {
    Class<?>[] types =
        MethodType.methodType(void.class, method.getParameterTypes()).wrap().parameterArray();
    return types.length == arguments.length
        && IntStream.range(0, types.length)
            .allMatch(i -> arguments[i] == null || types[i].isInstance(arguments[i]));
  }

  private static IllegalStateException unsupported(ReflectiveOperationException cause) {
    return new IllegalStateException(
        "This version of Sirius is not supported: it lacks " + cause.getMessage(), cause);
  }
}
