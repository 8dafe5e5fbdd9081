package org.headway.it;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes what other packages can see of a type, in the same way on every JDK. */
final class Signatures {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int SHOWN = VISIBLE | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

  private Signatures() {}

  static boolean isVisible(Class<?> type) {
    return (type.getModifiers() & VISIBLE) != 0
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  /** The declaration, and below it the members in alphabetical order. */
  static Stream<String> of(Class<?> type) {
    Stream<String> fields =
        Stream.of(type.getDeclaredFields())
            .filter(field -> (field.getModifiers() & VISIBLE) != 0)
            .map(Signatures::field);
    Stream<String> calls =
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
            .filter(call -> (call.getModifiers() & VISIBLE) != 0 && !call.isSynthetic())
            .map(Signatures::call);
    return Stream.concat(
            Stream.of(declaration(type)), Stream.concat(fields, calls).sorted().map("  "::concat))
        .map(line -> line.replace(type.getPackageName() + ".", "").replace('$', '.'))
        .map(
            line ->
                line.replaceAll("(java\\.(lang|util)|org\\.headway\\.runtime)\\.(?=[A-Z])", ""));
  }

  private static String declaration(Class<?> type) {
    Type parent = type.getGenericSuperclass();
    return Modifier.toString(type.getModifiers() & SHOWN)
        + (type.isSealed() ? " sealed" : "")
        + (type.isInterface() ? " interface " : " class ")
        + type.getName()
        + variables(type.getTypeParameters())
        + (parent == null || parent == Object.class ? "" : " extends " + parent.getTypeName())
        + list(" implements ", type.getGenericInterfaces());
  }

  private static String field(Field field) {
    return String.join(
        " ",
        Modifier.toString(field.getModifiers() & SHOWN),
        field.getGenericType().getTypeName(),
        field.getName());
  }

  private static String call(Executable call) {
    String result =
        call instanceof Constructor<?> ? "" : ((Method) call).getGenericReturnType().getTypeName();
    String parameters = list("", call.getGenericParameterTypes());
    return Stream.of(
                Modifier.toString(call.getModifiers() & SHOWN),
                variables(call.getTypeParameters()),
                result,
                call.getName())
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(" "))
        + "("
        + (call.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + list(" throws ", call.getGenericExceptionTypes());
  }

  private static String variables(TypeVariable<?>[] variables) {
    List<String> bounded =
        Stream.of(variables).map(v -> v.getName() + list(" extends ", v.getBounds())).toList();
    return bounded.isEmpty() ? "" : "<" + String.join(", ", bounded) + ">";
  }

  private static String list(String before, Type[] types) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(Type::getTypeName).collect(Collectors.joining(", ", before, ""));
  }
}
