package dev.formacro.release;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists what a host's source and class files can depend on. */
final class JavaApi {
  private static final Path SOURCES = Path.of("src/main/java");
  private static final Pattern EXPORT = Pattern.compile("exports ([\\w.]+);");

  private final Set<String> packages;
  private final List<String> lines = new ArrayList<>();

  private JavaApi(Set<String> packages) {
    this.packages = packages;
  }

  static Set<String> exportedPackages() throws IOException {
    return EXPORT
        .matcher(Files.readString(SOURCES.resolve("module-info.java")))
        .results()
        .map(export -> export.group(1))
        .collect(Collectors.toSet());
  }

  /** Lists the packages that the module exports. */
  static Listing exported() throws IOException, ClassNotFoundException {
    Set<String> packages = exportedPackages();
    JavaApi api = new JavaApi(packages);
    for (String name : packages) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(SOURCES.resolve(name.replace('.', '/')), "[A-Z]*.java")) {
        for (Path file : files) {
          api.add(Class.forName(name + "." + file.getFileName().toString().replace(".java", "")));
        }
      }
    }
    return Listing.of(api.lines);
  }

  /** Lists one type, under the name {@code Type}, so that two types can be compared. */
  static Listing anonymous(Class<?> type) {
    JavaApi api = new JavaApi(Set.of(type.getPackageName()));
    api.add(type);
    return Listing.of(api.lines.stream().map(line -> line.replace(name(type), "Type")).toList());
  }

  private void add(Class<?> type) {
    if (!isVisible(type.getModifiers())) {
      return;
    }
    String name = name(type);
    lines.add(name + " is " + (kind(type) + " " + variables(type.getTypeParameters())).strip());
    addSupertypes(name, type);
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isVisible(constructor.getModifiers())) {
        lines.add(name + " has " + modifiers(constructor) + signature("new", constructor));
      }
    }
    for (Field field : fields(type)) {
      String writable = Modifier.isFinal(field.getModifiers()) ? "" : ", writable";
      String declaration = field.getName() + ": " + name(field.getGenericType()) + writable;
      lines.add(name + " has " + modifiers(field) + declaration);
    }
    List<Method> methods = methods(type);
    methods.forEach(method -> lines.add(name + " has " + declaration(method)));
    if (isExtensible(type)) {
      addContract("extending " + name, type, methods);
    }
    Arrays.stream(type.getDeclaredClasses()).forEach(this::add);
  }

  private void addSupertypes(String name, Class<?> type) {
    List<Type> direct = new ArrayList<>(List.of(type.getGenericInterfaces()));
    if (type.getSuperclass() != null) {
      direct.add(type.getGenericSuperclass());
    }
    for (Type supertype : direct) {
      Class<?> raw =
          supertype instanceof ParameterizedType generic
              ? (Class<?>) generic.getRawType()
              : (Class<?>) supertype;
      if (raw != Object.class && raw != Record.class && isNameable(raw)) {
        lines.add(name + " extends " + name(supertype));
      }
      if (isOurs(raw)) {
        addSupertypes(name, raw);
      }
    }
  }

  /** Adds what holds for a host's subclass or implementation. */
  private void addContract(String subject, Class<?> type, List<Method> methods) {
    lines.add(subject);
    List<Method> duties =
        methods.stream().filter(method -> Modifier.isAbstract(method.getModifiers())).toList();
    duties.forEach(method -> lines.add(subject + Listing.REQUIRES + declaration(method)));
    if (type.isInterface() && duties.size() == 1) {
      lines.add(subject + " allows a lambda for " + duties.get(0).getName());
    }
    for (Method method : methods) {
      if (!type.isInterface()
          && (method.getModifiers() & (Modifier.FINAL | Modifier.STATIC)) == 0) {
        lines.add(subject + " allows overriding " + declaration(method));
      }
    }
  }

  private static List<Field> fields(Class<?> type) {
    return lineage(type).stream()
        .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
        .filter(field -> isVisible(field.getModifiers()))
        .toList();
  }

  /** Includes those that it inherits, so that a method may move up. */
  private static List<Method> methods(Class<?> type) {
    List<Method> candidates = new ArrayList<>();
    lineage(type).forEach(owner -> candidates.addAll(List.of(owner.getDeclaredMethods())));
    Arrays.stream(type.getMethods())
        .filter(method -> Modifier.isAbstract(method.getModifiers()))
        .forEach(candidates::add);
    Map<String, Method> nearest = new LinkedHashMap<>();
    for (Method method : candidates) {
      if (isVisible(method.getModifiers()) && !method.isSynthetic() && !isObjects(method)) {
        nearest.putIfAbsent(method.getName() + List.of(method.getParameterTypes()), method);
      }
    }
    return List.copyOf(nearest.values());
  }

  /** Returns a type and its supertypes from this library, nearest first. */
  private static Set<Class<?>> lineage(Class<?> type) {
    Set<Class<?>> lineage = new LinkedHashSet<>();
    if (type != null && isOurs(type)) {
      lineage.add(type);
      lineage.addAll(lineage(type.getSuperclass()));
      Arrays.stream(type.getInterfaces()).forEach(parent -> lineage.addAll(lineage(parent)));
    }
    return lineage;
  }

  private static boolean isObjects(Method method) {
    return Arrays.stream(Object.class.getMethods())
        .anyMatch(
            common ->
                common.getName().equals(method.getName())
                    && Arrays.equals(common.getParameterTypes(), method.getParameterTypes()));
  }

  private static boolean isExtensible(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Arrays.stream(type.getDeclaredConstructors())
                .anyMatch(constructor -> isVisible(constructor.getModifiers())));
  }

  private boolean isNameable(Class<?> type) {
    return isVisible(type.getModifiers())
        && (!isOurs(type) || packages.contains(type.getPackageName()));
  }

  private static boolean isOurs(Class<?> type) {
    return type.getName().startsWith("dev.formacro.");
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "interface";
    } else if (type.isEnum()) {
      return "enum";
    } else if (type.isRecord()) {
      return "record";
    }
    return Modifier.isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  private static String declaration(Method method) {
    return modifiers(method)
        + signature(method.getName(), method)
        + ": "
        + name(method.getGenericReturnType());
  }

  private static String modifiers(Member member) {
    String text = Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    return text.isEmpty() ? "" : text + " ";
  }

  private static String signature(String name, Executable code) {
    String parameters = names(code.getGenericParameterTypes(), ", ");
    String thrown = names(code.getGenericExceptionTypes(), ", ");
    return variables(code.getTypeParameters())
        + name
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Arrays.stream(variables)
            .map(variable -> variable + " extends " + names(variable.getBounds(), " & "))
            .collect(joining(", ", "<", ">"))
            .replace(" extends Object", "");
  }

  private static String names(Type[] types, String separator) {
    return Arrays.stream(types).map(JavaApi::name).collect(joining(separator));
  }

  private static String name(Type type) {
    return type.getTypeName().replaceAll("dev\\.formacro\\.|java\\.(lang|util)\\.(?=[A-Z])", "");
  }
}
